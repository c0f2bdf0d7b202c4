// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/devices/drive_parameters.h"
#include "views/online/online_panel.h"
#include "views/parts/table_view.h"
#include "views/state/workbench.h"

namespace pb::views {

/// Reads, changes and backs up the parameters of the selected drive.
class DriveParameterList : public OnlinePanel {
public:
    explicit DriveParameterList(Workbench& workbench);

    using Work = std::function<Handler(online::DriveParameters&)>;
    /// Runs `work` on the connection's thread, by the way that the user has chosen. Throws Error.
    void run(const QString& title, const Work& work);

protected:
    void showSnapshot(const board::Snapshot* snapshot) override;

private:
    using Opener = std::function<std::unique_ptr<online::DriveParameters>(board::Board&)>;

    online::DriveTarget target() const;
    Opener opener() const;
    std::vector<int> takeNumbers();
    void read();
    void askToChange();
    void change(const QString& key, const QString& value);
    void askToSave();
    void showRouteDialog();
    void showList(devices::SavedParameters parameters, const QString& caption);

    QString m_station; ///< The board and the address that the list is of.
    QString m_savedNumbers;
    std::optional<online::DriveWay> m_way;
    board::RecordRoute m_route;
    devices::SavedParameters m_parameters;
    QLineEdit* m_numbers = lineEdit(Tr::tr("Parameters, such as 1-20, 1120"));
    QLineEdit* m_value = lineEdit(Tr::tr("New value"));
    QPushButton* m_routeButton = linkButton({}, [this] { showRouteDialog(); });
    QLabel* m_caption = shortNote();
    TableView* m_table =
        new TableView(Tr::tr("Drive parameters"), Tr::tr("Type parameter numbers from the drive's manual, and press "
                                                         "Enter. With none, all that the drive lists are read."));
};

} // namespace pb::views
