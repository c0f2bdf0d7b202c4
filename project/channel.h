// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/module_value.h"
#include "project/module_identity.h"
#include "project/signal.h"

namespace pb::project {

/// Stays the same when a channel is named, its module is moved, or its station gets another address.
struct ChannelId {
    ModuleId module{};
    ChannelPlace place;

    auto operator<=>(const ChannelId&) const = default;
};

/// Where a channel is wired. That is its own module, except for a packed one: such a module has no bytes, and its
/// points are spare bits of an earlier module.
struct Terminal {
    int position = 0, slot = 0;
    int number = -1; ///< Among the module's channels of this direction, from 0. -1 if the GSD does not tell.
};

/// A value in a module's data: one that the GSD implies, or a signal.
struct Channel : devices::ModuleValue {
    int signalIndex = -1; ///< In its slot's list, or -1 if it has no name.
    ChannelPlace place;
    int address = 0, position = 0, slot = 0;
    int moduleStart = 0; ///< In the slave's data.
    ModuleId module{};
    Terminal terminal;

    ChannelId id() const { return {module, place}; }

    bool isNamed() const { return signalIndex >= 0; }

    /// In the slave's data.
    int offset() const { return moduleStart + signal.byteOffset; }

    /// "3/2/in/0.1": station, slot, direction, and byte with any bit. For scripts and files.
    QString key() const;
    /// "3/in/Speed". It is ambiguous if the station has another tag of this name and direction.
    QString tagKey() const;
    /// "Slot 2, in 0.1".
    QString placeText() const;
    /// "In 3", or "In byte 2" and "In 2.1" where the terminal has no number.
    QString terminalText() const;
};

using Channels = std::vector<Channel>;

} // namespace pb::project
