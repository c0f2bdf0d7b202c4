// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

namespace pb::project {

enum class Details { Without, With };

/// A slot's signals, and the derived channels that they do not cover: inputs first, by ascending offset.
Channels channelsOf(const Slave& slave, int position, Details details = Details::Without);
Channels channelsOf(const Slave& slave, Details details = Details::Without);
/// The same, but a packed module's points stand at that module.
Channels channelsAsWired(const Slave& slave, Details details = Details::Without);
/// Of all slaves, by ascending address.
Channels channelsOf(const Project& project, Details details = Details::Without);

/// By Channel::key() or Channel::tagKey(). Empty if there is none, or more than one.
std::optional<Channel> findChannel(const Project& project, const QString& key);
std::optional<Channel> findChannel(const Project& project, const ChannelId& id);
/// Throws Error where findChannel() is empty.
Channel requireChannel(const Project& project, const QString& key);
/// The refusal of a key that stands for the channels at all of these places.
Error ambiguousKey(const QString& key, const QStringList& placeKeys);
/// Those that hold every word of `query` in their station, place, name or comment, up to `limit`. Those with all of
/// it in their name come first.
Channels searchChannels(const Project& project, const QString& query, size_t limit);

/// Only tags, by name or comment. It is quick enough for each key in a large project.
Channels searchTags(const Project& project, const QString& query, size_t limit);

/// Makes the channel a signal with these settings. Throws Error.
void putChannel(Project& project, const Channel& channel, const Signal& signal);
/// An empty name makes it a derived channel again. Throws Error.
void nameChannel(Project& project, const Channel& channel, const QString& name);
/// Gives the channels the rows of `cells`, as a spreadsheet copies them, with a column for each of these fields of a
/// tag. A row with an empty first cell leaves its channel alone. Throws Error if there are more rows than channels.
void pasteCells(Project& project, const Channels& channels, const QStringList& fieldKeys, const QString& cells);

} // namespace pb::project
