// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/take_over/slave_dialogs.h"

#include "board/operations/set_address.h"
#include "board/reports/questions.h"
#include "gsd/pasted_telegram.h"
#include "project/edits.h"
#include "take_over/review.h"
#include "take_over/scan.h"
#include "views/online/address_dialogs.h"
#include "views/online/online_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

namespace pb::views {
namespace {

void addAndSelect(Document& document, const project::Slave& slave) {
    document.edit(Tr::tr("Add slave"), [&](project::Project& project) {
        requireFreeAddress(project, slave.address);
        addSlave(project, slave);
    });
    document.selectAddress(slave.address);
    Q_EMIT document.revealRequested();
}

/// What the selected station tells of itself.
void withFoundStation(QWidget* parent, Workbench& workbench,
                      const std::function<void(const take_over::FoundStation&)>& then) {
    workbench.session.requireLive();
    workbench.session.run(parent, Tr::tr("Scan a live bus"),
                          [then, address = workbench.document.selectedAddress(),
                           catalog = workbench.catalog.catalog()](board::Board& board) {
                              return
                                  [then, station = take_over::askStation(board, address, *catalog)] { then(station); };
                          });
}

int addressFreeOnBus(const Workbench& workbench) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    int address = nextFreeAddress(workbench.document.project());
    while (address < project::highestSlaveAddress &&
           (snapshot.isListed(address) || address == workbench.document.project().master.address))
        ++address;
    return address;
}

/// Gives the station its new address if it needs one, and then offers the download.
void adopt(QWidget* parent, Workbench& workbench, board::AddressChange change, const gsd::DeviceFilePtr& file) {
    const Handler add = [parent, &workbench, slave = project::makeSlave(file, change.to)] {
        addAndSelect(workbench.document, slave);
        if (!slave.device().modular && !workbench.session.isReadOnly())
            compileAndDownload(parent, workbench);
    };
    requireFreeAddress(workbench.document.project(), change.to);
    if (change.from == change.to) {
        add();
        return;
    }
    change.ident = file->device.ident;
    requireAddressSupport(change, nullptr, *workbench.catalog.catalog());
    workbench.session.requireWritable();
    workbench.session.run(parent, Tr::tr("Set slave address"), [=, &workbench](board::Board& board) {
        return [add, &workbench, result = setSlaveAddress(board, change)] {
            workbench.session.announce(result);
            add();
        };
    });
}

void showAdoptDialog(QWidget* parent, Workbench& workbench, const take_over::FoundStation& station) {
    const bool isNew = station.address > project::highestSlaveAddress;
    const auto change = std::make_shared<board::AddressChange>(
        board::AddressChange{station.address, isNew ? addressFreeOnBus(workbench) : station.address});
    change->stopFirst = addressChangeRisksOutputs(workbench.session.profile());
    QComboBox* devices = comboBox();
    for (const gsd::CatalogEntry& entry :
         station.candidates.empty() ? *workbench.catalog.catalog() : station.candidates)
        if (entry.kind == gsd::CatalogEntry::Kind::Slave && (!isNew || entry.setAddressSupported))
            devices->addItem(entry.model + u" ("_s + hexNumber(entry.ident) + u')', entry.path);
    if (station.candidates.empty())
        devices->setCurrentIndex(-1);
    QLabel* warning = note();
    const auto fields = [change] {
        return Fields{integerField(u"to"_s, Tr::tr("New address"), change->to, 0, project::highestSlaveAddress)};
    };
    const auto warn = [=, &workbench] {
        setNote(warning, isNew ? addressChangeWarning(*change, workbench.session.profile()) : QString(), Tone::Warning);
    };
    auto* form = new FieldForm(fields, [=](const QString& key, const QString& value) {
        setField(fields(), key, value);
        warn();
    });
    QWidget* content = column({captioned(Tr::tr("Device"), devices), form, warning});
    form->setHidden(!isNew);
    warn();
    showDialog(parent, Tr::tr("Add to the project"), content,
               isNew ? Tr::tr("Set the address and add") : Tr::tr("Add to the project"),
               workbench.session.inThisRun([=, &workbench] {
                   form->requireValid();
                   const QString path = devices->currentData().toString();
                   if (path.isEmpty())
                       throw Error(Tr::tr("The station does not tell what it is. Choose its device."));
                   adopt(parent, workbench, *change, gsd::loadDeviceFile(path, CatalogStore::encodingOf(path)));
               }));
}

} // namespace

