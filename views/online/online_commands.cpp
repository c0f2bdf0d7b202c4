// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/online_commands.h"

#include "board/download.h"
#include "board/inspection.h"
#include "board/master_control.h"
#include "board/set_address.h"
#include "board/status_report.h"
#include "project/settings.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/preferences.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QPdfWriter>
#include <QRadioButton>
#include <QTextDocument>

namespace pb::views {
namespace {

struct ConnectChoices {
    project::Connection connection;
    bool readOnly = false;
    int intervalMs = int(pollInterval().count());
};

/// Without a project, the last connection is offered again.
project::Connection startingConnection(const Document& document) {
    project::Connection connection = document.project().connection;
    for (const Field& field : fieldsOf(connection))
        if (const QVariant last = Preferences().value(u"connection/"_s + field.key);
            !document.isOpen() && last.isValid())
            guarded(nullptr, [&] { field.set(last.toString()); });
    return connection;
}

/// Keeps the settings in the project, or without one for next time.
void storeConnection(Document& document, project::Connection connection) {
    if (document.isOpen()) {
        document.edit(Tr::tr("Change setting"), [&](project::Project& project) { project.connection = connection; });
        return;
    }
    for (const Field& field : fieldsOf(connection))
        Preferences().setValue(u"connection/"_s + field.key, field.get());
}

Poller::Settings linkSettingsFor(const Document& document, const project::Connection& connection, bool readOnly) {
    if (connection.host.trimmed().isEmpty())
        throw Error(Tr::tr("Enter the gateway's address. A new one has %1.", board::factoryHost()));
    const board::Profile profile = board::loadProfile(connection.profilePath, document.path());
    return {board::tcpSettings(connection, profile), profile, readOnly, pollInterval()};
}

void savePdf(const QString& path, const QString& html) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {}});
    QTextDocument page;
    QFont font = page.defaultFont();
    font.setPointSize(8);
    page.setDefaultFont(font);
    page.setHtml(html);
    page.print(&writer);
    saveFile(path, buffer.data());
}

} // namespace

void showConnectDialog(QWidget* parent, Workbench& workbench, const Handler& then) {
    Document& document = workbench.document;
    auto choices =
        std::make_shared<ConnectChoices>(ConnectChoices{startingConnection(document), workbench.session.isReadOnly()});
    Fields fields = fieldsOf(choices->connection);
    append(fields, Fields{integerField(u"interval-ms"_s, Tr::tr("Poll interval (ms)"), choices->intervalMs, 20, 2000),
                          flagField(u"read-only"_s, Tr::tr("Read-only: refuse every write"), choices->readOnly)});
    auto* form = new FieldForm(fields);
    form->findChild<QLineEdit*>(u"host"_s)->setPlaceholderText(Tr::tr("%1 on a new gateway", board::factoryHost()));
    form->findChild<QLineEdit*>(u"profile"_s)->setPlaceholderText(Tr::tr("built-in"));
    QWidget* profileButtons =
        row({nullptr,
             button(Tr::tr("Choose a profile…"),
                    [form, choices] {
                        chooseFile(form, Tr::tr("Gateway profile file"), fileFilter(u"XML"_s, u"*.xml"_s),
                                   [form, choices](const QString& path) {
                                       choices->connection.profilePath = path;
                                       form->refresh();
                                   });
                    }),
             button(Tr::tr("Save the built-in profile…"), [form] {
                 chooseSavePath(form, Tr::tr("Gateway profile file"), u"profile.xml"_s,
                                [](const QString& path) { saveFile(path, board::builtInProfileText()); });
             })});
    QWidget* settings = column({form, profileButtons});
    auto* simulated = new QRadioButton(Tr::tr("A simulated board with this project's devices"));
    auto* real = new QRadioButton(Tr::tr("A gateway over Modbus/TCP"));
    QWidget* content = column({simulated, real, settings});
    QObject::connect(real, &QRadioButton::toggled, settings, &QWidget::setEnabled);
    settings->setEnabled(false);
    simulated->setEnabled(document.isOpen());
    (document.isOpen() && choices->connection.host.isEmpty() ? simulated : real)->setChecked(true);
    showDialog(parent, Tr::tr("Connection settings"), content, Tr::tr("Connect"), [=, &workbench] {
        if (workbench.session.isBusy())
            throw Error(Tr::tr("Another command is still running. Wait for it, or cancel it in the status bar."));
        if (simulated->isChecked()) {
            workbench.session.simulate(simulator::plantOf(workbench.document.project()));
        } else {
            form->requireValid();
            setPollInterval(Milliseconds(choices->intervalMs));
            const Poller::Settings link = linkSettingsFor(workbench.document, choices->connection, choices->readOnly);
            storeConnection(workbench.document, choices->connection);
            workbench.session.connectTo(link);
        }
        if (then)
            QTimer::singleShot(0, parent, [=] { guarded(parent, then); }); // Once this dialog is gone.
    });
}

