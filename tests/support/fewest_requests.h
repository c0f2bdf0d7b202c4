// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

/// The baselines for the number of Modbus requests, under the built-in profile.
namespace pb::test {

/// Writing the frame, seeing it in the pipe, ringing the mailbox, and reading the reply.
inline double fewestRequests(const std::vector<board::Frame>& frames) {
    size_t count = 0;
    for (const board::Frame& frame : frames)
        count += (frame.data.size() + 3 + 122) / 123 + 3;
    return double(count);
}

/// Of a full bus. Besides the frames: two checks, four to try the pipe, one to try the end of the outputs, two to try
/// the mark, offline and its confirmation, three register writes, 34 to zero the outputs and 32 to read them again, the
/// start and its confirmation, three to read back, and three to write the mark twice and see it.
inline double fewestDownloadRequests(const board::Configuration& configuration) {
    return fewestRequests(configuration.frames()) + 88;
}

} // namespace pb::test
