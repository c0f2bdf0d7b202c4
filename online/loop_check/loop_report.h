// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/loop_check.h"

namespace pb::online {

QStringList loopCheckColumns();
Row loopCheckRow(const project::Project& project, const project::Channel& channel, project::CheckEntry entry);
/// "14 passed, 1 failed, 1 open".
QString loopCheckTally(const project::Project& project, const project::Channels& channels,
                       const project::LoopCheck& check);
/// A head with the tally, and every channel of the project.
std::vector<Table> loopCheckRecord(const project::Project& project, const project::LoopCheck& check);
QJsonObject loopCheckJson(const project::Project& project, const project::LoopCheck& check);

} // namespace pb::online
