// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/operations/counters.h"
#include "board/operations/download_history.h"
#include "board/operations/dpv1.h"
#include "board/operations/inventory.h"
#include "board/operations/layout_check.h"
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/operations/replace_device.h"
#include "board/operations/set_address.h"
#include "board/reports/questions.h"
#include "board/reports/result_tables.h"
#include "board/reports/state_words.h"
#include "online/outputs/left_outputs.h"

namespace pb::cli {
namespace {

int slaveAddress(const Call& call) {
    return call.number(u"slave"_s, 0, project::deliveryAddress);
}

/// The shape of most commands: ask, act, say so.
ExitStatus change(const Call& call, const QString& question, const std::function<void(board::Board&)>& act) {
    Target target(call);
    target.confirm(question);
    act(target.board());
    call.done(Tr::tr("Done."));
    return Done;
}

ExitStatus doneWith(const Call& call, const QString& remark) {
    call.done((Tr::tr("Done.") + u' ' + remark).trimmed());
    return Done;
}

/// Null if there is none. A failure here must not turn a confirmed stop into an error.
board::ConfigurationPtr rememberedConfiguration(board::Board& board) {
    try {
        const auto last = board::DownloadStore(board).last(readStatus(board).device.idText(), board.profile());
        return last ? last->configuration : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

ExitStatus startMaster(const Call& call) {
    Target target(call);
    online::OutputWriter& outputs = target.connection().outputs();
    const bool restores = call.has(u"restore-outputs"_s);
    const auto warningOf = [&](const online::OutputChanges& left) {
        const QString advice =
            restores ? Tr::tr("They are restored first.") : Tr::tr("To restore them first, add --restore-outputs.");
        if (!target.board().profile().outputsReadable)
            return leftOutputsWarning(left);
        return left.empty() ? QString() : leftOutputsWarning(left) + u'\n' + advice;
    };
    const auto run =
        target.confirm(modeWarning(board::Mode::Operate, target.configuration().get()), [&](const board::Status&) {
            const QString warning = warningOf(outputs.leftInOutputs(target.board()));
            return warning.isEmpty() ? warning : u'\n' + warning + u'\n';
        });

    online::OutputChanges left;
    QString remark;
    const auto start = [&](board::Board& board) {
        left = restores ? outputs.restoreLeftOutputs(board).restored : outputs.leftInOutputs(board);
        if (call.has(u"yes"_s) && !left.empty())
            printMessage(warningOf(left));
        remark = setMode(board, board::Mode::Operate);
    };
    target.connection().execute({.work = start, .confirmedRun = run});
    call.done((Tr::tr("Done.") + u' ' + remark).trimmed(),
              {{u"written_outputs"_s, toJson(left)}, {u"restored"_s, restores}});
    return Done;
}

ExitStatus changeMode(const Call& call) {
    const auto mode =
        board::Mode(1 + call.choice(u"mode"_s, plainChoices({u"offline"_s, u"stop"_s, u"clear"_s, u"operate"_s})));
    if (mode == board::Mode::Operate)
        return startMaster(call);
    if (call.has(u"restore-outputs"_s))
        throw Error(Tr::tr("--restore-outputs goes with operate."), Error::Kind::Usage);
    Target target(call);
    target.confirm(modeWarning(mode, target.configuration().get()));
    const QString remark = setMode(target.board(), mode);
    const board::ConfigurationPtr known =
        target.configuration() ? target.configuration() : rememberedConfiguration(target.board());
    return doneWith(call, (remark + u' ' + unguardedStationsWarning(mode, known.get())).trimmed());
}

template <board::Dpv1Operation Operation>
ExitStatus acyclic(const Call& call) {
    board::Dpv1Request request{.operation = Operation, .data = call.bytes(u"data"_s)};
    call.apply(fieldsOf(request));
    Target target(call);
    if (!call.has(u"class"_s))
        if (const std::optional<project::Slave> slave = knownSlave(target.board(), request.address))
            request.dpv1Class = board::usualDpv1Class(&*slave);
    if (Operation != board::Dpv1Operation::Read)
        target.confirm(dpv1Warning(request, target.board().profile()));
    const board::Dpv1Result result = transferDpv1(target.board(), request);
    if (call.has(u"json"_s))
        printJson(toJson(result));
    if (!result.ok())
        throw Error(result.text());
    if (!call.has(u"json"_s))
        printText((Operation == board::Dpv1Operation::Write ? result.text() : spacedHex(result.data)) + u'\n');
    return Done;
}

ExitStatus showInventory(const Call& call) {
    Target target(call);
    const bool one = call.has(u"slave"_s);
    const int dpv1Class = call.number(u"class"_s, 1, 2, 2);
    const auto inventory = one ? std::vector{readIdentification(target.board(), slaveAddress(call), dpv1Class)}
                               : readInventory(target.board(), target.configuration().get(), dpv1Class);
    call.print({{u"inventory"_s, toJson(inventory)}}, {inventoryTable(inventory)});
    return one && !inventory[0].failure.isEmpty() ? Failed : Done;
}

ExitStatus replaceFailedDevice(const Call& call) {
    Target target(call);
    const board::Status status = readStatus(target.board());
    const board::Replacement replacement = planReplacement(status, *target.configuration(), target.board().profile(),
                                                           call.number(u"slave"_s, 0, project::highestSlaveAddress));
    const board::BoardRun run = target.connection().runOf(status);
    const QString warning = replacementHeadline(replacement) + u' ' + replacementDetails(replacement);
    if (call.has(u"yes"_s))
        printMessage(warning);
    target.confirm(warning);
    QString result;
    target.connection().execute(
        {.work = [&](board::Board& board) { result = replaceDevice(board, replacement); }, .confirmedRun = run});
    call.done(result, {{u"stopped"_s, replacement.change.stopFirst}});
    return Done;
}

ExitStatus changeAddress(const Call& call) {
    board::AddressChange request;
    call.apply(fieldsOf(request));
    Target target(call);
    requireAddressSupport(request, target.configuration() ? &target.configuration()->project : nullptr,
                          loadCatalog(call));
    request.stopFirst = call.has(u"stop-first"_s);
    const QString warning = addressChangeWarning(request, target.board().profile());
    if (call.has(u"yes"_s) && (request.lock || addressChangeRisksOutputs(target.board().profile())))
        printMessage(warning);
    target.confirm(warning);
    call.done(setSlaveAddress(target.board(), request));
    return Done;
}

ExitStatus switchOutputs(const Call& call) {
    const bool on = call.choice(u"state"_s, plainChoices({u"off"_s, u"on"_s})) == 1;
    const int address = slaveAddress(call);
    Target target(call);
    target.confirm(board::outputSwitchWarning(address, on));
    return doneWith(call, setSlaveOutputs(target.board(), address, on));
}

ExitStatus commandGroup(const Call& call) {
    const auto command = board::GroupCommand(call.choice(u"command"_s, board::groupCommands()));
    const int group = call.number(u"group"_s, 1, project::groupCount);
    Target target(call);
    target.confirm(groupWarning(group, command, target.board().profile(), target.configuration().get()));
    const QString remark = controlGroup(target.board(), group, command);
    if (command == board::GroupCommand::Freeze)
        printMessage(
            Tr::tr("The board does not show that inputs are frozen, so later commands will show them as live."));
    return doneWith(call, remark);
}

ExitStatus commandRedundancy(const Call& call) {
    const auto command = board::RedundancyCommand(call.choice(u"command"_s, board::redundancyCommands()));
    return change(call, board::redundancyWarning(command),
                  [&](board::Board& board) { controlRedundancy(board, command); });
}

ExitStatus startLocal(const Call& call) {
    return change(call, board::localStartWarning(), board::startLocalConfiguration);
}

ExitStatus showCounters(const Call& call) {
    Target target(call);
    const board::SlaveCounters counters = askSlaveCounters(target.board(), slaveAddress(call));
    call.print({{u"retries"_s, counters.retries.value}, {u"dropouts"_s, counters.dropouts.value}},
               {{{},
                 {Tr::tr("Retries"), Tr::tr("Drop-outs")},
                 {{{counterText(counters.retries), counterText(counters.dropouts)}}}}});
    return Done;
}

ExitStatus clearCounters(const Call& call) {
    enum class Which { All, Master, Slaves, Retries, Dropouts };
    const auto which =
        Which(call.choice(u"which"_s, plainChoices({u"all"_s, u"master"_s, u"slaves"_s, u"retries"_s, u"dropouts"_s})));
    const bool ofMaster = which == Which::All || which == Which::Master;
    const bool ofSlaves = which != Which::Master;
    return change(call, board::counterQuestion(ofMaster, ofSlaves), [&](board::Board& board) {
        if (ofMaster)
            clearMasterCounters(board);
        if (ofSlaves)
            clearSlaveCounters(board, {.retries = which != Which::Dropouts, .dropouts = which != Which::Retries});
    });
}

Options keysArgument(const QString& name, const Choices& choices) {
    QStringList keys;
    for (const Choice& choice : choices)
        keys << choice.key;
    return argument(name, keys.join(u'|'));
}

} // namespace

Commands controlCommands() {
    using enum board::Dpv1Operation;
    const Options reading = linkOptions() + projectOption();
    const Options changing = reading + yesOption();
    const Options record = required(optionsFor<board::Dpv1Request>(), {u"slave"_s, u"slot"_s, u"index"_s});
    const Options data = value(u"data"_s, Tr::tr("Hex bytes"));
    return {{u"mode"_s, Tr::tr("Change the master's state and wait for it"),
             argument(u"mode"_s, u"operate|clear|stop|offline"_s) + changing +
                 flag(u"restore-outputs"_s, Tr::tr("Before Operate, restore the outputs that this PC has written")),
             changeMode},
            {u"start-local"_s, Tr::tr("Start from the local configuration"), changing, startLocal},
            {u"redundancy"_s, Tr::tr("Control a redundant master"),
             keysArgument(u"command"_s, board::redundancyCommands()) + changing, commandRedundancy},
            {u"outputs"_s, Tr::tr("Enable or disable a slave's outputs"),
             argument(u"state"_s, u"on|off"_s) + changing + slaveOption(), switchOutputs},
            {u"group"_s, Tr::tr("Send sync or freeze to a group"),
             keysArgument(u"command"_s, board::groupCommands()) + changing + required(value(u"group"_s, u"1..8"_s)),
             commandGroup},
            {u"counters"_s, Tr::tr("Read and clear counters")},
            {u"counters read"_s, Tr::tr("Ask for a slave's counters through the pipe"), reading + slaveOption(),
             showCounters},
            {u"counters clear"_s, Tr::tr("Clear the master's counters, or those of all slaves"),
             argument(u"which"_s, u"all|master|slaves|retries|dropouts"_s, false) + changing, clearCounters},
            {u"dpv1"_s, Tr::tr("Read and write DP-V1 records")},
            {u"dpv1 read"_s, Tr::tr("Read a record"), reading + record, acyclic<Read>},
            {u"dpv1 write"_s, Tr::tr("Write a record"), changing + record + required(data), acyclic<Write>},
            {u"dpv1 write-read"_s, Tr::tr("Write a record, then read it"), changing + record + required(data),
             acyclic<WriteThenRead>},
            {u"inventory"_s, Tr::tr("Read I&M0 of one slave or of all"),
             reading + value(u"slave"_s, Tr::tr("The slave's address")) + value(u"class"_s, u"1|2"_s), showInventory},
            {u"set-address"_s, Tr::tr("Set slave address"),
             changing + catalogOption() + flag(u"stop-first"_s, Tr::tr("Set a running master to Stop first")) +
                 required(optionsFor<board::AddressChange>({}, true), {u"from"_s, u"to"_s, u"ident"_s}),
             changeAddress},
            {u"replace-device"_s, Tr::tr("Give a new device the address of a failed station, and start it"),
             projectArgument() + slaveOption() + linkOptions() + yesOption(), replaceFailedDevice}};
}

} // namespace pb::cli
