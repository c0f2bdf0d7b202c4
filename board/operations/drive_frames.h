// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/signal.h"

namespace pb::board {

/// Which of a PROFIdrive's parameters is meant, and how it is reached.
struct DriveRequest {
    int address = 0;
    int parameter = 0;
    int subindex = 0;
    int count = 1; ///< Of elements to read.
    int object = 1;
    std::optional<int> slot; ///< Unless given, the first of 0 to 2 that has the record.
    int dpv1Class = 1;
};

struct DriveAnswer {
    std::optional<int> refusal; ///< PROFIdrive's error number.
    uint8_t format = 0;
    Bytes elements;

    /// How one element is decoded. Throws Error for an unknown format.
    project::Signal elementType() const;
    std::vector<ByteView> values() const;
    /// The values, or the refusal in words.
    QString text() const;
};

Bytes driveReadRequest(uint8_t reference, const DriveRequest& request);
Bytes driveChangeRequest(uint8_t reference, const DriveRequest& request, uint8_t format, ByteView element);
/// Empty if it answers another request than `sent`. Throws Error if it is malformed.
std::optional<DriveAnswer> decodeDriveAnswer(ByteView sent, ByteView answer);

} // namespace pb::board
