// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "app/command_line/os_terminal.h"
#include "app/pbctl/plc_bytes_option.h"
#include "profinet/head_bits.h"
#include "profinet/indicators.h"
#include "profinet/plan_export.h"
#include "profinet/trial.h"

#include <QFile>
#include <cerrno>

namespace pb::cli {
namespace {

using profinet::Plan;

ExitStatus editPlan(const Call& call, void (*edit)(const Call&, Plan&)) {
    DocumentFile file(profinet::planKind(), call.text(u"plan"_s));
    const DocumentFile::Lock lock = file.lock(terminalJob());
    Plan plan = profinet::parsePlan(file.read(), call.text(u"plan"_s));
    edit(call, plan);
    saveDocument(file, toXml(plan));
    printProblems(layOut(plan).problems);
    return Done;
}

void applyPlanOptions(const Call& call, Plan& plan) {
    call.apply(fieldsOf(plan));
    call.apply(fieldsOf(plan.ports[call.number(u"com"_s, 1, 2, 1) - 1]));
}

ExitStatus newPlan(const Call& call) {
    Plan plan;
    applyPlanOptions(call, plan);
    DocumentFile file(profinet::planKind(), call.text(u"plan"_s));
    saveNewDocument(call, file, toXml(plan));
    printProblems(layOut(plan).problems);
    return Done;
}

ExitStatus setPlan(const Call& call) {
    return editPlan(call, applyPlanOptions);
}

int entryIndex(const Call& call, const QString& option, size_t count) {
    return call.number(option, profinet::firstPlanSlot, profinet::firstPlanSlot + int(count) - 1,
                       profinet::firstPlanSlot + int(count) - 1) -
           profinet::firstPlanSlot;
}

void applySlotOptions(const Call& call, Plan::Mode mode, profinet::PlanEntry& entry) {
    const Fields fields = fieldsOf(entry);
    for (const Field& field : std::span(fields).subspan(entryFieldCount(mode)))
        if (call.has(field.key))
            throw Error(Tr::tr("--%1 applies in master mode only.", field.key), Error::Kind::Usage);
    call.apply(fields);
}

void insertPlanEntry(const Call& call, Plan& plan) {
    applySlotOptions(
        call, plan.mode,
        *plan.entries.emplace(plan.entries.begin() + entryIndex(call, u"slot"_s, plan.entries.size() + 1)));
}

ExitStatus addPlanSlot(const Call& call) {
    return editPlan(call, insertPlanEntry);
}

void changePlanEntry(const Call& call, Plan& plan) {
    const size_t count = plan.entries.size();
    if (count == 0)
        throw Error(Tr::tr("The plan has no slots."));
    const int from = entryIndex(call, u"slot"_s, count);
    profinet::PlanEntry entry = plan.entries[from];
    applySlotOptions(call, plan.mode, entry);
    plan.entries.erase(plan.entries.begin() + from);
    if (!call.has(u"remove"_s))
        plan.entries.insert(plan.entries.begin() + (call.has(u"to"_s) ? entryIndex(call, u"to"_s, count) : from),
                            entry);
}

ExitStatus changePlanSlot(const Call& call) {
    return editPlan(call, changePlanEntry);
}

ExitStatus showPlan(const Call& call) {
    const Plan plan = profinet::loadPlan(call.text(u"plan"_s));
    const profinet::PlanLayout layout = layOut(plan);
    if (call.has(u"out"_s)) {
        saveOutput(call, planCsv(plan));
        printProblems(layout.problems);
        return Done;
    }
    std::vector<Table> tables{slotSetupTable(plan, layout), summaryTable(plan, layout)};
    append(tables, setupTables(plan));
    tables.push_back(problemTable(layout.problems));
    QJsonObject json = toJson(layout);
    json[u"station_name"] = plan.effectiveName();
    call.print(json, tables);
    return hasErrors(layout.problems) ? Failed : Done;
}

ExitStatus listPlanTags(const Call& call) {
    const Plan plan = profinet::loadPlan(call.text(u"plan"_s));
    throwFirstError(layOut(plan).problems);
    if (call.has(u"out"_s))
        saveOutput(call, tagCsv(plan));
    else
        call.print(tagTable(plan));
    return Done;
}

ExitStatus explainGatewayLeds(const Call& call) {
    Plan plan = call.has(u"plan"_s) ? profinet::loadPlan(call.text(u"plan"_s)) : Plan();
    call.apply(fieldsOf(plan));
    call.print(profinet::gatewayLedTable(plan.mode == Plan::Mode::Master));
    return Done;
}

ExitStatus decodeHeadBits(const Call& call) {
    if (!call.has(u"status"_s) && !call.has(u"control"_s))
        throw Error(Tr::tr("Give --status, --control, or both."), Error::Kind::Usage);
    Plan plan = call.has(u"plan"_s) ? profinet::loadPlan(call.text(u"plan"_s)) : Plan();
    call.apply(fieldsOf(plan));
    call.print(decodeHead(plan, plcBytesOption(call, u"status"_s), plcBytesOption(call, u"control"_s)));
    return Done;
}

ExitStatus tryPlan(const Call& call) {
    if (call.text(u"serial"_s).isEmpty())
        throw Error(Tr::tr("Choose a serial port first."), Error::Kind::Usage);
    const Job job = terminalJob();
    const Plan plan = profinet::loadPlan(call.text(u"plan"_s));
    profinet::Trial trial(plan, {call.text(u"serial"_s), call.text(u"serial2"_s)}, job);
    printProblems(layOut(plan).problems);
    profinet::TrialWrites writes{call.has(u"arm"_s)};
    for (const QString& text : call.list(u"write"_s))
        writes.valueBySlot[int(parseRanged(Tr::tr("Slot"), text.section(u'=', 0, 0), profinet::firstPlanSlot, 64))] =
            profinet::parsePlcBytes(text.section(u'=', 1));
    trial.check(writes);
    if (writes.armed)
        call.confirm(profinet::armingWarning());
    takeHangUpAsInterrupt(); // Nobody would be left to stop the writes.
    bool failed = false;
    bool sent = false;
    repeatCycles(call, job, 1, [&] {
        const auto results = trial.scan([&] { return writes; });
        failed = failed || std::ranges::any_of(results, &profinet::SlotResult::failed);
        sent = sent || std::ranges::any_of(results, &profinet::SlotResult::wasSent);
        errno = 0;
        call.print({{u"slots"_s, toJson(results)}}, {resultTable(results)});
        return !readerIsGone();
    });
    if (!sent)
        throw Error(Tr::tr("No request was sent, so nothing was tried."));
    return failed ? Failed : Done;
}

ExitStatus watchMonitorPort(const Call& call) {
    QFile file(call.has(u"out"_s) ? outputPath(call) : QString());
    if (call.has(u"out"_s) && !file.open(QIODevice::Append | QIODevice::Text))
        throw Error(Tr::tr("Cannot write %1: %2.", file.fileName(), file.errorString()));
    int left = call.number(u"lines"_s, 1, std::numeric_limits<int>::max(), -1);
    transport::readTextLines(call.text(u"serial"_s), profinet::monitorPortBaud, terminalJob(),
                             [&](const QString& line) {
                                 const QString stamped = localTimeText() + u"  "_s + line + u'\n';
                                 printText(stamped);
                                 if (file.isOpen() && (file.write(stamped.toUtf8()) < 0 || !file.flush()))
                                     throw Error(Tr::tr("Cannot write %1: %2.", file.fileName(), file.errorString()));
                                 return left < 0 || --left > 0;
                             });
    return Done;
}

} // namespace

Commands rbcmCommands() {
    const Options plan = argument(u"plan"_s, Tr::tr("Plan file"));
    const Options settings = plan + optionsFor<Plan>() +
                             value(u"com"_s, Tr::tr("The port that the following options set: 1 or 2")) +
                             optionsFor<profinet::PlanPort>();
    const Options slot = value(u"slot"_s, Tr::tr("Slot number"));
    const Options serial = required(value(u"serial"_s, Tr::tr("Serial port")));
    return {{u"profinet rbcm"_s, Tr::tr("Plan and try an RBCM PNMB gateway")},
            {u"profinet rbcm new"_s, Tr::tr("Create a plan"),
             settings + flag(u"force"_s, Tr::tr("Replace an existing file")), newPlan},
            {u"profinet rbcm set"_s, Tr::tr("Change the gateway's or a port's settings"), settings, setPlan},
            {u"profinet rbcm add-slot"_s, Tr::tr("Add a slot"), plan + slot + optionsFor<profinet::PlanEntry>(),
             addPlanSlot},
            {u"profinet rbcm set-slot"_s, Tr::tr("Change, move or remove a slot"),
             plan + required(slot) + optionsFor<profinet::PlanEntry>() +
                 value(u"to"_s, Tr::tr("Move it to this slot")) + flag(u"remove"_s, Tr::tr("Remove")),
             changePlanSlot},
            {u"profinet rbcm show"_s, Tr::tr("Show addresses, frames, scan time and problems"),
             plan + value(u"out"_s, Tr::tr("Save as CSV")) + jsonOption(), showPlan},
            {u"profinet rbcm tags"_s, Tr::tr("List the PLC tags"),
             plan + value(u"out"_s, Tr::tr("Save as CSV")) + jsonOption(), listPlanTags},
            {u"profinet rbcm leds"_s, Tr::tr("Explain the gateway's LEDs"),
             argument(u"plan"_s, Tr::tr("Plan file"), false) + value(u"mode"_s, u"master|slave"_s) + jsonOption(),
             explainGatewayLeds},
            {u"profinet rbcm decode"_s, Tr::tr("Explain the status and control bytes"),
             argument(u"plan"_s, Tr::tr("Plan file"), false) + optionsFor<Plan>() +
                 value(u"status"_s, Tr::tr("Hex bytes")) + value(u"control"_s, Tr::tr("Hex bytes")) + jsonOption(),
             decodeHeadBits},
            {u"profinet rbcm try"_s, Tr::tr("Run the plan from this PC"),
             plan + serial + value(u"serial2"_s, Tr::tr("Serial port for COM2")) + repeated(u"write"_s, u"SLOT=HEX"_s) +
                 flag(u"arm"_s, Tr::tr("Enable writing")) + cycleOptions() + yesOption() + jsonOption(),
             tryPlan},
            {u"profinet rbcm monitor"_s, Tr::tr("Show the USB monitor port with time stamps"),
             serial + value(u"out"_s, Tr::tr("Also append to this file")) +
                 value(u"lines"_s, Tr::tr("Stop after this many lines")),
             watchMonitorPort}};
}

} // namespace pb::cli