void showBytesDialog(QWidget* parent, Workbench& workbench) {
    struct Input {
        int address = 0;
        QString setPrm, chkCfg;
    };

    const auto input = std::make_shared<Input>(Input{nextFreeAddress(workbench.document.project())});
    auto* form = new FieldForm(
        {integerField(u"address"_s, Tr::tr("Address"), input->address, 0, project::highestSlaveAddress),
         textField(u"set-prm"_s, u"Set_Prm"_s, input->setPrm), textField(u"chk-cfg"_s, u"Chk_Cfg"_s, input->chkCfg)});
    form->findChild<QLineEdit*>(u"set-prm"_s)->setPlaceholderText(u"88 0A 0A 0B EA 04 00"_s);
    form->findChild<QLineEdit*>(u"chk-cfg"_s)->setPlaceholderText(u"31"_s);
    QLabel* example = note(Tr::tr("Enter the bytes in hex, or paste the whole telegrams from a bus analyser. Set_Prm "
                                  "starts with the station status, and has the ident number in its fifth and sixth "
                                  "byte. The grey example is a device 0xEA04 with two bytes each way."));
    showDialog(parent, Tr::tr("Enter a slave's bytes"), column({example, form}), Tr::tr("Add to the project"),
               [=, &workbench] {
                   form->requireValid();
                   const take_over::SlaveBytes bytes{input->address,
                                                     gsd::dataOfPasted(parseHex(input->setPrm), gsd::Service::SetPrm),
                                                     gsd::dataOfPasted(parseHex(input->chkCfg), gsd::Service::ChkCfg)};
                   requireFreeAddress(workbench.document.project(), bytes.address);
                   runWithProgress(parent, Tr::tr("Add slave"),
                                   [parent, &workbench, bytes, ident = bytes.ident(),
                                    catalog = workbench.catalog.catalog()](const Job&) {
                                       const project::Slave slave =
                                           slaveFromBytes(bytes, take_over::filesWithIdent(*catalog, ident));
                                       return [parent, &workbench, slave, notes = take_over::notesOn(slave)] {
                                           project::Slave joined = slave;
                                           take_over::joinGroups(joined, workbench.document.project());
                                           addAndSelect(workbench.document, joined);
                                           if (!notes.isEmpty())
                                               showMessage(parent, notes.join(u'\n'));
                                       };
                                   });
               });
}

void showReviewDialog(QWidget* parent, Document& document) {
    const auto proposals = std::make_shared<std::vector<take_over::Proposal>>();
    auto* view = new TableView(Tr::tr("Review imported bytes"),
                               Tr::tr("The slave keeps no bytes, and no other module has the same ones."));
    const auto list = [=, &document] {
        *proposals = take_over::proposalsFor(document.requireSlave(), document.project());
        view->setTable(proposalTable(*proposals));
    };
    QPushButton* follow = button(Tr::tr("Follow this proposal"), [=, &document] {
        if (view->currentKey() < 0)
            return;
        document.editSlave(Tr::tr("Review imported bytes"), proposals->at(view->currentKey()).apply);
        list();
    });
    showDialog(parent, Tr::tr("Review imported bytes"), column({view, row({follow, nullptr})}))->resize(900, 440);
    list();
}

void showLeftOutDialog(QWidget* parent, Document& document) {
    const QString title = Tr::tr("Left out by the import");
    auto* view = new TableView(title, Tr::tr("Nothing is listed."));
    view->wrapText();
    const auto list = [=, &document] { view->setTable(take_over::leftOutTable(document.project())); };
    const auto dismiss = [=, &document](qsizetype first, qsizetype count) {
        document.edit(Tr::tr("Dismiss"), [&](project::Project& project) { project.leftOut.remove(first, count); });
        list();
    };
    QPushButton* one = button(Tr::tr("Dismiss"), [=] {
        if (view->currentKey() >= 0)
            dismiss(view->currentKey(), 1);
    });
    QPushButton* all = button(Tr::tr("Dismiss all"), [=, &document] { dismiss(0, document.project().leftOut.size()); });
    showDialog(parent, title, column({view, row({one, all, nullptr})}))->resize(900, 440);
    list();
}

QList<QAction*> makeStationActions(QWidget* parent, Workbench& workbench) {
    Document& document = workbench.document;
    const auto forStation = [=, &workbench](const QString& text,
                                            const std::function<void(const take_over::FoundStation&)>& then) {
        return makeAction(parent, text, [=, &workbench] { withFoundStation(parent, workbench, then); });
    };
    QList<QAction*> actions{forStation(Tr::tr("Add to the project…"),
                                       [=, &workbench](const take_over::FoundStation& station) {
                                           showAdoptDialog(parent, workbench, station);
                                       }),
                            forStation(Tr::tr("Set address…"), [=, &workbench](const take_over::FoundStation& station) {
                                showAddressDialog(parent, workbench, station.address, station.ident);
                            })};

    const auto enable = [actions, &document] {
        for (QAction* action : actions)
            action->setEnabled(document.selection().kind == Selection::Kind::Station);
    };
    listen(&document, &Document::selectionChanged, parent, enable);
    enable();
    return actions;
}

} // namespace pb::views
