// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/devices/parameter_device.h"
#include "views/state/session.h"

namespace pb::views {

// Backup, comparison and restore, for drives and instruments alike. All throw Error if the board cannot be asked now.

/// Runs on the connection's thread.
using DeviceOpener = std::function<std::unique_ptr<online::ParameterDevice>(board::Board&)>;

/// Asks for the file, and then reads.
void backUpParameters(QWidget* parent, Session& session, const QString& name,
                      const std::function<devices::ParameterSet(board::Board&)>& read);
void compareWithBackup(QWidget* parent, Session& session, const DeviceOpener& open);
/// Shows the differences, and writes once the user has confirmed them. `onWritten` follows any write.
void restoreBackup(QWidget* parent, Session& session, const DeviceOpener& open, const Handler& onWritten);

} // namespace pb::views
