// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::take_over {

/// Something that the user may change in a slave that was taken over.
struct Proposal {
    QString finding, action;
    std::function<void(project::Slave&)> apply;
};

/// The other modules that could send the very bytes of this slot.
std::vector<int> twinsOf(const project::Slave& slave, int position);
/// Each difference from what we would send, and then each twin.
std::vector<Proposal> proposalsFor(const project::Slave& slave, const project::Project& project);
/// Numbered from 1; row keys count from 0.
Table proposalTable(const std::vector<Proposal>& proposals);

} // namespace pb::take_over
