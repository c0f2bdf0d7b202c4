// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/listen.h"

#include <QApplication>
#include <QThread>

namespace pb::app {

/// Shows what an event's handler throws, so that a failure cannot end the program with the user's work unsaved.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread())
            return QApplication::notify(receiver, event);
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::exception&) {
            views::showCaught();
            return true;
        }
    }
};

} // namespace pb::app
