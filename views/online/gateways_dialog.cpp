// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/gateways_dialog.h"

#include "online/user_folders.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/table_view.h"

#include <QDialog>

namespace pb::views {

namespace {

/// On another thread, since a second window may hold the list's lock.
void changeGateways(QWidget* parent, Session& session, const std::function<void(const online::GatewayStore&)>& change) {
    runWithProgress(parent, Tr::tr("Gateways"), [change, &session](const Job&) {
        change(online::GatewayStore(online::gatewayFile()));
        return [&session] { session.reloadGateways(); };
    });
}

} // namespace

void askForGatewayName(QWidget* parent, Session& session, const online::KnownGateway& gateway) {
    const auto name = std::make_shared<QString>(gateway.name);
    auto* form = new FieldForm({textField(u"name"_s, Tr::tr("Name"), *name, 200)});
    QLabel* help = note(Tr::tr("This PC shows the gateway at %1 under this name. Nothing is written to the gateway.",
                               gateway.addressText()));
    showDialog(parent, Tr::tr("Name the gateway"), column({help, form}), Tr::tr("Apply"), [=, &session] {
        form->requireValid();
        changeGateways(parent, session,
                       [gateway, wanted = *name](const online::GatewayStore& store) { store.rename(gateway, wanted); });
    });
}

void showGatewaysDialog(QWidget* parent, Session& session) {
    auto* view = new TableView(Tr::tr("Gateways"), Tr::tr("Each gateway that you connect to is listed here."));
    const auto listed = std::make_shared<online::KnownGateways>(session.gateways());
    const auto chosen = [=] {
        if (view->currentKey() < 0)
            throw Error(Tr::tr("Select a row first."));
        return listed->at(view->currentKey());
    };
    QPushButton* rename = button(Tr::tr("Name…"), [=, &session] { askForGatewayName(view, session, chosen()); });
    QPushButton* forget = button(Tr::tr("Forget"), [=, &session] {
        changeGateways(view, session,
                       [gateway = chosen()](const online::GatewayStore& store) { store.forget(gateway); });
    });
    listen(&session, &Session::stateChanged, view, [=, &session] {
        *listed = session.gateways();
        view->setTable(gatewayTable(*listed));
    });
    showDialog(parent, Tr::tr("Gateways"), column({view, row({rename, forget, nullptr})}))->resize(980, 400);
    session.reloadGateways();
    view->selectKey(0);
    changeGateways(view, session,
                   [](const online::GatewayStore& store) { store.list(); }); // Tells why a list is unreadable.
}

} // namespace pb::views
