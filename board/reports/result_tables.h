// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "board/operations/inventory.h"
#include "board/operations/register_browser.h"
#include "board/operations/system_log.h"

/// What single operations return, as tables and JSON.

namespace pb::board {

Table inventoryTable(const std::vector<Identification>& inventory);
QJsonArray toJson(const std::vector<Identification>& inventory);
Table logTable(const std::vector<LogEntry>& entries, const Profile& profile);
QJsonObject logJson(const std::vector<LogEntry>& entries, const Profile& profile);
/// Row keys are the values, or -1.
Table registerTable(const std::vector<RegisterValue>& registers, const Profile& profile);
QJsonObject toJson(const Dpv1Result& result);

} // namespace pb::board
