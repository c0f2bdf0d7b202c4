// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/slave_bytes.h"
#include "take_over/step7_export.h"

namespace pb::take_over {

/// One DP master system of a station export: the given one, or else the first that has slaves. What cannot be taken
/// over is left out, and stands among the notes as an error. Throws Error for a foreign or damaged file.
Outcome importStep7(QByteArrayView content, const QString& fileName, std::optional<int> system,
                    const gsd::Catalog& catalog, Encoding encoding = Encoding::Auto, const Job& job = {});

} // namespace pb::take_over
