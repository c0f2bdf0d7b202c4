// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/board_model.h"

namespace pb::simulator {

/// Carries out one command such as "unplug 5" and returns its answer. Throws Error for a bad one.
QString control(BoardModel& board, const QString& command);
/// The commands with their arguments.
Table controlHelp();
/// Row keys are addresses.
Table plantTable(const Plant& plant);

/// Makes the plant's hardware that of `now`, where it changed since `before`. Other stations and their faults stay.
void followProject(Plant& plant, const project::Project& before, const project::Project& now);

/// The bits of the command "diagnosis" for which the GSD has a text.
std::map<int, QString> namedDeviceFaults(const gsd::Device& device);

} // namespace pb::simulator
