// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "gsd/describe.h"
#include "gsd/import.h"
#include "gsd/pasted_telegram.h"
#include "project/edits.h"
#include "text/encoding_choice.h"
#include "translations/language.h"

#include <QFileInfo>

namespace pb::cli {
namespace {

QStringList namedFiles(const Call& call) {
    QStringList paths;
    for (const QString& name : call.paths(u"files"_s)) {
        const QStringList found = QFileInfo(name).isDir() ? gsd::findDeviceFiles(name) : QStringList{name};
        if (found.isEmpty())
            throw Error(Tr::tr("%1 holds no device file.", name));
        paths << found;
    }
    return paths;
}

/// Reads a GSD or a GSDML, hands a usable one to `use`, and returns the problems.
Problems withDevice(const Call& call, const QString& path, Encoding encoding, const QString& language,
                    const auto& use) {
    if (!gsd::isGsdmlPath(path)) {
        gsd::ParseResult result = gsd::readGsd(path, encoding);
        if (!hasErrors(result.problems))
            use(result.device);
        if (call.has(u"vendor-keywords"_s))
            append(result.problems, result.remarks);
        return std::move(result.problems);
    }
    try {
        const gsd::Gsdml device = gsd::loadGsdml(path, language);
        use(device);
        return device.problems;
    } catch (const std::exception&) {
        return {currentError().problem()};
    }
}

ExitStatus checkFiles(const Call& call) {
    const QStringList paths = namedFiles(call);
    const Encoding encoding = call.encoding();
    std::vector<Problems> results(paths.size());
    forEachInParallel(results.size(), {}, [&](size_t i) {
        results[i] = withDevice(call, paths[qsizetype(i)], encoding, {}, [](const auto&) {});
    });
    QString text;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        if (call.has(u"json"_s) && !results[i].empty())
            printJson({{u"file"_s, paths[i]}, {u"problems"_s, toJson(results[i])}});
        for (const Problem& problem : results[i])
            text += severityText(problem.severity) + u": "_s + placedMessage(problem) + u'\n';
    }
    if (!call.has(u"json"_s))
        printText(withoutControls(text));
    return std::ranges::any_of(results, hasErrors) ? Failed : Done;
}

ExitStatus showFiles(const Call& call) {
    bool failed = false;
    for (const QString& path : namedFiles(call)) {
        QJsonObject json;
        std::vector<Table> tables;
        const Problems problems = withDevice(call, path, call.encoding(), currentLanguage(), [&](const auto& device) {
            if (call.has(u"json"_s))
                json = toJson(device);
            else
                tables = describe(device);
        });
        json[u"file"] = path;
        json[u"problems"] = toJson(problems);
        tables.push_back(problemTable(problems));
        call.print(json, tables);
        failed = failed || hasErrors(problems);
    }
    return failed ? Failed : Done;
}

Choice kindWords(gsd::CatalogEntry::Kind kind) {
    using enum gsd::CatalogEntry::Kind;
    switch (kind) {
    case Slave:
        return {u"slave"_s, Tr::tr("slave")};
    case Master:
        return {u"master"_s, Tr::tr("master")};
    case Profinet:
        return {u"profinet"_s, u"profinet"_s};
    case Broken:
        break;
    }
    return {u"broken"_s, Tr::tr("broken")};
}

ExitStatus listCatalog(const Call& call) {
    Table table{{},
                {Tr::tr("Vendor"), Tr::tr("Device"), Tr::tr("Revision"), Tr::tr("Ident number"), Tr::tr("Kind"),
                 Tr::tr("File")}};
    QJsonArray devices;
    for (const gsd::CatalogEntry& entry : loadCatalog(call)) {
        if (!gsd::CatalogQuery(call.list(u"words"_s).join(u' ')).matches(entry))
            continue;
        table.add({entry.vendor, entry.model, entry.revision, entry.ident < 0 ? QString() : hexNumber(entry.ident),
                   kindWords(entry.kind).label, entry.path});
        devices.append(QJsonObject{{u"kind"_s, kindWords(entry.kind).key},
                                   {u"vendor"_s, entry.vendor},
                                   {u"model"_s, entry.model},
                                   {u"revision"_s, entry.revision},
                                   {u"order_number"_s, entry.orderNumber},
                                   {u"ident"_s, entry.ident},
                                   {u"file"_s, entry.path},
                                   {u"variants"_s, QJsonArray::fromStringList(entry.variants)},
                                   {u"problems"_s, toJson(entry.problems)}});
    }
    call.print({{u"devices"_s, devices}}, {table});
    return Done;
}

ExitStatus importFiles(const Call& call) {
    const QString folder = call.has(u"into"_s) ? call.text(u"into"_s) : gsd::userGsdFolder();
    const gsd::ImportResult result =
        gsd::importDeviceFiles(call.paths(u"files"_s), folder, call.encoding(), {terminalJob().stop});
    if (call.has(u"encoding"_s))
        for (const QString& path : result.files)
            chooseEncoding(readFile(path, gsd::maxGsdmlBytes), call.encoding());
    printProblems(result.problems);
    printText(result.summary(folder) + u'\n');
    return hasErrors(result.problems) ? Failed : Done;
}

ExitStatus chooseFileEncoding(const Call& call) {
    Table table{{}, {Tr::tr("File"), Tr::tr("Text encoding"), Tr::tr("Certain")}};
    for (const QString& path : namedFiles(call)) {
        const QByteArray content = readFile(path, gsd::maxGsdmlBytes);
        if (call.has(u"encoding"_s))
            chooseEncoding(content, call.encoding());
        const EncodingGuess guess = guessEncoding(content);
        table.add({path, encodingNames()[int(guess.encoding) - 1], yesNo(guess.isSure)});
    }
    call.print(table);
    return Done;
}

ExitStatus decodeDiagnosisBytes(const Call& call) {
    const gsd::DeviceFilePtr file = loadGsdOption(call);
    std::vector<int> modules;
    for (const QString& name : call.list(u"module"_s))
        modules.push_back(findModule(file->device, name));
    gsd::DiagnosisContext context{&file->device, {}, file->device.dpv1};
    call.apply({flagField(u"dpv1"_s, u"--dpv1"_s, context.dpv1)});
    for (const project::Slot& slot : project::makeSlave(file, 0, modules).slots)
        context.modules.push_back(slot.module);
    const Bytes bytes = gsd::dataOfPasted(call.bytes(u"data"_s), gsd::Service::SlaveDiag);
    if (const QString mismatch = identMismatch(bytes, file->device); !mismatch.isEmpty())
        printMessage(mismatch);
    const auto findings = gsd::decodeDiagnosis(bytes, context);
    call.print({{u"raw"_s, toHex(bytes)}, {u"findings"_s, toJson(findings)}}, {findingTable(findings)});
    return Done;
}

} // namespace

