// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

namespace pb::board {

/// Throws Error if the profile says that outputs cannot be read. So does every read of them below.
void requireReadableOutputs(const Profile& profile);
/// How many bytes from the start of that area the gateway lets a client read. One request if it maps all of them.
int mappedImageBytes(Board& board, project::Direction direction);

/// A stretch of the input or output area, in requests that tear no value. `giveWay` is asked before each; true
/// abandons the read.
std::optional<Bytes> readImage(Board& board, const Configuration& configuration, project::Direction direction,
                               project::Span span, const std::function<bool()>& giveWay = {});

/// Whether the input area holds what this station sends now, provided that the board's processor runs.
bool hasLiveInputs(const Status& status, int address);

struct SlaveData {
    std::optional<Bytes> inputs; ///< Empty unless they are live: the image then holds old values.
    Bytes outputs;               ///< Empty unless outputsRead.
    bool layoutVerified = false;
    bool stalled = false;
    RedundancyState redundancy = RedundancyState::Init;
    bool outputsRead = true; ///< False on a gateway that does not show them.
};

struct WriteResult {
    QString message; ///< Says so if the outputs do not reach the slave, or the layout is unverified.
    bool layoutVerified = false;
    bool reachesSlave = false;
};

using ByteEdits = std::vector<project::ByteEdit>;

struct WriteOptions {
    QString what; ///< For the event, such as "Horn = 1". Without it, the event gives the bytes.
    /// Called with the board's status, before anything else is checked. Throws Error to refuse.
    std::function<void(const Status&)> approve;
    /// Called just before edits are sent, with the edits that would undo them. Where outputs cannot be read, those
    /// are unknown, and given as zeros.
    std::function<void(const ByteEdits& edits, const ByteEdits& undo)> onSend;
    bool isEvent = true; ///< Not so the steps of a handshake, which has an event of its own.
};

/// Both throw Error if the board, or this PC's last download to it, contradicts the project.
SlaveData readSlaveData(Board& board, const Configuration& configuration, int address);
/// Changes the edited bits only, and reads them back. Registers are 16 bits wide, so the other bits of an edited
/// register are read just before and written back as found. A failed write is never repeated. Where outputs cannot
/// be read, only whole registers are written, and nothing is read back.
WriteResult writeOutputs(Board& board, const Configuration& configuration, int address, const ByteEdits& edits,
                         const WriteOptions& options = {});

// For taking back a write, which must work without the project and while the board hangs. Offsets count from the start
// of the output area, and the caller answers for the layout. Both throw Error.
Bytes readOutputArea(Board& board, project::Span span);
/// `edits` are in ascending order. Otherwise as writeOutputs().
void editOutputArea(Board& board, const ByteEdits& edits);

} // namespace pb::board
