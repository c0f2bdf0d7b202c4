// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <QStringList>

namespace pb::profinet {

/// The last two are for parameters only, and OctetString is for data items only.
enum class DataType {
    Unsigned8,
    Unsigned16,
    Unsigned32,
    Integer8,
    Integer16,
    Integer32,
    Float32,
    OctetString,
    Bit,
    BitArea
};

/// The GSDML's name for it.
QString typeName(DataType type);
/// A choice among `types`.
Field typeField(DataType& value, const std::vector<DataType>& types);

} // namespace pb::profinet
