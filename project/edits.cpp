// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/edits.h"

#include "project/settings.h"

#include <algorithm>

namespace pb::project {
namespace {

void requireMovable(const Slave& slave, int position) {
    if (position < fixedSlotCount(slave.device()))
        throw Error(Tr::tr("Slot %1 is fixed by the GSD and cannot be changed.", slave.device().slotNumber(position)));
}

void requireFit(const Slave& slave, int position, int module) {
    requireMovable(slave, position);
    if (!moduleFits(slave.device(), module, position))
        throw Error(Tr::tr("The GSD does not allow \"%1\" in slot %2.", slave.device().modules[module].name,
                           slave.device().slotNumber(position)));
}

void addImpliedModules(Slave& slave) {
    const gsd::Device& device = slave.device();
    if (!device.modular && device.slotRules.empty()) {
        // Several modules in a compact file are its parts, unless the limits show them to be alternatives.
        int inputs = 0;
        int outputs = 0;
        for (const gsd::Module& module : device.modules) {
            inputs += module.inputBytes;
            outputs += module.outputBytes;
        }
        const auto within = [](qint64 used, int limit) { return used <= (limit > 0 ? limit : gsd::maxTelegramBytes); };
        const bool all = within(std::ssize(device.modules), device.maxModules) &&
                         within(inputs, device.maxInputBytes) && within(outputs, device.maxOutputBytes);
        for (int i = 0; i < (all ? std::ssize(device.modules) : 1); ++i)
            if (!device.modules[i].preset)
                slave.slots.push_back({i});
    }
    while (const gsd::SlotRule* rule = device.ruleAt(int(slave.slots.size()))) {
        const auto found = std::ranges::find(device.modules, rule->defaultReference, &gsd::Module::reference);
        if (found == device.modules.end())
            break;
        slave.slots.push_back({int(found - device.modules.begin())});
    }
}

int joinableGroups(const Project& project, const gsd::Device& device) {
    int mask = 0;
    for (int i = 0; i < groupCount; ++i)
        mask |= int(supportsGroupMode(device, project.groups[i])) << i;
    return mask;
}

void refuseUnsupported(const Project& project, const Slave& before, const Slave& after) {
    const gsd::Device& device = after.device();
    if (after.dpv1 && !device.dpv1)
        throw Error(Tr::tr("%1 does not support DP-V1.", device.model));
    for (int bit = 0; bit < groupCount; ++bit) {
        if (bitSet(after.alarms & ~before.alarms & ~device.alarmsSupported, bit))
            throw Error(Tr::tr("%1 does not support this alarm: %2.", device.model, alarmLabels()[bit]));
        if (bitSet(after.groups & ~before.groups & ~joinableGroups(project, device), bit))
            throw Error(Tr::tr("%1 cannot join group %2: the group is off, or has a mode that the device lacks.",
                               device.model, bit + 1));
    }
}

/// Carries the choices of one block over by parameter name.
void carryParameters(const Slave& old, int oldPosition, Slave& slave, int position, QStringList& losses) {
    const gsd::ParameterValues& values = old.valuesAt(oldPosition);
    const auto targets = gsd::parametersOf(slave.device(), slave.blockAt(position));
    const QString where = oldPosition < 0 ? Tr::tr("Station") : Tr::tr("Slot %1", old.device().slotNumber(oldPosition));
    if (values.raw && targets.empty())
        slave.valuesAt(position).raw = values.raw;
    else if (values.raw)
        losses << Tr::tr("%1: the hand-written parameter bytes %2 are dropped.", where, spacedHex(*values.raw));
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
        losses << Tr::tr("Slot %1: the new GSD has no module \"%2\". It is removed with its parameters and signals.",
                         slot, before.name);
        return;
    }
    const auto fixedEnd = slave.slots.begin() + fixedSlotCount(slave.device());
    const auto preset = std::find_if(slave.slots.begin(), fixedEnd, [&](const Slot& s) { return s.module == module; });
    const int position = int((preset == fixedEnd ? slave.slots.end() : preset) - slave.slots.begin());
    if (preset == fixedEnd)
        slave.slots.push_back({module});
    const gsd::Module& after = slave.moduleAt(position);
    if (after.cfg != before.cfg)
        losses << Tr::tr("Slot %1: the identifier changes from %2 to %3.", slot, spacedHex(before.cfg),
                         spacedHex(after.cfg));
    carryParameters(old, from, slave, position, losses);
    for (const Signal& signal : old.slots[from].signals) {
        if (signalFits(signal, after))
            slave.slots[position].signals.push_back(signal);
        else
            losses << Tr::tr("Slot %1: the signal \"%2\" no longer fits and is removed.", slot, signal.name);
    }
}

} // namespace

int nextFreeAddress(const Project& project) {
    for (int i = 0; i <= highestSlaveAddress; ++i)
        if (const int address = (i + 3) % (highestSlaveAddress + 1);
            address != project.master.address && !project.slaveAt(address))
            return address;
    throw Error(Tr::tr("No address is free."));
}

void requireFreeAddress(const Project& project, int address) {
    if (address > highestSlaveAddress)
        throw Error(Tr::tr("Address %1 is for new devices only. Use 0 to 125.", address));
    if (address == project.master.address || project.slaveAt(address))
        throw Error(Tr::tr("Address %1 is taken. The next free one is %2.", address, nextFreeAddress(project)));
}

