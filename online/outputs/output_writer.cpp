// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/outputs/output_writer.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"

namespace pb::online {
namespace {

QString bytesText(const board::ByteEdits& edits) {
    QStringList parts;
    for (const project::ByteEdit& edit : edits)
        parts << Tr::tr("byte %1 = %2", edit.offset, hexNumber(edit.value, 2));
    return parts.join(u", ");
}

} // namespace

OutputWriter::Status OutputWriter::status() const {
    const std::scoped_lock lock(m_mutex);
    Status now{m_permit ? State::Enabled : State::Disabled, m_permit.has_value(), m_endCause, m_journal.stations()};
    if (m_pulse) {
        now.state = m_pulse->trouble || m_pulse->wasCutShort ? State::EndingPulse : State::Pulsing;
        now.pulseTrouble = m_pulse->trouble;
        now.pulseMetAnotherBoard = m_pulse->metAnotherBoard;
    }
    return now;
}

void OutputWriter::enable(WritePermit permit) {
    const std::scoped_lock lock(m_mutex);
    m_permit = std::move(permit);
    m_permitWitness = 0;
    m_endCause.clear();
}

void OutputWriter::disable(const QString& cause) {
    const std::scoped_lock lock(m_mutex);
    if (m_permit)
        m_endCause = cause;
    m_permit.reset();
}

void OutputWriter::keepChanges() {
    const std::scoped_lock lock(m_mutex);
    m_journal = {};
}

WritePermit OutputWriter::requirePermit() const {
    const std::scoped_lock lock(m_mutex);
    if (m_pulse)
        throw pulseIsRunning();
    if (!m_permit)
        throw Error(m_endCause.isEmpty() ? Tr::tr("Writing is not enabled.") : m_endCause);
    return *m_permit;
}

bool OutputWriter::permitHoldsIn(const board::BoardRun& run) {
    const std::scoped_lock lock(m_mutex);
    if (!m_permit)
        return false;
    if (!m_permit->run)
        m_permit->run = run;
    if (!m_permit->run->mayBe(run)) {
        m_endCause = Tr::tr("Writing is disabled, because the board has restarted or has had a download.");
        m_permit.reset();
    } else if (m_permitWitness != 0 && m_permitWitness != run.witness) {
        m_endCause =
            Tr::tr("Writing is disabled, because the board may have restarted or had a download from another client.");
        m_permit.reset();
    }
    m_permitWitness = run.witness;
    return m_permit.has_value();
}

Written OutputWriter::send(board::Board& board, const WritePermit& permit, const board::ByteEdits& edits,
                           OutputChange& change, RunTracker::Witness witness, const Approval& approve,
                           Listing listing) {
    const board::Configuration& configuration = *permit.configuration;
    const int address = int(change.station);
    const auto requireSameRun = [&](const board::Status& status) {
        change.run = m_runs.judge(board, status, witness);
        if (!permitHoldsIn(change.run))
            requirePermit(); // Throws, with the cause.
        if (approve)
            approve(status, change.run);
    };

    board::ByteEdits undoAll;
    const auto note = [&](const board::ByteEdits& sent, const board::ByteEdits& undo) {
        const int slaveOffset = configuration.slaveAt(address)->outputOffset;
        for (size_t i = 0; i < sent.size(); ++i)
            change.bytes.push_back({slaveOffset + sent[i].offset, sent[i].mask, undo[i].value, sent[i].appliedTo(0)});
        append(undoAll, undo);
    };

    const auto remember = qScopeGuard([&] {
        if (!change.bytes.empty() && listing == Listing::Listed)
            m_store.add({change}, board.profile().limits.outputBytes);
    });
    change.wasReadBack = false;
    board::WriteResult result = writeOutputs(
        board, configuration, address, edits,
        {.what = change.what, .approve = requireSameRun, .onSend = note, .isEvent = listing == Listing::Listed});
    change.wasReadBack = true;
    return {std::move(result), board.profile().outputsReadable ? undoAll : board::ByteEdits()};
}

Written OutputWriter::write(board::Board& board, StationAddress station, const board::ByteEdits& edits,
                            const QString& what) {
    const WritePermit permit = requirePermit();

    OutputChange change{station, what.isEmpty() ? bytesText(edits) : what};
    const auto remember = qScopeGuard([&] {
        const std::scoped_lock lock(m_mutex);
        if (board.profile().outputsReadable) // Otherwise the value from before is unknown.
            m_journal.add(change);
    });
    return send(board, permit, edits, change, witnessFor(permit), {});
}

RunTracker::Witness OutputWriter::witnessFor(const WritePermit& permit) {
    return permit.span == WritePermit::Span::Standing ? RunTracker::Witness::Keep : RunTracker::Witness::Ignore;
}

Written OutputWriter::writeLasting(board::Board& board, StationAddress station, const board::ByteEdits& edits,
                                   const QString& what) {
    const WritePermit permit = requirePermit();
    OutputChange change{station, what};
    const auto forgetEarlierWrites = qScopeGuard([&] {
        for (const OutputChange::Byte& byte : change.bytes)
            keepChangesOf({byte.offset, 1});
    });
    return send(board, permit, edits, change, witnessFor(permit), {});
}

void OutputWriter::writeStep(board::Board& board, StationAddress station, const board::ByteEdits& edits) {
    const WritePermit permit = requirePermit();
    OutputChange change{station};
    send(board, permit, edits, change, witnessFor(permit), {}, Listing::Unlisted);
}

board::ConfigurationPtr OutputWriter::requireReach(board::Board& board, StationAddress station) const {
    const WritePermit permit = requirePermit();
    const board::Status status = readStatus(board);
    requireLayout(board, status, *permit.configuration);
    if (status.master.mode != board::Mode::Operate || !hasLiveInputs(status, int(station)) ||
        !redundancyCaveat(status.master.redundancy).isEmpty())
        throw Error(Tr::tr("Outputs do not reach station %1 now, so nothing was sent. It must exchange data with a "
                           "primary master in Operate.",
                           int(station)));
    return permit.configuration;
}

void OutputWriter::keepChangesOf(project::Span bytes) {
    const auto liesThere = [&](const OutputChange::Byte& byte) {
        return byte.offset >= bytes.offset && byte.offset < bytes.offset + bytes.bytes;
    };
    const std::scoped_lock lock(m_mutex);
    OutputJournal others;
    for (OutputChange change : m_journal.changes()) {
        std::erase_if(change.bytes, liesThere);
        if (!change.bytes.empty())
            others.add(change);
    }
    m_journal = others;
}

Restoration OutputWriter::takeBack(board::Board& board, const OutputChanges& changes, const board::BoardRun& now) {
    if (changes.empty())
        return {};
    requireReadableOutputs(board.profile());
    Restoration plan = planRestoration(board, changes, now);
    editOutputArea(board, plan.edits);

    OutputChanges reverses;
    for (const OutputChange& change : plan.restored) {
        reverses.push_back(change.reversed());
        board.commandLog().push_back({board::Commanded::Kind::Write, int(change.station), reverses.back().what});
    }
    m_store.add(reverses, board.profile().limits.outputBytes);
    return plan;
}

Restoration OutputWriter::restore(board::Board& board) {
    board.link().requireWritable();
    std::unique_lock lock(m_mutex);
    if (m_pulse)
        throw pulseIsRunning();
    const OutputChanges changes = m_journal.changes();
    lock.unlock();

    Restoration done = takeBack(board, changes, m_runs.look(board, RunTracker::Witness::Check));
    keepChanges();
    return done;
}

OutputChanges OutputWriter::leftInOutputs(board::Board& board) {
    const board::BoardRun now = m_runs.look(board, RunTracker::Witness::Ignore);
    OutputChanges stored = m_store.load(now, board.profile().limits.outputBytes);
    if (board.profile().outputsReadable)
        return planRestoration(board, stored, now).restored;
    std::erase_if(stored, std::mem_fn(&OutputChange::wroteOnlyZeros));
    return stored;
}

Restoration OutputWriter::restoreLeftOutputs(board::Board& board) {
    board.link().requireWritable();
    const board::BoardRun now = m_runs.look(board, RunTracker::Witness::Ignore);
    Restoration done = takeBack(board, m_store.load(now, board.profile().limits.outputBytes), now);
    keepChanges();
    return done;
}

RunTracker::Witness OutputWriter::witnessForPolls() const {
    const std::scoped_lock lock(m_mutex);
    if (!m_permit || m_permit->span != WritePermit::Span::Standing)
        return RunTracker::Witness::Ignore;
    // Once the permit has its witness, a missing one ends it, and no new one is needed.
    return m_permitWitness == 0 ? RunTracker::Witness::Keep : RunTracker::Witness::Check;
}

void OutputWriter::notePoll(const board::Snapshot& snapshot, RunTracker::Witness witness) {
    if (snapshot.stalled)
        disable(Tr::tr("Writing is disabled, because the board hangs."));
    // A poll that began before writing was enabled has not looked at the witness.
    if (witness != RunTracker::Witness::Ignore)
        permitHoldsIn(snapshot.run);
    if (!snapshot.mismatch.isEmpty())
        disable(layoutHasChanged());

    // Values from before a download or a restart must not come back.
    const auto isVoid = [&](const OutputChange& change) { return !change.run.mayBe(snapshot.run); };
    std::unique_lock lock(m_mutex);
    if (std::ranges::any_of(m_journal.changes(), isVoid))
        m_journal = {};
    const bool pulseIsVoid = m_pulse && isVoid(m_pulse->change);
    lock.unlock();
    if (pulseIsVoid)
        cutPulseShort();
}

void OutputWriter::noteLinkLoss() {
    disable(Tr::tr("Writing is disabled, because the link to the board was lost."));
}

void OutputWriter::noteOwnDownload(const board::DeviceId& board) {
    disable(Tr::tr("Writing is disabled, because the board has had a download."));
    keepChanges();
    m_store.forget(board);
}

QString layoutHasChanged() {
    return Tr::tr("Writing was disabled when the I/O layout changed.");
}

} // namespace pb::online
