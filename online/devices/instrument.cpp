// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/devices/instrument.h"

#include <QJsonArray>

namespace pb::online {

namespace {

using Use = devices::PaParameter::Use;

QString blockTitle(const devices::PaBlock& block) {
    const QString kind = blockKindWords(block.kind).label;
    return block.kind == devices::BlockKind::Physical ? kind : kind + u' ' + QString::number(block.ordinal);
}

} // namespace

devices::SavedParameter InstrumentValue::saved() const {
    return {.key = key(),
            .name = blockTitle(block) + u": "_s + parameter.label,
            .value = value.exactText(),
            .isReadOnly = parameter.use == Use::Reading,
            .shown = value.text()};
}

QString InstrumentReading::deviceText(QStringView name) const {
    const auto found = std::ranges::find_if(values, [&](const InstrumentValue& each) {
        return each.block.kind == devices::BlockKind::Physical && each.parameter.name == name;
    });
    return found == values.end() ? QString() : found->value.exactText();
}

bool InstrumentReading::isSimulating() const {
    return std::ranges::any_of(values, &devices::PaValue::isSimulating, &InstrumentValue::value);
}

QJsonObject toJson(const InstrumentReading& reading) {
    QJsonArray blocks;
    for (const devices::PaBlock& block : reading.blocks) {
        QJsonObject parameters;
        for (const InstrumentValue& each : reading.values)
            if (each.block.place == block.place)
                parameters[each.parameter.name] = each.value.json();
        blocks.append(QJsonObject{{u"key"_s, block.key()},
                                  {u"kind"_s, blockKindWords(block.kind).key},
                                  {u"slot"_s, block.place.slot},
                                  {u"index"_s, block.place.index},
                                  {u"parameters"_s, parameters}});
    }
    return {{u"tag"_s, reading.deviceText(u"TAG_DESC")},
            {u"serial_number"_s, reading.deviceText(u"DEVICE_SER_NUM")},
            {u"simulating"_s, reading.isSimulating()},
            {u"blocks"_s, blocks}};
}

Table instrumentTable(const InstrumentReading& reading) {
    Table table{{}, {Tr::tr("Block"), Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Parameter")}};
    for (const InstrumentValue& each : reading.values) {
        const Tone tone = each.value.isSimulating()            ? Tone::Warning
                          : each.parameter.use == Use::Reading ? Tone::Muted
                                                               : Tone::Plain;
        table.add({blockTitle(each.block), each.parameter.label, each.value.text(), each.key()}, tone,
                  int(table.rows.size()));
    }
    // Ranges and limits are what an engineer comes for.
    std::ranges::stable_partition(table.rows, [&](const Row& row) {
        return reading.values[row.key].block.kind > devices::BlockKind::Transducer;
    });
    return table;
}

QString simulationNotice(const QString& stations) {
    return Tr::tr(
        "A simulation is on in station %1, so its value is not measured. It stays on until you switch it off.",
        stations);
}

QString instrumentHazard() {
    return Tr::tr("The instrument's value or its valve may jump, and a controller acts on that.");
}

QString instrumentWarning(int address, const QString& key, const QString& value) {
    return Tr::tr("Change %1 of station %2 to %3?", key, address, value) + u' ' + instrumentHazard();
}

Instrument::Instrument(board::Board& board, int address, const project::Slave* slave, std::optional<int> dpv1Class)
    : m_board(board), m_address(address),
      m_class(dpv1Class.value_or(slave && !slave->device().class2ReadWrite ? board::usualDpv1Class(slave) : 2)),
      m_head{.kind = devices::ParameterSet::Kind::Instrument,
             .station = slave ? slave->label() : Tr::tr("Station %1", address)} {
    if (slave)
        m_head.device = {slave->device().model, hexNumber(slave->device().ident)};
    readDirectory();
}

board::Dpv1Result Instrument::transfer(devices::RecordPlace place, const Bytes& toWrite) {
    constexpr uint8_t busy = 0xC2;
    constexpr int mostTimesBusy = 5;
    const board::Dpv1Request request{.address = m_address,
                                     .slot = place.slot,
                                     .index = place.index,
                                     .dpv1Class = m_class,
                                     .operation =
                                         toWrite.empty() ? board::Dpv1Operation::Read : board::Dpv1Operation::Write,
                                     .data = toWrite};
    for (int timesBusy = 0;; ++timesBusy) {
        board::Dpv1Result result = transferDpv1(m_board, request);
        if (result.result != 0)
            throw Error(Tr::tr("Station %1", m_address) + u": "_s + result.text());
        if (result.ok() || result.refusal[1] != busy)
            return result;
        if (timesBusy == mostTimesBusy) // It must not pass for a parameter that the device lacks.
            throw Error(Tr::tr("Station %1", m_address) + u": "_s + result.text());
        m_board.job().sleep(100ms);
    }
}

void Instrument::readDirectory() {
    const Bytes header = transfer(devices::directoryHeader).data;
    const size_t wanted = devices::directoryBytes(header);
    // The header's count of records may be wrong, so it is the count of entries that decides.
    Bytes entries;
    for (int record = 1; entries.size() < wanted; ++record) {
        const Bytes more = transfer(devices::directoryHeader.plus(record)).data;
        if (more.empty())
            break;
        append(entries, more);
    }
    m_blocks = devices::decodeDirectory(header, entries);
    std::map<devices::BlockKind, int> counts;
    for (devices::PaBlock& block : m_blocks) {
        block.kind = devices::kindOfBlockObject(transfer(block.place).data);
        block.ordinal = ++counts[block.kind];
    }
}

InstrumentReading Instrument::readAll() {
    InstrumentReading reading{m_blocks};
    for (qint64 done = 0; const devices::PaBlock& block : m_blocks) {
        m_board.job().report(Tr::tr("Reading the instrument's parameters"), done++, std::ssize(m_blocks));
        for (const devices::PaParameter& parameter : parametersOf(block.kind)) {
            if (parameter.relativeIndex >= block.parameterCount)
                continue;
            if (const board::Dpv1Result result = transfer(block.place.plus(parameter.relativeIndex)); result.ok())
                reading.values.push_back({block, parameter, {parameter.type, result.data}});
        }
    }
    return reading;
}

devices::ParameterSet Instrument::backUp() {
    devices::ParameterSet set = identify();
    for (const InstrumentValue& each : readAll().values)
        set.parameters.push_back(each.saved());
    return set;
}

devices::ParameterSet Instrument::identify() {
    devices::ParameterSet set = m_head;
    set.time = QDateTime::currentDateTime();
    const devices::SavedParameter maker = readOne(u"PB1.DEVICE_MAN_ID"_s), type = readOne(u"PB1.DEVICE_ID"_s);
    if (maker.refusal.isEmpty() && type.refusal.isEmpty())
        set.device.own = maker.value + u'/' + type.value;
    return set;
}

std::optional<InstrumentValue> Instrument::find(const QString& key) const {
    for (const devices::PaBlock& block : m_blocks) {
        if (block.key().compare(key.section(u'.', 0, 0), Qt::CaseInsensitive) != 0)
            continue;
        for (const devices::PaParameter& parameter : parametersOf(block.kind))
            if (parameter.name.compare(key.section(u'.', 1), Qt::CaseInsensitive) == 0 &&
                parameter.relativeIndex < block.parameterCount)
                return InstrumentValue{block, parameter, {parameter.type}};
    }
    return std::nullopt;
}

devices::SavedParameter Instrument::readOne(const QString& key) {
    std::optional<InstrumentValue> found = find(key);
    if (!found)
        return {.key = key, .refusal = Tr::tr("The instrument has no parameter %1.", key)};
    const board::Dpv1Result result = transfer(found->block.place.plus(found->parameter.relativeIndex));
    found->value.bytes = result.data;
    m_lastRead.insert_or_assign(key.toUpper(), *found);
    return result.ok() ? found->saved() : devices::SavedParameter{.key = key, .refusal = result.text()};
}

devices::SavedParameters Instrument::read(const QStringList& keys) {
    devices::SavedParameters parameters;
    for (const QString& key : keys) {
        m_board.job().report(Tr::tr("Reading the instrument's parameters"), std::ssize(parameters), keys.size());
        parameters.push_back(readOne(key));
    }
    return parameters;
}

devices::SavedParameter Instrument::change(const QString& key, const QString& value) {
    const auto refusal = [&](const QString& words) { return devices::SavedParameter{.key = key, .refusal = words}; };
    const std::optional<InstrumentValue> found = find(key);
    if (!found)
        return readOne(key);
    if (found->parameter.use == Use::Reading)
        return refusal(Tr::tr("%1 can only be read.", found->key()));
    const devices::RecordPlace place = found->block.place.plus(found->parameter.relativeIndex);
    const board::Dpv1Result present = transfer(place);
    if (!present.ok())
        return refusal(present.text());
    Bytes record;
    try {
        record = devices::PaValue{found->parameter.type, present.data}.changedTo(found->parameter.label, value);
    } catch (const Error& error) {
        return refusal(error.message());
    }
    m_board.commandLog().push_back({board::Commanded::Kind::Write, m_address, found->key() + u" = "_s + value});
    const board::Dpv1Result written = transfer(place, record);
    if (written.ok())
        return readOne(key);
    const bool isLocked =
        readOne(u"PB1.WRITE_LOCKING"_s).value == u"locked" || readOne(u"PB1.HW_WRITE_PROTECTION"_s).value == u"on";
    return refusal(isLocked ? written.text() + u' ' + Tr::tr("The instrument is locked against writing.")
                            : written.text());
}

std::optional<QString> Instrument::textToRestore(const devices::SavedParameter& saved) {
    const InstrumentValue& present = m_lastRead.at(saved.key.toUpper());
    if (present.parameter.use == Use::Reading)
        return std::nullopt;
    const devices::PaValue wanted{present.value.type, present.value.changedTo(present.parameter.label, saved.value)};
    return wanted.exactText() == present.value.exactText() ? std::nullopt : std::optional(saved.value);
}

bool Instrument::isCommand(const QString& key) {
    const std::optional<InstrumentValue> found = find(key);
    return !found || found->parameter.use != Use::Setting;
}

} // namespace pb::online
