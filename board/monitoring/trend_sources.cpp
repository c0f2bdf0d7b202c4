// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/trend_sources.h"

#include <cmath>

namespace pb::board {
namespace {

void addSignalChannels(std::vector<TrendSource>& list, const Configuration& configuration, const PlacedSlave& slave) {
    const int address = slave.address;
    for (const PlacedSignal& placed : configuration.signalsOf(slave)) {
        const project::Signal& signal = placed.signal;
        const bool isInput = signal.direction == project::Direction::Input;
        const auto value = [address, placed](const Snapshot& snapshot) {
            const auto data = snapshot.data(address, placed.signal.direction);
            return data && placed.offset + placed.signal.bytes() <= std::ssize(*data)
                       ? decodeSignal(placed.signal, data->subspan(placed.offset))
                       : std::nan("");
        };
        list.push_back({QString::number(address) + (isInput ? u"/in/"_s : u"/out/"_s) + signal.name,
                        QString::number(address) + u": "_s + signal.name +
                            (signal.unit.isEmpty() ? QString() : u" ("_s + signal.unit + u')'),
                        isInput ? -1 : address, value});
    }
}

} // namespace

std::vector<TrendSource> trendSourcesOf(const Configuration* configuration, const Snapshot* snapshot) {
    std::vector<TrendSource> list{
        {u"cycle"_s, Tr::tr("Bus cycle (ms)"), -1, [](const Snapshot& s) { return s.master.cycleMs(); }},
        {u"io_update"_s, Tr::tr("I/O update time (ms)"), -1, [](const Snapshot& s) { return s.master.ioUpdateMs; }},
        {u"voltage"_s, Tr::tr("Supply voltage (V)"), -1,
         [](const Snapshot& s) { return s.device.voltageMv.now / 1000.0; }},
        {u"temperature"_s, Tr::tr("Board temperature (°C)"), -1,
         [](const Snapshot& s) { return s.device.temperatureC.now; }},
        {u"send_errors"_s, Tr::tr("Send errors"), -1, [](const Snapshot& s) { return s.master.sendErrors.value; }},
        {u"receive_errors"_s, Tr::tr("Receive errors"), -1,
         [](const Snapshot& s) { return s.master.receiveErrors.value; }}};
    for (int address = 0; address < stationCount; ++address) {
        const PlacedSlave* slave = configuration ? configuration->slaveAt(address) : nullptr;
        if (slave)
            addSignalChannels(list, *configuration, *slave);
        if (!slave && !(snapshot && snapshot->stations[address].configured))
            continue;
        const auto add = [&](const QString& key, const QString& label, double (*pick)(const StationStatus&)) {
            list.push_back({QString::number(address) + u'/' + key, QString::number(address) + u": "_s + label, -1,
                            [=](const Snapshot& s) { return pick(s.stations[address]); }});
        };
        add(u"running"_s, Tr::tr("Data exchange"), [](const StationStatus& s) { return s.isRunning() ? 1.0 : 0.0; });
        add(u"retries"_s, Tr::tr("Retries"), [](const StationStatus& s) { return double(s.retries.value); });
        add(u"dropouts"_s, Tr::tr("Drop-outs"), [](const StationStatus& s) { return double(s.dropouts.value); });
    }
    for (TrendSource& channel : list)
        channel.value = [live = std::move(channel.value)](const Snapshot& s) {
            return s.stalled ? std::nan("") : live(s);
        };
    return list;
}

std::set<int> outputsOf(const std::vector<TrendSource>& channels) {
    std::set<int> addresses;
    for (const TrendSource& channel : channels)
        if (channel.outputsOf >= 0)
            addresses.insert(channel.outputsOf);
    return addresses;
}

} // namespace pb::board
