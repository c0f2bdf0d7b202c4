// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

/// One thing that is otherwise in two projects.
struct Difference {
    enum class Kind { Changed, StationAdded, StationRemoved };
    /// Names, tags and the like stay in the project.
    enum class Reach { Board, ProjectOnly };

    int address = -1; ///< The later one, or -1 for the master and the bus.
    QString change;   ///< For a table that names the station beside it: "Slot 10 added: 8 DI".
    QString sentence; ///< The same, to stand alone.
    Reach reach = Reach::Board;
    Kind kind = Kind::Changed;
    QString stationName;
};

/// From `before` to `after`. Empty if they are the same.
std::vector<Difference> differencesOf(const Project& before, const Project& after);
/// Their sentences.
QStringList describeDifferences(const Project& before, const Project& after);

} // namespace pb::project