Slave makeSlave(const gsd::DeviceFilePtr& file, int address, const std::vector<int>& modules) {
    Slave slave{.gsd = {file}, .address = address, .name = file->device.model.left(200), .dpv1 = file->device.dpv1};
    for (int i = 0; i < std::ssize(file->device.modules); ++i)
        if (file->device.modules[i].preset)
            slave.slots.push_back({i});
    if (modules.empty())
        addImpliedModules(slave);
    for (const int module : modules)
        insertModule(slave, int(slave.slots.size()), module);
    return slave;
}

int addSlave(Project& project, Slave slave) {
    if (project.slaves.size() >= maxProjectSlaves)
        throw Error(Tr::tr("A project holds at most %1 slaves.", maxProjectSlaves));
    for (const Slave& other : project.slaves)
        if (other.gsd.file->id == slave.gsd.file->id)
            slave.gsd = other.gsd;
    project.slaves.push_back(std::move(slave));
    return int(project.slaves.size()) - 1;
}

int pasteSlave(Project& project, Slave slave) {
    slave.address = nextFreeAddress(project);
    slave.groups &= joinableGroups(project, slave.device());
    return addSlave(project, std::move(slave));
}

Fields checkedFields(Project& project, int index) {
    Fields fields = fieldsOf(project.slaves[index]);
    for (Field& field : fields)
        field.set = [&project, index, set = field.set](const QString& text) {
            const Slave before = project.slaves[index];
            set(text);
            refuseUnsupported(project, before, project.slaves[index]);
        };
    return fields;
}

int fixedSlotCount(const gsd::Device& device) {
    return device.fixPresetModules ? int(std::ranges::count(device.modules, true, &gsd::Module::preset)) : 0;
}

bool moduleFits(const gsd::Device& device, int module, int position) {
    const gsd::Module& candidate = device.modules[module];
    if (device.fixPresetModules && (candidate.preset || position < fixedSlotCount(device)))
        return candidate.preset && std::count_if(device.modules.begin(), device.modules.begin() + module,
                                                 [](const gsd::Module& m) { return m.preset; }) == position;
    const gsd::SlotRule* rule = device.ruleAt(position);
    return !rule || candidate.reference == rule->defaultReference || rule->references.contains(candidate.reference);
}

int positionOfSlot(const Slave& slave, int slotNumber, bool orEnd) {
    const int position = slotNumber - slave.device().slotNumber(0);
    if (position < 0 || position >= std::ssize(slave.slots) + (orEnd ? 1 : 0))
        throw Error(Tr::tr("%1 has no slot %2.", slave.label(), slotNumber));
    return position;
}

void insertModule(Slave& slave, int position, int module) {
    requireFit(slave, position, module);
    if (slave.slots.size() >= maxSlotsPerSlave)
        throw Error(Tr::tr("A slave holds at most %1 modules.", maxSlotsPerSlave));
    slave.slots.insert(slave.slots.begin() + position, {module});
}

QStringList replaceModule(Slave& slave, int position, int module) {
    requireFit(slave, position, module);
    Slot& slot = slave.slots[position];
    if (slot.module == module)
        return {};
    slot.module = module;
    slot.parameters = {};
    QStringList losses;
    std::erase_if(slot.signals, [&](const Signal& signal) {
        if (signalFits(signal, slave.moduleAt(position)))
            return false;
        losses << Tr::tr("Slot %1: the signal \"%2\" no longer fits and is removed.",
                         slave.device().slotNumber(position), signal.name);
        return true;
    });
    return losses;
}

void removeModule(Slave& slave, int position) {
    requireMovable(slave, position);
    slave.slots.erase(slave.slots.begin() + position);
}

void moveModule(Slave& slave, int from, int to) {
    const Slot slot = slave.slots[from];
    requireFit(slave, to, slot.module);
    removeModule(slave, from);
    slave.slots.insert(slave.slots.begin() + to, slot);
}

void setRawParameters(Slave& slave, int position, const Bytes& bytes) {
    const gsd::ParameterBlock& block = slave.blockAt(position);
    if (!block.refs.empty())
        throw Error(Tr::tr("The GSD defines these parameters, so they are set by name and not as hex."));
    if (bytes.size() > gsd::maxTelegramBytes - gsd::standardPrmBytes)
        throw Error(Tr::tr("User parameters hold at most %1 bytes.", gsd::maxTelegramBytes - gsd::standardPrmBytes));
    slave.valuesAt(position).raw = bytes == block.constants ? std::nullopt : std::optional(bytes);
}

bool signalFits(const Signal& signal, const gsd::Module& module) {
    return signal.byteOffset + signal.bytes() <=
           (signal.direction == Direction::Input ? module.inputBytes : module.outputBytes);
}

void putSignal(Slave& slave, int position, int index, const Signal& signal) {
    const gsd::Module& module = slave.moduleAt(position);
    if (signal.name.trimmed().isEmpty())
        throw Error(Tr::tr("A signal needs a name."));
    if (signal.scale == 0)
        throw Error(Tr::tr("The scale of \"%1\" must not be 0.", signal.name));
    if (!signalFits(signal, module))
        throw Error(Tr::tr("\"%1\" lies outside \"%2\", which has %3 input and %4 output bytes.", signal.name,
                           module.name, module.inputBytes, module.outputBytes));
    auto& signals = slave.slots[position].signals;
    if (index < 0)
        signals.push_back(signal);
    else
        signals[index] = signal;
}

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
