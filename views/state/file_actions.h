// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/recovery.h"

namespace pb::views {

// What every editor does with its file. The work is done on another thread, and `then` runs once it has succeeded.

/// Here `then` runs just before the new content takes the place of the old.
void openDocument(QWidget* parent, EditedFile& edited, const QString& path, const Handler& then = {});
/// Asks first if another program has changed the file, and offers `reload` then.
void saveDocument(QWidget* parent, EditedFile& edited, const Handler& reload, const Handler& then = {});
void saveDocumentAs(QWidget* parent, EditedFile& edited, const Handler& then = {});
/// Runs `then` at once, or once unsaved work is saved or given up.
void whenSaved(QWidget* parent, EditedFile& edited, const Handler& reload, const Handler& then);
/// Offers to restore what a crash left behind, if anything. `whenFree` clears the way for it.
void offerRecovery(QWidget* parent, Recovery& recovery, const std::function<void(const Handler&)>& whenFree);

} // namespace pb::views
