// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/theme.h"
#include "views/state/workbench.h"

#include <QListView>

class QStandardItemModel;

namespace pb::views {

/// The MIME type under which the catalog drags a device file's path.
QString deviceMimeType();

/// The bus as a drawing: master and slaves hang on a line that wraps, at the size that lets all be seen. Being a list
/// view underneath, it works by keyboard and with screen readers.
class BusView : public QListView {
public:
    struct Tile {
        StationState state;
        QString device, facts;
        int family = -1;                             ///< -1 for the master.
        std::vector<std::pair<Shade, bool>> modules; ///< Each one's stripe, and whether it has a fault.
        bool operator==(const Tile&) const = default;
    };

    explicit BusView(Workbench& workbench);

    const std::vector<Tile>& tiles() const { return m_tiles; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void refresh();
    Tile tileOf(const StationState& state) const;
    void fitTiles();
    QPolygon cablePath() const;
    void showSelection();
    void takeSelection();

    Workbench& m_workbench;
    QStandardItemModel* m_model;
    std::vector<Tile> m_tiles;
    bool m_refreshing = false;
};

} // namespace pb::views
