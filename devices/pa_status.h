// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb::devices {

enum class Quality { Bad, Uncertain, Good };

Choice qualityWords(Quality quality);

/// The status byte of a PA value.
struct PaStatus {
    static constexpr uint8_t good = 0x80, simulated = 0x60;
    uint8_t byte = 0;

    Quality quality() const { return Quality(std::min(byte >> 6, int(Quality::Good))); }

    /// The quality, its cause, and any limit that the value has reached.
    QString text() const;
};

} // namespace pb::devices
