// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/catalog/device_tree.h"

#include "gsd/device.h"
#include "views/bus/bus_view.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QMimeData>
#include <QTreeWidgetItem>
#include <QTreeWidgetItemIterator>

namespace pb::views {
namespace {

/// A device has the index of its match; a folder has the range of its matches, and its depth.
enum TreeRole { MatchRole = Qt::UserRole, FirstRole, LastRole, DepthRole };

/// The folders that an entry is filed under. The number sorts masters, GSDML and broken files after the slaves.
std::pair<int, QStringList> placeInTree(const gsd::CatalogEntry& entry, bool byVendor) {
    switch (entry.kind) {
    case gsd::CatalogEntry::Kind::Master:
        return {1, {Tr::tr("Masters")}};
    case gsd::CatalogEntry::Kind::Profinet:
        return {2, {Tr::tr("PROFINET (for reference)"), entry.vendor}};
    case gsd::CatalogEntry::Kind::Broken:
        return {3, {Tr::tr("Unusable files")}};
    default:
        return {0,
                byVendor ? QStringList{entry.vendor} : QStringList{gsd::familyName(entry.family)} + entry.subfamilies};
    }
}

QIcon iconOf(const gsd::CatalogEntry& entry) {
    using enum gsd::CatalogEntry::Kind;
    return entry.kind == Broken   ? icon(u"broken"_s)
           : entry.kind == Master ? icon(u"master"_s)
                                  : familyIcon(entry.family);
}

} // namespace

DeviceTree::DeviceTree() {
    setAccessibleName(Tr::tr("Catalog"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(spacing::wide);
    setFrameShape(NoFrame);
    setDragDropMode(DragOnly);
    listen(this, &QTreeWidget::itemExpanded, this, &DeviceTree::fillFolder);
}

void DeviceTree::fileEntries() {
    const auto devices = groupByDevice(*m_catalog);
    QHash<QString, int> namesakes;
    for (const auto& revisions : devices)
        ++namesakes[revisions.front()->model];
    m_filed.clear();
    for (const auto& revisions : devices) {
        const gsd::CatalogEntry& entry = *revisions.front();
        const QString mark =
            entry.kind == gsd::CatalogEntry::Kind::Slave ? hexNumber(entry.ident) : entry.path.section(u'/', -1);
        m_filed.push_back({placeInTree(entry, m_byVendor), &entry,
                           namesakes[entry.model] > 1 ? entry.model + u" ("_s + mark + u')' : entry.model, revisions});
    }
    std::ranges::stable_sort(m_filed, {}, &Filed::place);
}

void DeviceTree::showDevices(const CatalogPtr& catalog, bool byVendor, const QString& query) {
    clear(); // First, since the rows point into the old catalog.
    if (catalog != m_catalog || byVendor != m_byVendor) {
        m_catalog = catalog;
        m_byVendor = byVendor;
        fileEntries();
    }
    m_matches.clear();
    const gsd::CatalogQuery search(query);
    for (const Filed& filed : m_filed)
        if (std::ranges::any_of(filed.revisions,
                                [&](const gsd::CatalogEntry* entry) { return search.matches(*entry); }))
            m_matches.push_back(&filed);
    addRows(invisibleRootItem(), 0, int(m_matches.size()), 0);
    if (m_matches.empty() && !query.isEmpty())
        (new QTreeWidgetItem(this, {Tr::tr("No match. Drop GSD files here.")}))->setFlags({});
    if (query.isEmpty() && m_matches.size() >= 20)
        return;
    int rowsLeft = 100;
    openFolders(invisibleRootItem(), rowsLeft);
    // A device that is named so comes before one that only has such a module.
    QTreeWidgetItem* best = nullptr;
    for (QTreeWidgetItemIterator item(this); *item && !query.isEmpty(); ++item) {
        const gsd::CatalogEntry* entry = entryOf(*item);
        if (entry && (!best || (search.matchesDevice(*entry) && !search.matchesDevice(*entryOf(best)))))
            best = *item;
    }
    if (best)
        setCurrentItem(best);
}

void DeviceTree::openFolders(QTreeWidgetItem* parent, int& rowsLeft) {
    for (int i = 0; i < parent->childCount() && (rowsLeft > 0 || i == 0); ++i) {
        QTreeWidgetItem* item = parent->child(i);
        if (!item->data(0, DepthRole).isValid())
            continue;
        fillFolder(item);
        item->setExpanded(true);
        rowsLeft -= item->childCount();
        openFolders(item, rowsLeft);
    }
}

void DeviceTree::fillFolder(QTreeWidgetItem* folder) {
    const auto number = [&](TreeRole role) { return folder->data(0, role).toInt(); };
    if (folder->childCount() == 0)
        addRows(folder, number(FirstRole), number(LastRole), number(DepthRole));
}

void DeviceTree::addRows(QTreeWidgetItem* parent, int first, int last, int depth) {
    QList<QTreeWidgetItem*> items;
    for (int i = first; i < last;) {
        const QStringList& folders = m_matches[i]->place.second;
        const bool isDevice = folders.size() == depth;
        auto* item = new QTreeWidgetItem({isDevice ? m_matches[i]->label : folders[depth]});
        items << item;
        if (isDevice) {
            item->setIcon(0, iconOf(*m_matches[i]->entry));
            item->setToolTip(0, plainToolTip(item->text(0)));
            item->setData(0, MatchRole, i++);
            continue;
        }
        item->setData(0, FirstRole, i);
        while (i < last && m_matches[i]->place.second.size() > depth &&
               m_matches[i]->place.second[depth] == folders[depth])
            ++i;
        item->setData(0, LastRole, i);
        item->setData(0, DepthRole, depth + 1);
        // All rows take the first one's height, which must leave room for an icon and for Chinese.
        item->setSizeHint(0, {0, fontMetrics().height() + 7});
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
    parent->addChildren(items);
}

const gsd::CatalogEntry* DeviceTree::entryOf(const QTreeWidgetItem* item) const {
    const QVariant match = item ? item->data(0, MatchRole) : QVariant();
    return match.isValid() ? m_matches[match.toInt()]->entry : nullptr;
}

std::vector<gsd::DeviceVersion> DeviceTree::currentVersions() const {
    if (!entryOf(currentItem()))
        return {};
    return gsd::versionsOf(m_matches[currentItem()->data(0, MatchRole).toInt()]->revisions);
}

QMimeData* DeviceTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    auto* content = new QMimeData;
    if (entryOf(items.front()))
        content->setData(deviceMimeType(), chosenPath().toUtf8());
    return content;
}

} // namespace pb::views
