// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan_layout.h"

namespace pb::profinet {

/// What to do and enter in the PLC's tool besides the slots: the gateway, then each port. Parameters have the names
/// that the tool shows, which are English.
std::vector<Table> setupTables(const Plan& plan);
QString transmissionType(PlanEntry::Trigger trigger);

/// A PLC tag for the head's bytes and bits and for each bit and word of the slots. No two names are alike.
Table tagTable(const Plan& plan);
/// Throws Error if the plan has errors.
QByteArray tagCsv(const Plan& plan);

} // namespace pb::profinet
