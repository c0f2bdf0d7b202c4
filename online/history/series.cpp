// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/series.h"

#include <cmath>

namespace pb::online {

void Series::add(qint64 timeMs, double value, size_t limit) {
    endMs = std::max(endMs, timeMs); // The PC's clock may be set back; time in a series must not.
    if (!samples.empty() && (samples.back().value == value || (std::isnan(value) && std::isnan(samples.back().value))))
        return;
    samples.push_back({endMs, value});
    if (samples.size() > limit)
        samples.pop_front();
}

double Series::valueAt(qint64 timeMs) const {
    const auto after = std::ranges::upper_bound(samples, timeMs, {}, &Sample::timeMs);
    return after == samples.begin() || timeMs > endMs ? std::nan("") : (after - 1)->value;
}

std::vector<Sample> Series::reduced(qint64 fromMs, qint64 toMs, int columns) const {
    auto next = std::ranges::upper_bound(samples, fromMs, {}, &Sample::timeMs);
    next -= next == samples.begin() ? 0 : 1;
    const auto end = std::max(next, std::ranges::upper_bound(samples, toMs, {}, &Sample::timeMs));
    const qint64 width = std::max<qint64>(1, (toMs - fromMs) / std::max(columns, 1));
    std::vector<Sample> points;
    while (next != end) {
        auto lowest = next;
        auto highest = next;
        auto gap = next;
        for (const qint64 columnEnd = next->timeMs + width; next != end && next->timeMs < columnEnd; ++next) {
            if (std::isnan(next->value))
                gap = next;
            if (next->value < lowest->value || std::isnan(lowest->value))
                lowest = next;
            if (next->value > highest->value || std::isnan(highest->value))
                highest = next;
        }
        std::array kept{lowest, highest, gap, next - 1};
        std::ranges::sort(kept);
        for (size_t i = 0; i < kept.size(); ++i)
            if (i == 0 || kept[i] != kept[i - 1])
                points.push_back(*kept[i]);
    }
    if (!points.empty() && std::min(toMs, endMs) > points.back().timeMs)
        points.push_back({std::min(toMs, endMs), points.back().value});
    return points;
}

} // namespace pb::online
