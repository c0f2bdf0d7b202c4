// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/status_report.h"

#include "board/reports/history_report.h"
#include "board/reports/state_words.h"
#include "project/channel_value.h"
#include "project/channels.h"

#include <cmath>

namespace pb::board {
namespace {

QString firmwareKey(Firmware firmware) {
    return firmware == Firmware::Boot ? u"boot"_s : firmware == Firmware::Debug ? u"debug"_s : u"working"_s;
}

QJsonObject deviceJson(const DeviceStatus& d) {
    return {{u"vendor_id"_s, d.vendorId},
            {u"id"_s, d.idText()},
            {u"hardware_version"_s, d.hardwareVersion},
            {u"boot_parameter_version"_s, d.bootParameterVersion},
            {u"firmware"_s, firmwareKey(d.firmware)},
            {u"firmware_version"_s, d.workingVersion.text()},
            {u"boot_version"_s, d.bootVersion.text()},
            {u"self_test_ok"_s, d.state.selfTestOk()},
            {u"faults"_s, QJsonArray::fromStringList(faultNames(d.state))},
            {u"restarts"_s, d.restarts.value},
            {u"voltage_mv"_s, d.voltageMv.now},
            {u"voltage_min_mv"_s, d.voltageMv.min},
            {u"voltage_max_mv"_s, d.voltageMv.max},
            {u"temperature_c"_s, d.temperatureC.now},
            {u"temperature_min_c"_s, d.temperatureC.min},
            {u"temperature_max_c"_s, d.temperatureC.max},
            {u"clock"_s, d.clock.iso()}};
}

QJsonObject masterJson(const MasterStatus& m) {
    const auto rate = m.registers.rate();
    const auto ifShown = [&](const QJsonValue& value) { return m.hidesConfiguration() ? QJsonValue() : value; };
    return {{u"mode"_s, modeKey(m.mode)},
            {u"address"_s, ifShown(m.registers.tsa)},
            {u"registers_known"_s, !m.hidesConfiguration()},
            {u"baud"_s, rate ? gsd::bitsPerSecond(*rate) : 0},
            {u"configured"_s, m.isConfigured()},
            {u"redundancy"_s, redundancyKey(m.redundancy)},
            {u"auto_run"_s, ifShown(m.registers.autoMod.autoOperate)},
            {u"auto_stop"_s, ifShown(m.registers.autoMod.autoClear)},
            {u"send_errors"_s, m.sendErrors.value},
            {u"receive_errors"_s, m.receiveErrors.value},
            {u"redundancy_errors"_s, m.redundancyFailures.value},
            {u"io_update_ms"_s, m.ioUpdateMs},
            {u"token_rotation_bits"_s, m.rotationBits},
            {u"token_rotation_max_bits"_s, m.longestRotationBits},
            {u"cycle_ms"_s, ifShown(m.cycleMs())}};
}

void addInputs(const Snapshot& snapshot, int address, QJsonObject& entry) {
    const auto inputs = snapshot.data(address, project::Direction::Input);
    entry[u"inputs"] = inputs ? QJsonValue(toHex(*inputs)) : QJsonValue();
    if (!inputs)
        return;
    const QJsonObject values = signalsJson(*snapshot.slaveAt(address), inputs, std::nullopt);
    if (!values.isEmpty())
        entry[u"signals"] = values;
}

} // namespace

QJsonObject signalsJson(const project::Slave& slave, std::optional<ByteView> inputs, std::optional<ByteView> outputs) {
    QJsonObject values;
    std::set<std::pair<project::Direction, QString>> named;
    for (int position = 0; position < std::ssize(slave.slots); ++position) {
        if (slave.slots[position].signals.empty())
            continue;
        for (const project::Channel& channel : channelsOf(slave, position)) {
            const std::optional<ByteView> data = channel.isOutput() ? outputs : inputs;
            if (!data || !channel.isNamed())
                continue;
            const bool isAmbiguous = !named.insert({channel.signal.direction, channel.signal.name}).second;
            const bool isBad = !channel.isOutput() && std::isnan(channelNumber(channel, *data));
            values[channel.signal.name] =
                isAmbiguous || isBad ? QJsonValue() : signalJson(channel.signal, data->subspan(channel.offset()));
        }
    }
    return values;
}

Table deviceTable(const DeviceStatus& d) {
    Table table = propertyTable(Tr::tr("Device"));
    const QStringList faults = faultNames(d.state);
    const auto volts = [](int mv) { return QString::number(mv / 1000.0, 'f', 2); };
    table.add({Tr::tr("Running firmware"), d.firmware == Firmware::Boot    ? Tr::tr("Boot firmware")
                                           : d.firmware == Firmware::Debug ? Tr::tr("Debug firmware")
                                                                           : Tr::tr("Working firmware")},
              d.firmware == Firmware::Working ? Tone::Plain : Tone::Warning);
    table.add({Tr::tr("Self-test"), d.state.selfTestOk() ? Tr::tr("passed") : Tr::tr("not passed")},
              d.state.selfTestOk() ? Tone::Plain : Tone::Bad);
    table.add({Tr::tr("Faults"), faults.isEmpty() ? Tr::tr("None") : faults.join(u"; ")},
              faults.isEmpty() ? Tone::Plain : Tone::Bad);
    table.add({Tr::tr("Supply voltage"),
               Tr::tr("%1 V (%2 to %3)", volts(d.voltageMv.now), volts(d.voltageMv.min), volts(d.voltageMv.max))});
    table.add({Tr::tr("Temperature"),
               Tr::tr("%1 °C (%2 to %3)", d.temperatureC.now, d.temperatureC.min, d.temperatureC.max)});
    table.add({Tr::tr("Board time"), d.clock.text()});
    table.add({Tr::tr("Restarts"), counterText(d.restarts)});
    table.add({Tr::tr("Working firmware"), d.workingVersion.text()});
    table.add({Tr::tr("Boot firmware"), d.bootVersion.text()});
    table.add({Tr::tr("Hardware version"), QString::number(d.hardwareVersion)});
    table.add({Tr::tr("Boot parameter version"), QString::number(d.bootParameterVersion)});
    table.add({Tr::tr("Vendor ID"), hexNumber(d.vendorId)});
    table.add({Tr::tr("Device ID"), d.idText()});
    return table;
}

Table masterTable(const MasterStatus& m) {
    Table table = propertyTable(Tr::tr("Master"));
    table.add({Tr::tr("State"), modeName(m.mode)}, m.mode == Mode::Operate ? Tone::Good : Tone::Warning);
    table.add({Tr::tr("Downloaded configuration"), configurationName(m.host)});
    table.add({Tr::tr("Local configuration"), configurationName(m.local)});
    table.add({Tr::tr("Redundancy"), redundancyName(m.redundancy)});
    table.add({Tr::tr("All slaves offline"), yesNo(m.allSlavesOffline)}, m.allSlavesOffline ? Tone::Bad : Tone::Plain);
    table.add({Tr::tr("Send errors"), counterText(m.sendErrors)});
    table.add({Tr::tr("Receive errors"), counterText(m.receiveErrors)});
    table.add({Tr::tr("Entries into the error state"), counterText(m.redundancyFailures)});
    table.add({Tr::tr("Token rotation"), Tr::tr("%1 ms (%2 bit times, longest %3)",
                                                m.hidesConfiguration() ? u"?"_s : QString::number(m.cycleMs(), 'f', 2),
                                                m.rotationBits, m.longestRotationBits)});
    table.add({Tr::tr("I/O update time"), Tr::tr("%1 ms", m.ioUpdateMs)});
    table.add({Tr::tr("Slave accesses"), QString::number(m.slaveAccesses)});
    table.add({Tr::tr("DP-V1 state, class 1 / class 2"), u"%1 / %2"_s.arg(m.class1State).arg(m.class2State)});
    return table;
}

Table busParameterTable(const Snapshot& snapshot) {
    Table table{Tr::tr("Bus parameters"), {Tr::tr("Property"), Tr::tr("Board")}};
    for (const auto& [name, value] : namedValues(snapshot.master.registers))
        table.add({name, snapshot.master.hidesConfiguration() ? Tr::tr("Unknown") : value});
    if (!snapshot.configuration)
        return table;
    table.columns << Tr::tr("Project");
    const auto wanted = namedValues(snapshot.configuration->registers);
    for (size_t i = 0; i < wanted.size(); ++i) {
        const bool differs = !snapshot.master.hidesConfiguration() && wanted[i].value != table.rows[i].cells[1];
        table.rows[i].cells << (differs ? u"≠ "_s : QString()) + wanted[i].value;
        table.rows[i].tone = differs ? Tone::Warning : Tone::Plain;
    }
    return table;
}

Table stationTable(const Snapshot& snapshot, const gsd::Catalog& catalog) {
    Table table{Tr::tr("Live list"),
                {Tr::tr("Address"), Tr::tr("Name"), Tr::tr("Configured"), Tr::tr("Online"), Tr::tr("State"),
                 Tr::tr("Retries"), Tr::tr("Drop-outs"), Tr::tr("Station status")}};
    for (int address = 0; address < stationCount; ++address) {
        if (!snapshot.isListed(address))
            continue;
        const StationStatus& s = snapshot.stations[address];
        const project::Slave* slave = snapshot.slaveAt(address);
        const Explanation verdict = explainStation(snapshot, address, catalog);
        const QString name = slave                                    ? slave->name
                             : snapshot.configuration && s.configured ? Tr::tr("≠ not in the project")
                                                                      : QString();
        table.add({QString::number(address), name, yesNo(s.configured), yesNo(s.online),
                   s.online && s.configured && !snapshot.stalled ? stateName(s.state) : QString(),
                   counterText(s.retries), counterText(s.dropouts), verdict.word},
                  verdict.tone, address);
    }
    return table;
}

QJsonObject stationJson(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    const StationStatus& s = snapshot.stations[address];
    const Explanation verdict = explainStation(snapshot, address, catalog);
    QJsonObject entry{
        {u"address"_s, address},
        {u"configured"_s, s.configured},
        {u"online"_s, s.online},
        {u"state"_s, stateKey(s.state)},
        {u"retries"_s, s.retries.value},
        {u"dropouts"_s, s.dropouts.value},
        {u"retries_overflow"_s, s.retries.overflowed},
        {u"dropouts_overflow"_s, s.dropouts.overflowed},
        {u"verdict"_s,
         QJsonObject{{u"kind"_s, verdict.key}, {u"finding"_s, verdict.finding}, {u"next_step"_s, verdict.nextStep}}}};
    if (const project::Slave* slave = snapshot.slaveAt(address))
        entry[u"name"] = slave->name;
    if (const auto last = snapshot.lastDropoutMs.find(address);
        last != snapshot.lastDropoutMs.end() && s.dropouts != Counter())
        entry[u"last_dropout"] = QDateTime::fromMSecsSinceEpoch(last->second).toUTC().toString(Qt::ISODateWithMs);
    if (const auto found = snapshot.diagnoses.find(address); found != snapshot.diagnoses.end())
        entry[u"diagnosis"] =
            QJsonObject{{u"time"_s, found->second.time.iso()},
                        {u"age_s"_s, found->second.sentMs ? QJsonValue((snapshot.timeMs - *found->second.sentMs) / 1000)
                                                          : QJsonValue()},
                        {u"old"_s, found->second.isOld},
                        {u"raw"_s, toHex(found->second.data)},
                        {u"findings"_s, toJson(snapshot.findings(address))}};
    return entry;
}

QJsonObject statusJson(const Snapshot& snapshot, const gsd::Catalog& catalog, bool withInputs) {
    QJsonArray slaves;
    for (int address = 0; address < stationCount; ++address) {
        if (!snapshot.isListed(address))
            continue;
        QJsonObject entry = stationJson(snapshot, address, catalog);
        if (withInputs)
            addInputs(snapshot, address, entry);
        slaves.append(entry);
    }
    QJsonObject object{{u"time"_s, QDateTime::fromMSecsSinceEpoch(snapshot.timeMs).toUTC().toString(Qt::ISODateWithMs)},
                       {u"device"_s, deviceJson(snapshot.device)},
                       {u"master"_s, masterJson(snapshot.master)},
                       {u"stalled"_s, snapshot.stalled},
                       {u"slaves"_s, slaves}};
    if (snapshot.configuration) {
        object[u"mismatch"] = QJsonArray::fromStringList(snapshot.mismatch);
        object[u"layout_verified"] = snapshot.layoutVerified;
        object[u"layout_confirmed"] = snapshot.layoutConfirmed;
    }
    if (withInputs) {
        object[u"link"] = u"up"_s;
        object[u"events"] = toJson(snapshot.events);
    }
    return object;
}

} // namespace pb::board
