// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/listen.h"
#include <QWidget>
#include <functional>

namespace pb::views {

/// A widget that shows some state. It refreshes when told to, but only while it can be seen.
class Panel : public QWidget {
protected:
    virtual void refresh() = 0;

    /// Refreshes whenever `sender` emits one of the signals.
    template <class Sender, class... Signal>
    void refreshOn(Sender& sender, Signal... signal) {
        (listen(&sender, signal, this, [this] { refreshIfShown(); }), ...);
    }

    void refreshIfShown() {
        if (isVisible())
            refresh();
    }

    void showEvent(QShowEvent*) override { refresh(); }
};

/// The same for a plain widget: the result runs `refresh` if the widget can be seen, and otherwise when it is shown.
std::function<void()> whileShown(QWidget* widget, std::function<void()> refresh);

} // namespace pb::views
