// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/signal.h"

namespace pb::project {

// A tag is a devices::Signal with a name that the user gave it.
using devices::ByteEdit;
using devices::ByteOrder;
using devices::Direction;
using devices::editsFor;
using devices::maxTagNameLength;
using devices::Signal;
using devices::SignalType;
using devices::typeChoices;
using devices::ValueRange;

/// Where a channel lies in its module. It stays the same when the channel is named.
struct ChannelPlace {
    Direction direction = Direction::Input;
    int byteOffset = 0;
    int bit = -1; ///< -1 unless it is a bit.
    int twin = 0; ///< Counts the channels before it that start at the same place.
    auto operator<=>(const ChannelPlace&) const = default;
};

} // namespace pb::project
