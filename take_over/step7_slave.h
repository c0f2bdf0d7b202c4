// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/slave_bytes.h"
#include "take_over/step7_export.h"

namespace pb::take_over {

/// A slave's object with those of its slots.
struct Step7Slave {
    int address = 0;
    const Step7Object* station = nullptr;
    std::vector<const Step7Object*> slots, subslots;
};

/// Adds the slave with its symbols to the outcome's project, or else a note on why that cannot be done.
void takeStep7Slave(const Step7Slave& source, std::optional<int> watchdogMs, const gsd::Catalog& catalog,
                    Outcome& outcome);

} // namespace pb::take_over
