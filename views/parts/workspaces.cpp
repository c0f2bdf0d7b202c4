// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/workspaces.h"

#include "views/parts/layout.h"
#include "views/parts/preferences.h"

namespace pb::views {

namespace {

QString layoutSetting(Workspace workspace) {
    return workspace == Workspace::Engineer ? u"window/engineer"_s : u"window/commission"_s;
}

} // namespace

Workspaces::Workspaces(QWidget* banner) {
    setWindowFlags(Qt::Widget);
    for (const QString& name : {Tr::tr("Engineer"), Tr::tr("Commission")}) {
        auto* tabs = new QTabWidget;
        tabs->setAccessibleName(name);
        tabs->setDocumentMode(true);
        tabs->tabBar()->setAcceptDrops(true);
        tabs->tabBar()->setChangeCurrentOnDrag(true);
        m_stack->addWidget(tabs);
    }
    // Otherwise the widest page of both workspaces would set the least width of each.
    m_stack->setMinimumSize(480, 260);
    m_stack->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setCentralWidget(column({banner, m_stack}));
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
}

QTabWidget* Workspaces::tabsOf(Workspace workspace) const {
    return static_cast<QTabWidget*>(m_stack->widget(int(workspace)));
}

QDockWidget* Workspaces::dockOf(const QByteArray& id) const {
    return static_cast<QDockWidget*>(std::ranges::find(m_panels, id, &Dock::id)->widget->parentWidget());
}

void Workspaces::addPage(const Page& page) {
    m_pages.push_back(page);
    tabsOf(page.workspace)->addTab(page.widget, page.title);
}

void Workspaces::addPanel(const Dock& dock) {
    auto* frame = new QDockWidget(dock.title, this);
    frame->setObjectName(QString::fromLatin1(dock.id));
    frame->setWidget(dock.widget);
    m_panels.push_back(dock);
}

void Workspaces::restoreLayouts() {
    for (const Workspace workspace : {Workspace::Engineer, Workspace::Commission})
        m_layouts[workspace] = Preferences().value(layoutSetting(workspace)).toByteArray();
    for (const Dock& dock : m_panels)
        if (dock.shown == Shown::WhenFilled)
            m_changed.insert(dock.id);
    applyLayout();
}

void Workspaces::saveLayouts() {
    Q_EMIT roomNeeded();
    m_layouts[m_current] = saveState();
    for (const auto& [workspace, layout] : m_layouts)
        Preferences().setValue(layoutSetting(workspace), layout);
}

void Workspaces::resetLayout() {
    Q_EMIT roomNeeded();
    m_layouts[m_current].clear();
    applyLayout();
}

void Workspaces::applyLayout() {
    QDockWidget* firstAtBottom = nullptr;
    for (const Dock& dock : m_panels) {
        QDockWidget* frame = dockOf(dock.id);
        frame->setFloating(false);
        addDockWidget(dock.area, frame);
        if (dock.area == Qt::BottomDockWidgetArea && firstAtBottom)
            tabifyDockWidget(firstAtBottom, frame);
        else if (dock.area == Qt::BottomDockWidgetArea)
            firstAtBottom = frame;
        frame->setVisible(dock.home == m_current && (dock.shown == Shown::Always || m_filled.contains(dock.id)));
    }
    if (!restoreState(m_layouts[m_current]))
        for (const Dock& dock : m_panels) {
            const bool isAtBottom = dock.area == Qt::BottomDockWidgetArea;
            constexpr int bottomHeight = 180, leftWidth = 400, rightWidth = 270;
            resizeDocks({dockOf(dock.id)},
                        {isAtBottom                            ? bottomHeight
                         : dock.area == Qt::LeftDockWidgetArea ? leftWidth
                                                               : rightWidth},
                        isAtBottom ? Qt::Vertical : Qt::Horizontal);
        }
    applyFilled();
}

void Workspaces::applyFilled() {
    for (const Dock& dock : m_panels)
        if (dock.home == m_current && !m_isWhole && m_changed.erase(dock.id) > 0)
            dockOf(dock.id)->setVisible(m_filled.contains(dock.id));
}

void Workspaces::switchTo(Workspace workspace) {
    if (workspace == m_current)
        return;
    Q_EMIT roomNeeded();
    m_layouts[m_current] = saveState();
    m_current = workspace;
    m_stack->setCurrentIndex(int(workspace));
    applyLayout();
    Q_EMIT switched();
}

void Workspaces::showPage(QWidget* widget) {
    const Workspace workspace = std::ranges::find(m_pages, widget, &Page::widget)->workspace;
    if (tabsOf(m_current)->currentWidget() != widget)
        Q_EMIT roomNeeded();
    switchTo(workspace);
    tabsOf(workspace)->setCurrentWidget(widget);
}

void Workspaces::showPanel(const QByteArray& id) {
    Q_EMIT roomNeeded();
    dockOf(id)->show();
    dockOf(id)->raise();
}

void Workspaces::setFilled(const QByteArray& id, bool filled) {
    if (filled ? m_filled.insert(id).second : m_filled.erase(id) > 0) {
        m_changed.insert(id);
        applyFilled();
    }
}

void Workspaces::giveWholeWindow(bool on) {
    if (on == std::exchange(m_isWhole, on))
        return;
    tabsOf(m_current)->tabBar()->setHidden(on);
    if (!on) {
        applyLayout();
        return;
    }
    m_layouts[m_current] = saveState();
    for (const Dock& dock : m_panels)
        dockOf(dock.id)->hide();
}

} // namespace pb::views
