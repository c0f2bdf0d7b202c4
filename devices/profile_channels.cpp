// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/profile_channels.h"

#include "devices/drive_vendor.h"
#include "devices/pkw.h"
#include "gsd/identifier.h"

#include <QRegularExpression>

namespace pb::devices {

namespace {

bool says(const gsd::Module& module, const QString& pattern) {
    thread_local std::map<QString, QRegularExpression> compiled;
    return module.name.contains(
        compiled.try_emplace(pattern, pattern, QRegularExpression::CaseInsensitiveOption).first->second);
}

using Axis = std::vector<gsd::Identifier>;

/// The identifiers with data, for each axis.
std::vector<Axis> axesOf(const gsd::Module& module) {
    const Bytes separator{0x01, 0xFE};
    std::vector<Axis> axes(1);
    for (const gsd::Identifier& identifier : gsd::splitIdentifiers(module.cfg)) {
        if (std::ranges::equal(identifier.bytes, separator))
            axes.emplace_back();
        else if (identifier.inputBytes + identifier.outputBytes > 0)
            axes.back().push_back(identifier);
    }
    std::erase_if(axes, std::mem_fn(&Axis::empty));
    const bool lacksSeparator = axes.size() == 1 && axes[0].size() % 2 == 0 && says(module, uR"(^\s*2\W*(Achs|ax))"_s);
    if (!lacksSeparator)
        return axes;
    const auto middle = axes[0].begin() + std::ssize(axes[0]) / 2;
    return {{axes[0].begin(), middle}, {middle, axes[0].end()}};
}

/// The same identifier can be four words of process data, or another vendor's parameter channel.
bool beginsWithPkw(const gsd::Module& module, const Axis& axis) {
    constexpr uint8_t fourWords = 0xF3;
    const bool isNamed =
        says(module, uR"(PKW|PPO[\s_-]*(Typ[eo]?[\s_-]*)?0?[125](?!\d))"_s) && !says(module, uR"(\b0\s*PKW)"_s);
    return isNamed && axis.size() > 1 && axis.front().bytes[0] == fourWords;
}

int bytesIn(const Axis& axis, bool ofOutputs) {
    int bytes = 0;
    for (const gsd::Identifier& identifier : axis)
        bytes += ofOutputs ? identifier.outputBytes : identifier.inputBytes;
    return bytes;
}

/// Some vendors call anything a PPO.
bool hasLengthOfPpo(const gsd::Module& module, const Axis& axis) {
    static const QRegularExpression number(uR"(PPO[\s_-]*(?:Typ[eo]?[\s_-]*)?0?(\d))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    const std::map<int, std::set<int>> processWords{{1, {2}},  {2, {6}},     {3, {2}},     {4, {6}},
                                                    {5, {10}}, {6, {4, 10}}, {7, {8, 12}}, {8, {10, 12}}};
    const auto found = processWords.find(number.match(module.name).captured(1).toInt());
    const int bytes = bytesIn(axis, true) - (beginsWithPkw(module, axis) ? pkwBytes : 0);
    return found != processWords.end() && bytesIn(axis, false) == bytesIn(axis, true) &&
           found->second.contains(bytes / 2);
}

/// In the others, the second word selects a traversing block, or is freely assigned.
bool telegramHasSetPoint(const gsd::Module& module) {
    static const QRegularExpression number(uR"((?:l[eé]gr\D*?|\()(\d+|MAX))"_s);
    static const QStringList ofSpeed = u"1 2 3 4 5 6 20 102 103 105 106 352"_s.split(u' ');
    const QRegularExpressionMatch match = number.match(module.name);
    return match.hasMatch() ? ofSpeed.contains(match.captured(1)) : !says(module, uR"(PZD-(16|5/9$))"_s);
}

bool addDriveChannels(ChannelDraft& draft, const gsd::Module& module) {
    for (const Axis& axis : axesOf(module)) {
        const int end = draft.bytes() + bytesIn(axis, draft.isOutput());
        if (beginsWithPkw(module, axis))
            draft.addPkw();
        else if (says(module, uR"(\bPAR\b)"_s)) // DRIVECOM's parameter channel.
            draft.fillWithWords(draft.bytes() + pkwBytes);
        if (draft.bytes() + 2 <= end)
            draft.addDriveWord();
        // Other telegrams may have 32 bits too. There the high word serves, which is right either way.
        const bool hasLongValue = draft.bytes() + 4 <= end && says(module, uR"((gram\D*|\()2\b)"_s);
        if (draft.bytes() + 2 <= end && telegramHasSetPoint(module))
            draft.addDriveValue(hasLongValue ? SignalType::Int32 : SignalType::Int16);
        draft.fillWithWords(end - end % 2);
        draft.fillWithBytes(end);
    }
    return true;
}

/// Vendors' own modules have the same identifiers, but may use the top bits for status and commands.
bool addEncoderChannels(ChannelDraft& draft, const gsd::Module& module) {
    const bool isOfProfile = module.cfg.size() == 1 && std::set<int>{0xD0, 0xD1, 0xF0, 0xF1}.contains(module.cfg[0]);
    if (!isOfProfile || !says(module, uR"((Class|Klasse)\s*[12]\b)"_s))
        return false;
    ModuleValue& value = draft.add(module.inputBytes == 2 ? SignalType::UInt16 : SignalType::UInt32,
                                   draft.isOutput() ? Tr::tr("Preset value") : Tr::tr("Position"));
    value.meaning = draft.isOutput() ? ModuleValue::Meaning::EncoderPreset : ModuleValue::Meaning::EncoderPosition;
    if (draft.isOutput())
        value.triggerOffset = 0;
    return true;
}

enum class PaPart {
    Measured,
    Total,
    SetPoint,
    CascadeIn,
    ReadBack,
    CascadeOut,
    Position,
    CheckBack,
    SetTotal,
    TotalMode
};

struct PaModule {
    int outputBytes, inputBytes;
    bool isDiscrete;
    std::vector<PaPart> outputs, inputs;
    std::set<int> lastBytes; ///< Of the identifier, where the lengths alone do not tell.
};

/// The short, the extended and the multi-variable identifier of a combination all have its lengths.
const std::vector<PaModule>& paModules() {
    using enum PaPart;
    static const std::vector<PaModule> modules{
        {0, 5, false, {}, {Total}, {0x85}},
        {0, 5, false, {}, {Measured}},
        {1, 5, false, {SetTotal}, {Total}},
        {2, 5, false, {SetTotal, TotalMode}, {Total}, {0x85, 0x87}},
        {5, 0, false, {SetPoint}, {}},
        {5, 7, false, {SetPoint}, {ReadBack, Position}},
        {5, 3, false, {SetPoint}, {CheckBack}},
        {5, 10, false, {SetPoint}, {ReadBack, Position, CheckBack}},
        {5, 5, false, {CascadeIn}, {CascadeOut}},
        {5, 8, false, {CascadeIn}, {CascadeOut, CheckBack}},
        {10, 15, false, {SetPoint, CascadeIn}, {ReadBack, CascadeOut, Position, CheckBack}},
        {0, 2, true, {}, {Measured}},
        {2, 0, true, {SetPoint}, {}},
        {2, 2, true, {SetPoint}, {ReadBack}, {0x83}},
        {2, 2, true, {CascadeIn}, {CascadeOut}, {0x8C}},
        {2, 3, true, {SetPoint}, {CheckBack}, {0x92}},
        {2, 5, true, {SetPoint}, {ReadBack, CheckBack}, {0x93}},
        {2, 5, true, {CascadeIn}, {CascadeOut, CheckBack}, {0x9C}},
        {4, 7, true, {SetPoint, CascadeIn}, {ReadBack, CascadeOut, CheckBack}, {0x9F}}};
    return modules;
}

void addPaPart(ChannelDraft& draft, PaPart part, bool isDiscrete) {
    using Meaning = ModuleValue::Meaning;
    const QString name = QStringList{Tr::tr("Measured value"),    Tr::tr("Total"),      Tr::tr("Set point"),
                                     Tr::tr("Cascade set point"), Tr::tr("Read-back"),  Tr::tr("Cascade read-back"),
                                     Tr::tr("Position"),          Tr::tr("Check-back"), Tr::tr("Totaliser command"),
                                     Tr::tr("Totaliser mode")}[int(part)];
    switch (part) {
    case PaPart::CheckBack:
        for (const int byte : {0, 1, 2})
            draft.add(SignalType::UInt8, name + u' ' + QString::number(byte)).meaning = Meaning::Byte;
        return;
    case PaPart::SetTotal:
    case PaPart::TotalMode:
        draft.add(SignalType::UInt8, name).meaning =
            part == PaPart::SetTotal ? Meaning::TotaliserCommand : Meaning::TotaliserMode;
        return;
    case PaPart::Position:
        draft.add(SignalType::UInt8, name).meaning = Meaning::ValvePosition;
        break;
    default:
        draft.add(isDiscrete ? SignalType::UInt8 : SignalType::Float32, name);
    }
    draft.addStatus();
}

bool addPaChannels(ChannelDraft& draft, const gsd::Module& module) {
    const std::vector<gsd::Identifier> identifiers = gsd::splitIdentifiers(module.cfg);
    const auto fits = [&](const PaModule& known) {
        // A multi-variable identifier ends in its block's code and a mask, and 0x85 is the totaliser's code.
        const bool endsInTotaliser = module.cfg.size() > 3 && module.cfg[module.cfg.size() - 2] == 0x85;
        const bool hasEnding = known.lastBytes.empty() || known.lastBytes.contains(module.cfg.back()) ||
                               (endsInTotaliser && known.lastBytes.contains(0x85));
        return known.outputBytes == module.outputBytes && known.inputBytes == module.inputBytes && hasEnding;
    };
    const auto found = std::ranges::find_if(paModules(), fits);
    if (found == paModules().end() || identifiers.front().countsWords(module.inputBytes == 0))
        return false;
    for (const PaPart part : draft.isOutput() ? found->outputs : found->inputs)
        addPaPart(draft, part, found->isDiscrete);
    return true;
}

} // namespace

bool namesDriveTelegram(const gsd::Device& device, const gsd::Module& module) {
    if (device.family != gsd::driveFamily || module.inputBytes < 2 || module.outputBytes < 2)
        return false;
    if (says(module, u"PPO"_s))
        return hasLengthOfPpo(module, axesOf(module).front());
    const bool isNoMotor = says(module, uR"(Encoder|Geber|\bDIO\b|\b370\b)"_s); // Telegram 370 is an infeed's.
    return !isNoMotor && says(module, u"PZD"_s) && (vendorOf(&device).namesTelegramsPzd || says(module, u"PKW"_s));
}

bool addProfileChannels(ChannelDraft& draft, const gsd::Device& device, const gsd::Module& module,
                        const ModuleContext& context) {
    if (context.isChosenAxis || namesDriveTelegram(device, module))
        return addDriveChannels(draft, module);
    if (device.family == gsd::encoderFamily)
        return addEncoderChannels(draft, module);
    return device.family == gsd::paFamily && addPaChannels(draft, module);
}

} // namespace pb::devices
