// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace pb::online {

/// A station's PROFIBUS address, which is neither a slot number nor a position in a list.
enum class StationAddress : int {};

} // namespace pb::online
