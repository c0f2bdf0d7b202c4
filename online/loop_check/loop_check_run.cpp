// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/loop_check_run.h"

namespace pb::online {
namespace {

/// A slave is known by its modules, which stay the same when its address changes.
std::optional<int> addressAfterEdit(const project::Slave& before, const project::Project& after) {
    for (const project::Slot& slot : before.slots)
        if (const auto module = placeOfModule(after, slot.id()))
            return module->slave->address;
    return after.slaveAt(before.address) ? std::optional(before.address) : std::nullopt;
}

} // namespace

LoopCheckRun::LoopCheckRun(const board::ConfigurationPtr& configuration) : m_configuration(configuration) {
    m_results.noteEdited(configuration);
}

void LoopCheckRun::setConfiguration(const board::ConfigurationPtr& configuration) {
    if (const project::Slave* chosen = project().slaveAt(m_station)) {
        const std::optional<int> address = addressAfterEdit(*chosen, configuration->project);
        m_station = address.value_or(allStations);
        m_isWatching = m_isWatching && address.has_value();
    }
    if (configuration->digest != m_configuration->digest)
        noteGap();
    m_configuration = configuration;
    m_results.noteEdited(configuration);
    listInputs();
}

void LoopCheckRun::setStation(int address) {
    if (address != allStations && !project().slaveAt(address))
        throw Error(Tr::tr("The project has no slave at address %1.", address));
    m_station = address;
    listInputs();
}

void LoopCheckRun::setWatching(bool isWatching) {
    m_isWatching = isWatching;
    listInputs();
}

void LoopCheckRun::listInputs() {
    m_watcher.watch(m_isWatching ? channels() : project::Channels());
}

LoopCheckRun::Outcome LoopCheckRun::takePoll(const board::Snapshot& snapshot, bool isSimulated) {
    m_results.trySave();
    if (!snapshot.run.mayBe(m_boardRun))
        noteGap();
    m_boardRun = snapshot.run;
    const bool isOfThisProject = snapshot.configuration && snapshot.configuration->digest == m_configuration->digest;
    if (!isOfThisProject || !snapshot.mismatch.isEmpty() || snapshot.stalled) {
        noteGap();
        return {};
    }
    Outcome outcome{m_watcher.look(snapshot, project(), m_results.check(), isSimulated)};
    outcome.changedResults = changesResults(m_results.check(), project(), outcome.movements);
    if (outcome.changedResults)
        m_results.change([configuration = m_configuration, movements = outcome.movements](project::LoopCheck& check) {
            judgeMovements(check, configuration->project, movements);
        });
    return outcome;
}

void LoopCheckRun::judge(const project::Channel& channel, project::CheckResult result, bool isSimulated,
                         const QDateTime& now, const QString& diagnosis) {
    changeEntry(channel, [=](project::CheckEntry& entry) {
        entry.decide(result, isSimulated, now);
        if (result == project::CheckResult::Failed && entry.note.isEmpty())
            entry.note = diagnosis;
    });
}

void LoopCheckRun::setNote(const project::Channel& channel, const QString& note) {
    changeEntry(channel, [note](project::CheckEntry& entry) { setField(fieldsOf(entry), u"note"_s, note); });
}

void LoopCheckRun::changeEntry(const project::Channel& channel,
                               const std::function<void(project::CheckEntry&)>& change) {
    m_results.change([configuration = m_configuration, channel, change](project::LoopCheck& check) {
        project::CheckEntry entry = check.entryOf(configuration->project, channel);
        change(entry);
        check.set(configuration->project, channel, entry);
    });
}

} // namespace pb::online
