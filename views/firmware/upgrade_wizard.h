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
    /// Throws Error unless the session is live and may write.
    static UpgradeWizard* start(QWidget* parent, Session& session, const QString& packagePath = {});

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
    Page *m_choosePage, *m_checkPage, *m_runPage;
    std::optional<Clock::time_point> m_sendingSince;
    bool m_running = false;
};

/// If the board runs its boot firmware, says so and offers to repeat the upgrade.
void offerToRepeatUpgrade(QWidget* parent, Session& session);

} // namespace pb::views
