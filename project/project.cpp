// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project.h"

#include <algorithm>
#include <numeric>

namespace pb::project {

Bytes Slave::bytesAt(int position) const {
    return gsd::encodeBlock(device(), blockAt(position), valuesAt(position),
                            position < 0 ? std::nullopt : std::optional(device().slotNumber(position)));
}

bool Slave::keepsBits() const {
    return !kept.empty() || !parameters.kept.empty() ||
           std::ranges::any_of(slots, [](const Slot& slot) { return !slot.parameters.kept.empty(); });
}

QString Slave::label() const {
    return Tr::tr("Station %1 (%2)", address, oneLine(name.isEmpty() ? device().model : name));
}

const Slave* Project::slaveAt(int address) const {
    const auto found = std::ranges::find(slaves, address, &Slave::address);
    return found == slaves.end() ? nullptr : &*found;
}

int Project::indexOfAddress(int address) const {
    const Slave* slave = slaveAt(address);
    if (!slave)
        throw Error(Tr::tr("The project has no slave at address %1.", address));
    return int(slave - slaves.data());
}

std::vector<int> Project::indexesByAddress() const {
    std::vector<int> indexes(slaves.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    std::ranges::sort(indexes, {}, [&](int i) { return std::pair(slaves[i].address, i); });
    return indexes;
}

bool isIdentical(const Slot& a, const Slot& b) {
    return a.id() == b.id() && a == b;
}

bool isIdentical(const Slave& a, const Slave& b) {
    return std::ranges::equal(a.slots, b.slots, {}, &Slot::id, &Slot::id) && a == b;
}

bool isIdentical(const Project& a, const Project& b) {
    const auto haveSameModules = [](const Slave& one, const Slave& other) {
        return std::ranges::equal(one.slots, other.slots, {}, &Slot::id, &Slot::id);
    };
    return std::ranges::equal(a.slaves, b.slaves, haveSameModules) && a == b;
}

std::optional<ModulePlace> placeOfModule(const Project& project, ModuleId id) {
    for (const Slave& slave : project.slaves)
        if (const auto slot = std::ranges::find(slave.slots, id, &Slot::id); slot != slave.slots.end())
            return ModulePlace{&slave, int(slot - slave.slots.begin())};
    return std::nullopt;
}

bool supportsGroupMode(const gsd::Device& device, GroupMode mode) {
    switch (mode) {
    case GroupMode::Sync:
        return device.syncSupported;
    case GroupMode::Freeze:
        return device.freezeSupported;
    case GroupMode::Both:
        return device.syncSupported && device.freezeSupported;
    case GroupMode::Off:
        break;
    }
    return false;
}

} // namespace pb::project
