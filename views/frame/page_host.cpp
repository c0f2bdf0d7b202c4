// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/page_host.h"

#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>

namespace pb::views {

namespace {

class PageDock : public QDockWidget {
public:
    PageDock(const QString& title, Handler onClose) : QDockWidget(title), m_onClose(std::move(onClose)) {
        setAllowedAreas(Qt::RightDockWidgetArea | Qt::BottomDockWidgetArea);
    }

protected:
    void closeEvent(QCloseEvent*) override { m_onClose(); }

private:
    Handler m_onClose;
};

} // namespace

PageHost::PageHost(Navigator& navigator, QMainWindow* window) : m_navigator(navigator), m_window(window) {
    // Otherwise the widest page would set the least width of the window.
    setMinimumSize(360, 240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    listen(&navigator, &Navigator::moved, this, &PageHost::showCurrent);
}

void PageHost::addPage(Page page, std::function<QWidget*()> make, Placing placing, Title title) {
    Hosted& hosted = m_pages[page];
    hosted.frame = deferred([this, page, make = std::move(make), placing, title, &hosted]() -> QWidget* {
        hosted.content = make();
        hosted.content->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        if (title == Title::ItsOwn)
            return hosted.content;
        QLabel* name = heading(titleOf(page), 1.45);
        name->setAccessibleName(Tr::tr("Page title"));
        QWidget* header = row({name, nullptr});
        header->setContentsMargins(spacing::normal + spacing::normal, spacing::normal, spacing::normal, 0);
        if (placing == Placing::AlsoApart) {
            header->layout()->addWidget(linkButton(Tr::tr("Open beside"), [this, page] { setApart(page, false); }));
            header->layout()->addWidget(linkButton(Tr::tr("Open in a window"), [this, page] { setApart(page, true); }));
        }
        hosted.absence = column({nullptr,
                                 row({nullptr, shortNote(Tr::tr("This page is open apart.")),
                                      button(Tr::tr("Bring it back"), [this, page] { takeBack(page); }), nullptr}),
                                 nullptr});
        hosted.absence->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        QWidget* frame = column({header, hosted.content, hosted.absence});
        frame->layout()->setSpacing(spacing::tight);
        hosted.absence->hide();
        return frame;
    });
    addWidget(hosted.frame);
}

void PageHost::showCurrent() {
    const Hosted& hosted = m_pages.at(m_navigator.page());
    setCurrentWidget(hosted.frame);
    if (hosted.dock)
        hosted.dock->raise();
}

void PageHost::focusCurrent() {
    if (QWidget* content = m_pages.at(m_navigator.page()).content)
        content->setFocus();
}

void PageHost::dock(Page page, bool isFloating) {
    Hosted& hosted = m_pages.at(page);
    if (!hosted.dock) {
        hosted.dock = new PageDock(titleOf(page), [this, page] { takeBack(page); });
        hosted.dock->setWidget(hosted.content);
        m_window->addDockWidget(Qt::RightDockWidgetArea, hosted.dock);
        m_window->resizeDocks({hosted.dock}, {m_window->width() * 2 / 5}, Qt::Horizontal);
        hosted.absence->show();
    }
    hosted.dock->setFloating(isFloating);
    if (isFloating)
        hosted.dock->resize(size());
}

void PageHost::setApart(Page page, bool isFloating) {
    dock(page, isFloating);
    if (m_navigator.canGoBack())
        m_navigator.back(); // To the page that it is to stand beside.
}

void PageHost::takeBack(Page page) {
    Hosted& hosted = m_pages.at(page);
    if (!hosted.dock)
        return;
    static_cast<QBoxLayout*>(hosted.absence->parentWidget()->layout())->insertWidget(1, hosted.content, 1);
    hosted.content->show();
    hosted.absence->hide();
    m_window->removeDockWidget(hosted.dock);
    hosted.dock->deleteLater();
    hosted.dock = nullptr;
}

void PageHost::gather() {
    for (const auto& entry : m_pages)
        takeBack(entry.first);
}

void PageHost::arrangeLike(const PageHost& other) {
    for (const auto& [page, hosted] : other.m_pages) {
        if (!hosted.dock)
            continue;
        setCurrentWidget(m_pages.at(page).frame); // Builds it.
        dock(page, hosted.dock->isFloating());
        if (hosted.dock->isFloating())
            m_pages.at(page).dock->setGeometry(hosted.dock->geometry());
    }
    showCurrent();
}

} // namespace pb::views
