// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QWidget>

/// The PROFINET workspaces are windows of their own, out of the way of PROFIBUS work. Each deletes itself when closed.
namespace pb::views {

QWidget* openCardBench();
/// An empty path starts a new document. Throws Error for a bad file.
QWidget* openGsdmlGenerator(const QString& path = {});
QWidget* openRbcmPlanner(const QString& path = {});

} // namespace pb::views
