// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::gsd {

/// What a run of Chk_Cfg identifiers amounts to.
struct IdentifierSum {
    int inputBytes = 0;
    int outputBytes = 0;
    int identifiers = 0;
    bool complete = true; ///< False if the last identifier announces more bytes than follow.
};

IdentifierSum sumIdentifiers(ByteView cfg);

} // namespace pb::gsd
