// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/loop_check.h"

namespace pb::project {

namespace {

QString tagOf(const Channel& channel) {
    return channel.isNamed() ? channel.signal.name : QString();
}

} // namespace

void CheckEntry::requireOpenTo(bool inSimulation) const {
    const bool isRealResult = result != CheckResult::Open && !isSimulated;
    if (inSimulation && isRealResult)
        throw Error(Tr::tr("This channel has a result from the real plant. A simulation does not replace it."));
}

void CheckEntry::decide(CheckResult newResult, bool inSimulation, const QDateTime& now) {
    requireOpenTo(inSimulation);
    result = newResult;
    isSimulated = inSimulation && result != CheckResult::Open;
    time = result == CheckResult::Open ? QDateTime() : now;
}

Fields fieldsOf(CheckEntry& entry) {
    return {enumField(
                u"result"_s, Tr::tr("Result"), entry.result,
                {{u"open"_s, Tr::tr("still open")}, {u"passed"_s, Tr::tr("passed")}, {u"failed"_s, Tr::tr("failed")}}),
            textField(u"note"_s, Tr::tr("Note"), entry.note)};
}

LoopCheck::Subject LoopCheck::subjectOf(const Project& project, const Channel& channel) {
    // The address alone is not enough: two slaves may share one while the project is being edited.
    const auto holdsChannel = [&](const Slave& slave) {
        return channel.position < std::ssize(slave.slots) && slave.slots[channel.position].id() == channel.module;
    };
    const auto slave = std::ranges::find_if(project.slaves, holdsChannel);
    if (slave == project.slaves.end())
        throw Error(Tr::tr("The project has changed. Select the channel again."));
    return subjectOf(*slave, channel);
}

LoopCheck::Subject LoopCheck::subjectOf(const Slave& slave, Channel channel) {
    const int position = channel.terminal.position;
    channel.place.twin -= int(channel.yieldsKey); // It has the same wires as its raw part.
    if (position != channel.position) {
        channel.place.byteOffset = channel.terminal.number / 8;
        channel.place.bit = channel.terminal.number % 8;
    }
    return {slave.slots[position].id(), channel.key().section(u'/', 2), kindOf(slave, position)};
}

QString LoopCheck::kindOf(const Slave& slave, int position) {
    return hexNumber(slave.device().ident) + u' ' + slave.moduleAt(position).name.simplified();
}

CheckEntry LoopCheck::entryOf(const Project& project, const Channel& channel) const {
    if (m_results.empty())
        return {};
    const auto found = m_results.find(subjectOf(project, channel));
    const bool counts = found != m_results.end() && found->second.tag == tagOf(channel);
    return counts ? found->second.entry : CheckEntry();
}

void LoopCheck::set(const Project& project, const Channel& channel, const CheckEntry& entry) {
    m_results[subjectOf(project, channel)] = {entry, tagOf(channel)};
}

void LoopCheck::keepUnsavedModules(const LoopCheck& other, const Project& saved) {
    std::set<ModuleId> savedModules;
    for (const Slave& slave : saved.slaves)
        for (const Slot& slot : slave.slots)
            savedModules.insert(slot.id());
    for (const auto& result : other.m_results)
        if (!savedModules.contains(result.first.module))
            m_results.insert(result);
}

bool movesChannels(const Project& before, const Project& after) {
    const auto haveSameChannels = [](const Slot& a, const Slot& b) {
        return a.id() == b.id() && a.module == b.module && a.signals == b.signals;
    };
    return !std::ranges::equal(before.slaves, after.slaves, [&](const Slave& a, const Slave& b) {
        return a.address == b.address && a.gsd == b.gsd && std::ranges::equal(a.slots, b.slots, haveSameChannels);
    });
}

Channels channelsToCheck(const Project& project, int address) {
    Channels wired;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        if (address >= 0 && slave.address != address)
            continue;
        bool isInBareByte = false;
        for (const Channel& channel : channelsAsWired(slave, Details::With)) {
            if (channel.isRawPart)
                continue;
            const bool isBareByte = channel.meaning == Channel::Meaning::Byte && !channel.isNamed();
            if (channel.isDetail ? isInBareByte : !isBareByte && !channel.isSpare)
                wired.push_back(channel);
            if (!channel.isBit())
                isInBareByte = isBareByte;
        }
    }
    return wired;
}

} // namespace pb::project
