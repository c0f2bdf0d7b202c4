// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/catalog_panel.h"

#include "gsd/describe.h"
#include "gsd/import.h"
#include "translations/language.h"
#include "views/engineering/bus_view.h"
#include "views/parts/dialogs.h"
#include "views/parts/table_view.h"
#include "views/parts/theme.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QMimeData>
#include <QTreeWidget>

namespace pb::views {
namespace {

using EntryKind = gsd::CatalogEntry::Kind;

constexpr int entryRole = Qt::UserRole, pathRole = Qt::UserRole + 1;

class DeviceTree : public QTreeWidget {
protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override {
        auto* data = new QMimeData;
        data->setData(deviceMimeType(), items.front()->data(0, pathRole).toString().toUtf8());
        return data;
    }
};

/// The folders that an entry is filed under. The number sorts masters, GSDML and broken files after the slaves.
std::pair<int, QStringList> placeInTree(const gsd::CatalogEntry& entry, bool byVendor) {
    switch (entry.kind) {
    case EntryKind::Master:
        return {1, {Tr::tr("Masters")}};
    case EntryKind::Profinet:
        return {2, {Tr::tr("PROFINET (for reference)"), entry.vendor}};
    case EntryKind::Broken:
        return {3, {Tr::tr("Unusable files")}};
    default:
        return {0,
                byVendor ? QStringList{entry.vendor} : QStringList{gsd::familyName(entry.family)} + entry.subfamilies};
    }
}

} // namespace

void importIntoCatalog(QWidget* parent, Workbench& workbench, const QStringList& sources) {
    runWithProgress(
        parent, Tr::tr("Import device files"), [=, &workbench, encoding = CatalogStore::encoding()](const Job& job) {
            const gsd::ImportResult result = gsd::importDeviceFiles(sources, gsd::userGsdFolder(), encoding, job);
            return [=, &workbench] {
                workbench.catalog.reload();
                Q_EMIT workbench.session.announced(
                    Tr::tr("%1 device files are now in %2.", result.files.size(), gsd::userGsdFolder()));
                if (!result.problems.empty())
                    showTable(parent, problemTable(result.problems));
            };
        });
}

CatalogPanel::CatalogPanel(Workbench& workbench)
    : m_workbench(workbench), m_search(lineEdit(Tr::tr("Search name, order number or ident"))),
      m_grouping(comboBox({Tr::tr("By family"), Tr::tr("By vendor")})), m_state(note()), m_tree(new DeviceTree),
      m_picture(new QLabel), m_details(new TableView(Tr::tr("Details"), Tr::tr("Select a device to see its details."))),
      m_add(button(Tr::tr("Add to the bus"), [this] { use(entryOf(m_tree->currentItem())); })) {
    setAcceptDrops(true);
    m_search->setClearButtonEnabled(true);
    m_grouping->setAccessibleName(Tr::tr("Grouping"));
    m_tree->setAccessibleName(Tr::tr("Catalog"));
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(10);
    setMinimumWidth(260);
    m_tree->setDragDropMode(QAbstractItemView::DragOnly);
    m_details->wrapText();
    m_details->horizontalHeader()->hide();
    QPushButton* modules = button(Tr::tr("Modules…"), [this] {
        const gsd::CatalogEntry* entry = entryOf(m_tree->currentItem());
        if (!entry || entry->kind == EntryKind::Broken)
            throw Error(Tr::tr("Select a device to see its details."));
        std::vector<Table> tables = entry->kind == EntryKind::Profinet
                                        ? describe(gsd::loadGsdml(entry->path, currentLanguage()))
                                        : describe(gsd::readGsd(entry->path, CatalogStore::encoding()).device);
        if (tables.size() > 2)
            tables.back().rows.insert(tables.back().rows.begin(), tables[1].rows.begin(), tables[1].rows.end());
        auto* view = new TableView(Tr::tr("Modules"));
        view->setTable(tables.back());
        showDialog(this, entry->model, view)->resize(820, 480);
    });
    fill(this, {m_search, m_grouping, m_state, split({{m_tree, 3}, {column({m_picture, m_details}), 2}}, Qt::Vertical),
                row({m_add, modules})});
    connect(m_search, &QLineEdit::textChanged, this, &CatalogPanel::fillTree);
    connect(m_search, &QLineEdit::returnPressed, m_tree, qOverload<>(&QWidget::setFocus));
    connect(m_grouping, &QComboBox::currentIndexChanged, this, &CatalogPanel::fillTree);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &CatalogPanel::showDetails);
    connect(m_tree, &QTreeWidget::itemActivated, this,
            [this](QTreeWidgetItem* item) { guarded(this, [&] { use(entryOf(item)); }); });
    refreshOn(workbench.catalog, &CatalogStore::changed);
    setFocusProxy(m_search);
}

