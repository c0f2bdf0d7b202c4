// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/operations/layout_check.h"
#include "board/reports/download_report.h"
#include "board/reports/explanation.h"
#include "board/reports/questions.h"
#include "board/reports/traffic.h"
#include "firmware_update/gateway_list.h"
#include "firmware_update/upgrade.h"
#include "online/known_gateways.h"
#include "online/user_folders.h"
#include "project/loop_check_file.h"
#include "project/project_file.h"
#include "project/settings.h"
#include "simulator/demo.h"
#include "text/file_kind.h"
#include "translations/language.h"

#include <QFileInfo>

namespace pb::cli {
namespace {

board::Profile profileFor(const Call& call, const project::Project& project) {
    return call.has(u"profile"_s) ? board::loadProfile(call.text(u"profile"_s))
                                  : board::profileOf(project.connection, call.text(u"project"_s));
}

transport::TcpSettings linkSettings(const Call& call, const board::ConfigurationPtr& configuration,
                                    const board::Profile& profile, const QString& host) {
    project::Connection connection = configuration ? configuration->project.connection : project::Connection();
    if (call.has(u"gateway-name"_s)) {
        const online::KnownGateway known =
            gatewayNamed(online::GatewayStore(online::gatewayFile()).list(), call.text(u"gateway-name"_s));
        connection.host = known.host;
        connection.port = known.port;
        connection.unit = known.unit;
    }
    call.apply(fieldsOf(connection));
    if (!host.isEmpty())
        connection = firmware::connectionTo(host, connection);
    if (connection.host.trimmed().isEmpty())
        throw Error(Tr::tr("Name the gateway with --host. A new one has the address %1.", board::factoryHost()),
                    Error::Kind::Usage);
    return board::tcpSettings(connection, profile);
}

online::ConnectionSettings connectionSettings(const Call& call, const board::ConfigurationPtr& configuration,
                                              const QString& host, Target::Diagnoses diagnoses) {
    const board::Profile profile = configuration ? configuration->profile : profileFor(call, {});
    return {.link = linkSettings(call, configuration, profile, host),
            .profile = profile,
            .readOnly = call.has(u"read-only"_s),
            .interval = cycleInterval(call),
            .gatewaySharePercent = call.number(u"share"_s, 1, 100, board::defaultGatewayShare),
            .acknowledges = diagnoses == Target::Diagnoses::AcknowledgeByProfile,
            .downloadFolder = online::downloadFolder(),
            .writtenOutputFolder = online::writtenOutputFolder(),
            .gatewayFile = online::gatewayFile()};
}

/// Counts the polls, the failed ones too.
struct PollCounter : online::Subscriber {
    board::PollNeeds needs(const board::ConfigurationPtr&) override { return {}; }

    void polled(const board::SnapshotPtr&) override {
        ++polls;
        lastHasFailed = false;
    }

    void lost(const online::Outage&) override {
        ++polls;
        lastHasFailed = true;
    }

