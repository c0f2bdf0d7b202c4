// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/data_type.h"
#include "text/hex.h"

#include <optional>

namespace pb::profinet {

struct NamedValue {
    qint64 value = 0;
    QString name, chineseName;
    bool operator==(const NamedValue&) const = default;
};

/// A setting of a module that the PLC sends at start-up. A double holds every value of every type exactly.
struct ProductParameter {
    QString name;
    DataType type = DataType::Unsigned8;
    double defaultValue = 0;
    std::optional<double> min, max;  ///< The type's own if left out.
    int bits = 2;                    ///< Of a BitArea.
    std::vector<NamedValue> choices; ///< If there are any, no other value is allowed.
    QString cName, chineseName;

    /// 0 for types of whole bytes.
    int bitLength() const;
    int bytes() const;
    double lowest() const;
    double highest() const;
    bool operator==(const ProductParameter&) const = default;
};

Fields fieldsOf(ProductParameter& parameter);
/// What is wrong with it, or nothing.
QString faultOf(const ProductParameter& parameter);
/// As a GSDML and C both read it.
QString numberText(double value);

struct ParameterPlace {
    int byte = 0, bit = 0;
};

/// Parameters follow each other. Bits fill a byte from bit 0, and an area that would not fit starts the next byte.
std::vector<ParameterPlace> placeParameters(const std::vector<ProductParameter>& parameters);
/// The defaults in their places, high byte first.
Bytes defaultRecordOf(const std::vector<ProductParameter>& parameters);

} // namespace pb::profinet
