// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/table.h"

#include <deque>

namespace pb::online {

struct Sample {
    qint64 timeMs = 0;
    double value = 0; ///< NaN marks a gap.
};

/// A value over time. Each sample holds until the next, so only changes are stored.
struct Series {
    QString key;
    QString label;
    std::deque<Sample> samples;
    qint64 endMs = 0; ///< Up to when the last sample is known to hold.

    /// Beyond `limit` samples the oldest are dropped.
    void add(qint64 timeMs, double value, size_t limit);
    /// NaN before the first sample, after the end, and in gaps.
    double valueAt(qint64 timeMs) const;
    /// The samples for drawing `fromMs` to `toMs` in `columns` pixels. Each column keeps its lowest and highest value,
    /// its last one and any gap, so spikes survive.
    std::vector<Sample> reduced(qint64 fromMs, qint64 toMs, int columns) const;
};

} // namespace pb::online
