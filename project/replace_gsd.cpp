// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/replace_gsd.h"

#include "project/edits.h"

#include <algorithm>

namespace pb::project {
namespace {

/// Carries the choices of one block over by parameter name.
void carryParameters(const Slave& old, int oldPosition, Slave& slave, int position, QStringList& losses) {
    const gsd::ParameterValues& values = old.valuesAt(oldPosition);
    const auto targets = gsd::parametersOf(slave.device(), slave.blockAt(position));
    const QString where = oldPosition < 0 ? Tr::tr("Station") : Tr::tr("Slot %1", old.device().slotNumber(oldPosition));
    if (values.raw && targets.empty())
        slave.valuesAt(position).raw = values.raw;
    else if (values.raw)
        losses << Tr::tr("%1: the hand-written parameter bytes %2 are dropped.", where, spacedHex(*values.raw));
    if (!values.kept.empty() || !values.surplus.empty())
        losses << Tr::tr("%1: the imported parameter bytes are dropped.", where);
    const auto sources = gsd::parametersOf(old.device(), old.blockAt(oldPosition));
    for (const gsd::Parameter& source : sources) {
        const QString& name = source.definition->name;
        const qint64 value = source.valueIn(values);
        const auto named = [&](const gsd::Parameter& p) { return p.definition->name == name; };
        const auto samePlace = [&](const gsd::Parameter& p) {
            return p.key.offset == source.key.offset && p.definition->firstBit == source.definition->firstBit;
        };
        // A name may repeat for each channel, and a translated file has other names but the same numbers.
        auto target = std::ranges::find_if(targets, [&](const gsd::Parameter& p) { return samePlace(p) && named(p); });
        if (target == targets.end() && std::ranges::count_if(sources, named) == 1 &&
            std::ranges::count_if(targets, named) == 1)
            target = std::ranges::find_if(targets, named);
        if (target == targets.end() && slave.device().revision == old.device().revision &&
            slave.device().ident == old.device().ident)
            target = std::ranges::find_if(targets,
                                          [&](const gsd::Parameter& p) { return samePlace(p) && p.key == source.key; });
        const bool found = target != targets.end();
        if (found && target->isEditable() && target->accepts(value))
            target->set(slave.valuesAt(position), value);
        else if (values.chosen.contains(source.key) ||
                 (found && !target->isComputed() && target->definition->defaultValue != value))
            losses << Tr::tr("%1: \"%2\" cannot stay at %3.", where, name, source.textOf(value));
    }
}

/// The same name and identifier, else the same name, else the only module with that identifier. -1 if none.
int matchingModule(const gsd::Device& device, const gsd::Module& old) {
    const auto& modules = device.modules;
    auto found =
        std::ranges::find_if(modules, [&](const gsd::Module& m) { return m.name == old.name && m.cfg == old.cfg; });
    if (found == modules.end())
        found = std::ranges::find(modules, old.name, &gsd::Module::name);
    if (found == modules.end() && std::ranges::count(modules, old.cfg, &gsd::Module::cfg) == 1)
        found = std::ranges::find(modules, old.cfg, &gsd::Module::cfg);
    return found == modules.end() ? -1 : int(found - modules.begin());
}

void carrySlot(const Slave& old, int from, Slave& slave, QStringList& losses) {
    const gsd::Module& before = old.moduleAt(from);
    const int slot = old.device().slotNumber(from);
    const int module = matchingModule(slave.device(), before);
    if (module < 0) {
        losses << Tr::tr("Slot %1: the new GSD has no module \"%2\". It is removed with its parameters and tags.", slot,
                         before.name);
        return;
    }
    const auto fixedEnd = slave.slots.begin() + fixedSlotCount(slave.device());
    const auto preset = std::find_if(slave.slots.begin(), fixedEnd, [&](const Slot& s) { return s.module == module; });
    const int position = int((preset == fixedEnd ? slave.slots.end() : preset) - slave.slots.begin());
    if (preset == fixedEnd)
        slave.slots.push_back({module});
    slave.slots[position].identity = old.slots[from].identity;
    const gsd::Module& after = slave.moduleAt(position);
    if (after.cfg != before.cfg)
        losses << Tr::tr("Slot %1: the identifier changes from %2 to %3.", slot, spacedHex(before.cfg),
                         spacedHex(after.cfg));
    else
        slave.slots[position].watched = old.slots[from].watched;
    slave.slots[position].trended = old.slots[from].trended;
    carryParameters(old, from, slave, position, losses);
    for (const Signal& signal : old.slots[from].signals) {
        if (signalFits(signal, after))
            slave.slots[position].signals.push_back(signal);
        else
            losses << Tr::tr("Slot %1: the tag \"%2\" no longer fits and is removed.", slot, signal.name);
    }
}

} // namespace

QStringList replaceGsd(Slave& slave, const gsd::DeviceFilePtr& file) {
    const Slave old = slave;
    const gsd::Device& device = file->device;
    QStringList losses;
    if (device.ident != old.device().ident)
        losses << Tr::tr("The ident number changes from %1 to %2.", hexNumber(old.device().ident),
                         hexNumber(device.ident));
    if (slave.dpv1 && !device.dpv1)
        losses << Tr::tr("%1 does not support DP-V1.", device.model);
    if (slave.alarms & ~device.alarmsSupported)
        losses << Tr::tr("Alarms that the new GSD lacks are switched off.");
    if (slave.frame != ImportedFrame())
        losses << Tr::tr("The imported attributes, diagnosis length and DP-V1 time-out give way to those of the GSD.");
    slave.frame = {};
    slave.gsd = {file};
    slave.dpv1 = slave.dpv1 && device.dpv1;
    slave.alarms &= device.alarmsSupported;
    slave.parameters = {};
    slave.slots = makeSlave(file, 0).slots;
    const auto implied = slave.slots;
    slave.slots.resize(fixedSlotCount(device));
    carryParameters(old, -1, slave, -1, losses);
    for (int i = 0; i < std::ssize(old.slots); ++i)
        carrySlot(old, i, slave, losses);
    if (slave.slots.empty())
        slave.slots = implied;
    return losses;
}

} // namespace pb::project
