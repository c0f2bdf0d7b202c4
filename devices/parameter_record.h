// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/drive_parameter.h"

namespace pb::devices {

// PROFIdrive's parameter requests and answers, as they travel in DP-V1 record 47.

constexpr int parameterRecordIndex = 47;
/// So many addresses fill a record.
constexpr int mostAddressesInRequest = 39;

struct RequestHead {
    uint8_t reference = 1;
    int object = 1;
    int elementsOfPlainParameter = 1;
};

Bytes encodeReadRequest(const RequestHead& head, std::span<const ParameterAddress> addresses);
/// `value` has its format and the new elements.
Bytes encodeChangeRequest(const RequestHead& head, const ParameterAddress& address, const ParameterValue& value);
/// Empty if it answers another request than `sent`. There may be fewer values than addresses: a drive can refuse a
/// request as a whole, and nothing can be read behind an unknown format. Throws Error if it is cut short.
std::optional<std::vector<ParameterValue>> decodeAnswer(ByteView sent, ByteView answer);

} // namespace pb::devices