Commands gsdCommands() {
    const Options files = arguments(u"files"_s, Tr::tr("Files or folders")) + encodingOption();
    const Options reading = files + jsonOption() + flag(u"vendor-keywords"_s, Tr::tr("Show vendors' own keywords"));
    return {{u"gsd"_s, Tr::tr("Read device files and keep the catalog")},
            {u"gsd check"_s, Tr::tr("Read each file completely and print only its problems"), reading, checkFiles},
            {u"gsd show"_s, Tr::tr("Show devices and their modules"), reading, showFiles},
            {u"gsd list"_s, Tr::tr("Search the catalog"),
             arguments(u"words"_s, Tr::tr("Name, order number or ident"), false) + catalogOption() + encodingOption() +
                 jsonOption(),
             listCatalog},
            {u"gsd import"_s, Tr::tr("Copy files, folders and archives into the catalog"),
             files + value(u"into"_s, Tr::tr("A folder other than the user's own")), importFiles},
            {u"gsd encoding"_s, Tr::tr("Show the encoding of files, or choose it for good"), files + jsonOption(),
             chooseFileEncoding},
            {u"diag"_s, Tr::tr("Work with diagnosis data")},
            {u"diag decode"_s, Tr::tr("Explain diagnosis bytes in a GSD's words"),
             required(value(u"gsd"_s, Tr::tr("GSD file")) +
                      value(u"data"_s, Tr::tr("Hex bytes: the diagnosis, or a whole telegram"))) +
                 repeated(u"module"_s, Tr::tr("A module, by name or as #N")) + value(u"dpv1"_s, u"DP-V1: on|off"_s) +
                 encodingOption() + jsonOption(),
             decodeDiagnosisBytes}};
}

} // namespace pb::cli
