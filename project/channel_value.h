// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"

#include <QJsonObject>

namespace pb::project {

// Here `data` is all of the slave's inputs or outputs, as the channel's direction says.

enum class Quality { Bad, Uncertain, Good };

/// A channel's value in words.
struct Reading {
    QString text;   ///< With its unit. It has no number if the value is bad.
    QString remark; ///< The quality, a drive's state, or that it is outside its range.
    Tone tone = Tone::Plain;
};

Reading readChannel(const Channel& channel, ByteView data);
/// NaN if its status says that it is bad.
double channelNumber(const Channel& channel, ByteView data);
/// Where it lies and what it is; with data also `value` and any `quality`.
QJsonObject channelJson(const Channel& channel, std::optional<ByteView> data);
/// The edits of the slave's outputs for a typed value. A PA set point gets the status "good". Throws Error.
std::vector<ByteEdit> encodeChannel(const Channel& channel, const QString& text);
/// Empty for a bit that PROFIdrive leaves to the vendor.
QString driveBitName(Channel::Meaning word, int bit);

} // namespace pb::project
