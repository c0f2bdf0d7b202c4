// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/panel.h"

#include <QEvent>

namespace pb::views {
namespace {

class ShowWatcher : public QObject {
public:
    ShowWatcher(QWidget* widget, std::function<void()> refresh)
        : QObject(widget), m_widget(widget), m_refresh(std::move(refresh)) {
        widget->installEventFilter(this);
    }

    void request() {
        m_isDue = !m_widget->isVisible();
        if (!m_isDue)
            m_refresh();
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::Show && std::exchange(m_isDue, false))
            m_refresh();
        return false;
    }

private:
    QWidget* m_widget;
    std::function<void()> m_refresh;
    bool m_isDue = false;
};

} // namespace

std::function<void()> whileShown(QWidget* widget, std::function<void()> refresh) {
    return [watcher = new ShowWatcher(widget, std::move(refresh))] { watcher->request(); };
}

} // namespace pb::views
