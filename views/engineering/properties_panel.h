// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QTabWidget>

namespace pb::views {

/// The pages that belong to the selected item.
class PropertiesPanel : public QTabWidget {
public:
    explicit PropertiesPanel(Workbench& workbench);

    /// Goes to the page that most likely holds what the user is after.
    void reveal();

    QSize sizeHint() const override { return {720, 300}; }

private:
    enum Page { Master, Bus, Groups, Modules, General, Diagnosis, BoardValues };

    void showPagesOfSelection();

    Workbench& m_workbench;
    int m_lastSlavePage = Modules;
};

} // namespace pb::views
