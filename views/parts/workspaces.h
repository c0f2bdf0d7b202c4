// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QDockWidget>
#include <QMainWindow>
#include <QStackedWidget>
#include <QTabWidget>
#include <QWidget>
#include <map>
#include <set>
#include <vector>

namespace pb::views {

enum class Workspace { Engineer, Commission };

/// Two sets of pages, and docked panels whose layout each set remembers for itself.
class Workspaces : public QMainWindow {
    Q_OBJECT

public:
    /// `banner` stands above the pages of both.
    explicit Workspaces(QWidget* banner);

    struct Page {
        Workspace workspace;
        QString title;
        QWidget* widget;
    };

    enum class Shown { WhenWanted, Always, WhenFilled };

    struct Dock {
        QByteArray id;
        QString title;
        QWidget* widget;
        Qt::DockWidgetArea area; ///< Those at the bottom share their place as tabs.
        Workspace home = Workspace::Commission;
        Shown shown = Shown::WhenWanted; ///< In its home.
    };

    void addPage(const Page& page);
    void addPanel(const Dock& dock);
    /// Once all are added.
    void restoreLayouts();
    void saveLayouts();
    void resetLayout();

    const std::vector<Page>& pages() const { return m_pages; }

    const std::vector<Dock>& panels() const { return m_panels; }

    Workspace current() const { return m_current; }

    void switchTo(Workspace workspace);
    void showPage(QWidget* widget);
    /// In the current workspace.
    void showPanel(const QByteArray& id);
    /// An empty panel takes no room: it opens when it gets content, and closes when it loses it.
    void setFilled(const QByteArray& id, bool filled);
    /// Hides all but the current page, or brings it back.
    void giveWholeWindow(bool on);

Q_SIGNALS:
    void switched();
    /// Something else is to be shown, so the page that has the whole window must give it back.
    void roomNeeded();

private:
    QTabWidget* tabsOf(Workspace workspace) const;
    QDockWidget* dockOf(const QByteArray& id) const;
    void applyLayout();
    void applyFilled();

    QStackedWidget* m_stack = new QStackedWidget;
    std::vector<Page> m_pages;
    std::vector<Dock> m_panels;
    std::map<Workspace, QByteArray> m_layouts;
    std::set<QByteArray> m_filled, m_changed; ///< The latter wait for their home to be shown.
    Workspace m_current = Workspace::Engineer;
    bool m_isWhole = false;
};

} // namespace pb::views
