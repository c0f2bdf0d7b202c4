// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/listen.h"

#include "outcome/problem.h"
#include "views/parts/dialogs.h"

#include <QApplication>
#include <QMessageBox>
#include <QTimer>

namespace pb::views {

void showCaught() {
    // The failure may have come while a widget was being painted or deleted, so the box comes later.
    QTimer::singleShot(0, QCoreApplication::instance(), [message = currentError().message()] {
        const auto showsIt = [&](const QWidget* window) {
            const auto* box = qobject_cast<const QMessageBox*>(window);
            return box && box->isVisible() && box->text() == message;
        };
        if (std::ranges::none_of(QApplication::topLevelWidgets(), showsIt))
            showError(QApplication::activeWindow(), message);
    });
}

} // namespace pb::views
