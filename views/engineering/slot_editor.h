// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/document.h"
#include "views/state/workbench.h"

#include <QTabWidget>

namespace pb::views {

class TableView;

/// The selected slave's slots, with the use of each limit. Beside them are the chosen slot's parameters, and its
/// channels or the modules that the GSD offers.
class SlotEditor : public Panel {
public:
    explicit SlotEditor(Workbench& workbench);

protected:
    void refresh() override;

private:
    void insert(int position, int module);
    void move(int from, int to);
    int selectedSlot() const;
    int selectedModule() const;
    void showModules();

    Document& m_document;
    TableView* m_slots;
    TableView* m_modules;
    QLineEdit* m_search;
    QLabel* m_usage;
    QTabWidget* m_side = new QTabWidget;
    int m_shownSlave = -1;
};

} // namespace pb::views
