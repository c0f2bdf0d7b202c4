// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/signal.h"

namespace pb::devices {

/// The shortest text that gives these four bytes of a float back.
QString floatText(ByteView bytes);
/// Takes what floatText() gives, and what a user types. Throws an Error that names `label`.
Bytes parseFloat(const QString& label, const QString& text);
/// Without the padding, and with anything that cannot be printed as a question mark.
QString fixedText(ByteView bytes);
/// Padded with `padding`. Throws Error unless it is Latin-1, and fits.
Bytes parseFixedText(const QString& label, const QString& text, size_t length, uint8_t padding);

} // namespace pb::devices