void simulateProject(Workbench& workbench) {
    throwFirstError(workbench.document.configuration()->problems);
    if (workbench.session.isBusy())
        throw Error(Tr::tr("Another command is still running. Wait for it, or cancel it in the status bar."));
    workbench.session.simulate(simulator::plantOf(workbench.document.project()));
    startDownload(workbench);
}

void startDownload(Workbench& workbench) {
    Session& session = workbench.session;
    const board::ConfigurationPtr configuration = board::configure(workbench.document.project(), session.profile());
    session.syncPlant();
    session.run(&session, Tr::tr("Compile and download"), [&session, configuration](board::Board& board) {
        download(board, *configuration);
        return [&session] { Q_EMIT session.announced(Tr::tr("The configuration is downloaded and verified.")); };
    });
}

void compileAndDownload(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    if (const Problems& problems = workbench.document.configuration()->problems; hasErrors(problems))
        throw Error(Tr::tr("The project has errors, so nothing was downloaded."))
            .followedBy(placedMessage(problems.front()));
    if (session.isReadOnly() && session.isConnected())
        throw Error(Tr::tr("The connection is read-only, so nothing was written."));
    const auto again = [parent, &workbench] { compileAndDownload(parent, workbench); };
    if (!session.isConnected())
        showConnectDialog(parent, workbench, [=, &session] { session.whenOnline(parent, again); });
    else if (session.simulator())
        startDownload(workbench);
    else
        confirm(parent, session.peer() + u": "_s + downloadWarning(*workbench.document.configuration()),
                Tr::tr("Download"), [&workbench] { startDownload(workbench); });
}

void requestMode(QWidget* parent, Session& session, board::Mode mode) {
    const board::SnapshotPtr& snapshot = session.snapshot();
    changeBoard(
        parent, session, modeName(mode), modeWarning(mode, snapshot ? snapshot->configuration.get() : nullptr),
        [mode](board::Board& board) { setMode(board, mode); },
        mode == board::Mode::Operate ? Urgency::Normal : Urgency::Stop);
}

void requestStop(QWidget* parent, Session& session) {
    const board::Snapshot& last = session.snapshot() ? *session.snapshot() : session.requireLive();
    requestMode(parent, session, last.master.registers.autoRun() ? board::Mode::Stop : board::Mode::Clear);
}

