// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/address_dialogs.h"

#include "board/operations/gateway_settings.h"
#include "board/operations/set_address.h"
#include "board/reports/questions.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"

namespace pb::views {

void showAddressDialog(QWidget* parent, Workbench& workbench, std::optional<int> from, std::optional<int> ident) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    auto change = std::make_shared<board::AddressChange>();
    const int selected = workbench.document.selectedAddress();
    if (!snapshot.stations[change->from].online)
        change->from = selected >= 0 ? selected : project::highestSlaveAddress;
    change->from = from.value_or(change->from);
    change->ident = ident.value_or(0);
    const auto taken = [&](int address) {
        return snapshot.stations[address].online || snapshot.stations[address].configured ||
               address == snapshot.master.registers.tsa;
    };
    while (change->to < project::highestSlaveAddress && taken(change->to))
        ++change->to;
    auto* form = new FieldForm(fieldsOf(*change));
    QComboBox* devices = comboBox({Tr::tr("Take the ident number from a device…")});
    for (const gsd::CatalogEntry& entry : *workbench.catalog.catalog())
        if (entry.setAddressSupported)
            devices->addItem(entry.model + u" ("_s + hexNumber(entry.ident) + u')', entry.ident);
    devices->setAccessibleName(devices->itemText(0));
    listen(devices, &QComboBox::currentIndexChanged, form, [=] {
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
                   change->stopFirst = addressChangeRisksOutputs(workbench.session.profile());
                   const auto send = [parent, &workbench, request = *change] {
                       workbench.session.run(parent, Tr::tr("Set slave address"), [=, &workbench](board::Board& board) {
                           return [=, &workbench, result = setSlaveAddress(board, request)] {
                               workbench.document.selectAddress(request.to);
                               showMessage(parent, result);
                           };
                       });
                   };
                   confirm(parent, addressChangeWarning(*change, workbench.session.profile()),
                           Tr::tr("Set slave address"), workbench.session.inThisRun(send));
               });
}

void showGatewaySettings(QWidget* parent, Session& session) {
    session.run(parent, Tr::tr("Gateway settings"), [parent, &session](board::Board& board) {
        return [parent, &session, settings = std::make_shared<board::GatewaySettings>(requireGatewaySettings(board))] {
            auto* form = new FieldForm(fieldsOf(*settings));
            showDialog(parent, Tr::tr("Gateway settings"), column({form, note(board::networkSettingsAdvice())}),
                       Tr::tr("Write"), [=, &session] {
                           form->requireValid();
                           checkGatewaySettings(*settings);
                           changeBoard(
                               parent, session, Tr::tr("Write"), gatewaySettingsWarning(session.profile()),
                               [wanted = *settings](board::Board& target) { writeGatewaySettings(target, wanted); });
                       });
        };
    });
}

} // namespace pb::views
