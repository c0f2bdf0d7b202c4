// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/fitting/findings.h"

namespace pb::board {

/// Finds the profile that fits the gateway at `where`, starting from the board's own. It only reads and sends frame
/// 0x0003, so a plant runs on; on a read-only link it only reads. An element is confirmed only if it was observed, or
/// if the board's own profile fits and has it confirmed. Throws Error if the link fails.
GatewayFit checkGateway(Board& board, const transport::TcpSettings& where);

/// The part of the check that finds how the process image can be read at the places that `fit` names.
void fitImageAccess(Board& board, GatewayFit& fit);

/// What the user agrees to before checkGateway().
QString gatewayCheckNotice();

} // namespace pb::board
