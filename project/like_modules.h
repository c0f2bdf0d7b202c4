// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

/// A module by its indexes in a project.
struct ModuleAt {
    int slave = 0;
    int position = 0;
};

enum class LikeScope { Station, Project };

/// The other modules of the same kind, from the same GSD.
std::vector<ModuleAt> likeModules(const Project& project, ModuleAt model, LikeScope scope);

/// Gives each target the model's values of these parameters, and leaves its others alone. Where the GSD defines no
/// parameters, all bytes are copied.
void copyParameters(Project& project, ModuleAt model, const std::vector<gsd::ParameterKey>& keys,
                    const std::vector<ModuleAt>& targets);

/// Inserts modules with their parameters and tags. They come from `source`, which may be the same slave or one of
/// another project. A tag whose name the project has already gets a number. Throws Error.
void pasteModules(Project& project, ModuleAt target, const Slave& source, const std::vector<int>& positions);

} // namespace pb::project
