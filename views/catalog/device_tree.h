// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/catalog.h"
#include "gsd/device_versions.h"

#include <QTreeWidget>

namespace pb::views {

/// The catalog's devices in folders. A folder gets its rows when it is opened, so a search costs what it shows.
class DeviceTree : public QTreeWidget {
public:
    using CatalogPtr = std::shared_ptr<const gsd::Catalog>;

    DeviceTree();

    void showDevices(const CatalogPtr& catalog, bool byVendor, const QString& query);

    const CatalogPtr& catalog() const { return m_catalog; }

    /// Null for a folder.
    const gsd::CatalogEntry* entryOf(const QTreeWidgetItem* item) const;

    /// Of the current device, newest first. Empty for a folder.
    std::vector<gsd::DeviceVersion> currentVersions() const;
    /// The version that a drag carries.
    std::function<QString()> chosenPath;

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    struct Filed {
        std::pair<int, QStringList> place;
        const gsd::CatalogEntry* entry = nullptr; ///< The newest of `revisions`.
        QString label;
        std::vector<const gsd::CatalogEntry*> revisions;
    };

    void fileEntries();
    /// Adds the rows of the matches from `first` to before `last`, which share `depth` folders.
    void addRows(QTreeWidgetItem* parent, int first, int last, int depth);
    void fillFolder(QTreeWidgetItem* folder);
    void openFolders(QTreeWidgetItem* parent, int& rowsLeft);

    CatalogPtr m_catalog;
    bool m_byVendor = false;
    std::vector<Filed> m_filed; ///< In the tree's order.
    std::vector<const Filed*> m_matches;
};

} // namespace pb::views