    qint64 polls = 0;
    bool lastHasFailed = false;
};

} // namespace

Options jsonOption() {
    return flag(u"json"_s, Tr::tr("Print JSON"));
}

Options yesOption() {
    return flag(u"yes"_s, Tr::tr("Do not ask"));
}

Options encodingOption() {
    Encoding encoding{};
    return optionsOf({encodingField(encoding)});
}

Options projectArgument() {
    return argument(u"project"_s, Tr::tr("Project file"));
}

Options projectOption() {
    return value(u"project"_s, Tr::tr("Project file"));
}

Options slaveOption() {
    return required(value(u"slave"_s, Tr::tr("The slave's address")));
}

Options catalogOption() {
    return repeated(u"catalog"_s, Tr::tr("A further folder of device files"));
}

Options cycleOptions() {
    return value(u"cycles"_s, Tr::tr("Stop after this many rounds; 0 runs until Ctrl-C")) +
           value(u"interval-ms"_s, Tr::tr("Time between rounds"));
}

Options linkOptions() {
    return optionsFor<project::Connection>() +
           value(u"gateway-name"_s, Tr::tr("A gateway that this PC knows, by its name")) +
           flag(u"read-only"_s, Tr::tr("Refuse every write")) + flag(u"trace"_s, Tr::tr("Show each Modbus request")) +
           jsonOption();
}

gsd::Catalog loadCatalog(const Call& call, bool inItsEncoding) {
    return gsd::scanCatalog({call.list(u"catalog"_s) << gsd::userGsdFolder() << simulator::demoGsdFolder(),
                             currentLanguage(), inItsEncoding ? call.encoding() : Encoding::Auto});
}

transport::TcpSettings gatewayOf(const Call& call) {
    return linkSettings(call, nullptr, profileFor(call, {}), {});
}

gsd::DeviceFilePtr loadGsdOption(const Call& call) {
    const QString path = call.text(u"gsd"_s);
    gsd::DeviceFilePtr file = gsd::loadDeviceFile(path, call.encoding());
    printProblems(guessEncoding(readFile(path, gsd::maxGsdBytes), call.encoding()).doubts(path));
    return file;
}

board::ConfigurationPtr loadConfiguration(const Call& call) {
    const project::Project project = project::loadProject(call.text(u"project"_s));
    return board::configure(project, profileFor(call, project));
}

ExitStatus editProject(const Call& call, const std::function<void(project::Project&)>& edit) {
    const QString path = call.text(u"project"_s);
    DocumentFile file(project::projectKind(), path);
    const Job job = terminalJob();
    const DocumentFile::Lock lock = file.lock(job);
    const project::Project before = project::parseProject(file.read(), path);
    project::Project project = before;
    edit(project);
    const board::Profile profile = board::takeInProfile(project.connection, path);
    job.check();
    const auto save = [&] { saveDocument(file, toXml(project)); };
    printProblems(saveWithLoopCheck(path, before, project, save, job));
    printProblems(board::configure(project, profile)->problems);
    return Done;
}

project::Slave& chosenSlave(const Call& call, project::Project& project) {
    return project.slaves[project.indexOfAddress(call.number(u"slave"_s, 0, project::deliveryAddress))];
}

void saveDocument(DocumentFile& file, const QByteArray& content, DocumentFile::Replace replace) {
    if (const QString remark = file.save(content, replace, terminalJob()); !remark.isEmpty())
        printMessage(remark);
}

void saveNewDocument(const Call& call, DocumentFile& file, const QByteArray& content) {
    const DocumentFile::Lock lock = file.lock(terminalJob());
    if (QFileInfo(file.path()).size() > 0 && !call.has(u"force"_s))
        throw Error(Tr::tr("%1 exists already. Add --force to replace it.", file.path()));
    saveDocument(file, content, DocumentFile::Replace::Always);
}

void requireNewFiles(const Call& call, const std::map<QString, QString>& suffixOfOption) {
    for (const auto& [option, suffix] : suffixOfOption) {
        if (!call.has(option))
            continue;
        refuseOtherKind(call.text(option), suffix);
        if (QFileInfo(call.text(option)).size() > 0 && !call.has(u"force"_s))
            throw Error(Tr::tr("%1 exists already. Add --force to replace it.", call.text(option)));
    }
}

QString outputPath(const Call& call, const QString& suffix) {
    const QFileInfo out(call.text(u"out"_s));
    bool precious = u"pbproj pbplan pbpn pbrec pbloop"_s.split(u' ').contains(out.suffix().toLower());
    for (const QString& input : {u"project"_s, u"plan"_s, u"file"_s, u"image"_s, u"boot-params"_s, u"profile"_s})
        precious = precious || (call.has(input) && QFileInfo(call.text(input)) == out);
    if (precious && out.exists())
        throw Error(Tr::tr("--out would overwrite %1. Choose another name.", out.filePath()), Error::Kind::Usage);
    refuseOtherKind(out.filePath(), suffix);
    return out.filePath();
}

void saveOutput(const Call& call, QByteArrayView content) {
    saveFile(outputPath(call, suffixOfContent(content)), content);
}

Milliseconds cycleInterval(const Call& call) {
    return Milliseconds(call.number(u"interval-ms"_s, 0, 3600000, 200));
}

void repeatCycles(const Call& call, const Job& job, int defaultCycles, const std::function<bool()>& step) {
    const int cycles = call.number(u"cycles"_s, 0, std::numeric_limits<int>::max(), defaultCycles);
    const Milliseconds interval = cycleInterval(call);
    try {
        for (qint64 done = 1;; ++done) {
            const auto next = Clock::now() + interval;
            if (!step() || done == cycles)
                return;
            job.sleep(next - Clock::now());
        }
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Cancelled)
            throw;
    }
}

