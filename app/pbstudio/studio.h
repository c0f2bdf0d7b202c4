// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/pbstudio/main_window.h"

namespace pb::app {

/// Names the application after its brand. Call it once, before any setting is read.
void applyBrand();

/// The running program: its state, and the window that shows it.
class Studio : public QObject {
public:
    /// An empty `language` means the user's setting.
    explicit Studio(const QString& language = {});

    views::Workbench& workbench() { return m_workbench; }

    MainWindow& window() { return *m_window; }

private:
    void build(const QString& language);

    views::Workbench m_workbench;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace pb::app
