// SPDX-License-Identifier: GPL-3.0-or-later
// The part of OutputWriter that is about pulses.
#include "online/outputs/output_writer.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "project/channel_value.h"

namespace pb::online {
namespace {

constexpr Milliseconds pauseBetweenTries = 100ms;
/// A PLC that writes the same value would undo each try, and the output would chatter for ever.
constexpr int mostRefusals = 5;

/// Returns the output's present value in words.
QString requireVisiblePulse(board::Board& board, const board::Configuration& configuration, const board::Status& status,
                            const project::Channel& channel, const board::ByteEdits& edits, const QString& value) {
    requireLayout(board, status, configuration);
    const bool reachesSlave = status.master.mode == board::Mode::Operate && hasLiveInputs(status, channel.address) &&
                              redundancyCaveat(status.master.redundancy).isEmpty();
    if (!reachesSlave)
        throw Error(Tr::tr("Outputs do not reach station %1 now, so nothing was pulsed. It must exchange data with a "
                           "primary master in Operate.",
                           channel.address));

    const board::PlacedSlave& slave = *configuration.slaveAt(channel.address);
    const Bytes outputs = readOutputArea(board, {slave.outputOffset, slave.outputBytes});
    const auto changesOutput = [&](const project::ByteEdit& edit) {
        return edit.appliedTo(outputs[edit.offset]) != outputs[edit.offset];
    };
    if (std::ranges::none_of(edits, changesOutput))
        throw Error(Tr::tr("%1 is at %2 already, so a pulse would not show.", channel.signal.name, value));
    return readChannel(channel, outputs).text;
}

Error pulseNotEnded(const OutputChange& pulse, const Error& cause) {
    const QString danger = Tr::tr("%1 has NOT ended, so the output may still have that value.", pulse.label());
    return Error(danger + u' ' + cause.message(), cause.kind());
}

} // namespace

Error pulseIsRunning() {
    return Error(Tr::tr("Wait until the pulse has ended."));
}

board::WriteResult OutputWriter::beginPulse(board::Board& board, const project::Channel& channel, const QString& value,
                                            Milliseconds length) {
    const WritePermit permit = requirePermit();
    requireReadableOutputs(board.profile());
    const board::ByteEdits edits = encodeChannel(channel, value);
    const bool endSwitchesOn =
        std::ranges::all_of(edits, [](const project::ByteEdit& edit) { return edit.appliedTo(0) == 0; });
    const bool needsWitness = endSwitchesOn || permit.span == WritePermit::Span::Standing;

    Pulse pulse{{StationAddress(channel.address), Tr::tr("pulse of %1 to %2", channel.signal.name, value)}};
    const auto approve = [&](const board::Status& status, const board::BoardRun& run) {
        pulse.lock = m_store.lockForPulse(run.board, m_port);
        const QString before = requireVisiblePulse(board, *permit.configuration, status, channel, edits, value);
        pulse.change.whatBefore = channel.signal.name + u" = "_s + before;
    };
    const auto scheduleEnd = qScopeGuard([&] {
        if (pulse.change.bytes.empty())
            return;
        pulse.wasCutShort = !pulse.change.wasReadBack;
        pulse.dueAt = board.job().now() + (pulse.wasCutShort ? 0ms : length);
        const std::scoped_lock lock(m_mutex);
        m_pulse = std::move(pulse);
    });
    try {
        return send(board, permit, edits, pulse.change,
                    needsWitness ? RunTracker::Witness::Keep : RunTracker::Witness::Ignore, approve);
    } catch (const Error& error) {
        if (pulse.change.bytes.empty())
            throw;
        const QString mayHaveBegun = Tr::tr("%1 may have begun, so its end is sent at once.", pulse.change.label());
        throw Error(mayHaveBegun + u' ' + error.message(), error.kind());
    }
}

void OutputWriter::cutPulseShort() {
    std::unique_lock lock(m_mutex);
    const bool isWaitingForItsTime = m_pulse && !m_pulse->trouble && !m_pulse->wasCutShort;
    if (!isWaitingForItsTime)
        return;
    m_pulse->wasCutShort = true;
    m_pulse->dueAt = {};
    lock.unlock();
    m_wake();
}

void OutputWriter::giveUpPulse() {
    std::unique_lock lock(m_mutex);
    if (!m_pulse)
        return;
    m_pulse->isGivenUp = true;
    m_pulse->dueAt = {};
    lock.unlock();
    m_wake();
}

std::optional<Clock::time_point> OutputWriter::pulseDueAt() const {
    const std::scoped_lock lock(m_mutex);
    return m_pulse ? std::optional(m_pulse->dueAt) : std::nullopt;
}

std::optional<PulseEnd> OutputWriter::tendPulse(board::Board& board) {
    std::unique_lock lock(m_mutex);
    if (!m_pulse || board.job().now() < m_pulse->dueAt)
        return std::nullopt;
    const OutputChange change = m_pulse->change;
    const bool isHopeless = m_pulse->isGivenUp || m_pulse->refusals >= mostRefusals;
    const std::optional<Error> trouble = m_pulse->trouble;
    lock.unlock();

    if (trouble && isHopeless)
        return finishPulse(trouble, true);
    return tryToEndPulse(board, change);
}

std::optional<PulseEnd> OutputWriter::tryToEndPulse(board::Board& board, const OutputChange& change) {
    const auto tryAgain = [&](const Error& error, bool isRefusal, bool isAnotherBoard) {
        const std::scoped_lock lock(m_mutex);
        m_pulse->trouble = pulseNotEnded(change, error);
        m_pulse->refusals += int(isRefusal);
        m_pulse->metAnotherBoard = isAnotherBoard;
        m_pulse->dueAt = board.job().now() + pauseBetweenTries;
    };
    try {
        const Restoration done = takeBack(board, {change}, m_runs.look(board, RunTracker::Witness::Check));
        return finishPulse(done.left.empty() ? std::nullopt : std::optional(Error(done.notice())), false);
    } catch (const board::AnotherBoard& error) {
        tryAgain(error, false, true);
    } catch (const transport::LinkFailure& failure) {
        tryAgain(failure, false, false);
    } catch (const std::exception&) {
        const Error error = currentError();
        tryAgain(error, error.kind() != Error::Kind::Link, false);
    }
    return std::nullopt;
}

PulseEnd OutputWriter::finishPulse(std::optional<Error> failure, bool mayStillBeOn) {
    const std::scoped_lock lock(m_mutex);
    const bool wasCutShort = m_pulse->wasCutShort;
    if (mayStillBeOn)
        m_journal.add(m_pulse->change);
    m_pulse.reset();
    return {wasCutShort, std::move(failure)};
}

} // namespace pb::online
