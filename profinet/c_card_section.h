// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

namespace pb::profinet {

/// The part of a header that is the same for every product: the card's line, registers, states and handshake.
QString cardSection();

} // namespace pb::profinet
