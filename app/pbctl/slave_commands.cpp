// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "project/edits.h"
#include "project/like_modules.h"
#include "project/project_file.h"
#include "project/settings.h"
#include "take_over/slave_bytes.h"

namespace pb::cli {
namespace {

using project::Project;
using project::Slave;

/// A malformed value is wrong usage; a well-formed one that the device does not support is a refusal.
void applySlaveOptions(const Call& call, Project& project, int index) {
    Slave wanted = project.slaves[index];
    call.apply(fieldsOf(wanted));
    if (wanted.address != project.slaves[index].address)
        requireFreeAddress(project, wanted.address);
    for (const Field& field : checkedFields(project, index))
        if (call.has(field.key))
            field.set(call.text(field.key));
}

int slotPosition(const Call& call, const Slave& slave, const QString& option = u"slot"_s, bool orEnd = false) {
    return positionOfSlot(slave, call.number(option, 0, 0xFFFF), orEnd);
}

ExitStatus editSlave(const Call& call, const std::function<void(Slave&)>& edit) {
    return editProject(call, [&](Project& project) { edit(chosenSlave(call, project)); });
}

ExitStatus addSlaveCommand(const Call& call) {
    const bool fromBytes = call.has(u"set-prm"_s) || call.has(u"chk-cfg"_s);
    if (fromBytes ? !call.has(u"set-prm"_s) || !call.has(u"chk-cfg"_s) || call.has(u"module"_s) : !call.has(u"gsd"_s))
        throw Error(Tr::tr("Give --gsd with any --module, or both --set-prm and --chk-cfg."), Error::Kind::Usage);
    if (fromBytes)
        return editProject(call, [&](Project& project) {
            applySlaveOptions(call, project, addSlave(project, slaveOfByteOptions(call, project)));
        });
    return editProject(call, [&](Project& project) {
        const gsd::DeviceFilePtr file = loadGsdOption(call);
        std::vector<int> modules;
        for (const QString& name : call.list(u"module"_s))
            modules.push_back(findModule(file->device, name));
        applySlaveOptions(call, project,
                          addSlave(project, project::makeSlave(file, nextFreeAddress(project), modules)));
    });
}

ExitStatus setSlave(const Call& call) {
    return editProject(call, [&](Project& project) {
        applySlaveOptions(call, project, int(&chosenSlave(call, project) - project.slaves.data()));
    });
}

ExitStatus removeSlave(const Call& call) {
    return editProject(call, [&](Project& project) {
        project.slaves.erase(project.slaves.begin() + (&chosenSlave(call, project) - project.slaves.data()));
    });
}

ExitStatus copySlave(const Call& call) {
    return editProject(call, [&](Project& project) {
        Project source = call.has(u"from"_s) ? project::loadProject(call.text(u"from"_s)) : project;
        const int index = pasteSlave(project, chosenSlave(call, source));
        if (project.slaves[index].groups != chosenSlave(call, source).groups)
            printMessage(Tr::tr("The copy leaves the groups that it cannot join in this project."));
        applySlaveOptions(call, project, index);
    });
}

ExitStatus replaceGsdCommand(const Call& call) {
    return editProject(call, [&](Project& project) {
        const int index = project.indexOfAddress(chosenSlave(call, project).address);
        for (const QString& loss : take_over::giveGsd(project, index, loadGsdOption(call)))
            printText(withoutControls(loss) + u'\n');
    });
}

ExitStatus addModule(const Call& call) {
    return editSlave(call, [&](Slave& slave) {
        int position = call.has(u"slot"_s) ? slotPosition(call, slave, u"slot"_s, true) : int(slave.slots.size());
        for (const QString& name : call.list(u"module"_s))
            insertModule(slave, position++, findModule(slave.device(), name));
    });
}

ExitStatus replaceModuleCommand(const Call& call) {
    return editSlave(call, [&](Slave& slave) {
        for (const QString& loss :
             replaceModule(slave, slotPosition(call, slave), findModule(slave.device(), call.text(u"module"_s))))
            printText(withoutControls(loss) + u'\n');
    });
}

ExitStatus moveModuleCommand(const Call& call) {
    return editSlave(
        call, [&](Slave& slave) { moveModule(slave, slotPosition(call, slave), slotPosition(call, slave, u"to"_s)); });
}

ExitStatus removeModuleCommand(const Call& call) {
    return editSlave(call, [&](Slave& slave) { removeModule(slave, slotPosition(call, slave)); });
}

void applyParameterOptions(const Call& call, Slave& slave, int position) {
    if (call.has(u"reset"_s))
        slave.valuesAt(position) = {};
    if (call.has(u"hex"_s))
        setRawParameters(slave, position, call.bytes(u"hex"_s));
    if (!call.has(u"name"_s))
        return;
    const gsd::Parameter parameter = findParameter(slave.device(), slave.blockAt(position), call.text(u"name"_s));
    parameter.set(slave.valuesAt(position), parameter.parse(call.text(u"value"_s)));
}

ExitStatus setParameter(const Call& call) {
    if (call.has(u"name"_s) != call.has(u"value"_s) ||
        !(call.has(u"name"_s) || call.has(u"hex"_s) || call.has(u"reset"_s)))
        throw Error(Tr::tr("Give --name with --value, or --hex, or --reset."), Error::Kind::Usage);
    if (call.has(u"like"_s) && !call.has(u"slot"_s))
        throw Error(Tr::tr("--like needs --slot."), Error::Kind::Usage);
    return editProject(call, [&](Project& project) {
        const Slave& slave = chosenSlave(call, project);
        const project::ModuleAt chosen{project.indexOfAddress(slave.address),
                                       call.has(u"slot"_s) ? slotPosition(call, slave) : -1};
        std::vector<project::ModuleAt> targets{chosen};
        if (call.has(u"like"_s))
            append(targets,
                   likeModules(project, chosen,
                               project::LikeScope(call.choice(u"like"_s, plainChoices({u"station"_s, u"project"_s})))));
        for (const project::ModuleAt target : targets)
            applyParameterOptions(call, project.slaves[target.slave], target.position);
    });
}

ExitStatus copyModule(const Call& call) {
    return editProject(call, [&](Project& project) {
        const Slave source = chosenSlave(call, project);
        const int index =
            project.indexOfAddress(call.number(u"to-slave"_s, 0, project::deliveryAddress, source.address));
        const Slave& target = project.slaves[index];
        const int position = call.has(u"to"_s) ? slotPosition(call, target, u"to"_s, true) : int(target.slots.size());
        pasteModules(project, {index, position}, source, {slotPosition(call, source)});
    });
}

ExitStatus setSignal(const Call& call) {
    return editSlave(call, [&](Slave& slave) {
        const int position = slotPosition(call, slave);
        const int index = indexOfSignal(slave, position, call.text(u"name"_s));
        const bool isNew = index < 0;
        project::Signal signal = isNew ? project::Signal() : slave.slots[position].signals[index];
        if (isNew && call.has(u"bit"_s))
            signal.type = project::SignalType::Bit;
        call.apply(fieldsOf(signal));
        if (call.has(u"rename"_s))
            setField(fieldsOf(signal), u"name"_s, call.text(u"rename"_s));
        putSignal(slave, position, index, signal);
    });
}

ExitStatus removeSignal(const Call& call) {
    return editSlave(call, [&](Slave& slave) {
        const QString name = call.text(u"name"_s);
        const int position = slotPosition(call, slave);
        const int index = indexOfSignal(slave, position, name);
        if (index < 0)
            throw Error(Tr::tr("There is no tag \"%1\" there.", name));
        std::vector<project::Signal>& signals = slave.slots[position].signals;
        signals.erase(signals.begin() + index);
    });
}

} // namespace

Commands slaveCommands() {
    const Options slave = projectArgument() + slaveOption();
    const Options slot = value(u"slot"_s, Tr::tr("Slot number"));
    const Options inSlot = slave + required(slot);
    const Options gsdFile = required(value(u"gsd"_s, Tr::tr("GSD file"))) + encodingOption();
    const QString moduleHelp = Tr::tr("A module, by name or as #N");
    return {{u"project add-slave"_s, Tr::tr("Add a slave: its presets, then the modules given"),
             projectArgument() + value(u"gsd"_s, Tr::tr("GSD file")) + encodingOption() + catalogOption() +
                 value(u"set-prm"_s, Tr::tr("Take the slave from these bytes, in hex")) +
                 value(u"chk-cfg"_s, Tr::tr("Take the slave from these bytes, in hex")) +
                 repeated(u"module"_s, moduleHelp) + optionsFor<Slave>(),
             addSlaveCommand},
            {u"project set-slave"_s, Tr::tr("Change a slave's settings"), slave + optionsFor<Slave>(), setSlave},
            {u"project copy-slave"_s, Tr::tr("Duplicate a slave"),
             slave + value(u"from"_s, Tr::tr("Take it from this other project")) + optionsFor<Slave>(), copySlave},
            {u"project remove-slave"_s, Tr::tr("Remove a slave"), slave, removeSlave},
            {u"project replace-gsd"_s, Tr::tr("Give a slave another GSD, and list what no longer fits"),
             slave + gsdFile, replaceGsdCommand},
            {u"project add-module"_s, Tr::tr("Insert modules at a slot, or at the end"),
             slave + slot + required(repeated(u"module"_s, moduleHelp)), addModule},
            {u"project replace-module"_s, Tr::tr("Put another module into a slot"),
             inSlot + required(value(u"module"_s, moduleHelp)), replaceModuleCommand},
            {u"project move-module"_s, Tr::tr("Move a module with its parameters and tags"),
             inSlot + required(value(u"to"_s, Tr::tr("Slot number"))), moveModuleCommand},
            {u"project copy-module"_s, Tr::tr("Copy a module with its parameters and tags"),
             inSlot + value(u"to"_s, Tr::tr("Slot number")) +
                 value(u"to-slave"_s, Tr::tr("The address of another slave with the same GSD")),
             copyModule},
            {u"project remove-module"_s, Tr::tr("Remove a module"), inSlot, removeModuleCommand},
            {u"project set-parameter"_s, Tr::tr("Set a parameter of the station, or with --slot of a module"),
             slave + slot + value(u"name"_s, Tr::tr("The parameter, by name or as #N")) +
                 value(u"value"_s, Tr::tr("One of its texts, or a number")) +
                 value(u"hex"_s, Tr::tr("All bytes, where the GSD defines no parameters")) +
                 flag(u"reset"_s, Tr::tr("Reset to defaults")) +
                 value(u"like"_s, Tr::tr("Also on the like modules of: station, project")),
             setParameter},
            {u"project set-signal"_s, Tr::tr("Add or change a tag"),
             inSlot + required(optionsFor<project::Signal>(), {u"name"_s}) + value(u"rename"_s, Tr::tr("Its new name")),
             setSignal},
            {u"project remove-signal"_s, Tr::tr("Remove a tag"), inSlot + required(value(u"name"_s, Tr::tr("Name"))),
             removeSignal}};
}

} // namespace pb::cli
