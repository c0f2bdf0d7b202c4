// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/like_modules.h"

#include "outcome/tr.h"
#include "project/edits.h"
#include "project/packing.h"

namespace pb::project {

std::vector<ModuleAt> likeModules(const Project& project, ModuleAt model, LikeScope scope) {
    const Slave& home = project.slaves[model.slave];
    std::vector<ModuleAt> found;
    for (int index = 0; index < std::ssize(project.slaves); ++index) {
        const Slave& slave = project.slaves[index];
        const bool isInScope =
            index == model.slave || (scope == LikeScope::Project && slave.gsd.file->id == home.gsd.file->id);
        for (int position = 0; isInScope && position < std::ssize(slave.slots); ++position) {
            const bool isModel = index == model.slave && position == model.position;
            if (!isModel && slave.slots[position].module == home.slots[model.position].module)
                found.push_back({index, position});
        }
    }
    return found;
}

void copyParameters(Project& project, ModuleAt model, const std::vector<gsd::ParameterKey>& keys,
                    const std::vector<ModuleAt>& targets) {
    const Slave& home = project.slaves[model.slave];
    const std::vector<gsd::Parameter> parameters = parametersOf(home.device(), home.blockAt(model.position));
    const Bytes sent = home.bytesAt(model.position); // With any imported bits, which are part of what the user sees.
    for (const ModuleAt target : targets) {
        gsd::ParameterValues& values = project.slaves[target.slave].valuesAt(target.position);
        if (parameters.empty())
            values.raw = home.valuesAt(model.position).raw;
        for (const gsd::Parameter& parameter : parameters)
            if (parameter.isEditable() && std::ranges::count(keys, parameter.key) > 0)
                parameter.set(values, parameter.valueIn(sent));
    }
}

void pasteModules(Project& project, ModuleAt target, const Slave& source, const std::vector<int>& positions) {
    Slave& slave = project.slaves[target.slave];
    if (source.gsd.file->id != slave.gsd.file->id)
        throw Error(Tr::tr("These modules are from another GSD (%1), so they do not fit this station.",
                           source.gsd.file->fileName));
    Slave copies{.gsd = source.gsd};
    const std::vector<Slot> originals = unpacked(source).slots;
    for (const int position : positions)
        copies.slots.push_back(
            {originals[position].module, originals[position].parameters, originals[position].signals});
    renameTagsInUse(project, copies);
    for (const Slot& slot : copies.slots)
        insertSlot(slave, target.position++, slot);
}

} // namespace pb::project
