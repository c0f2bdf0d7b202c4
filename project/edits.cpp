// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/edits.h"

#include "devices/derived_channels.h"
#include "project/packing.h"
#include "project/settings.h"
#include "project/terminals.h"

#include <QRegularExpression>
#include <QSet>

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

/// The bits beyond a digital module's points belong to the packed modules behind it.
bool isOnTerminalOf(const Signal& tag, const gsd::Device& device, const gsd::Module& module) {
    const int number = 8 * tag.byteOffset + tag.bit;
    if (tag.type != SignalType::Bit)
        return signalFits(tag, module);
    if (!signalFits(tag, module))
        return number < packedPoints(module, tag.direction);
    const devices::ModuleValues derived = deriveChannels(device, module, tag.direction);
    return number >= std::ssize(derived) || !derived[number].isSpare;
}

QStringList parameterLosses(const Slave& slave, int position) {
    const gsd::ParameterValues& values = slave.valuesAt(position);
    const QString slot = Tr::tr("Slot %1", slave.device().slotNumber(position));
    QStringList losses;
    if (values.raw)
        losses << Tr::tr("%1: the hand-written parameter bytes %2 are dropped.", slot, spacedHex(*values.raw));
    for (const gsd::Parameter& parameter : parametersOf(slave.device(), slave.blockAt(position)))
        if (values.chosen.contains(parameter.key))
            losses << Tr::tr("%1: \"%2\" was %3. The new module starts with its defaults.", slot,
                             parameter.definition->name, parameter.textOf(parameter.valueIn(values)));
    return losses;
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

void freeBytesOfChangedSettings(const Slave& before, Slave& after) {
    const auto freeIf = [&](bool changed, std::initializer_list<SetPrmByte> bytes) {
        for (const SetPrmByte byte : bytes)
            if (changed)
                after.kept.erase(byte);
    };
    freeIf(before.watchdog != after.watchdog || before.watchdogMs != after.watchdogMs, {WdFact1Byte, WdFact2Byte});
    freeIf(before.minTsdr != after.minTsdr, {MinTsdrByte});
    freeIf(before.groups != after.groups, {StationStatusByte, GroupIdentByte});
    freeIf(before.dpv1 != after.dpv1 || before.alarms != after.alarms,
           {Dpv1Status1Byte, Dpv1Status2Byte, Dpv1Status3Byte});
    if (before.dpv1 != after.dpv1)
        after.frame = {.diagnosisBytes = after.frame.diagnosisBytes};
}

/// "Horn (2)", from "Horn" and from "Horn (5)".
QString numberedTagName(QString name, int number) {
    static const QRegularExpression earlierNumber(u" \\(\\d+\\)$"_s);
    const QString suffix = u" (%1)"_s.arg(number);
    return name.remove(earlierNumber).left(maxTagNameLength - suffix.size()) + suffix;
}

QSet<QString> tagNamesOf(const Slave& slave) {
    QSet<QString> names;
    for (const Slot& slot : slave.slots)
        for (const Signal& signal : slot.signals)
            names.insert(signal.name);
    return names;
}

} // namespace

void renameTagsInUse(const Project& project, Slave& copy) {
    QSet<QString> inProject;
    for (const Slave& slave : project.slaves)
        inProject.unite(tagNamesOf(slave));
    QSet<QString> taken = inProject + tagNamesOf(copy);
    for (Slot& slot : copy.slots)
        for (Signal& signal : slot.signals) {
            if (!inProject.contains(signal.name))
                continue;
            int number = 2;
            while (taken.contains(numberedTagName(signal.name, number)))
                ++number;
            signal.name = numberedTagName(signal.name, number);
            taken.insert(signal.name);
        }
}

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
    for (Slot& slot : slave.slots)
        slot.identity = {}; // It may be the copy of a slave that is here already.
    project.slaves.push_back(std::move(slave));
    return int(project.slaves.size()) - 1;
}

