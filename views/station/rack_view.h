// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"
#include "views/station/rack_picture.h"

#include <QAbstractScrollArea>

namespace pb::views {

/// The selected slave as it stands in the cabinet, with live lamps and its faults. A click or the arrow keys select a
/// module, and a drag moves it. It never writes an output.
class RackView : public QAbstractScrollArea {
public:
    explicit RackView(Workbench& workbench);

    const RackPicture& picture() const { return m_picture; }

    QSize sizeHint() const override;

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void refresh();
    void layOut();
    QPoint inPicture(const QPoint& point) const;
    void choose(int position, Qt::KeyboardModifiers modifiers);
    QString toolTipAt(const QPoint& point) const;
    bool hasFaultAt(int position) const;
    void paintHead(QPainter& painter) const;
    void paintModule(QPainter& painter, const RackPicture::Module& module) const;
    void paintLamps(QPainter& painter, const RackPicture::Module& module) const;

    Workbench& m_workbench;
    std::optional<project::Slave> m_slave; ///< As it is drawn.
    RackPicture m_picture;
    QPixmap m_bitmap;
    QPoint m_pressedAt;
};

} // namespace pb::views
