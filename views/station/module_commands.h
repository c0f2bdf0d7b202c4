// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

#include <QMimeData>

namespace pb::views {

// Edits of the selected slave's modules. Each is one undo step, and may throw Error.

/// `positions` holds `current`, and is in ascending order. -1 is the head.
void selectModules(Document& document, int current, const std::vector<int>& positions);
void insertModules(Document& document, int position, int module, int count = 1);
/// In all selected slots.
void replaceModules(QWidget* parent, Document& document, int module);

// Dragging: a module of the catalog is inserted, and one of the rack is moved.
QMimeData* mimeDataOfModule(int module);
void dragSlot(QWidget* source, int position);
bool holdsModule(const QMimeData& data);
/// In front of the module that is at `position` now.
void dropModule(Document& document, const QMimeData& data, int position);

/// Those that also have a button.
struct ModuleActions {
    QAction *duplicate, *up, *down, *remove;
};

/// Cut, copy, paste, duplicate, move and remove. They become the context menu of `views`, and have their shortcuts
/// there.
ModuleActions addModuleActions(Document& document, const QList<QWidget*>& views);

} // namespace pb::views
