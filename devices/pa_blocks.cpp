// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/pa_blocks.h"

namespace pb::devices {

namespace {

constexpr size_t entryBytes = 4;

enum HeaderWord {
    DirectoryId,
    DirectoryRevision,
    ObjectCount,
    EntryCount,
    FirstListEntry,
    ListEntryCount,
    HeaderWords
};

size_t wordAt(ByteView bytes, size_t word) {
    return makeWord(bytes[2 * word], bytes[2 * word + 1]);
}

Error badDirectory() {
    return Error(Tr::tr("The station has no readable PA directory in slot 1. It may be no PA device."));
}

/// Counted from 1.
ByteView directoryEntry(ByteView entries, size_t number) {
    if (number == 0 || number * entryBytes > entries.size())
        throw badDirectory();
    return entries.subspan((number - 1) * entryBytes, entryBytes);
}

using PaParameters = std::vector<PaParameter>;

PaParameters limitParameters(int hysteresis, int first, int step) {
    constexpr auto setting = PaParameter::Use::Setting;
    return {{hysteresis, u"ALARM_HYS"_s, Tr::tr("Hysteresis of the limits"), PaType::UnsignedFloat, setting},
            {first, u"HI_HI_LIM"_s, Tr::tr("Upper alarm limit"), PaType::Float, setting},
            {first + step, u"HI_LIM"_s, Tr::tr("Upper warning limit"), PaType::Float, setting},
            {first + 2 * step, u"LO_LIM"_s, Tr::tr("Lower warning limit"), PaType::Float, setting},
            {first + 3 * step, u"LO_LO_LIM"_s, Tr::tr("Lower alarm limit"), PaType::Float, setting}};
}

PaParameters operator+(PaParameters first, const PaParameters& second) {
    append(first, second);
    return first;
}

PaParameters ownParametersOf(BlockKind kind) {
    using enum PaType;
    using enum PaParameter::Use;
    const QString failSafe = Tr::tr("Fail-safe behaviour"), failSafeValue = Tr::tr("Fail-safe value"),
                  failSafeTime = Tr::tr("Fail-safe delay (s)"), simulation = Tr::tr("Simulation"),
                  inverted = Tr::tr("Inverted");
    switch (kind) {
    case BlockKind::Physical:
        return {{12, u"DEVICE_SER_NUM"_s, Tr::tr("Serial number"), Text},
                {11, u"DEVICE_ID"_s, Tr::tr("Device type"), Text},
                {10, u"DEVICE_MAN_ID"_s, Tr::tr("Manufacturer number"), Word},
                {8, u"SOFTWARE_REVISION"_s, Tr::tr("Software revision"), Text},
                {9, u"HARDWARE_REVISION"_s, Tr::tr("Hardware revision"), Text},
                {13, u"DIAGNOSIS"_s, Tr::tr("Diagnosis"), Hex},
                {18, u"WRITE_LOCKING"_s, Tr::tr("Write lock"), WriteLock, Command},
                {25, u"HW_WRITE_PROTECTION"_s, Tr::tr("Write protection switch"), Switch},
                {26, u"FEATURE"_s, Tr::tr("Features"), Hex}};
    case BlockKind::AnalogInput:
        return PaParameters{{10, u"OUT"_s, Tr::tr("Measured value"), FloatWithStatus},
                            {11, u"PV_SCALE"_s, Tr::tr("Sensor range"), Range, Setting},
                            {12, u"OUT_SCALE"_s, Tr::tr("Output range"), RangeWithUnit, Setting},
                            {16, u"PV_FTIME"_s, Tr::tr("Damping (s)"), UnsignedFloat, Setting},
                            {17, u"FSAFE_TYPE"_s, failSafe, InputFailSafe, Setting},
                            {18, u"FSAFE_VALUE"_s, failSafeValue, Float, Setting}} +
               limitParameters(19, 21, 2) + PaParameters{{34, u"SIMULATE"_s, simulation, FloatSimulation, Command}};
    case BlockKind::AnalogOutput:
        return {{9, u"SP"_s, Tr::tr("Set point"), FloatWithStatus},
                {12, u"READBACK"_s, Tr::tr("Read-back"), FloatWithStatus},
                {31, u"POS_D"_s, Tr::tr("Position"), ByteWithStatus},
                {33, u"CHECK_BACK"_s, Tr::tr("Check-back"), Hex},
                {37, u"OUT"_s, Tr::tr("Output"), FloatWithStatus},
                {11, u"PV_SCALE"_s, Tr::tr("Set point range"), RangeWithUnit, Setting},
                {38, u"OUT_SCALE"_s, Tr::tr("Output range"), RangeWithUnit, Setting},
                {23, u"FSAFE_TIME"_s, failSafeTime, UnsignedFloat, Setting},
                {24, u"FSAFE_TYPE"_s, failSafe, OutputFailSafe, Setting},
                {25, u"FSAFE_VALUE"_s, failSafeValue, Float, Setting},
                {35, u"SIMULATE"_s, simulation, FloatSimulation, Command}};
    case BlockKind::DiscreteInput:
        return {{10, u"OUT_D"_s, Tr::tr("Measured value"), ByteWithStatus},
                {15, u"INVERT"_s, inverted, Switch, Setting},
                {20, u"FSAFE_TYPE"_s, failSafe, InputFailSafe, Setting},
                {21, u"FSAFE_VAL_D"_s, failSafeValue, Byte, Setting},
                {24, u"SIMULATE"_s, simulation, ByteSimulation, Command}};
    case BlockKind::DiscreteOutput:
        return {{9, u"SP_D"_s, Tr::tr("Set point"), ByteWithStatus},
                {10, u"OUT_D"_s, Tr::tr("Output"), ByteWithStatus},
                {12, u"READBACK_D"_s, Tr::tr("Read-back"), ByteWithStatus},
                {33, u"CHECK_BACK_D"_s, Tr::tr("Check-back"), Hex},
                {18, u"INVERT"_s, inverted, Switch, Setting},
                {19, u"FSAFE_TIME"_s, failSafeTime, UnsignedFloat, Setting},
                {20, u"FSAFE_TYPE"_s, failSafe, OutputFailSafe, Setting},
                {21, u"FSAFE_VAL_D"_s, failSafeValue, Byte, Setting},
                {24, u"SIMULATE"_s, simulation, ByteSimulation, Command}};
    case BlockKind::Totaliser:
        return PaParameters{{10, u"TOTAL"_s, Tr::tr("Total"), FloatWithStatus},
                            {11, u"UNIT_TOT"_s, Tr::tr("Unit"), Unit, Setting},
                            {13, u"SET_TOT"_s, Tr::tr("Totaliser command"), TotalCommand, Command},
                            {14, u"MODE_TOT"_s, Tr::tr("Totaliser mode"), TotalMode, Setting},
                            {15, u"FAIL_TOT"_s, failSafe, TotalFailSafe, Setting},
                            {16, u"PRESET_TOT"_s, Tr::tr("Preset value"), Float, Setting}} +
               limitParameters(17, 18, 1);
    default:
        return {};
    }
}

} // namespace

Choice blockKindWords(BlockKind kind) {
    return Choices{{u"physical"_s, Tr::tr("Device")},     {u"transducer"_s, Tr::tr("Transducer")},
                   {u"ai"_s, Tr::tr("Analog input")},     {u"ao"_s, Tr::tr("Analog output")},
                   {u"di"_s, Tr::tr("Discrete input")},   {u"do"_s, Tr::tr("Discrete output")},
                   {u"totaliser"_s, Tr::tr("Totaliser")}, {u"other"_s, Tr::tr("Other block")}}[size_t(kind)];
}

RecordPlace RecordPlace::plus(int relativeIndex) const {
    constexpr int indexesInSlot = 255;
    return {slot + (index + relativeIndex) / indexesInSlot, (index + relativeIndex) % indexesInSlot};
}

QString PaBlock::key() const {
    return u"PB TB AI AO DI DO TOT FB"_s.section(u' ', int(kind), int(kind)) + QString::number(ordinal);
}

size_t directoryBytes(ByteView header) {
    constexpr size_t mostEntries = 1024;
    if (header.size() < size_t(2) * HeaderWords || wordAt(header, EntryCount) == 0 ||
        wordAt(header, EntryCount) > mostEntries)
        throw badDirectory();
    return wordAt(header, EntryCount) * entryBytes;
}

std::vector<PaBlock> decodeDirectory(ByteView header, ByteView entries) {
    constexpr size_t listsOfBlocks = 3; // A fourth one holds links.
    std::vector<PaBlock> blocks;
    for (size_t list = 0; list < std::min(wordAt(header, ListEntryCount), listsOfBlocks); ++list) {
        const ByteView listEntry = directoryEntry(entries, wordAt(header, FirstListEntry) + list);
        for (size_t i = 0; i < wordAt(listEntry, 1); ++i) {
            const ByteView entry = directoryEntry(entries, listEntry[1] + i);
            blocks.push_back({{entry[0], entry[1]}, int(wordAt(entry, 1))});
        }
    }
    if (blocks.empty())
        throw badDirectory();
    return blocks;
}

BlockKind kindOfBlockObject(ByteView object) {
    using enum BlockKind;

    enum Byte { Sort = 1, ParentClass, Class };

    enum SortOfBlock { PhysicalBlock = 1, FunctionBlock, TransducerBlock };

    static const std::map<std::pair<int, int>, BlockKind> functions{{{1, 1}, AnalogInput},
                                                                    {{1, 2}, DiscreteInput},
                                                                    {{2, 1}, AnalogOutput},
                                                                    {{2, 2}, DiscreteOutput},
                                                                    {{5, 8}, Totaliser}};
    if (object.size() <= Class)
        return Other;
    if (object[Sort] != FunctionBlock)
        return object[Sort] == PhysicalBlock ? Physical : object[Sort] == TransducerBlock ? Transducer : Other;
    const auto found = functions.find({object[ParentClass], object[Class]});
    return found == functions.end() ? Other : found->second;
}

std::vector<PaParameter> parametersOf(BlockKind kind) {
    using enum PaParameter::Use;
    return PaParameters{{2, u"TAG_DESC"_s, Tr::tr("Tag"), PaType::Text, Setting}} + ownParametersOf(kind) +
           PaParameters{{5, u"TARGET_MODE"_s, Tr::tr("Target mode"), PaType::Mode, Command},
                        {6, u"MODE_BLK"_s, Tr::tr("Actual mode"), PaType::ActualMode},
                        {7, u"ALARM_SUM"_s, Tr::tr("Alarm summary"), PaType::Hex},
                        {1, u"ST_REV"_s, Tr::tr("Count of changes"), PaType::Word}};
}

} // namespace pb::devices
