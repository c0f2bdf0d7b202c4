// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/output_journal.h"

#include "board/operations/names.h"
#include "project/channel_value.h"

#include <QScopeGuard>

namespace pb::board {

WriteResult OutputJournal::write(Board& board, const ConfigurationPtr& configuration, int address,
                                 const ByteEdits& edits, const QString& what) {
    const auto remember = [&](const ByteEdits& sent, const ByteEdits& undo) {
        const std::scoped_lock lock(m_mutex);
        if (m_configuration && m_configuration->digest != configuration->digest)
            m_changes.clear();
        m_configuration = configuration;
        for (size_t i = 0; i < sent.size(); ++i) {
            Change& change = m_changes[address][sent[i].offset];
            change.before |= undo[i].value & ~change.mask;
            change.written = sent[i].appliedTo(change.written);
            change.mask |= sent[i].mask;
        }
    };
    WriteResult result = writeOutputs(board, *configuration, address, edits, {.what = what, .onSend = remember});
    forgetIfAsBefore(address, edits);
    return result;
}

/// All of the value or nothing: half a number put back would be one that nobody wrote.
void OutputJournal::forgetIfAsBefore(int address, const ByteEdits& edits) {
    const std::scoped_lock lock(m_mutex);
    std::map<int, Change>& bytes = m_changes[address];
    const auto isAsBefore = [&](const project::ByteEdit& edit) {
        return ((bytes[edit.offset].before ^ bytes[edit.offset].written) & edit.mask) == 0;
    };
    if (std::ranges::all_of(edits, isAsBefore))
        for (const project::ByteEdit& edit : edits) {
            Change& change = bytes[edit.offset];
            change.mask &= ~edit.mask;
            change.before &= change.mask;
            change.written &= change.mask;
        }
    std::erase_if(bytes, [](const auto& entry) { return entry.second.mask == 0; });
    if (bytes.empty())
        m_changes.erase(address);
}

void OutputJournal::putBack(Board& board) {
    std::unique_lock lock(m_mutex);
    const ConfigurationPtr configuration = m_configuration;
    const auto changes = m_changes;
    lock.unlock();
    for (const auto& [address, bytes] : changes) {
        ByteEdits edits;
        for (const auto& [offset, change] : bytes)
            edits.push_back({offset, change.before, change.mask});
        writeOutputs(board, *configuration, address, edits, {Tr::tr("outputs put back")});
        const std::scoped_lock again(m_mutex);
        m_changes.erase(address);
    }
}

std::vector<int> OutputJournal::changedStations() const {
    const std::scoped_lock lock(m_mutex);
    std::vector<int> addresses;
    for (const auto& [address, bytes] : m_changes)
        if (std::ranges::any_of(bytes, [](const auto& entry) { return entry.second.before != entry.second.written; }))
            addresses.push_back(address);
    return addresses;
}

void OutputJournal::clear() {
    const std::scoped_lock lock(m_mutex);
    m_changes.clear();
}

void beginPulse(Board& board, OutputJournal& journal, const ConfigurationPtr& configuration,
                const project::Channel& channel, const QString& value) {
    const ByteEdits edits = encodeChannel(channel, value);
    const SlaveData data = readSlaveData(board, *configuration, channel.address);
    if (!data.inputs || readOpStat(board).mode != Mode::Operate || !redundancyCaveat(data.redundancy).isEmpty())
        throw Error(Tr::tr("Outputs do not reach station %1 now, so nothing was pulsed. It must exchange data with a "
                           "primary master in Operate.",
                           channel.address));
    const auto changes = [&](const project::ByteEdit& edit) {
        return edit.appliedTo(data.outputs[edit.offset]) != data.outputs[edit.offset];
    };
    if (std::ranges::none_of(edits, changes))
        throw Error(Tr::tr("%1 is at %2 already, so a pulse would not show.", channel.signal.name, value));
    journal.write(board, configuration, channel.address, edits,
                  Tr::tr("pulse of %1 to %2", channel.signal.name, value));
}

void endPulse(Board& board, OutputJournal& journal) {
    constexpr int attempts = 3;
    const Job job = board.job();
    board.link().setJob({});
    const auto restoreJob = qScopeGuard([&] { board.link().setJob(job); });
    for (int attempt = 1;; ++attempt) {
        try {
            journal.putBack(board);
            return;
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Link || attempt == attempts)
                throw error.followedBy(Tr::tr("The pulse has NOT ended, so the output may still be on."));
        }
        board.job().sleep(100ms);
    }
}

} // namespace pb::board
