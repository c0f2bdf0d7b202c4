// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/trial.h"
#include "views/parts/layout.h"
#include "views/parts/table_view.h"
#include "views/parts/worker.h"
#include "views/profinet/port_chooser.h"

namespace pb::views {

/// Runs a plan from this PC. Any change to the plan stops it.
class TrialPage : public QWidget {
public:
    TrialPage();

    void setPlan(const profinet::Plan& plan);

private:
    struct SharedWrites {
        std::mutex mutex;
        profinet::TrialWrites writes;
    };

    void toggle();
    void setValue(int slot, const QString& text);
    void setArmed(bool armed);
    void showResults(const std::vector<profinet::SlotResult>& results);

    profinet::Plan m_plan;
    std::shared_ptr<SharedWrites> m_shared = std::make_shared<SharedWrites>();
    std::array<PortChooser*, 2> m_ports{new PortChooser(true), new PortChooser(false)};
    QPushButton* m_start = button({}, [this] { toggle(); });
    QCheckBox* m_armed = new QCheckBox(Tr::tr("Enable writing"));
    TableView* m_results =
        new TableView(Tr::tr("Result"), Tr::tr("Choose the PC's port and start. Write slots run only while writing is "
                                               "enabled, and if they have a value."));
    Worker m_worker;
};

} // namespace pb::views
