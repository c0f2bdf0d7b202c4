// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/run_tracker.h"

#include <QRandomGenerator>

namespace pb::online {
namespace {

/// The second word tells a witness from the remains of a frame.
Words witnessWords(uint16_t witness) {
    constexpr uint16_t pattern = 0x5A3C;
    return {witness, uint16_t(witness ^ pattern)};
}

/// 0 if there is none.
uint16_t readWitness(board::Board& board) {
    const Words found = board.read(board::reg::runWitness, 2);
    return found == witnessWords(found[0]) ? found[0] : 0;
}

void writeWitness(board::Board& board, uint16_t witness) {
    board.write(board::reg::runWitness, witnessWords(witness));
    board.awaitCopy([&] { return readWitness(board) == witness; });
}

} // namespace

board::BoardRun RunTracker::judge(board::Board& board, const board::Status& status, Witness witness) {
    const bool lostHostConfiguration = m_host == board::HostConfiguration::Accepted && status.master.host != m_host;
    const bool registersChanged =
        m_run.restarts != status.device.restarts.value || m_run.mark != status.master.mark.word();
    if (m_host && (lostHostConfiguration || registersChanged))
        noteEnd();
    m_host = status.master.host;
    m_run.board = status.device.id;
    m_run.restarts = status.device.restarts.value;
    m_run.mark = status.master.mark.word();

    if (witness != Witness::Ignore && m_run.witness != 0)
        checkWitness(board);
    if (witness == Witness::Keep && m_run.witness == 0)
        leaveWitness(board);
    return m_run;
}

board::BoardRun RunTracker::look(board::Board& board, Witness witness) {
    return judge(board, readStatus(board), witness);
}

void RunTracker::noteEnd() {
    ++m_run.endsSeen;
    m_run.witness = 0;
}

void RunTracker::checkWitness(board::Board& board) {
    const int ownLongFrames = board.pipeMemory().longFrames;
    // A long command of ours, such as a DP-V1 write, has erased it, and that ended no run.
    if (ownLongFrames != m_ownLongFrames)
        writeWitness(board, m_run.witness);
    else if (readWitness(board) != m_run.witness)
        m_run.witness = 0;
    m_ownLongFrames = ownLongFrames;
}

void RunTracker::leaveWitness(board::Board& board) {
    m_ownLongFrames = board.pipeMemory().longFrames;
    // Another PC's serves as well, and that PC would miss it.
    m_run.witness = readWitness(board);
    if (m_run.witness != 0)
        return;
    const auto witness = uint16_t(QRandomGenerator::global()->bounded(1, 0x10000));
    writeWitness(board, witness);
    m_run.witness = witness;
}

} // namespace pb::online
