// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/drive_parameter.h"
#include "devices/drive_vendor.h"

namespace pb::devices {

// The parameter channel in a drive's cyclic data: the four words PKE, IND, PWE high and PWE low.

constexpr int pkwBytes = 8;

/// `asArray` asks for an element. Both throw Error for a number that this vendor's PKW cannot carry.
Bytes pkwReadRequest(PkwAddressing addressing, const ParameterAddress& address, bool asArray);
/// `value` is the parameter as it was read, with its new element.
Bytes pkwChangeRequest(PkwAddressing addressing, const ParameterAddress& address, const ParameterValue& value);
/// Whether the words hold no request, or no response.
bool isPkwIdle(ByteView words);
/// Empty unless it answers `request`.
std::optional<ParameterValue> decodePkwResponse(ByteView request, ByteView response);

} // namespace pb::devices
