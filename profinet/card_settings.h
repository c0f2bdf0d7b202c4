// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/gsdml.h"
#include "transport/rtu_link.h"

namespace pb::profinet {

/// How the slots' data lie in the card's registers, which the manual does not say.
enum class Packing {
    Bytes,  ///< One slot right after the other.
    Padded, ///< Each slot starts a register.
    Words   ///< The same, and the lengths count registers.
};

Field packingField(Packing& value);

struct CardSettings {
    QString port;
    transport::LineFormat format{115200};
    int unit = 1;
    int timeoutMs = 200;
    bool lowByteFirst = false; ///< The manual does not say in which half of a register a byte string starts.
    Packing packing = Packing::Bytes;
    int vendorId = 0, deviceId = 0, deviceType = 0;
};

Fields fieldsOf(CardSettings& settings);
/// With the manual's pause of three characters and 3 ms between frames.
transport::RtuSettings rtuSettings(const CardSettings& settings);
/// The device type too, if the GSDML is one of ours and so has it.
void takeIdentityOf(const gsd::Gsdml& gsdml, CardSettings& settings);
/// Throws Error if a PLC that uses this GSDML would not accept the identity.
void requireIdentityOf(const gsd::Gsdml& gsdml, const CardSettings& settings);

} // namespace pb::profinet
