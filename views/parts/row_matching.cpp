// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/row_matching.h"

#include <QHash>

#include <algorithm>
#include <numeric>

namespace pb::views {
namespace {

/// Pairs the rows that are still free and have the same identity, in their order.
template <class Identify>
void pairFreeRows(const std::vector<Row>& before, const std::vector<Row>& after, const Identify& identify,
                  std::vector<int>& matches) {
    std::vector<bool> isTaken(after.size());
    for (const int match : matches)
        if (match != rowIsGone)
            isTaken[match] = true;
    QHash<std::invoke_result_t<Identify, const Row&>, QList<int>> candidates;
    for (int index = 0; index < std::ssize(after); ++index)
        if (!isTaken[index])
            candidates[identify(after[index])] << index;
    for (size_t index = 0; index < before.size(); ++index) {
        if (matches[index] != rowIsGone)
            continue;
        const auto found = candidates.find(identify(before[index]));
        if (found != candidates.end() && !found->isEmpty())
            matches[index] = found->takeFirst();
    }
}

bool hasRisingKeys(const std::vector<Row>& rows) {
    return std::ranges::adjacent_find(rows, std::greater_equal(), &Row::key) == rows.end();
}

} // namespace

std::vector<int> matchRows(const std::vector<Row>& before, const std::vector<Row>& after) {
    std::vector<int> matches(before.size(), rowIsGone);
    // Most updates only change values.
    if (hasRisingKeys(before) && std::ranges::equal(before, after, {}, &Row::key, &Row::key)) {
        std::iota(matches.begin(), matches.end(), 0);
        return matches;
    }
    const auto keyAndCells = [](const Row& entry) { return std::pair(entry.key, entry.cells); };
    const auto keyAlone = [](const Row& entry) { return entry.key; };
    pairFreeRows(before, after, keyAndCells, matches);
    pairFreeRows(before, after, keyAlone, matches);
    return matches;
}

} // namespace pb::views
