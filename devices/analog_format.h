// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/signal.h"
#include "gsd/parameters.h"

namespace pb::devices {

/// How an analog input marks a value that is none.
enum class AnalogFormat { Unknown, S7, WagoStatusBits };

struct AnalogCoding {
    AnalogFormat format = AnalogFormat::Unknown;
    ByteOrder order = ByteOrder::Big;
};

/// The channels that a module's name counts, as in "4AI".
struct AnalogPoints {
    int count = 0;
    bool areOutputs = false;
};

AnalogPoints analogPointsNamed(const QString& name);
/// From the module's order number, and the texts that its own and its station's parameters are set to.
AnalogCoding analogCodingOf(const gsd::Device& device, const gsd::ParameterValues& station, const gsd::Module& module,
                            const gsd::ParameterValues& own);

struct AnalogFlaw {
    QString words;
    bool isInvalid = false; ///< Otherwise the number is still a measurement.
};

std::optional<AnalogFlaw> flawOf(AnalogFormat format, int16_t raw);

} // namespace pb::devices
