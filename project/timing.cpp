// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/timing.h"

#include <algorithm>
#include <cmath>

namespace pb::project {
namespace {

struct RateProfile {
    int tslot, maxTsdr, tset, tqui, retries, cableM;
};

constexpr std::array<RateProfile, gsd::rateCount> rateProfiles{{{100, 60, 1, 0, 1, 1200},
                                                                {100, 60, 1, 0, 1, 1200},
                                                                {640, 400, 95, 0, 1, 1200},
                                                                {100, 60, 1, 0, 1, 1200},
                                                                {100, 60, 1, 0, 1, 1000},
                                                                {200, 100, 1, 0, 1, 400},
                                                                {300, 150, 1, 0, 1, 200},
                                                                {400, 250, 4, 3, 2, 100},
                                                                {600, 450, 8, 6, 3, 100},
                                                                {1000, 800, 16, 9, 4, 100}}};
constexpr int bitsPerCharacter = 11;

int ceilDivide(int value, int divisor) {
    return (value + divisor - 1) / divisor;
}

int idleBits(const BusTiming& t) {
    return 35 + 2 * t.tset + t.tqui;
}

int shortestTslot(const BusTiming& t, int maxTsdr) {
    return std::max(maxTsdr, t.tid1) + 13 + 2 * t.tset + t.tqui;
}

double cycleMsAt(gsd::Rate rate, double cycleBits) {
    constexpr double mastersOwnMs = 0.075;
    return 1000 * cycleBits / gsd::bitsPerSecond(rate) + mastersOwnMs;
}

/// The board has no register for Min_Slave_Intervall, so only a slower bus keeps it.
void checkSlaveIntervals(const Project& project, const BusTiming& t, double cycleBits, Problems& problems) {
    for (int i = 0; i < std::ssize(project.slaves); ++i) {
        const Slave& slave = project.slaves[i];
        const double intervalMs = slave.device().minSlaveInterval100us / 10.0;
        if (t.cycleMs >= intervalMs)
            continue;
        QString remedy = Tr::tr("No baud rate is slow enough: ask the vendor whether the device copes.");
        for (int index = 0; index < int(t.rate); ++index) {
            const bool allSupportIt = std::ranges::all_of(
                project.slaves, [=](const Slave& other) { return other.device().rateSupported[index]; });
            if (allSupportIt && cycleMsAt(gsd::Rate(index), cycleBits) >= intervalMs)
                remedy = Tr::tr("Lower the baud rate to %1.", gsd::rateText(gsd::Rate(index)));
        }
        problems.push_back({Severity::Warning,
                            Tr::tr("%1: The device needs %2 ms between two polls (Min_Slave_Intervall), but the bus "
                                   "cycles in about %3 ms, and the board cannot wait for it.",
                                   slave.label(), intervalMs, QString::number(t.cycleMs, 'f', 2)) +
                                u' ' + remedy,
                            {.item = i}});
    }
}

void checkTiming(const Project& project, const BusTiming& t, double cycleBits, Problems& problems) {
    const auto error = [&](const QString& message, int item = busItem) {
        problems.push_back({Severity::Error, message, {.item = item}});
    };
    bool slaveNamed = false;
    for (int i = 0; i < std::ssize(project.slaves); ++i) {
        const Slave& slave = project.slaves[i];
        const int needed = slave.device().maxTsdrBits[int(t.rate)];
        if (needed > t.maxTsdr)
            error(Tr::tr("%1 may take %2 bit times to answer, but max Tsdr is %3. Raise it or leave it automatic.",
                         slave.label(), needed, t.maxTsdr),
                  i);
        if (t.tslot >= shortestTslot(t, needed) || needed < t.maxTsdr)
            continue;
        error(
            Tr::tr(
                "%1 may take %2 bit times to answer, so Tslot %3 is too short. Set at least %4 or leave it automatic.",
                slave.label(), needed, t.tslot, shortestTslot(t, needed)),
            i);
        slaveNamed = true;
    }
    if (t.tslot < shortestTslot(t, t.maxTsdr) && !slaveNamed)
        error(Tr::tr("Tslot %1 is too short for max Tsdr %2. Set at least %3 or leave it automatic.", t.tslot,
                     t.maxTsdr, shortestTslot(t, t.maxTsdr)));
    if (t.tslot > 16383)
        error(Tr::tr("Tslot would be %1, above the limit of 16383. Choose a lower baud rate.", t.tslot));
    if (t.maxTsdr < idleBits(t))
        error(Tr::tr("max Tsdr must be at least %1 for this Tset and Tqui. Raise it or lower them.", idleBits(t)));
    if (t.minTsdr >= t.maxTsdr)
        error(Tr::tr("min Tsdr %1 must be below max Tsdr %2. Lower it.", t.minTsdr, t.maxTsdr));
    if (t.tqui >= t.minTsdr)
        error(Tr::tr("Tqui %1 must be below min Tsdr %2. Lower it or raise min Tsdr.", t.tqui, t.minTsdr));
    if (t.ttr < cycleBits)
        error(Tr::tr("Ttr %1 is shorter than one bus cycle of about %2 bit times. Raise it or leave it automatic.",
                     t.ttr, int(cycleBits)));
}

} // namespace

BusTiming computeTiming(const Project& project, Problems& problems) {
    const BusSettings& manual = project.bus;
    BusTiming t{project.master.rate};
    const RateProfile& profile = rateProfiles[int(t.rate)];
    double ioBytes = 0;
    int slowestTsdr = 0;
    int interval100us = 0;
    for (const Slave& slave : project.slaves) {
        for (int i = 0; i < std::ssize(slave.slots); ++i)
            ioBytes += slave.moduleAt(i).inputBytes + slave.moduleAt(i).outputBytes;
        slowestTsdr = std::max(slowestTsdr, slave.device().maxTsdrBits[int(t.rate)]);
        interval100us = std::max(interval100us, slave.device().minSlaveInterval100us);
    }
    t.tset = manual.tset.value_or(profile.tset);
    t.tqui = manual.tqui.value_or(profile.tqui);
    t.gap = manual.gap.value_or(10);
    t.retries = manual.retries.value_or(profile.retries);
    t.minTsdr = manual.minTsdr.value_or(std::max(11, t.tqui + 1));
    t.maxTsdr = manual.maxTsdr.value_or(std::max({profile.maxTsdr, slowestTsdr, idleBits(t), t.minTsdr + 1}));
    t.tid1 = std::max(idleBits(t), t.minTsdr);
    t.tid2 = std::max(idleBits(t), t.maxTsdr);
    t.tslot = manual.tslot.value_or(std::max(profile.tslot, shortestTslot(t, t.maxTsdr)));
    t.longestCableM = profile.cableM;

    const auto slaves = double(project.slaves.size());
    const double bitsPerMs = gsd::bitsPerSecond(t.rate) / 1000.0;
    const double dataBits = bitsPerCharacter * std::min(ioBytes, 1e5);
    const double cycleBits = 380 + 300 * slaves + dataBits;
    t.cycleMs = cycleMsAt(t.rate, cycleBits);
    // No standard gives Ttr. The first term follows STEP 7's results; the second lets every slave time out once.
    t.ttr = manual.ttr.value_or(
        int(std::max(22400 + 1650 * slaves + dataBits, cycleBits + slaves * (t.retries + 1) * t.tslot)));
    // A fit to STEP 7's results. It sometimes leaves out the slaves' share; we keep it, which is the longer time.
    constexpr double reserveBits = 6313, msPerSlave = 2;
    const double watchdogMs = 1.5 * ((t.ttr + reserveBits + 3.2 * t.tslot) / bitsPerMs + slaves * msPerSlave);
    // At least 20 ms, because some slaves refuse the factors 1 x 1.
    t.watchdogMs = int(std::ceil(std::max({watchdogMs, 3 * t.cycleMs, 3 * (interval100us / 10.0), 20.0})));
    checkTiming(project, t, cycleBits, problems);
    checkSlaveIntervals(project, t, cycleBits, problems);
    return t;
}

namespace {

/// A slave is sent two factors and a base, so it cannot have every time.
QString watchdogText(int leastMs) {
    constexpr int usualBaseMs = 10;
    const std::optional<WatchdogFactors> factors = watchdogFactors(leastMs, usualBaseMs);
    const int sentMs = factors ? factors->first * factors->second * usualBaseMs : leastMs;
    return sentMs == leastMs ? Tr::tr("%1 ms", leastMs)
                             : Tr::tr("%1 ms: at least %2 ms, rounded up to what a slave can be sent", sentMs, leastMs);
}

} // namespace

Table timingTable(const BusTiming& t) {
    Table table = propertyTable(Tr::tr("Bus parameters"));
    const auto bits = [&](const QString& name, int value) {
        table.add({name, Tr::tr("%n bit times", nullptr, value)});
    };
    table.add({Tr::tr("Baud rate"), gsd::rateText(t.rate)});
    table.add({Tr::tr("Estimated cycle time"), Tr::tr("%1 ms", QString::number(t.cycleMs, 'f', 2))});
    table.add({Tr::tr("Automatic watchdog"), watchdogText(t.watchdogMs)});
    table.add({Tr::tr("Longest cable segment"), Tr::tr("%1 m", t.longestCableM)});
    bits(u"Tslot"_s, t.tslot);
    bits(u"min Tsdr"_s, t.minTsdr);
    bits(u"max Tsdr"_s, t.maxTsdr);
    bits(u"Tset"_s, t.tset);
    bits(u"Tqui"_s, t.tqui);
    bits(u"Tid1"_s, t.tid1);
    bits(u"Tid2"_s, t.tid2);
    bits(u"Ttr"_s, t.ttr);
    table.add({Tr::tr("Gap update factor"), QString::number(t.gap)});
    table.add({Tr::tr("Retry limit"), QString::number(t.retries)});
    return table;
}

std::optional<WatchdogFactors> watchdogFactors(int timeMs, int baseMs) {
    const int steps = std::max(1, ceilDivide(timeMs, baseMs));
    if (steps > 255 * 255)
        return std::nullopt;
    const int first = std::max(int(std::sqrt(steps)), ceilDivide(steps, 255));
    return WatchdogFactors{first, ceilDivide(steps, first)};
}

} // namespace pb::project
