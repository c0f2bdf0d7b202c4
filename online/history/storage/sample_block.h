// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/series.h"

#include <span>

namespace pb::online {

using Samples = std::vector<Sample>;

/// Times in a recording lie between 0 and this, which leaves room to calculate with them.
constexpr qint64 latestSampleMs = qint64(1) << 46;

/// Appends a block of one channel's samples, whose times must not fall. Every value comes back exactly.
void appendBlock(QByteArray& bytes, int channel, std::span<const Sample> samples);
/// Takes a block off the front of `bytes`, appends its samples, and returns its channel. Throws Error if it is damaged.
qint64 takeBlock(QByteArrayView& bytes, Samples& samples);

} // namespace pb::online
