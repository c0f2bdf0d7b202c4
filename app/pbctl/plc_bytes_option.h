// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/command_line/call.h"
#include "profinet/plc_notation.h"

namespace pb::cli {

/// Like Call::bytes(), but also in a PLC's notation.
inline Bytes plcBytesOption(const Call& call, const QString& name) {
    Bytes bytes;
    call.apply(
        {{Field::Kind::Text, name, name, {}, [&](const QString& text) { bytes = profinet::parsePlcBytes(text); }}});
    return bytes;
}

} // namespace pb::cli
