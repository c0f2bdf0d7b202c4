// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/catalog/catalog_panel.h"

#include "gsd/describe.h"
#include "gsd/import.h"
#include "translations/language.h"
#include "views/catalog/device_tree.h"
#include "views/parts/dialogs.h"
#include "views/parts/encoding_dialog.h"
#include "views/parts/flow.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"
#include "views/parts/table_view.h"
#include "views/parts/theme.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>

namespace pb::views {
namespace {

using EntryKind = gsd::CatalogEntry::Kind;

Table moduleTableOf(const gsd::CatalogEntry& entry, Encoding encoding) {
    std::vector<Table> tables = entry.kind == EntryKind::Profinet
                                    ? describe(gsd::loadGsdml(entry.path, currentLanguage()))
                                    : describe(gsd::readGsd(entry.path, encoding).device);
    if (tables.size() > 2)
        tables.back().rows.insert(tables.back().rows.begin(), tables[1].rows.begin(), tables[1].rows.end());
    return tables.back();
}

} // namespace

void importIntoCatalog(QWidget* parent, Workbench& workbench, const QStringList& sources) {
    runWithProgress(
        parent, Tr::tr("Import device files"), [=, &workbench, encoding = CatalogStore::encoding()](const Job& job) {
            const gsd::ImportResult result = gsd::importDeviceFiles(sources, gsd::userGsdFolder(), encoding, job);
            return [=, &workbench] {
                workbench.catalog.reload();
                const QString summary = result.summary(gsd::userGsdFolder());
                workbench.session.announce(summary);
                Table problems = problemTable(result.problems);
                problems.title = summary;
                if (!problems.rows.empty())
                    showTable(parent, problems);
            };
        });
}

CatalogPanel::CatalogPanel(Workbench& workbench)
    : m_workbench(workbench), m_search(lineEdit(Tr::tr("Search name, order number or ident"))),
      m_grouping(comboBox({Tr::tr("By family"), Tr::tr("By vendor")})), m_state(note()), m_tree(new DeviceTree),
      m_picture(new QLabel), m_details(new TableView(Tr::tr("Details"), Tr::tr("Select a device to see its details."))),
      m_add(button(Tr::tr("Add to the bus"), [this] { addChosen(); })) {
    setAcceptDrops(true);
    m_search->setClearButtonEnabled(true);
    m_grouping->setAccessibleName(Tr::tr("Grouping"));
    m_version->setAccessibleName(Tr::tr("Revision and language"));
    m_search->installEventFilter(this);
    m_tree->chosenPath = [this] { return chosen().path; };
    m_details->wrapText();
    m_details->horizontalHeader()->hide();
    QPushButton* modules = button(Tr::tr("Modules…"), [this] { showModules(); });
    QPushButton* encoding = button(Tr::tr("Encoding…"), [this] {
        const QString path = requireChosen().path;
        askForEncoding(this, path, readFile(path, gsd::maxGsdmlBytes), [this] { m_workbench.catalog.reload(); });
    });
    fill(this, {row({heading(Tr::tr("Devices")), nullptr, m_grouping}), m_search, m_state,
                split({{m_tree, 5}, {column({m_version, m_picture, m_details}), 3}}, Qt::Vertical),
                flow({m_add, modules, encoding})});
    listen(m_search, &QLineEdit::textChanged, this, &CatalogPanel::fillTree);
    listen(m_search, &QLineEdit::returnPressed, this, [this] {
        m_search->selectAll();
        addChosen();
    });
    listen(m_version, &QComboBox::activated, this, &CatalogPanel::showDetails);
    listen(m_grouping, &QComboBox::currentIndexChanged, this, &CatalogPanel::fillTree);
    listen(m_tree, &QTreeWidget::currentItemChanged, this, &CatalogPanel::listVersions);
    listen(m_tree, &QTreeWidget::itemActivated, this, &CatalogPanel::addChosen);
    refreshOn(workbench.catalog, &CatalogStore::changed);
    setFocusProxy(m_search);
}

void CatalogPanel::refresh() {
    if (m_tree->catalog() != m_workbench.catalog.catalog())
        fillTree();
    setNote(m_state,
            m_workbench.catalog.isLoading() ? Tr::tr("Reading the device files…") : m_workbench.catalog.failure(),
            Tone::Muted);
}

void CatalogPanel::fillTree() {
    m_tree->showDevices(m_workbench.catalog.catalog(), m_grouping->currentIndex() == 1, m_search->text().trimmed());
    listVersions();
}

void CatalogPanel::listVersions() {
    QStringList labels;
    for (const gsd::DeviceVersion& version : m_tree->currentVersions())
        labels << version.label();
    setItems(m_version, labels);
    m_version->setCurrentIndex(0);
    m_version->setVisible(labels.size() > 1);
    showDetails();
}

gsd::DeviceVersion CatalogPanel::chosen() const {
    const std::vector<gsd::DeviceVersion> versions = m_tree->currentVersions();
    const int index = m_version->currentIndex();
    return index >= 0 && index < std::ssize(versions) ? versions[index] : gsd::DeviceVersion();
}

gsd::DeviceVersion CatalogPanel::requireChosen() const {
    if (!chosen().entry)
        throw Error(Tr::tr("Select a device to see its details."));
    return chosen();
}

/// Up and Down choose among the matches, while the focus stays in the search.
bool CatalogPanel::eventFilter(QObject*, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Up || key == Qt::Key_Down) && QCoreApplication::sendEvent(m_tree, event);
}

