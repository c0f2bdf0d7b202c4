// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

// The keys of these fields are the attribute names of the project file and the options of pbctl.

Fields fieldsOf(Master& master);
Fields fieldsOf(BusSettings& bus);
Fields fieldsOf(Connection& connection);
Fields fieldsOf(ImportedFrame& frame);
Fields fieldsOf(Slave& slave);
Fields groupFields(Project& project);
Field nameField(Project& project);
/// Everything that is not a slave's.
Fields projectFields(Project& project);

/// The names of the alarm kinds for people, in bit order.
QStringList alarmLabels();

/// Copies that hold what the fields above show. They lack the modules, which are costly to copy.
Slave settingsOnly(const Slave& slave);
Project settingsOnly(const Project& project);
/// Whether a field of a slave is one of those that only tell what its data mean, and never reach the board.
bool isDriveSetting(const QString& key);

} // namespace pb::project
