// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/slot_match.h"

#include "profinet/card_registers.h"
#include "profinet/slot_set.h"

namespace pb::profinet {

namespace {

/// A module in one slot.
struct Placement {
    int slot = 0;
    const gsd::Gsdml::Module* module = nullptr;
};

std::vector<Placement> placementsOf(const gsd::Gsdml& gsdml) {
    QHash<QString, SlotSet> slotsById;
    std::vector<Placement> placements;
    for (const gsd::Gsdml::Module& point : gsdml.accessPoints) {
        for (const gsd::Gsdml::ModuleUse& use : point.uses)
            slotsById[use.moduleId].merge(
                slotsInList(use.allowedSlots + u' ' + use.defaultSlots + u' ' + use.fixedSlots));
        placements.push_back({0, &point});
    }
    for (const gsd::Gsdml::Module& module : gsdml.modules)
        for (const int slot : slotsById.value(module.id))
            placements.push_back({slot, &module});
    return placements;
}

bool hasLengthsOf(const CardSlot& slot, const gsd::Gsdml::Module& module, Packing packing) {
    const bool canGrow = std::ranges::any_of(module.submodules, &gsd::Gsdml::Submodule::optional);
    const auto fits = [&](qint64 shown, qint64 bytes) {
        bytes += packing == Packing::Words ? bytes % 2 : 0;
        return shown == bytes || (canGrow && shown > bytes);
    };
    return fits(slot.inputBytes, module.inputBytes()) && fits(slot.outputBytes, module.outputBytes()) &&
           fits(std::ssize(slot.parameters), module.parameterBytes());
}

} // namespace

QString matchSlots(const gsd::Gsdml& gsdml, Packing packing, std::vector<CardSlot>& slots) {
    const std::vector<Placement> all = placementsOf(gsdml);
    // Forwards, each row must lie behind the earliest slot of the one before; backwards, before the latest of the next.
    std::vector<std::vector<Placement>> candidates(slots.size());
    int earliest = -1;
    for (size_t row = 0; row < slots.size(); ++row) {
        const CardSlot& slot = slots[row];
        if (slot.inputBytes == 0 && slot.outputBytes == 0 && slot.parameters.empty())
            continue;
        std::ranges::copy_if(all, std::back_inserter(candidates[row]), [&](const Placement& place) {
            return place.slot > earliest && hasLengthsOf(slot, *place.module, packing);
        });
        if (candidates[row].empty())
            return Tr::tr("Slot %1 has %2 input, %3 output and %4 parameter bytes, and the GSDML has no such module "
                          "for it. The PLC may use another GSDML.",
                          row + 1, slot.inputBytes, slot.outputBytes, slot.parameters.size());
        earliest = std::ranges::min(candidates[row], {}, &Placement::slot).slot;
    }
    int latest = maxCardSlots + 1;
    for (size_t row = slots.size(); row-- > 0;) {
        std::erase_if(candidates[row], [&](const Placement& place) { return place.slot >= latest; });
        for (const Placement& place : candidates[row])
            slots[row].modules << place.module->name;
        slots[row].modules.removeDuplicates();
        if (!candidates[row].empty())
            latest = std::ranges::max(candidates[row], {}, &Placement::slot).slot;
    }
    return {};
}

} // namespace pb::profinet
