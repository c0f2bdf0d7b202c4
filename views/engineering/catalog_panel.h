// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/workbench.h"

namespace pb::views {

class DeviceTree;
class TableView;

/// Copies files, folders and archives into the user's catalog, and says how that went.
void importIntoCatalog(QWidget* parent, Workbench& workbench, const QStringList& sources);

/// The device catalog as a tree with search and details. Files dropped on it are imported.
class CatalogPanel : public Panel {
public:
    explicit CatalogPanel(Workbench& workbench);

    QSize sizeHint() const override { return {290, 600}; }

protected:
    void refresh() override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillTree();
    const gsd::CatalogEntry& requireEntry() const;
    void showModules();
    void showDetails();
    void use(const gsd::CatalogEntry* entry);

    Workbench& m_workbench;
    QLineEdit* m_search;
    QComboBox* m_grouping;
    QLabel* m_state;
    DeviceTree* m_tree;
    QLabel* m_picture;
    TableView* m_details;
    QPushButton* m_add;
};

} // namespace pb::views
