// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/diagnosis_keeper.h"

#include "board/protocol/async_pipes.h"

namespace pb::board {
namespace {

/// A frame that waited longer for its first reader may have blocked the pipe for all that came after it.
constexpr Milliseconds oldWhenFoundAfter = 10min;

/// Whether a diagnosis can still describe a station in this state.
bool stillHolds(const DiagnosisFrame& frame, const StationStatus& station) {
    const auto standard = gsd::standardDiagnosis(frame.data);
    const bool saysDown = standard && (standard->cfgFault || standard->prmFault || standard->masterLock ||
                                       standard->nonExistent || standard->prmReq);
    return station.online && !(saysDown && station.isRunning());
}

HeldDiagnosis dated(const DiagnosisFrame& frame, const Snapshot& snapshot) {
    // The clock was read before the pipes, and may count no seconds.
    constexpr Milliseconds clockSlack = 1min;
    const std::optional<Milliseconds> age = snapshot.device.clock.since(frame.time);
    if (!age || *age < -clockSlack)
        return {frame, std::nullopt, true};
    return {frame, snapshot.timeMs - std::max(*age, 0ms).count(), *age > oldWhenFoundAfter};
}

} // namespace

bool DiagnosisKeeper::update(Board& board, Snapshot& snapshot, const Snapshot* before, bool interrupted,
                             bool acknowledges) {
    const AsyncPipes pipes = snapshot.device.firmware == Firmware::Boot ? AsyncPipes() : readAsyncPipes(board);
    if (acknowledges)
        acknowledgeDiagnoses(board, pipes);
    const auto standsInAPipe = [&](const DiagnosisFrame& frame) {
        return std::ranges::any_of(pipes, [&](const PipeContent& pipe) {
            const auto* standing = std::get_if<DiagnosisFrame>(&pipe.frame);
            return standing && *standing == frame;
        });
    };

    if (before)
        snapshot.diagnoses = before->diagnoses;
    // Whoever took a frame from its pipe, or wrote over it, may have done the same to the next one of that station.
    for (auto& [address, held] : snapshot.diagnoses)
        held.isOld = held.isOld || interrupted || (!acknowledges && !standsInAPipe(held));

    std::vector<DiagnosisFrame> frames = std::exchange(board.pipeMemory().diagnosisInbox, {});
    // A frame from the future was sent before the clock was set back, and so before the others.
    std::ranges::stable_partition(frames, [&](const DiagnosisFrame& frame) { return !dated(frame, snapshot).sentMs; });
    bool anyIsNew = false;
    for (const DiagnosisFrame& frame : frames) {
        const auto held = snapshot.diagnoses.find(frame.address);
        const bool isHeld =
            held != snapshot.diagnoses.end() && static_cast<const DiagnosisFrame&>(held->second) == frame;
        if (isHeld || std::ranges::find(m_seen, frame) != m_seen.end())
            continue;
        anyIsNew = true;
        HeldDiagnosis fresh = dated(frame, snapshot);
        const bool cameWhileWatched = before && !interrupted;
        snapshot.diagnoses[frame.address] =
            !fresh.sentMs && cameWhileWatched ? HeldDiagnosis{frame, snapshot.timeMs} : fresh;
    }
    m_seen = std::move(frames);
    std::erase_if(snapshot.diagnoses, [&](const auto& entry) {
        return !snapshot.master.exchangesData() || !stillHolds(entry.second, snapshot.stations[entry.first]);
    });
    return anyIsNew;
}

} // namespace pb::board
