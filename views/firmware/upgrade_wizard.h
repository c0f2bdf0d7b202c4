// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "firmware_update/upgrade.h"
#include "views/parts/layout.h"
#include "views/state/session.h"

#include <QWizard>

class QProgressBar;

namespace pb::views {

class TableView;

/// Choose a package, read the checks, upgrade. It deletes itself when closed.
class UpgradeWizard : public QWizard {
public:
    /// Throws Error unless the session is live and may write. After an interrupted upgrade it offers the same package
    /// and method.
    static UpgradeWizard* start(QWidget* parent, Session& session);

    /// Asks first while the upgrade runs.
    void reject() override;

protected:
    void initializePage(int id) override;

private:
    class Page;

    UpgradeWizard(QWidget* parent, Session& session);
    Page* addStep(const QString& title, Widgets widgets);
    void offer(const QString& path);
    void choose(const QString& path);
    void showChecks();
    void runUpgrade();
    void repeat();
    void showProgress();
    void end(const QString& message, Tone tone);

    Session& m_session;
    board::Status m_status;
    std::optional<firmware::Package> m_package;
    QString m_path;
    QComboBox* m_packages;
    QLabel* m_refusal;
    TableView* m_comparison;
    TableView* m_checks;
    QComboBox* m_entry;
    QCheckBox* m_consent;
    QLabel* m_step;
    QProgressBar* m_bar;
    QLabel* m_rate;
    QPushButton* m_repeat;
    Page *m_choosePage, *m_checkPage, *m_runPage;
    std::optional<Clock::time_point> m_sendingSince;
    Handler m_startInCheckedRun;
    bool m_running = false;
};

/// From now on: whenever the board is found in its boot firmware and nobody is upgrading it, says so and offers an
/// upgrade.
void offerUpgradeInBootFirmware(QWidget* window, Session& session);

} // namespace pb::views
