// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

/// What people write in a tag list, as the keys that the project uses.
namespace pb::project {

/// The key of the tag's field, or of its place. Empty for a heading that is unknown.
QString keyOfHeading(const QString& heading);
/// Whether the I/O map's export has this column only to be read by people.
bool isInformativeHeading(const QString& heading);
/// "Input" for "in", "INT" for "int16", "CDAB" for "CDAB (words swapped)". Any other text stays as it is.
QString keyOfChoice(const Field& field, const QString& text);

} // namespace pb::project
