// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

namespace pb::board {

/// Cuts a stretch of the input or output area into requests of at most `maxWords`. The bus goes on between two
/// requests, so a value that lay across a cut could be half old and half new. Cuts therefore fall between slaves, or
/// else between the blocks that Chk_Cfg declares. Inside a block that is longer than a request, they avoid the signals.
std::vector<project::Span> cutIntoRequests(const Configuration& configuration, project::Direction direction,
                                           project::Span wanted, int maxWords);

} // namespace pb::board
