// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// The gateway's own settings. They are not part of the board, and their registers are an assumption.
struct GatewaySettings {
    enum class PortMode { Switched, Independent };

    struct Port {
        quint32 address = 0, mask = 0, router = 0;
        bool operator==(const Port&) const = default;
    };

    QString name;
    QString description;
    PortMode portMode = PortMode::Switched;
    std::array<Port, 2> ports;
    bool simulated = false; ///< Read only.
    bool operator==(const GatewaySettings&) const = default;
};

Fields fieldsOf(GatewaySettings& settings);
/// Throws Error for settings that would make the gateway unreachable.
void checkGatewaySettings(const GatewaySettings& settings);

/// Empty if the profile says there are none, or their signature is not there.
std::optional<GatewaySettings> readGatewaySettings(Board& board);
/// Throws Error where readGatewaySettings() is empty.
GatewaySettings requireGatewaySettings(Board& board);
/// Checks, writes and reads back. The network settings apply after a power cycle.
void writeGatewaySettings(Board& board, const GatewaySettings& settings);

} // namespace pb::board
