// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QEvent>
#include <QTimer>
#include <QWidget>

#include <cstdio>
#include <functional>

namespace pb::test {

/// Prints "usable" once the window has been painted and the event loop is free again, then calls `then`.
class FirstPaint : public QObject {
public:
    FirstPaint(QWidget& window, std::function<void()> then) : m_then(std::move(then)) {
        window.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Paint)
            return false;
        watched->removeEventFilter(this);
        QTimer::singleShot(0, this, [this] {
            std::puts("usable");
            std::fflush(stdout);
            m_then();
        });
        return false;
    }

private:
    std::function<void()> m_then;
};

} // namespace pb::test
