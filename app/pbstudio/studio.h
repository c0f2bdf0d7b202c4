// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/pbstudio/main_window.h"
#include <QCoreApplication>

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

    /// What File → New window starts. A process of its own keeps one gateway clear of whatever happens to the other.
    QStringList program{QCoreApplication::applicationFilePath()};

private:
    void startAnotherWindow() const;
    void build(const QString& language);

    views::Workbench m_workbench;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace pb::app
