// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace pb::views {

enum class BottomTab { Problems, Events, Simulator, Traffic, Registers };
QString titleOf(BottomTab tab);

/// The pages above Problems, Events and the tools. The lower part is only its row of tabs while there is nothing to
/// show, and opens when the first problem or fault comes.
class BottomPanel : public QSplitter {
public:
    BottomPanel(Workbench& workbench, QWidget* above);

    void open(BottomTab tab);

    /// With its tabs.
    void hideLowerPart(bool isHidden) { widget(1)->setHidden(isHidden); }

private:
    void setOpen(bool isOpen);
    void followProblems();
    void followEvents();
    void followContent(BottomTab tab, bool hasContent);

    Workbench& m_workbench;
    QTabBar* m_tabs = new QTabBar;
    QStackedWidget* m_stack = new QStackedWidget;
    QPushButton* m_toggle;
    std::set<BottomTab> m_filled;
    int m_openHeight = 0;
};

} // namespace pb::views
