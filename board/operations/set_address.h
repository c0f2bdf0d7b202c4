// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "gsd/catalog.h"

namespace pb::board {

struct AddressChange {
    int from = project::deliveryAddress;
    int to = 3;
    int ident = 0;
    bool lock = false;      ///< No_Add_Chg.
    bool stopFirst = false; ///< See addressChangeRisksOutputs().
};

Fields fieldsOf(AddressChange& change);
/// Throws Error if the project or the catalog knows the ident number, and none of its GSDs allows the change.
void requireAddressSupport(const AddressChange& change, const project::Project* project, const gsd::Catalog& catalog);
/// The manual gives the guessed frame's reply type to the self-test, which writes into the process image. So until the
/// profile marks the frame as confirmed, it is safe only with the master stopped.
bool addressChangeRisksOutputs(const Profile& profile);

/// Succeeds only when the station answers at its new address, or the board reports the change as done. Returns a
/// sentence on the result.
QString setSlaveAddress(Board& board, const AddressChange& change);

} // namespace pb::board
