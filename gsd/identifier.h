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

/// One identifier of Chk_Cfg.
struct Identifier {
    ByteView bytes;
    int inputBytes = 0;
    int outputBytes = 0;

    bool countsWords(bool ofOutputs) const;
    /// What follows the lengths of a special identifier.
    ByteView vendorBytes() const;
};

/// The identifiers point into `cfg`. One that is cut off is left out.
std::vector<Identifier> splitIdentifiers(ByteView cfg);

} // namespace pb::gsd
