// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/connect_dialog.h"

#include "board/operations/probe.h"
#include "project/settings.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/preferences.h"
#include "views/parts/table_view.h"

#include <QApplication>
#include <QClipboard>
#include <QRadioButton>

namespace pb::views {
namespace {

bool isAtDefault(const Field& field, const Fields& defaults) {
    return field.get() == std::ranges::find(defaults, field.key, &Field::key)->get();
}

void aimAt(project::Connection& connection, const online::KnownGateway& gateway) {
    connection.host = gateway.host;
    connection.port = gateway.port;
    connection.unit = gateway.unit;
}

using GatewayChoice = std::optional<online::KnownGateway>;

QComboBox* makeKnownGatewayBox(const online::KnownGateways& gateways, const GatewayChoice& chosen,
                               const std::function<void(const GatewayChoice&)>& onChosen) {
    QStringList names{Tr::tr("By the address below, or choose a known gateway")};
    for (const online::KnownGateway& gateway : gateways)
        names << gateway.shownName() + u"  ·  "_s + gateway.addressText();
    QComboBox* box = comboBox(names);
    box->setAccessibleName(Tr::tr("Gateways"));
    if (const auto found = std::ranges::find(gateways, chosen); found != gateways.end())
        box->setCurrentIndex(1 + int(found - gateways.begin()));
    listen(box, &QComboBox::activated, box,
           [=](int index) { onChosen(index > 0 ? GatewayChoice(gateways[index - 1]) : std::nullopt); });
    if (gateways.empty())
        box->hide();
    return box;
}

struct ConnectChoices {
    project::Connection connection;
    bool readOnly = false;
    GatewayChoice gateway;
    int intervalMs = int(pollInterval().count());
    int sharePercent = std::clamp(Preferences().value("gateway-share", board::defaultGatewayShare).toInt(), 1, 100);
};

} // namespace

project::Connection startingConnection(const Document& document) {
    project::Connection connection = document.project().connection;
    if (!connection.host.isEmpty())
        return connection;
    project::Connection defaults;
    const bool carriesProfile = !connection.profileText.isEmpty();
    for (const Field& field : fieldsOf(connection)) {
        const QVariant last = Preferences().value(u"connection/"_s + field.key);
        const bool isOpenChoice =
            isAtDefault(field, fieldsOf(defaults)) && !(carriesProfile && field.key == u"profile");
        if (last.isValid() && isOpenChoice)
            guarded(nullptr, [&] { field.set(last.toString()); });
    }
    return connection;
}

void storeConnection(Document& document, project::Connection connection) {
    if (document.isOpen()) {
        document.edit(Tr::tr("Change setting"), [&](project::Project& project) { project.connection = connection; });
        return;
    }
    for (const Field& field : fieldsOf(connection))
        Preferences().setValue(u"connection/"_s + field.key, field.get());
}

online::ConnectionSettings linkSettingsFor(const Document& document, const project::Connection& connection,
                                           bool readOnly) {
    if (connection.host.trimmed().isEmpty())
        throw Error(Tr::tr("Enter the gateway's address. A new one has %1.", board::factoryHost()));
    const board::Profile profile = board::profileOf(connection, document.path());
    return {board::tcpSettings(connection, profile), profile, readOnly, pollInterval()};
}

void showConnectDialog(QWidget* parent, Workbench& workbench, const Handler& then,
                       const std::optional<online::KnownGateway>& known) {
    Document& document = workbench.document;
    auto choices = std::make_shared<ConnectChoices>(
        ConnectChoices{startingConnection(document), workbench.session.isReadOnly(), known});
    if (known)
        aimAt(choices->connection, *known);
    Fields fields = fieldsOf(choices->connection);
    append(fields,
           Fields{integerField(u"interval-ms"_s, Tr::tr("Poll interval (ms)"), choices->intervalMs, 20, 2000),
                  integerField(u"share"_s, Tr::tr("Share of the gateway's time (%)"), choices->sharePercent, 1, 100),
                  flagField(u"read-only"_s, Tr::tr("Read-only: refuse every write"), choices->readOnly)});
    auto* form = new FieldForm(fields);
    form->findChild<QLineEdit*>(u"host"_s)->setPlaceholderText(Tr::tr("%1 on a new gateway", board::factoryHost()));
    form->findChild<QLineEdit*>(u"profile"_s)
        ->setPlaceholderText(choices->connection.profileText.isEmpty() ? Tr::tr("built-in") : Tr::tr("in the project"));
    QWidget* profileButtons =
        row({nullptr,
             button(Tr::tr("Choose a profile…"),
                    [form, choices] {
                        chooseFile(form, Tr::tr("Gateway profile file"), fileFilter(u"XML"_s, u"*.xml"_s),
                                   [form, choices](const QString& path) {
                                       setField(fieldsOf(choices->connection), u"profile"_s, path);
                                       form->refresh();
                                   });
                    }),
             button(Tr::tr("Save this profile…"), [form, choices] {
                 const QString& carried = choices->connection.profileText;
                 const QByteArray text = carried.isEmpty() ? board::builtInProfileText() : carried.toUtf8();
                 chooseSavePath(form, Tr::tr("Gateway profile file"), u"profile.xml"_s,
                                [text](const QString& path) { saveFile(path, text); });
             })});
    workbench.session.reloadGateways();
    QComboBox* gateways = makeKnownGatewayBox(workbench.session.gateways(), known, [=](const GatewayChoice& gateway) {
        choices->gateway = gateway;
        if (gateway)
            aimAt(choices->connection, *gateway);
        form->refresh(true);
    });
    QWidget* settings = column({gateways, form, profileButtons});
    auto* simulated = new QRadioButton(Tr::tr("A simulated board with this project's devices"));
    auto* real = new QRadioButton(Tr::tr("A gateway over Modbus/TCP"));
    QWidget* content = column({simulated, real, settings});
    listen(real, &QRadioButton::toggled, settings, &QWidget::setEnabled);
    settings->setEnabled(false);
    simulated->setEnabled(document.isOpen());
    const bool isAtAGateway = workbench.session.isConnected() && !workbench.session.simulator();
    (document.isOpen() && document.project().connection.host.isEmpty() && !isAtAGateway && !known ? simulated : real)
        ->setChecked(true);
    showDialog(parent, Tr::tr("Connection settings"), content, Tr::tr("Connect"), [=, &workbench] {
        workbench.session.requireIdle();
        if (simulated->isChecked()) {
            workbench.session.simulate(simulator::plantOf(workbench.document.project()));
        } else {
            form->requireValid();
            setPollInterval(Milliseconds(choices->intervalMs));
            Preferences().setValue("gateway-share", choices->sharePercent);
            online::ConnectionSettings link =
                linkSettingsFor(workbench.document, choices->connection, choices->readOnly);
            link.gatewaySharePercent = choices->sharePercent;
            if (choices->gateway && choices->gateway->isAt(link.link))
                link.namedGateway = choices->gateway;
            storeConnection(workbench.document, choices->connection);
            workbench.session.connectTo(link);
        }
        if (then)
            QTimer::singleShot(0, parent, [=] { guarded(parent, then); }); // Once this dialog is gone.
    });
}

void showProbe(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    const auto probeAndShow = [parent](board::Board& board) -> Handler {
        return [parent, table = probe(board)] {
            auto* view = new TableView(table.title);
            view->wrapText();
            view->setTable(table);
            showDialog(parent, table.title, view, Tr::tr("Copy"), [table] {
                QApplication::clipboard()->setText(toPlainText(table));
            })->resize(900, 560);
        };
    };
    // The gateway may take only one connection, so the session's is used where there is one.
    if (session.isConnected()) {
        session.runAnyway(parent, Tr::tr("Probe"), probeAndShow);
        return;
    }
    const online::ConnectionSettings settings =
        linkSettingsFor(workbench.document, startingConnection(workbench.document), true);
    confirm(parent, settings.link.host + u": "_s + Tr::tr("Check the profile's assumptions, with reads only"),
            Tr::tr("Probe"), [=] {
                runWithProgress(parent, Tr::tr("Probe"), [=](const Job& job) {
                    transport::TcpLink link(settings.link);
                    link.setJob(job);
                    link.setReadOnly(true);
                    board::Board board(link, settings.profile);
                    return probeAndShow(board);
                });
            });
}

} // namespace pb::views