void CatalogPanel::showModules() {
    gsd::CatalogEntry entry = *requireChosen().entry;
    entry.path = chosen().path;
    throwFirstError(entry.problems);
    runWithProgress(this, Tr::tr("Modules"),
                    [this, entry, encoding = CatalogStore::encodingOf(entry.path)](const Job&) {
                        return [this, title = entry.model, table = moduleTableOf(entry, encoding)] {
                            auto* view = new TableView(Tr::tr("Modules"));
                            view->setTable(table);
                            showDialog(this, title, column({filterBox(view), view}))->resize(820, 480);
                        };
                    });
}

void CatalogPanel::showDetails() {
    const gsd::CatalogEntry* entry = chosen().entry;
    m_add->setEnabled(entry && entry->kind == EntryKind::Slave);
    const QImage picture = entry && !entry->bitmapPath.isEmpty() ? QImage(entry->bitmapPath, "BMP") : QImage();
    m_picture->setPixmap(QPixmap::fromImage(
        picture.height() > 80 || picture.width() > 200 ? picture.scaled(200, 80, Qt::KeepAspectRatio) : picture));
    m_picture->setHidden(picture.isNull());
    Table details = propertyTable({});
    if (entry) {
        for (const auto& [name, value] :
             {std::pair{Tr::tr("Vendor"), entry->vendor},
              {Tr::tr("Order number"), entry->orderNumber},
              {Tr::tr("Ident number"), entry->ident < 0 ? QString() : hexNumber(entry->ident)},
              {Tr::tr("Revision"), entry->revision},
              {Tr::tr("Description"), entry->info},
              {Tr::tr("File"), chosen().path.section(u'/', -1)}})
            if (!value.isEmpty())
                details.add({name, value});
        Problems problems = entry->problems;
        if (!entry->remarks.empty() && CatalogStore::showsVendorKeywords())
            append(problems, entry->remarks);
        for (const Problem& problem : problems)
            details.add({severityText(problem.severity),
                         placedMessage({problem.severity, problem.message, {{}, problem.place.line}})},
                        problem.severity == Severity::Error ? Tone::Bad : Tone::Muted);
    }
    m_details->setTable(details);
}

void CatalogPanel::addChosen() {
    if (const QString path = chosen().path; !path.isEmpty())
        m_workbench.document.addSlave(gsd::loadDeviceFile(path, CatalogStore::encodingOf(path)));
}

void CatalogPanel::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasUrls());
}

void CatalogPanel::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    importIntoCatalog(this, m_workbench, paths);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace pb::views
