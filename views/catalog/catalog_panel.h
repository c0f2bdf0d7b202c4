// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device_versions.h"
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

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillTree();
    /// Its entry is null while no device is selected.
    gsd::DeviceVersion chosen() const;
    gsd::DeviceVersion requireChosen() const;
    void listVersions();
    void showModules();
    void showDetails();
    void addChosen();

    Workbench& m_workbench;
    QLineEdit* m_search;
    QComboBox* m_grouping;
    QLabel* m_state;
    DeviceTree* m_tree;
    QLabel* m_picture;
    TableView* m_details;
    QPushButton* m_add;
    QComboBox* m_version = comboBox();
};

} // namespace pb::views