void showAddressDialog(QWidget* parent, Workbench& workbench) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    auto change = std::make_shared<board::AddressChange>();
    const int selected = workbench.document.selectedAddress();
    if (!snapshot.stations[change->from].online)
        change->from = selected >= 0 ? selected : project::highestSlaveAddress;
    const auto taken = [&](int address) {
        return snapshot.stations[address].online || snapshot.stations[address].configured ||
               address == snapshot.master.registers.masterAddress();
    };
    while (change->to < project::highestSlaveAddress && taken(change->to))
        ++change->to;
    auto* form = new FieldForm(fieldsOf(*change));
    QComboBox* devices = comboBox({Tr::tr("Take the ident number from a device…")});
    for (const gsd::CatalogEntry& entry : *workbench.catalog.catalog())
        if (entry.setAddressSupported)
            devices->addItem(entry.model + u" ("_s + hexNumber(entry.ident) + u')', entry.ident);
    devices->setAccessibleName(devices->itemText(0));
    QObject::connect(devices, &QComboBox::currentIndexChanged, form, [=] {
        change->ident = devices->currentData().toInt();
        form->refresh();
    });
    showDialog(parent, Tr::tr("Set slave address"),
               column({note(Tr::tr("For devices without address switches. Connect new devices one at a time, since "
                                   "they share the factory address.")),
                       devices, form}),
               Tr::tr("Set slave address"), [=, &workbench] {
                   form->requireValid();
                   requireAddressSupport(*change, &workbench.document.project(), *workbench.catalog.catalog());
                   confirm(parent, addressChangeWarning(*change), Tr::tr("Set slave address"),
                           [parent, &workbench, request = *change] {
                               workbench.session.run(parent, Tr::tr("Set slave address"), [=](board::Board& board) {
                                   return [parent, result = setSlaveAddress(board, request)] {
                                       showMessage(parent, result);
                                   };
                               });
                           });
               });
}

void showGatewaySettings(QWidget* parent, Session& session) {
    session.run(parent, Tr::tr("Gateway settings"), [parent, &session](board::Board& board) {
        return [parent, &session, settings = std::make_shared<board::GatewaySettings>(requireGatewaySettings(board))] {
            auto* form = new FieldForm(fieldsOf(*settings));
            showDialog(parent, Tr::tr("Gateway settings"),
                       column({form, note(Tr::tr("Network settings apply after a power cycle."))}), Tr::tr("Write"),
                       [=, &session] {
                           form->requireValid();
                           checkGatewaySettings(*settings);
                           changeBoard(
                               parent, session, Tr::tr("Write"), board::gatewaySettingsWarning(),
                               [wanted = *settings](board::Board& target) { writeGatewaySettings(target, wanted); });
                       });
        };
    });
}

void showInventory(QWidget* parent, Session& session) {
    session.run(parent, Tr::tr("Inventory (I&M0)"),
                [parent, configuration = session.requireLive().configuration](board::Board& board) {
                    return [parent, table = inventoryTable(readInventory(board, configuration.get()))] {
                        showTable(parent, table);
                    };
                });
}

void showProbe(QWidget* parent, Workbench& workbench) {
    // On a link of its own, because it is most needed when the session cannot connect.
    const Poller::Settings settings =
        workbench.session.isConnected()
            ? workbench.session.settings()
            : linkSettingsFor(workbench.document, startingConnection(workbench.document), true);
    confirm(parent, settings.link.host + u": "_s + Tr::tr("Check the profile's assumptions, with reads only"),
            Tr::tr("Probe"), [=] {
                runWithProgress(parent, Tr::tr("Probe"), [=](const Job& job) {
                    transport::TcpLink link(settings.link);
                    link.setJob(job);
                    link.setReadOnly(true);
                    board::Board board(link, settings.profile);
                    return [parent, table = probe(board)] {
                        auto* view = new TableView(table.title);
                        view->wrapText();
                        view->setTable(table);
                        showDialog(parent, table.title, view, Tr::tr("Copy"), [table] {
                            QApplication::clipboard()->setText(toPlainText(table));
                        })->resize(900, 460);
                    };
                });
            });
}

void saveBusReport(QWidget* parent, Workbench& workbench, const QString& suffix) {
    Session& session = workbench.session;
    session.requireLive();
    chooseSavePath(parent, Tr::tr("Bus report"), Tr::tr("Bus report") + u'.' + suffix,
                   [&workbench, &session](const QString& path) {
                       session.requireLive();
                       session.run(&session, Tr::tr("Bus report"),
                                   [&session, path, snapshot = session.snapshot(),
                                    catalog = workbench.catalog.catalog()](board::Board& board) {
                                       const board::BusReport report = gatherReport(board, snapshot, catalog);
                                       if (path.endsWith(u".pdf", Qt::CaseInsensitive))
                                           savePdf(path, report.html());
                                       else
                                           report.save(path);
                                       return [&session, path] { Q_EMIT session.announced(Tr::tr("Saved %1.", path)); };
                                   });
                   });
}

} // namespace pb::views
