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