int pasteSlave(Project& project, Slave slave) {
    slave.address = nextFreeAddress(project);
    slave.groups &= joinableGroups(project, slave.device());
    for (Slot& slot : slave.slots)
        slot.forgetViews();
    renameTagsInUse(project, slave);
    return addSlave(project, std::move(slave));
}

Fields checkedFields(Project& project, int index) {
    Fields fields = fieldsOf(project.slaves[index]);
    for (Field& field : fields)
        field.set = [&project, index, set = field.set](const QString& text) {
            const Slave before = project.slaves[index];
            set(text);
            freeBytesOfChangedSettings(before, project.slaves[index]);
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
    insertSlot(slave, position, {module});
}

void insertSlot(Slave& slave, int position, const Slot& slot) {
    requireFit(slave, position, slot.module);
    if (slave.slots.size() >= maxSlotsPerSlave)
        throw Error(Tr::tr("A slave holds at most %1 modules.", maxSlotsPerSlave));
    editRack(slave, [&](Slave& rack) { rack.slots.insert(rack.slots.begin() + position, slot); });
}

QStringList replaceModule(Slave& slave, int position, int module) {
    requireFit(slave, position, module);
    if (slave.slots[position].module == module)
        return {};
    QStringList losses = parameterLosses(slave, position);
    editRack(slave, [&](Slave& rack) {
        Slot& slot = rack.slots[position];
        slot.module = module;
        slot.parameters = {};
        slot.forgetViews();
        std::erase_if(slot.signals, [&](const Signal& tag) {
            if (isOnTerminalOf(tag, rack.device(), rack.moduleAt(position)))
                return false;
            losses << Tr::tr("Slot %1: the tag \"%2\" no longer fits and is removed.",
                             rack.device().slotNumber(position), tag.name);
            return true;
        });
    });
    return losses;
}

void removeModule(Slave& slave, int position) {
    requireMovable(slave, position);
    editRack(slave, [&](Slave& rack) { rack.slots.erase(rack.slots.begin() + position); });
}

void moveModule(Slave& slave, int from, int to) {
    requireFit(slave, to, slave.slots[from].module);
    requireMovable(slave, from);
    editRack(slave, [&](Slave& rack) {
        const Slot slot = rack.slots[from];
        rack.slots.erase(rack.slots.begin() + from);
        rack.slots.insert(rack.slots.begin() + to, slot);
    });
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

int indexOfSignal(const Slave& slave, int position, const QString& name) {
    const std::vector<Signal>& signals = slave.slots[position].signals;
    if (std::ranges::count(signals, name, &Signal::name) > 1)
        throw Error(Tr::tr("Slot %1 has more than one tag named \"%2\". Rename one of them first.",
                           slave.device().slotNumber(position), name));
    const auto found = std::ranges::find(signals, name, &Signal::name);
    return found == signals.end() ? -1 : int(found - signals.begin());
}

void putSignal(Slave& slave, int position, int index, const Signal& signal) {
    const gsd::Module& module = slave.moduleAt(position);
    if (signal.name.trimmed().isEmpty())
        throw Error(Tr::tr("A tag needs a name."));
    if (signal.scale == 0)
        throw Error(Tr::tr("The scale of \"%1\" must not be 0.", signal.name));
    if (signal.range.has_value() != signal.rawRange.has_value())
        throw Error(Tr::tr("\"%1\" needs both a raw range and an engineering range, or neither.", signal.name));
    if (signal.range && (signal.scale != 1 || signal.type == SignalType::Bit))
        throw Error(Tr::tr("\"%1\" has ranges, so it can have no scale and cannot be a bit.", signal.name));
    if (!signalFits(signal, module))
        throw Error(Tr::tr("\"%1\" lies outside \"%2\", which has %3 input and %n output bytes.", nullptr,
                           module.outputBytes, signal.name, module.name, module.inputBytes));
    auto& signals = slave.slots[position].signals;
    if (index < 0)
        signals.push_back(signal);
    else
        signals[index] = signal;
}

} // namespace pb::project
