// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/channels/channel_table.h"

namespace pb::views {

// Each is a button for the table's selected rows, and an entry in its context menu.

QPushButton* watchButton(ChannelTable* table, Document& document);
/// Also the Delete key.
QPushButton* unwatchButton(ChannelTable* table, Document& document);
QPushButton* trendButton(ChannelTable* table, Document& document);
QPushButton* scaleButton(ChannelTable* table, Document& document);
/// Type, byte order, scale and ranges. It can also remove the signal, or add another.
QPushButton* signalButton(ChannelTable* table, Document& document);

/// One undo step.
void watchChannels(Document& document, const project::Channels& channels, bool watched = true);

} // namespace pb::views
