// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/trend_sources.h"

#include "project/channel_value.h"
#include "project/watch_table.h"

#include <QHash>

#include <QRegularExpression>
#include <cmath>

namespace pb::online {

namespace {

std::vector<TrendSource> boardSources() {
    const board::PollNeeds readings{.deviceReadings = true};
    std::vector<TrendSource> sources{
        {u"cycle"_s, Tr::tr("Bus cycle (ms)"), [](const board::Snapshot& s) { return s.master.cycleMs(); }},
        {u"io_update"_s, Tr::tr("I/O update time (ms)"), [](const board::Snapshot& s) { return s.master.ioUpdateMs; }},
        {u"voltage"_s, Tr::tr("Supply voltage (V)"),
         [](const board::Snapshot& s) { return s.device.voltageMv.now / 1000.0; }, readings},
        {u"temperature"_s, Tr::tr("Board temperature (°C)"),
         [](const board::Snapshot& s) { return s.device.temperatureC.now; }, readings},
        {u"send_errors"_s, Tr::tr("Send errors"), [](const board::Snapshot& s) { return s.master.sendErrors.value; }},
        {u"receive_errors"_s, Tr::tr("Receive errors"),
         [](const board::Snapshot& s) { return s.master.receiveErrors.value; }}};
    for (TrendSource& source : sources)
        source.unit = unitInLabel(source.label);
    return sources;
}

void addStationSources(std::vector<TrendSource>& list, int address) {
    const auto add = [&](const QString& key, const QString& label,
                         double (*pick)(const board::StationStatus&)) -> TrendSource& {
        return list.emplace_back(TrendSource{QString::number(address) + u'/' + key,
                                             QString::number(address) + u": "_s + label,
                                             [=](const board::Snapshot& s) { return pick(s.stations[address]); }});
    };
    add(u"running"_s, Tr::tr("Data exchange"), [](const board::StationStatus& s) {
        return s.isRunning() ? 1.0 : 0.0;
    }).isBit = true;
    add(u"retries"_s, Tr::tr("Retries"), [](const board::StationStatus& s) {
        return double(s.retries.value);
    }).needs.counters = true;
    add(u"dropouts"_s, Tr::tr("Drop-outs"), [](const board::StationStatus& s) {
        return double(s.dropouts.value);
    }).needs.counters = true;
}

enum class Naming { NoTag, UniqueTag, SharedTag };

QString channelLabel(const project::Channel& channel, Naming naming) {
    const project::Signal& signal = channel.signal;
    QString label = QString::number(channel.address) + u": "_s;
    if (naming == Naming::NoTag)
        label += Tr::tr("Slot %1", channel.slot) + u", "_s;
    else if (naming == Naming::SharedTag)
        label += channel.placeText() + u", "_s;
    return label + signal.name + (signal.unit.isEmpty() ? QString() : u" ("_s + signal.unit + u')');
}

double liveValueOf(const project::Channel& channel, const board::Snapshot& snapshot) {
    const auto data = snapshot.dataOf(channel);
    const bool isFrozen = !channel.isOutput() && snapshot.isFrozen(channel.address);
    return data && !isFrozen ? channelNumber(channel, *data) : std::nan("");
}

TrendSource channelSource(const project::Channel& channel, Naming naming) {
    TrendSource source{.key = naming == Naming::UniqueTag ? channel.tagKey() : channel.key(),
                       .label = channelLabel(channel, naming),
                       .value = [channel](const board::Snapshot& snapshot) { return liveValueOf(channel, snapshot); },
                       .isBit = channel.isBit(),
                       .channel = channel.id(),
                       .unit = channel.signal.unit};
    if (naming != Naming::NoTag)
        source.aliases << (naming == Naming::UniqueTag ? channel.key() : channel.tagKey());
    (channel.isOutput() ? source.needs.outputs : source.needs.inputs).insert(channel.address);
    return source;
}

void addTagSources(std::vector<TrendSource>& list, const project::Slave& slave) {
    project::Channels tags;
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        if (!slave.slots[position].signals.empty())
            std::ranges::copy_if(channelsOf(slave, position), std::back_inserter(tags), &project::Channel::isNamed);
    QHash<QString, int> uses;
    for (const project::Channel& tag : tags)
        ++uses[tag.tagKey()];
    for (const project::Channel& tag : tags)
        list.push_back(channelSource(tag, uses.value(tag.tagKey()) == 1 ? Naming::UniqueTag : Naming::SharedTag));
}

void hideValuesOfHungBoard(std::vector<TrendSource>& list) {
    for (TrendSource& source : list)
        source.value = [live = std::move(source.value)](const board::Snapshot& s) {
            return s.stalled ? std::nan("") : live(s);
        };
}

void addChosenChannels(std::vector<TrendSource>& list, const project::Project& project, std::set<QString> keys) {
    for (const project::Channel& channel : project::watchedChannels(project))
        if (!channel.isNamed())
            keys.insert(channel.key());
    for (const QString& key : keys)
        if (std::ranges::find(list, key, &TrendSource::key) == list.end())
            if (const std::optional<project::Channel> channel = findChannel(project, key))
                list.emplace_back(trendSourceOf(project, *channel)).key = key;
}

} // namespace

TrendSource trendSourceOf(const project::Project& project, const project::Channel& channel) {
    if (!channel.isNamed())
        return channelSource(channel, Naming::NoTag);
    const auto hasSameKey = [&](const project::Signal& other) {
        return other.name == channel.signal.name && other.direction == channel.signal.direction;
    };
    ptrdiff_t uses = 0;
    for (const project::Slot& slot : project.slaves[project.indexOfAddress(channel.address)].slots)
        uses += std::ranges::count_if(slot.signals, hasSameKey);
    return channelSource(channel, uses == 1 ? Naming::UniqueTag : Naming::SharedTag);
}

std::vector<TrendSource> trendSourcesOf(const board::Configuration* configuration, const board::Snapshot* snapshot,
                                        const std::set<QString>& keys) {
    std::vector<TrendSource> list = boardSources();
    for (int address = 0; address < board::stationCount; ++address) {
        const project::Slave* slave = configuration ? configuration->project.slaveAt(address) : nullptr;
        if (slave)
            addTagSources(list, *slave);
        if (slave || (snapshot && snapshot->stations[address].configured))
            addStationSources(list, address);
    }
    if (configuration)
        addChosenChannels(list, configuration->project, keys);
    hideValuesOfHungBoard(list);
    return list;
}

std::vector<TrendSource> trendSourcesWithKeys(const board::Configuration* configuration,
                                              const std::set<QString>& keys) {
    std::vector<TrendSource> list = boardSources();
    std::set<int> addresses;
    for (const QString& key : keys)
        if (const std::optional<qint64> address = parseInteger(key.section(u'/', 0, 0));
            address && *address >= 0 && *address < board::stationCount)
            addresses.insert(int(*address));
    for (const int address : addresses)
        addStationSources(list, address);
    std::erase_if(list, [&](const TrendSource& source) { return !keys.contains(source.key); });
    for (const QString& key : configuration ? keys : std::set<QString>())
        if (const std::optional<project::Channel> channel = findChannel(configuration->project, key))
            list.emplace_back(trendSourceOf(configuration->project, *channel)).key = key;
    hideValuesOfHungBoard(list);
    return list;
}

QString unitInLabel(const QString& label) {
    static const QRegularExpression ending(uR"([(（]([^()（）]*[^\d()（）][^()（）]*)[)）]$)"_s);
    return ending.match(label).captured(1);
}

std::set<QString> trendKeysOf(const project::Project& project) {
    std::set<QString> keys = project.trendedReadings;
    for (const project::Slave& slave : project.slaves)
        for (int position = 0; position < std::ssize(slave.slots); ++position) {
            const std::set<project::ChannelPlace>& trended = slave.slots[position].trended;
            for (const project::Channel& channel :
                 trended.empty() ? project::Channels() : channelsOf(slave, position, project::Details::With))
                if (trended.contains(channel.place))
                    keys.insert(trendSourceOf(project, channel).key);
        }
    return keys;
}

void setTrended(project::Project& project, const QString& key, bool isTrended) {
    const auto put = [isTrended](auto& set, const auto& element) {
        if (isTrended)
            set.insert(element);
        else
            set.erase(element);
    };
    if (const std::optional<project::Channel> channel = findChannel(project, key))
        put(project.slaves[project.indexOfAddress(channel->address)].slots[channel->position].trended, channel->place);
    else
        put(project.trendedReadings, key);
}

} // namespace pb::online
