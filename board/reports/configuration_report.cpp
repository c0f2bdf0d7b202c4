// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/configuration_report.h"

#include "board/operations/names.h"
#include "board/protocol/board.h"
#include "board/reports/modbus_reading.h"

#include <QHash>

namespace pb::board {
namespace {

using project::Direction;

QString decimal(qint64 value) {
    return QString::number(value);
}

/// What a register of the master's holds, where that is more than one number.
QString registerMeaning(const QString& name, uint16_t word, const MasterRegisters& registers) {
    const std::vector<NamedValue> values = namedValues(registers);
    const auto named = [&](const QStringList& names) {
        QStringList parts;
        for (const NamedValue& value : values)
            if (names.contains(value.name))
                parts << value.name + u": "_s + value.value;
        return parts.join(u"; ");
    };
    const QHash<QString, QStringList> contents{
        {u"TSA_HSA"_s, {Tr::tr("Master address"), u"HSA"_s}},
        {u"BAUDRATE"_s, {Tr::tr("Baud rate")}},
        {u"GAPG_RETRYTIMES"_s, {Tr::tr("Gap update factor"), Tr::tr("Retry limit")}},
        {u"MASTER_TTRH"_s, {u"Ttr"_s}},
        {u"MASTER_TTRL"_s, {u"Ttr"_s}},
        {u"MASTER_AUTOMOD"_s,
         {u"AUTO RUN"_s, u"AUTO STOP"_s, Tr::tr("Start from the local configuration"), Tr::tr("GE safe mode")}},
        {u"SYNFRZGRP_CONF"_s, {Tr::tr("Sync groups"), Tr::tr("Freeze groups")}}};
    if (!name.startsWith(u"SLAVE_CFG"))
        return contents.contains(name) ? named(contents[name]) : Tr::tr("%n bit times", nullptr, word);
    std::vector<int> addresses;
    for (int bit = 0; bit < AddressBits::perWord; ++bit)
        if (bitSet(word, bit))
            addresses.push_back(name.back().digitValue() * AddressBits::perWord + bit);
    return Tr::tr("Configured addresses") + u": "_s + (addresses.empty() ? Tr::tr("None") : numberRanges(addresses));
}

void addSlaveFields(Table& table, const PlacedSlave& slave, const Words& data) {
    const ByteView prm = slave.setPrm;
    const auto field = [&](const QString& name, const QString& value, const QString& meaning = {}) {
        table.add({u"  "_s + name, value, meaning});
    };
    QStringList requests;
    for (const auto& [bit, name] :
         {std::pair{7, u"Lock_Req"_s}, {5, u"Sync_Req"_s}, {4, u"Freeze_Req"_s}, {3, u"WD_On"_s}})
        if (bitSet(prm[0], bit))
            requests << name;
    field(u"SLAVE_ATTR"_s, spacedHex(WordView(data).first(1)),
          Tr::tr("DP-V1: %1, fail-safe: %2", yesNo(slave.dpv1), yesNo(slave.failSafe)));
    field(Tr::tr("Length and address"), spacedHex(WordView(data).subspan(1, 1)),
          Tr::tr("%n Set_Prm bytes for address %1", nullptr, prm.size(), slave.address));
    field(u"Station_Status"_s, spacedHex(prm.first(1)), requests.join(u", "));
    field(u"WD_Fact_1, WD_Fact_2"_s, spacedHex(prm.subspan(1, 2)),
          slave.watchdogMs ? Tr::tr("%1 ms", slave.watchdogMs) : Tr::tr("Off"));
    field(u"min Tsdr"_s, spacedHex(prm.subspan(3, 1)), Tr::tr("%n bit times", nullptr, int(prm[3])));
    field(u"Ident_Number"_s, spacedHex(prm.subspan(4, 2)));
    field(u"Group_Ident"_s, spacedHex(prm.subspan(6, 1)));
    field(u"User_Prm_Data"_s, spacedHex(prm.subspan(gsd::standardPrmBytes)));
    field(Tr::tr("Diagnosis and Chk_Cfg length"), spacedHex(WordView(data).subspan(2 + (prm.size() + 1) / 2, 1)),
          u"%1, %2"_s.arg(slave.maxDiagBytes).arg(slave.chkCfg.size()));
    field(u"Chk_Cfg"_s, spacedHex(slave.chkCfg));
    field(u"SLAVE_IODATA"_s, spacedHex(WordView(data).last(2).first(1)),
          Tr::tr("Input bytes: %1, output bytes: %2", slave.inputBytes, slave.outputBytes));
    field(u"SLAVE_DPV1_TIMEOUT"_s, spacedHex(WordView(data).last(1)), Tr::tr("%1 ms", 10 * data.back()));
}

/// Columns from station_offset to register_bit for the byte at `offset` of the slave's data.
QStringList placeCells(const Profile& profile, const PlacedSlave& slave, Direction direction, int offset,
                       std::optional<int> bit) {
    const int inImage = slave.offset(direction) + offset;
    const auto [place, high] = halfOfByte(profile, direction, inImage);
    const int number = place.number;
    const int area = direction == Direction::Input && place.readFunction == Profile::ReadFunction::Input ? 3 : 4;
    return {decimal(offset),
            decimal(inImage),
            decimal(number),
            decimal(area * (number < 9999 ? 10000 : 100000) + number + 1),
            high ? u"high"_s : u"low"_s,
            bit ? decimal(*bit + (high ? 8 : 0)) : QString()};
}

} // namespace

Table slaveTable(const Configuration& configuration) {
    Table table{Tr::tr("Slaves"),
                {Tr::tr("Address"), Tr::tr("Name"), Tr::tr("Device"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Watchdog"),
                 u"Chk_Cfg"_s, u"Set_Prm"_s}};
    for (const PlacedSlave& slave : configuration.slaves) {
        const project::Slave& source = configuration.sourceOf(slave);
        table.add({decimal(slave.address), source.name, source.device().model, decimal(slave.inputBytes),
                   decimal(slave.outputBytes), slave.watchdogMs ? Tr::tr("%1 ms", slave.watchdogMs) : Tr::tr("Off"),
                   spacedHex(slave.chkCfg), spacedHex(slave.setPrm)},
                  Tone::Plain, slave.address);
    }
    return table;
}

Table frameTable(const Configuration& configuration) {
    Table table{Tr::tr("Compiled frames"), {Tr::tr("Field"), Tr::tr("Hex"), Tr::tr("Meaning")}};
    const std::vector<Frame> frames = configuration.frames();
    if (frames.empty())
        return table;
    table.add({Tr::tr("Master registers")}, Tone::Muted);
    for (const auto& [start, words] : {std::pair{reg::busParameters, configuration.registers.busWords()},
                                       {reg::groupConfig, configuration.registers.slaveWords()}})
        for (int i = 0; i < std::ssize(words); ++i)
            table.add({u"  "_s + addressName(wordsAfter(start, i)), spacedHex(WordView(words).subspan(i, 1)),
                       Tr::tr("%1, at register %2",
                              registerMeaning(addressName(wordsAfter(start, i)), words[i], configuration.registers),
                              hexNumber(int(wordsAfter(start, i))))});
    for (size_t i = 0; i < frames.size(); ++i) {
        const PlacedSlave* slave = i > 0 && i + 1 < frames.size() ? &configuration.slaves[i - 1] : nullptr;
        const Words words = encodeFrame(frames[i], configuration.profile);
        table.add({slave    ? configuration.sourceOf(*slave).label()
                   : i == 0 ? Tr::tr("Start frame")
                            : Tr::tr("End frame")},
                  Tone::Muted);
        table.add({u"  "_s + Tr::tr("Type and length"), spacedHex(WordView(words).first(2)),
                   Tr::tr("%n data words", nullptr, frames[i].data.size())});
        if (slave)
            addSlaveFields(table, *slave, frames[i].data);
        else
            table.add({u"  SLAVE_CONF"_s, spacedHex(frames[i].data)});
        table.add({u"  "_s + Tr::tr("Checksum"), spacedHex(WordView(words).subspan(2 + frames[i].data.size()))});
    }
    return table;
}

const QStringList& ioMapColumns() {
    static const QStringList columns =
        u"station station_name slot module direction byte bit bytes name type byte_order scale unit station_offset "
        u"image_offset register register_4x register_half register_bit comment old_address "
        u"raw_range range modbus_order modbus_read"_s.split(u' ');
    return columns;
}

std::vector<IoMapEntry> ioMapEntries(const Configuration& configuration) {
    std::vector<IoMapEntry> entries;
    for (const PlacedSlave& slave : configuration.slaves) {
        const project::Slave& source = configuration.sourceOf(slave);
        for (int position = 0; position < std::ssize(source.slots); ++position)
            for (const Direction direction : {Direction::Input, Direction::Output}) {
                if (slave.modules[position].span(direction).bytes == 0)
                    continue;
                entries.push_back({&slave, position, direction});
                for (const project::Signal& signal : source.slots[position].signals)
                    if (signal.direction == direction)
                        entries.push_back({&slave, position, direction, &signal});
            }
    }
    return entries;
}

Row ioMapRow(const Configuration& configuration, const IoMapEntry& entry) {
    const PlacedSlave& slave = *entry.slave;
    const project::Slave& source = configuration.sourceOf(slave);
    const project::Span span = slave.modules[entry.position].span(entry.direction);
    const QStringList head{decimal(slave.address), source.name, decimal(source.device().slotNumber(entry.position)),
                           source.moduleAt(entry.position).name,
                           entry.direction == Direction::Input ? u"in"_s : u"out"_s};
    const int moduleInImage = slave.offset(entry.direction) + span.offset;
    if (!entry.signal)
        return {head + QStringList{u"0"_s, {}, decimal(span.bytes), {}, {}, {}, {}, {}} +
                    placeCells(configuration.profile, slave, entry.direction, span.offset, {}) + QStringList(5) +
                    QStringList{
                        moduleAdvice(configuration.profile, source, entry.position, entry.direction, moduleInImage)},
                Tone::Muted, slave.index};
    project::Signal signal = *entry.signal;
    const auto bit = signal.type == project::SignalType::Bit ? std::optional(signal.bit) : std::nullopt;
    const Fields fields = fieldsOf(signal);
    const auto valueOf = [&](QStringView key) {
        return std::ranges::find(fields, key, [](const Field& f) { return QStringView(f.key); })->get();
    };
    const QStringList own{
        decimal(signal.byteOffset), bit ? decimal(*bit) : QString(), decimal(signal.bytes()), signal.name,
        valueOf(u"type"),           valueOf(u"byte-order"),          valueOf(u"scale"),       signal.unit};
    const ModbusReading reading = modbusReading(configuration.profile, signal, moduleInImage + signal.byteOffset);
    return {head + own +
                placeCells(configuration.profile, slave, entry.direction, span.offset + signal.byteOffset, bit) +
                QStringList{signal.comment, signal.oldAddress, valueOf(u"raw-range"), valueOf(u"range"), reading.order,
                            reading.advice},
            Tone::Plain, slave.index};
}

Table ioMapTable(const Configuration& configuration) {
    Table table{Tr::tr("I/O map"), ioMapColumns()};
    for (const IoMapEntry& entry : ioMapEntries(configuration))
        table.rows.push_back(ioMapRow(configuration, entry));
    return table;
}

QJsonObject toJson(const Configuration& configuration) {
    const project::BusTiming& t = configuration.bus;
    const QJsonObject bus{{u"baud"_s, gsd::bitsPerSecond(t.rate)},
                          {u"tslot"_s, t.tslot},
                          {u"min_tsdr"_s, t.minTsdr},
                          {u"max_tsdr"_s, t.maxTsdr},
                          {u"tid1"_s, t.tid1},
                          {u"tid2"_s, t.tid2},
                          {u"ttr"_s, t.ttr},
                          {u"gap"_s, t.gap},
                          {u"retries"_s, t.retries},
                          {u"hsa"_s, configuration.project.master.hsa},
                          {u"tset"_s, t.tset},
                          {u"tqui"_s, t.tqui},
                          {u"watchdog_ms"_s, t.watchdogMs},
                          {u"cycle_ms"_s, t.cycleMs},
                          {u"longest_cable_m"_s, t.longestCableM}};
    QJsonArray slaves;
    for (const PlacedSlave& slave : configuration.slaves)
        slaves.append(QJsonObject{{u"address"_s, slave.address},
                                  {u"name"_s, configuration.sourceOf(slave).name},
                                  {u"set_prm"_s, toHex(slave.setPrm)},
                                  {u"chk_cfg"_s, toHex(slave.chkCfg)},
                                  {u"input_bytes"_s, slave.inputBytes},
                                  {u"output_bytes"_s, slave.outputBytes},
                                  {u"input_offset"_s, slave.inputOffset},
                                  {u"output_offset"_s, slave.outputOffset},
                                  {u"watchdog_ms"_s, slave.watchdogMs},
                                  {u"dpv1"_s, slave.dpv1}});
    QJsonArray frames;
    for (const Frame& frame : configuration.frames())
        frames.append(toHex(transport::wordsToWire(encodeFrame(frame, configuration.profile))));
    return {{u"bus"_s, bus},
            {u"slaves"_s, slaves},
            {u"frames"_s, frames},
            {u"problems"_s, pb::toJson(configuration.problems)}};
}

} // namespace pb::board
