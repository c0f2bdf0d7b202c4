// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/gsdml.h"
#include "gsd/parser.h"

namespace pb::gsd {

/// A device's identity and abilities, and its modules.
std::vector<Table> describe(const Device& device);
std::vector<Table> describe(const Gsdml& device);

QJsonObject toJson(const Device& device);
QJsonObject toJson(const Gsdml& device);

} // namespace pb::gsd
