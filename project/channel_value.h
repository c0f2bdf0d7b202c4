// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/value_reading.h"
#include "project/channel.h"

#include <QJsonObject>

namespace pb::project {

// Here `data` is all of the slave's inputs or outputs, as the channel's direction says.

using devices::Reading;

Reading readChannel(const Channel& channel, ByteView data);
/// NaN if its status or its module's format says that it is bad.
double channelNumber(const Channel& channel, ByteView data);
/// Where it lies and what it is; with data also `value` and any `quality`.
QJsonObject channelJson(const Channel& channel, std::optional<ByteView> data);
/// The edits of the slave's outputs for a typed value. Throws Error.
std::vector<ByteEdit> encodeChannel(const Channel& channel, const QString& text);

} // namespace pb::project
