// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/reports/explanation.h"

namespace pb::board {

/// The slave's signals by name, of those directions that have data. An input whose status says "bad" is null.
QJsonObject signalsJson(const project::Slave& slave, std::optional<ByteView> inputs, std::optional<ByteView> outputs);
Table deviceTable(const DeviceStatus& device);
Table masterTable(const MasterStatus& master);
/// The board's bus parameters, beside the project's if there is one.
Table busParameterTable(const Snapshot& snapshot);
/// The live list. Row keys are addresses.
Table stationTable(const Snapshot& snapshot, const gsd::Catalog& catalog);
QJsonObject stationJson(const Snapshot& snapshot, int address, const gsd::Catalog& catalog);
/// `device`, `master` and `slaves`; with `withInputs` also each slave's `inputs` and the new `events`.
QJsonObject statusJson(const Snapshot& snapshot, const gsd::Catalog& catalog, bool withInputs = false);

} // namespace pb::board