void CatalogPanel::refresh() {
    if (m_catalog != m_workbench.catalog.catalog())
        fillTree();
    setNote(m_state,
            m_workbench.catalog.isLoading() ? Tr::tr("Reading the device files…") : m_workbench.catalog.failure(),
            Tone::Muted);
}

void CatalogPanel::fillTree() {
    m_tree->clear();
    m_catalog = m_workbench.catalog.catalog(); // Only now, since the old items point into the old one.
    const QString query = m_search->text().trimmed();
    std::multimap<std::pair<int, QStringList>, int> placed;
    std::map<QString, int> namesakes;
    for (int i = 0; i < std::ssize(*m_catalog); ++i) {
        const gsd::CatalogEntry& entry = (*m_catalog)[i];
        ++namesakes[entry.model];
        ++namesakes[entry.model + entry.revision];
        if (entry.matches(query))
            placed.emplace(placeInTree(entry, m_grouping->currentIndex() == 1), i);
    }
    std::map<QStringList, QTreeWidgetItem*> folders{{{}, m_tree->invisibleRootItem()}};
    QTreeWidgetItem* first = nullptr;
    for (const auto& [place, index] : placed) {
        const QStringList& path = place.second;
        for (int depth = 1; depth <= path.size(); ++depth)
            if (QTreeWidgetItem*& folder = folders[path.first(depth)]; !folder) {
                folder = new QTreeWidgetItem(folders[path.first(depth - 1)], {path[depth - 1]});
                folder->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
            }
        const gsd::CatalogEntry& entry = (*m_catalog)[index];
        const QString mark =
            entry.revision +
            (namesakes[entry.model + entry.revision] > 1 ? u", "_s + entry.path.section(u'/', -1) : QString());
        auto* item = new QTreeWidgetItem(
            folders[path], {namesakes[entry.model] > 1 ? entry.model + u" ("_s + mark + u')' : entry.model});
        item->setIcon(0, entry.kind == EntryKind::Broken   ? icon(u"broken"_s)
                         : entry.kind == EntryKind::Master ? icon(u"master"_s)
                                                           : familyIcon(entry.family));
        item->setToolTip(0, plainToolTip(item->text(0)));
        item->setData(0, entryRole, index);
        item->setData(0, pathRole, entry.path);
        first = first ? first : item;
    }
    if (placed.empty() && !query.isEmpty())
        (new QTreeWidgetItem(m_tree, {Tr::tr("No match. Drop GSD files here.")}))->setFlags({});
    if (!query.isEmpty() || placed.size() < 20)
        m_tree->expandAll();
    if (!query.isEmpty())
        m_tree->setCurrentItem(first);
    showDetails();
}

const gsd::CatalogEntry* CatalogPanel::entryOf(const QTreeWidgetItem* item) const {
    const QVariant index = item ? item->data(0, entryRole) : QVariant();
    return index.isValid() ? &(*m_catalog)[index.toInt()] : nullptr;
}

void CatalogPanel::showDetails() {
    const gsd::CatalogEntry* entry = entryOf(m_tree->currentItem());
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
              {Tr::tr("File"), entry->path.section(u'/', -1)}})
            if (!value.isEmpty())
                details.add({name, value});
        for (const Problem& problem : entry->problems)
            details.add({severityText(problem.severity),
                         placedMessage({problem.severity, problem.message, {{}, problem.place.line}})},
                        problem.severity == Severity::Error ? Tone::Bad : Tone::Muted);
    }
    m_details->setTable(details);
}

void CatalogPanel::use(const gsd::CatalogEntry* entry) {
    if (entry)
        m_workbench.document.addSlave(gsd::loadDeviceFile(entry->path, CatalogStore::encoding()));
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
