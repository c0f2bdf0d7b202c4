// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"

namespace pb::take_over {

/// A project out of something else, with what the user must know of it.
struct Outcome {
    project::Project project;
    Problems notes;

    void note(const QString& text) { notes.push_back({Severity::Warning, text}); }

    /// For something that the source has and the project lacks. The project lists it until the user dismisses it.
    void leaveOut(const QString& text, Severity severity = Severity::Error, const Place& place = {});
    /// Sets one of the project's fields, or notes why it keeps its default.
    void set(const char* key, const QString& value);
    /// Each mask has one bit for each group.
    void setGroups(int syncMask, int freezeMask);

    /// The notes and the project's own problems, errors first.
    Problems problems(const board::Profile& profile) const;
    /// With counts of the slaves, and of these problems.
    QString summary(const Problems& problems) const;
};

/// The project's list of what its import left out.
Table leftOutTable(const project::Project& project);

} // namespace pb::take_over
