// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/take_over/wizard.h"

#include "board/reports/configuration_report.h"
#include "take_over/capture/relay.h"
#include "take_over/learn.h"
#include "take_over/scan.h"
#include "take_over/step7.h"
#include "take_over/watched_relay.h"
#include "transport/host_name.h"
#include "views/online/connect_dialog.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/notice.h"
#include "views/parts/table_view.h"
#include "views/take_over/slave_dialogs.h"

#include <QCommandLinkButton>
#include <QDateTime>
#include <QDir>

namespace pb::views {
namespace {

QString timeStampedFile(const QString& folder, const QString& suffix) {
    return QDir(userFolder(folder)).filePath(QDateTime::currentDateTime().toString(u"yyyy-MM-dd HHmmss.zzz") + suffix);
}

QString relayInstruction(const take_over::RelaySettings& settings, int port) {
    return QStringList{Tr::tr("1. In PB-ConfI, connect to %1, port %2.", settings.listenAddress, port),
                       Tr::tr("2. Download the project."),
                       Tr::tr("3. Monitor and write the I/O data for a moment."),
                       {},
                       Tr::tr("The traffic is saved as %1.", settings.capturePath)}
        .join(u'\n');
}

/// A value that its dialogs' handlers copy.
class TakeOverWizard {
public:
    TakeOverWizard(QWidget* window, Workbench& workbench, FileCommands& files)
        : m_window(window), m_workbench(workbench), m_files(files) {}

    void offerWays() const {
        auto* page = new QWidget;
        QDialog* dialog = showDialog(m_window, Tr::tr("Import an existing plant"), page);
        const auto way = [&](const QString& title, const QString& description, void (TakeOverWizard::*start)() const) {
            auto* link = new QCommandLinkButton(title, description);
            listen(link, &QCommandLinkButton::clicked, dialog, [*this, dialog, start] {
                dialog->accept();
                guarded(m_window, [&] { (this->*start)(); });
            });
            return link;
        };
        fill(page,
             {way(Tr::tr("Relay a download from PB-ConfI"),
                  Tr::tr("Point PB-ConfI at this PC, and download once. Gives the project and the gateway profile."),
                  &TakeOverWizard::askForGateway),
              way(Tr::tr("Read a capture"), Tr::tr("The same from a Wireshark file."), &TakeOverWizard::chooseCapture),
              way(Tr::tr("Import a STEP 7 export"), Tr::tr("A station's .cfg file from HW Config, with its symbols."),
                  &TakeOverWizard::chooseExport),
              way(Tr::tr("Scan a live bus"), Tr::tr("Finds the stations, but not the modules of modular ones."),
                  &TakeOverWizard::scanWhenOnline),
              way(Tr::tr("Enter a slave's bytes"), Tr::tr("Set_Prm and Chk_Cfg, from any other master."),
                  &TakeOverWizard::enterBytes)});
        dialog->resize(680, 440);
    }

private:
    void enterBytes() const { showBytesDialog(m_window, m_workbench); }

    void chooseExport() const {
        chooseFile(m_window, Tr::tr("Import a STEP 7 export"), fileFilter(u"STEP 7"_s, u"*.cfg *.CFG *.s7p"_s),
                   [*this](const QString& path) { importExport(path, 0); });
    }

    /// System 0 is the first that has slaves.
    void importExport(const QString& path, int system) const {
        runWithProgress(
            m_window, Tr::tr("Import a STEP 7 export"),
            [*this, path, system, catalog = m_workbench.catalog.catalog()](const Job& job) {
                const auto outcome = take_over::importStep7(readFile(path, take_over::maxStep7ExportBytes), path,
                                                            system > 0 ? std::optional(system) : std::nullopt, *catalog,
                                                            Encoding::Auto, job);
                return [*this, path, outcome] {
                    showOutcome(outcome, {}, Tr::tr("Another master system…"), [*this, path] {
                        const auto number = std::make_shared<int>(1);
                        showDialog(m_window, Tr::tr("Import a STEP 7 export"),
                                   new FieldForm({integerField(
                                       u"system"_s, Tr::tr("The number of the DP master system"), *number, 1, 0xFFFF)}),
                                   Tr::tr("Apply"), [*this, path, number] { importExport(path, *number); });
                    });
                };
            });
    }

