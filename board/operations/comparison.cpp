// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/comparison.h"

#include "outcome/tr.h"

namespace pb::board {

namespace {

bool haveSameModules(const project::Slave& a, const project::Slave& b) {
    const auto isSame = [&](const project::Slot& x, const project::Slot& y) {
        const gsd::Module& first = a.device().modules[x.module];
        const gsd::Module& second = b.device().modules[y.module];
        return first.cfg == second.cfg && first.name == second.name;
    };
    return a.device().ident == b.device().ident && std::ranges::equal(a.slots, b.slots, isSame);
}

QStringList consequencesOf(const Configuration& before, const Configuration& after) {
    QStringList consequences;
    const bool ttrIsAutomatic = !before.project.bus.ttr && !after.project.bus.ttr;
    if (ttrIsAutomatic && before.bus.ttr != after.bus.ttr)
        consequences << u"Ttr %1 → %2"_s.arg(before.bus.ttr).arg(after.bus.ttr);
    for (const PlacedSlave& slave : after.slaves) {
        const PlacedSlave* old = before.slaveAt(slave.address);
        const bool isAutomatic = old && !before.sourceOf(*old).watchdogMs && !after.sourceOf(slave).watchdogMs;
        if (isAutomatic && old->watchdogMs > 0 && slave.watchdogMs > 0 && old->watchdogMs != slave.watchdogMs)
            return consequences << Tr::tr("automatic watchdog %1 ms → %2 ms", old->watchdogMs, slave.watchdogMs);
    }
    return consequences;
}

} // namespace

std::vector<int> Comparison::differingStations() const {
    std::set<int> addresses;
    for (const project::Difference& change : changes)
        if (change.address >= 0)
            addresses.insert(change.address);
    return {addresses.begin(), addresses.end()};
}

ComparisonPtr compare(ConfigurationPtr onBoard, ConfigurationPtr edited) {
    auto comparison = std::make_shared<Comparison>(Comparison{std::move(onBoard), std::move(edited)});
    const project::Project& before = comparison->onBoard->project;
    const project::Project& after = comparison->edited->project;
    for (project::Difference& difference : differencesOf(before, after))
        if (difference.reach == project::Difference::Reach::Board)
            comparison->changes.push_back(std::move(difference));
    std::ranges::stable_sort(comparison->changes, {}, &project::Difference::address);
    comparison->consequences = consequencesOf(*comparison->onBoard, *comparison->edited);
    for (const project::Slave& slave : after.slaves) {
        const project::Slave* old = before.slaveAt(slave.address);
        const bool hasAddressAlone = std::ranges::count(after.slaves, slave.address, &project::Slave::address) == 1;
        if (old && hasAddressAlone && haveSameModules(*old, slave))
            comparison->sameLayout.insert(slave.address);
    }
    return comparison;
}

QStringList ledByChanges(const QStringList& mismatch, const Comparison& comparison) {
    constexpr int mostNamed = 3;
    QStringList sentences;
    for (const project::Difference& change : comparison.changes)
        sentences << change.sentence;
    const qsizetype unnamed = sentences.size() - mostNamed;
    if (unnamed > 0)
        sentences = sentences.first(mostNamed) << Tr::tr("There are %n more changes.", nullptr, unnamed);
    return sentences + mismatch;
}

} // namespace pb::board
