// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/step7.h"

#include "take_over/step7_slave.h"

#include <QFileInfo>

#include <cmath>

namespace pb::take_over {
namespace {

using Step7Objects = std::vector<Step7Object>;
using SlavesBySystem = std::map<int, std::map<int, Step7Slave>>;

SlavesBySystem slavesIn(const Step7Objects& objects) {
    SlavesBySystem systems;
    for (const Step7Object& object : objects) {
        const QStringList& header = object.header;
        if (header[0] != u"DPSUBSYSTEM")
            continue;
        auto& slaves = systems[header.value(1).toInt()];
        if (header.value(2) != u"DPADDRESS")
            continue;
        const int address = header.value(3).toInt();
        if (address < 0 || address > project::highestSlaveAddress)
            object.fail(Tr::tr("Address %1 is for new devices only. Use 0 to 125.", address));
        const bool isStation = header.value(4) != u"SLOT";
        if (isStation && slaves.contains(address))
            object.fail(Tr::tr("The export has two stations with the address %1.", address));
        if (!isStation && !slaves.contains(address))
            object.fail(Tr::tr("This slot belongs to no slave."));
        Step7Slave& slave = slaves.try_emplace(address, Step7Slave{address, &object}).first->second;
        if (!isStation)
            (header.value(6) == u"SUBSLOT" ? slave.subslots : slave.slots).push_back(&object);
    }
    return systems;
}

std::optional<gsd::Rate> rateOf(const QString& text) {
    // The compact form has the standard's codes, where 45.45 kbit/s came last.
    using enum gsd::Rate;
    const std::map<QString, gsd::Rate> codes{{u"0"_s, K9_6}, {u"1"_s, K19_2},  {u"2"_s, K93_75}, {u"3"_s, K187_5},
                                             {u"4"_s, K500}, {u"6"_s, M1_5},   {u"7"_s, M3},     {u"8"_s, M6},
                                             {u"9"_s, M12},  {u"11"_s, K45_45}};
    if (codes.contains(text))
        return codes.at(text);
    const double bitsPerSecond = text.section(u'_', 0, 0).toDouble() * (text.endsWith(u"MBPS") ? 1e6 : 1e3);
    for (int index = 0; index < gsd::rateCount; ++index)
        if (std::abs(gsd::bitsPerSecond(gsd::Rate(index)) - bitsPerSecond) < 10)
            return gsd::Rate(index);
    return std::nullopt;
}

/// Returns the watchdog time.
std::optional<int> takeSubnet(const Step7Object& subnet, Outcome& outcome) {
    struct Key {
        const char *ours, *readable;
        int compact;
    };

    constexpr std::array<Key, 9> keys{{{"hsa", "PROFIBUS_HSA", 2101},
                                       {"gap", "PROFIBUS_GAP", 2110},
                                       {"retries", "PROFIBUS_RETRIES", 2106},
                                       {"tslot", "PROFIBUS_TSL", 2108},
                                       {"min-tsdr", "MIN_TSDR", 2122},
                                       {"max-tsdr", "MAX_TSDR", 2123},
                                       {"tset", "TSET", 2121},
                                       {"tqui", "PROFIBUS_TQUI", 2109},
                                       {"ttr", "PROFIBUS_TTR", 2116}}};
    project::Project& project = outcome.project;
    for (const Key& key : keys)
        if (const auto value = subnet.value(key.readable, key.compact))
            outcome.set(key.ours, *value);
    if (subnet.value("AEQU_ENABLE", 2160).value_or(u"0"_s) != u"0")
        outcome.leaveOut(Tr::tr("The bus has a constant cycle time, which the board cannot keep."), Severity::Warning);
    const QString rateText = subnet.value("PROFIBUS_BAUDRATE", 2104).value_or(QString());
    const auto rate = rateOf(rateText);
    if (!rate) {
        outcome.leaveOut(rateText.isEmpty()
                             ? Tr::tr("The export does not give the baud rate. Set it.")
                             : Tr::tr("The board does not have the export's baud rate %1. Set another.", rateText),
                         Severity::Warning);
        return std::nullopt;
    }
    project.master.rate = *rate;
    const int bits = subnet.number("WATCHDOG", 2134).value_or(0);
    constexpr double longestWatchdogMs = 650250;
    return bits > 0
               ? std::optional(int(std::min(std::ceil(1000.0 * bits / gsd::bitsPerSecond(*rate)), longestWatchdogMs)))
               : std::nullopt;
}

/// Returns the name of the system's subnet.
QString takeMaster(const Step7Objects& objects, int system, const std::map<int, Step7Slave>& slaves, Outcome& outcome) {
    // MASTER DPSUBSYSTEM n, "subnet", DPADDRESS a
    enum Token { Master, Keyword, System, Subnet, AddressKeyword, MasterAddress };

    QString subnet;
    bool hasMaster = false;
    int usedGroups = 0;
    for (const auto& entry : slaves)
        usedGroups |= entry.second.station->number("GROUP_IDENT", 110757).value_or(0);
    for (const Step7Object& object : objects) {
        for (const QStringList& flag : object.flags)
            if (flag[Master] == u"MASTER" && flag.value(Keyword) == u"DPSUBSYSTEM" &&
                flag.value(System).toInt() == system) {
                subnet = flag.value(Subnet);
                outcome.project.master.address =
                    std::clamp(flag.value(MasterAddress).toInt(), 0, project::highestSlaveAddress);
                hasMaster = true;
            }
        if (object.header[0] != u"DPSUBSYSTEM" || object.header.value(1).toInt() != system ||
            object.header.value(2) == u"DPADDRESS")
            continue;
        subnet = subnet.isEmpty() ? object.value("SUBNET_NAME", 110955).value_or(QString()) : subnet;
        const int sync = object.number("GROUP_SYNC_PROP", 110945).value_or(0) & usedGroups;
        const int freeze = object.number("GROUP_FREEZE_PROP", 110946).value_or(0) & usedGroups;
        outcome.setGroups(sync, freeze);
    }
    if (!hasMaster)
        outcome.leaveOut(Tr::tr("The export does not give the master's address. Set it."), Severity::Warning);
    return subnet;
}

} // namespace

Outcome importStep7(QByteArrayView content, const QString& fileName, std::optional<int> system,
                    const gsd::Catalog& catalog, Encoding encoding, const Job& job) {
    const Step7Objects objects = readStep7Export(content, fileName, encoding);
    const SlavesBySystem systems = slavesIn(objects);
    const auto chosen = system ? systems.find(*system)
                               : std::ranges::find_if(systems, [](const auto& entry) { return !entry.second.empty(); });
    if (chosen == systems.end())
        throw Error(system ? Tr::tr("%1 has no DP master system %2.", fileName, *system)
                           : Tr::tr("%1 has no PROFIBUS slaves.", fileName));
    Outcome outcome{{.name = QFileInfo(fileName).completeBaseName().left(200)},
                    guessEncoding(content, encoding).doubts(fileName)};
    for (const auto& [number, slaves] : systems)
        if (number != chosen->first && !slaves.empty())
            outcome.leaveOut(Tr::tr("Master system %1 has more slaves (%2). Import it into a project of its own.",
                                    number, slaves.size()),
                             Severity::Warning);
    const QString subnetName = takeMaster(objects, chosen->first, chosen->second, outcome);
    const auto subnet =
        std::ranges::find(objects, QStringList{u"SUBNET"_s, u"PROFIBUS"_s, subnetName}, &Step7Object::header);
    const std::optional<int> watchdogMs = takeSubnet(subnet == objects.end() ? Step7Object() : *subnet, outcome);
    for (const auto& [address, slave] : chosen->second) {
        job.check();
        takeStep7Slave(slave, watchdogMs, catalog, outcome);
    }
    return outcome;
}

} // namespace pb::take_over