    void chooseCapture() const {
        chooseFile(m_window, Tr::tr("Read a capture"),
                   fileFilter(Tr::tr("A pcap or pcapng file"), u"*.pcap *.pcapng *.cap"_s),
                   [*this](const QString& path) { learnFrom(path); });
    }

    /// `gatewayHost` is the name under which the user knows the capture's gateway, if any.
    void learnFrom(const QString& path, const QString& gatewayHost = {},
                   take_over::WhichDownload which = take_over::WhichDownload::Last) const {
        const auto read = [=, *this, catalog = m_workbench.catalog.catalog()](const Job& job) -> Handler {
            try {
                take_over::Lesson lesson = take_over::learn(path, *catalog, job, which);
                if (!gatewayHost.isEmpty()) { // The relay's capture is named by its time.
                    lesson.project.connection.host = gatewayHost;
                    lesson.project.name = Tr::tr("Plant at %1", gatewayHost).left(200);
                }
                const Table found = lesson.profile ? take_over::observationTable(*lesson.profile) : Table();
                return [*this, lesson, found] { showOutcome(lesson, found); };
            } catch (const take_over::LastDownloadIncomplete& error) {
                return [=, *this, message = error.message()] {
                    confirm(m_window, message, Tr::tr("Take the last complete download"),
                            [=, *this] { learnFrom(path, gatewayHost, take_over::WhichDownload::LastComplete); });
                };
            }
        };
        runWithProgress(m_window, Tr::tr("Reading the capture"), read);
    }

    void askForGateway() const {
        const auto settings = std::make_shared<take_over::RelaySettings>(take_over::RelaySettings{.listenPort = 502});
        auto* form =
            new FieldForm({textField(u"host"_s, Tr::tr("Gateway address"), settings->gatewayHost, 253),
                           integerField(u"port"_s, Tr::tr("TCP port"), settings->gatewayPort, 1, 65535),
                           textField(u"listen"_s, Tr::tr("Listen on this PC's address"), settings->listenAddress, 60),
                           integerField(u"listen-port"_s, Tr::tr("Listen on port"), settings->listenPort, 0, 65535)});
        showDialog(m_window, Tr::tr("Relay a download from PB-ConfI"),
                   column({note(Tr::tr("The relay sends nothing of its own. But PB-ConfI's download stops the plant, "
                                       "as it always does.")),
                           form}),
                   Tr::tr("Start the relay"), [*this, form, settings] {
                       form->requireValid();
                       if (settings->gatewayHost.trimmed().isEmpty())
                           throw Error(Tr::tr("Enter the gateway's address."));
                       settings->gatewayHost = transport::canonicalHost(settings->gatewayHost);
                       settings->capturePath = timeStampedFile(u"captures"_s, u".pcap"_s);
                       runRelay(*settings);
                   });
    }

    void runRelay(const take_over::RelaySettings& settings) const {
        QLabel* instruction = note(relayInstruction(settings, settings.listenPort));
        QLabel* state = note();
        auto* seen = new Notice(Tr::tr("Download"));
        seen->say(Tone::Muted, Tr::tr("No download has been seen yet."));
        QDialog* dialog =
            showDialog(m_window, Tr::tr("Relay a download from PB-ConfI"), column({instruction, seen, state, nullptr}),
                       Tr::tr("Done"), [*this, settings] { learnFrom(settings.capturePath, settings.gatewayHost); });
        dialog->resize(720, dialog->heightForWidth(720) + 4 * dialog->fontMetrics().height());
        instruction->setText({}); // It comes once the relay listens. Until then it only served to measure.
        auto* worker = new Worker(dialog);
        worker->onProgress = [state](const Progress& progress) { state->setText(progress.step); };
        const auto work = [=](const Job& job, const Worker::Post& post) {
            take_over::relayAndWatch(
                settings, job, [&](int port) { post([=] { instruction->setText(relayInstruction(settings, port)); }); },
                [&](int slaves) {
                    post([=] {
                        seen->say(Tone::Good, take_over::downloadSeenText(slaves),
                                  Tr::tr("Finish step 3, and then press Done."));
                    });
                });
        };
        worker->start(work,
                      [state](const Error* error) { setNote(state, error ? error->message() : QString(), Tone::Bad); });
    }