Target::Target(const Call& call, const QString& host, Diagnoses diagnoses)
    : m_call(call), m_configuration(call.has(u"project"_s) ? loadConfiguration(call) : nullptr),
      m_connection(connectionSettings(call, m_configuration, host, diagnoses)) {
    m_connection.setConfiguration(m_configuration);
    board().setProject(m_configuration);
    board().link().setJob(terminalJob());
    if (call.has(u"trace"_s))
        board().link().setTap([this](const transport::Exchange& exchange) {
            printMessage(board::trafficRow(exchange, board().profile()).cells.join(u"  "));
        });
    if (call.has(u"gateway-name"_s))
        requireNamedBoard();
}

QString Target::gatewayLabel() {
    const QString peer = board().link().peer();
    const online::KnownGateways gateways = online::GatewayStore(online::gatewayFile()).listIfReadable();
    const online::KnownGateway* known = gatewayAt(gateways, m_connection.settings().link);
    // Several boards may have had this address, and it is not yet known which of them answers.
    const auto isThere = [&](const online::KnownGateway& other) { return other.isAt(m_connection.settings().link); };
    const bool isNamed = known && !known->name.isEmpty() && std::ranges::count_if(gateways, isThere) == 1;
    return isNamed ? u"%1 (%2)"_s.arg(known->shownName(), peer) : peer;
}

void Target::requireNamedBoard() {
    const online::KnownGateway named =
        gatewayNamed(online::GatewayStore(online::gatewayFile()).list(), m_call.text(u"gateway-name"_s));
    requireBoardOf(named, board());
}

void Target::confirm(const QString& question) {
    board().link().requireWritable();
    m_call.confirm(gatewayLabel() + u": "_s + question);
}

std::optional<board::BoardRun> Target::confirm(const QString& question,
                                               const std::function<QString(const board::Status&)>& details) {
    board().link().requireWritable();
    if (m_call.has(u"yes"_s))
        return std::nullopt;
    std::optional<board::BoardRun> run;
    QString more;
    try {
        const board::Status status = readStatus(board());
        run = m_connection.runOf(status);
        more = details(status);
    } catch (const Error&) {
        // With nobody to ask, the command is refused for that reason, whatever is wrong with the board.
        if (m_call.willAsk())
            throw;
    }
    confirm(question + more);
    return run;
}

void Target::enableWriting(online::StationAddress station) {
    enableWriting(outputWarning(int(station), board().profile()));
}

void Target::enableWriting(const QString& question) {
    const auto layoutNotice = [this](const board::Status& status) {
        const board::LayoutCheck check = requireLayout(board(), status, *m_configuration);
        return check.verified || check.confirmed ? QString() : u' ' + board::unverifiedLayoutNotice();
    };
    const std::optional<board::BoardRun> run = confirm(question, layoutNotice);
    m_connection.outputs().enable({m_configuration, run});
}

bool Target::follow(const std::vector<std::shared_ptr<online::Subscriber>>& subscribers) {
    const int cycles = m_call.number(u"cycles"_s, 0, std::numeric_limits<int>::max());
    const auto counter = std::make_shared<PollCounter>();
    m_connection.subscribe(counter);
    for (const auto& subscriber : subscribers)
        m_connection.subscribe(subscriber);
    m_connection.serve(terminalJob(), [&] { return cycles > 0 && counter->polls >= cycles; });
    return !counter->lastHasFailed;
}

board::SnapshotPtr Target::look() {
    board::SnapshotPtr snapshot = m_connection.look({.allStatus = true});
    if (snapshot->device.firmware == board::Firmware::Boot)
        printMessage(firmware::bootFirmwareNotice(snapshot->device));
    for (const QString& caveat : snapshot->mismatch + caveatsOf(*snapshot))
        printMessage(caveat);
    if (!m_configuration && snapshot->remembered)
        printMessage(rememberedNotice(*snapshot->remembered) + u' ' +
                     Tr::tr("For its names and texts, add: --project \"%1\"", snapshot->remembered->path));
    return snapshot;
}

} // namespace pb::cli
