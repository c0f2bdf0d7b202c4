// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/reports/c_export.h"
#include "board/reports/configuration_report.h"
#include "project/diff.h"
#include "project/project_file.h"
#include "project/settings.h"
#include "project/signal_import.h"
#include "take_over/generic.h"
#include "text/csv.h"

#include <QFileInfo>

namespace pb::cli {
namespace {

ExitStatus newProject(const Call& call) {
    const QFileInfo file(call.text(u"project"_s));
    project::Project project{.name = file.completeBaseName().left(200)};
    call.apply(projectFields(project));
    const board::Profile profile = board::takeInProfile(project.connection, file.filePath());
    DocumentFile document(project::projectKind(), file.filePath());
    saveNewDocument(call, document, toXml(project));
    printProblems(board::configure(project, profile)->problems);
    return Done;
}

ExitStatus setProject(const Call& call) {
    return editProject(call, [&](project::Project& project) { call.apply(projectFields(project)); });
}

void showSlave(const Call& call, project::Slave& slave) {
    Table table{Tr::tr("Modules and parameters"),
                {Tr::tr("Slot"), u"#"_s, Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Allowed")}};
    QJsonObject json = toJson(fieldsOf(slave));
    QJsonArray slots;
    for (int position = -1; position < std::ssize(slave.slots); ++position) {
        const int slot = slave.device().slotNumber(position);
        const Bytes bytes = slave.bytesAt(position);
        table.add({position < 0 ? QString() : QString::number(slot),
                   {},
                   position < 0 ? Tr::tr("Station") : slave.moduleAt(position).name,
                   spacedHex(bytes),
                   {}});
        QJsonArray parameters;
        for (const gsd::Parameter& parameter : parametersOf(slave.device(), slave.blockAt(position))) {
            const qint64 now = slave.valuesAt(position).raw ? 0 : parameter.valueIn(bytes);
            parameters.append(QJsonObject{{u"name"_s, parameter.definition->name},
                                          {u"value"_s, now},
                                          {u"text"_s, parameter.textOf(now)},
                                          {u"editable"_s, parameter.isEditable()}});
            if (parameter.definition->visible)
                table.add(
                    {{},
                     u"#%1"_s.arg(parameters.size()),
                     u"  "_s + parameter.definition->name,
                     parameter.textOf(now),
                     parameter.isEditable() ? parameter.definition->allowedOrCapacity().text() : Tr::tr("fixed")});
        }
        if (position < 0) {
            json[u"parameters"] = parameters;
            continue;
        }
        QJsonArray signals;
        for (project::Signal& signal : slave.slots[position].signals)
            signals.append(toJson(fieldsOf(signal)));
        slots.append(QJsonObject{{u"slot"_s, slot},
                                 {u"module"_s, slave.moduleAt(position).name},
                                 {u"prm"_s, toHex(bytes)},
                                 {u"parameters"_s, parameters},
                                 {u"signals"_s, signals}});
    }
    json[u"slots"] = slots;
    json[u"generic"] = take_over::isGeneric(slave);
    call.print(json, {fieldTable(slave.label(), fieldsOf(slave)), table});
}

ExitStatus showProject(const Call& call) {
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    project::Project project = configuration->project;
    if (call.has(u"slave"_s)) {
        showSlave(call, chosenSlave(call, project));
        return Done;
    }
    if (!project.connection.profileText.isEmpty() && configuration->profile.path.isEmpty())
        printMessage(Tr::tr("The gateway profile that the project carries is used."));
    QJsonObject json = toJson(projectFields(project));
    QJsonArray slaves;
    for (project::Slave& slave : project.slaves)
        slaves.append(toJson(fieldsOf(slave)));
    json[u"slaves"] = slaves;
    json[u"left_out"] = QJsonArray::fromStringList(project.leftOut);
    call.print(json, {fieldTable(Tr::tr("Project"), projectFields(project)), slaveTable(*configuration)});
    return Done;
}

ExitStatus diffProjects(const Call& call) {
    const QStringList lines = project::describeDifferences(project::loadProject(call.text(u"project"_s)),
                                                           project::loadProject(call.text(u"other"_s)));
    if (call.has(u"json"_s))
        printJson({{u"differences"_s, QJsonArray::fromStringList(lines)}});
    else
        for (const QString& line : lines.isEmpty() ? QStringList{Tr::tr("The projects are the same.")} : lines)
            printText(oneLine(line) + u'\n');
    return Done;
}

ExitStatus showIoMap(const Call& call) {
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    printProblems(configuration->problems);
    if (hasErrors(configuration->problems))
        return Failed;
    if (call.has(u"out"_s))
        saveOutput(call, toCsv({ioMapTable(*configuration)}));
    else
        call.print(ioMapTable(*configuration));
    return Done;
}

ExitStatus exportProject(const Call& call) {
    call.choice(u"format"_s, plainChoices({u"c"_s}));
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    printProblems(configuration->problems);
    if (hasErrors(configuration->problems))
        return Failed;
    saveOutput(call, board::cHeader(*configuration));
    return Done;
}

ExitStatus importSignalFile(const Call& call) {
    const QString path = call.text(u"file"_s);
    const QByteArray content = readFile(path, project::maxSignalCsvBytes);
    project::SignalImport result;
    const ExitStatus status = editProject(
        call, [&](project::Project& project) { result = importSignals(project, content, path, call.encoding()); });
    append(result.warnings, guessEncoding(content, call.encoding()).doubts(path));
    printProblems(result.warnings);
    printMessage(result.summary());
    return status;
}

ExitStatus compileProject(const Call& call) {
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    std::vector<Table> tables{timingTable(configuration->bus), slaveTable(*configuration),
                              problemTable(configuration->problems)};
    if (call.has(u"frames"_s))
        tables.front() = frameTable(*configuration);
    call.print(toJson(*configuration), tables);
    return hasErrors(configuration->problems) ? Failed : Done;
}

ExitStatus showProfile(const Call& call) {
    if (call.has(u"project"_s) && !call.has(u"file"_s)) {
        printText(QString::fromUtf8(toXml(loadConfiguration(call)->profile)));
        return Done;
    }
    if (!call.has(u"file"_s)) {
        printText(QString::fromUtf8(board::builtInProfileText()));
        return Done;
    }
    const board::Profile profile = board::loadProfile(call.text(u"file"_s));
    QStringList confirmed;
    QStringList assumed;
    for (const auto& [element, isConfirmed] : profile.confirmed)
        (isConfirmed ? confirmed : assumed) << element;
    const QString valid = Tr::tr("The profile \"%1\" is valid.", profile.name);
    call.done(
        assumed.isEmpty() ? valid : valid + u' ' + Tr::tr("Not marked as confirmed: %1.", assumed.join(u", ")),
        {{u"confirmed"_s, QJsonArray::fromStringList(confirmed)}, {u"assumed"_s, QJsonArray::fromStringList(assumed)}});
    return Done;
}

} // namespace

Commands projectCommands() {
    project::Project sample;
    const Options settings = projectArgument() + optionsOf(projectFields(sample));
    const Options reading = projectArgument() + value(u"profile"_s, Tr::tr("Gateway profile file")) + jsonOption();
    return {{u"project"_s, Tr::tr("Create, edit and compare projects")},
            {u"project new"_s, Tr::tr("Create a project"),
             settings + flag(u"force"_s, Tr::tr("Replace an existing file")), newProject},
            {u"project set"_s, Tr::tr("Change master, bus, group and connection settings"), settings, setProject},
            {u"project show"_s, Tr::tr("Show the project, or one slave with its parameters"),
             reading + value(u"slave"_s, Tr::tr("The slave's address")), showProject},
            {u"project diff"_s, Tr::tr("Tell in words what differs between two projects"),
             projectArgument() + argument(u"other"_s, Tr::tr("Project file")) + jsonOption(), diffProjects},
            {u"project io-map"_s, Tr::tr("Show each module and tag with its Modbus register"),
             reading + value(u"out"_s, Tr::tr("Save as CSV")), showIoMap},
            {u"project export"_s, Tr::tr("Write a C header for a host that drives the DPRAM itself"),
             projectArgument() + value(u"profile"_s, Tr::tr("Gateway profile file")) +
                 required(value(u"format"_s, u"c"_s) + value(u"out"_s, Tr::tr("File"))),
             exportProject},
            {u"project import-signals"_s, Tr::tr("Take tags from a CSV file"),
             projectArgument() + argument(u"file"_s, Tr::tr("An edited I/O map")) + encodingOption(), importSignalFile},
            {u"compile"_s, Tr::tr("Check a project and show its bytes"),
             reading + flag(u"frames"_s, Tr::tr("Show the frames field by field")), compileProject},
            {u"profile"_s, Tr::tr("Print the built-in gateway profile, or check a file"),
             argument(u"file"_s, Tr::tr("Gateway profile file"), false) +
                 value(u"project"_s, Tr::tr("Print the profile of this project")),
             showProfile}};
}

} // namespace pb::cli