    void scanWhenOnline() const {
        if (m_workbench.session.isConnected())
            startScan();
        else
            showConnectDialog(m_window, m_workbench,
                              [*this] { m_workbench.session.whenOnline(m_window, [*this] { startScan(); }); });
    }

    void startScan() const {
        const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
        if (snapshot && snapshot->master.mode <= board::Mode::Offline)
            askToIdentify(
                Tr::tr("The master is offline, so it sees no station. A trial configuration puts it on the bus."));
        else
            scan(std::nullopt);
    }

    void askToIdentify(const QString& preface) const {
        Session& session = m_workbench.session;
        session.requireWritable();
        const auto rate =
            std::make_shared<gsd::Rate>(session.requireLive().master.registers.rate().value_or(project::Master().rate));
        QLabel* warning = note();
        warning->setAccessibleName(Tr::tr("Warning"));
        setNote(warning, (preface + u' ' + take_over::identifyWarning()).trimmed(), Tone::Warning);
        auto* form = new FieldForm({enumField(u"baud"_s, Tr::tr("Baud rate"), *rate, gsd::rateChoices())});
        showRiskyDialog(m_window, Tr::tr("Scan a live bus"), column({warning, form}),
                        Tr::tr("Stop the plant and identify"), session.inThisRun([*this, rate] { scan(*rate); }));
    }

    /// With a `trialRate`, the stations are identified by a trial configuration.
    void scan(std::optional<gsd::Rate> trialRate) const {
        const auto work = [*this, trialRate, connection = m_workbench.document.project().connection,
                           catalog = m_workbench.catalog.catalog()](board::Board& board) {
            const take_over::Scan found =
                trialRate ? take_over::identifyBus(board, *catalog, trialRate) : take_over::scanBus(board, *catalog);
            take_over::Outcome outcome = projectOfScan(found);
            outcome.project.connection = connection;
            outcome.project.name = Tr::tr("Plant at %1", board.link().peer()).left(200);
            outcome.project.connection.profilePath = board.profile().path;
            carryProfile(outcome.project.connection, board.profile());
            return [*this, outcome, table = scanTable(found)] {
                showOutcome(outcome, table, Tr::tr("Identify by a trial configuration…"),
                            [*this] { askToIdentify({}); });
            };
        };
        m_workbench.session.run(m_window, Tr::tr("Scan a live bus"), work);
    }

    void showOutcome(const take_over::Outcome& outcome, const Table& found, const QString& otherStep = {},
                     const Handler& takeOtherStep = {}) const {
        const auto configuration = board::configure(outcome.project, board::profileOf(outcome.project.connection, {}));
        const Problems problems = outcome.problems(configuration->profile);
        QLabel* summary = note();
        summary->setAccessibleName(Tr::tr("Import result"));
        setNote(summary, outcome.summary(problems), hasErrors(problems) ? Tone::Bad : Tone::Plain);
        auto* slaves = new TableView(Tr::tr("Slaves found"), Tr::tr("No slave was imported."));
        slaves->setTable(slaveTable(*configuration));
        auto* notes = new TableView(Tr::tr("What to look at"), Tr::tr("Everything was imported."));
        notes->wrapText();
        notes->setTable(problemTable(problems));
        auto* details = new TableView(found.title);
        details->setTable(found);
        auto* other = new QPushButton(otherStep);
        other->setAutoDefault(false);
        QWidget* content = column({summary, split({{slaves, 3}, {details, 2}}),
                                   titled(Tr::tr("What to look at"), notes), row({other, nullptr})});
        details->setHidden(found.rows.empty());
        other->setHidden(!takeOtherStep);
        QDialog* dialog = showDialog(m_window, Tr::tr("Import an existing plant"), content, Tr::tr("Open the project"),
                                     [*this, project = outcome.project] { m_files.openUnsaved(project); });
        listen(other, &QPushButton::clicked, dialog, [*this, dialog, takeOtherStep] {
            dialog->reject();
            guarded(m_window, takeOtherStep);
        });
        dialog->resize(1000, 600);
    }

    QWidget* m_window;
    Workbench& m_workbench;
    FileCommands& m_files;
};

} // namespace

void showTakeOverWizard(QWidget* window, Workbench& workbench, FileCommands& files) {
    TakeOverWizard(window, workbench, files).offerWays();
}

} // namespace pb::views
