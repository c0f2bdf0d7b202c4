// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/module_summary.h"

#include <QFontMetrics>
#include <QPixmap>

namespace pb::views {

/// Where everything lies in the drawing of one station: its head, its modules in their order, and their lamps.
struct RackPicture {
    struct Lamp {
        project::Channel channel;
        QRectF place;
    };

    struct Module {
        int position = 0, slot = 0;
        project::ModuleSummary summary;
        QRect front;
        std::vector<Lamp> lamps;
    };

    QRect head;
    std::vector<Module> modules; ///< A compact device has its lamps on the one block, and its modules have no fronts.
    QRect freeSlot;              ///< Empty unless the station takes more modules.
    bool isCompact = false;

    int width() const;
    /// -1 for the head. Empty between the parts.
    std::optional<int> positionAt(const QPoint& point) const;
    /// Where a module that is dropped here goes.
    int insertionAt(const QPoint& point) const;
    const Lamp* lampAt(const QPoint& point) const;
    QRect frontOf(int position) const;
};

int rackHeight(const QFontMetrics& letters);
/// The modules get narrower to fit `room`, as far as their fronts allow.
RackPicture layOutRack(const project::Slave& slave, const QFontMetrics& letters, int room);

} // namespace pb::views
