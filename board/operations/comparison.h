// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"
#include "project/diff.h"

namespace pb::board {

/// How a project differs from the download that a board runs.
struct Comparison {
    ConfigurationPtr onBoard, edited;
    std::vector<project::Difference> changes; ///< Those that a download would send, by station.
    QStringList consequences;                 ///< Automatic values that follow from them, such as Ttr.
    std::set<int> sameLayout;                 ///< The stations whose modules are as on the board.

    /// -1 stands for the master and the bus.
    bool differsAt(int address) const {
        return std::ranges::count(changes, address, &project::Difference::address) > 0;
    }

    /// Ascending, without the master.
    std::vector<int> differingStations() const;
};

using ComparisonPtr = std::shared_ptr<const Comparison>;

ComparisonPtr compare(ConfigurationPtr onBoard, ConfigurationPtr edited);

/// The first few changes as sentences, before the differences that the board's registers show.
QStringList ledByChanges(const QStringList& mismatch, const Comparison& comparison);

} // namespace pb::board
