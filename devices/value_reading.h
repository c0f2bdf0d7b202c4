// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/module_value.h"
#include "devices/pa_status.h"

namespace pb::devices {

// Here `data` is the module's inputs or outputs, as the value's direction says.

/// A value in words.
struct Reading {
    QString text;   ///< With its unit. It has no number if the value is bad.
    QString remark; ///< The quality, a drive's state, or that it is outside its range.
    Tone tone = Tone::Plain;
};

Reading readValue(const ModuleValue& value, ByteView data);
/// Empty unless a status byte or the module's format tells.
std::optional<Quality> qualityOf(const ModuleValue& value, ByteView data);
/// The edits of the module's outputs for a typed value. A PA set point gets the status "good". Throws Error.
std::vector<ByteEdit> encodeValue(const ModuleValue& value, const QString& text);
/// For a drive's values while its profile is a guess. Otherwise empty.
QString assumptionOf(const ModuleValue& value);

} // namespace pb::devices
