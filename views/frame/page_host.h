// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace pb::views {

/// Shows the navigator's page under its title. Some pages can also stand beside it, or in a window of their own.
class PageHost : public QStackedWidget {
public:
    enum class Placing { HereOnly, AlsoApart };
    enum class Title { Given, ItsOwn };

    /// Pages that stand apart become docks of `window`.
    PageHost(Navigator& navigator, QMainWindow* window);

    /// `make` runs when the page is first shown.
    void addPage(Page page, std::function<QWidget*()> make, Placing placing = Placing::HereOnly,
                 Title title = Title::Given);
    /// Once all are added, and whenever the navigator has moved.
    void showCurrent();
    void focusCurrent();
    /// Takes all pages back.
    void gather();
    /// Sets apart what is apart in the window that this one replaces.
    void arrangeLike(const PageHost& other);

private:
    struct Hosted {
        QWidget* frame = nullptr;   ///< Stays in the stack.
        QWidget* content = nullptr; ///< In the frame, or in the dock.
        QWidget* absence = nullptr; ///< Says where it is instead.
        QDockWidget* dock = nullptr;
    };

    void dock(Page page, bool isFloating);
    void setApart(Page page, bool isFloating);
    void takeBack(Page page);

    Navigator& m_navigator;
    QMainWindow* m_window;
    std::map<Page, Hosted> m_pages;
};

} // namespace pb::views
