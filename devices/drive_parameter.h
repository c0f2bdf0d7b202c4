// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/signal.h"

#include <QJsonObject>

namespace pb::devices {

/// One or more elements of a drive's parameter, or its description.
struct ParameterAddress {
    enum class Attribute : uint8_t { Value = 0x10, Description = 0x20 };
    int number = 0;
    int subindex = 0;
    int count = 1;
    Attribute attribute = Attribute::Value;

    /// "1120", or "947[2]".
    QString key() const;
    auto operator<=>(const ParameterAddress&) const = default;
};

/// Reads key(). Throws Error.
ParameterAddress parseParameterKey(const QString& key);

constexpr int mostListedParameters = 10000;
/// "1-20, 1120" as ascending numbers. Throws Error, also beyond mostListedParameters.
std::vector<int> parseParameterList(const QString& text);

/// PROFIdrive's numbers for the formats and errors that we treat specially.
namespace format {
constexpr uint8_t visibleString = 0x09, none = 0x40, byte = 0x41, word = 0x42, doubleWord = 0x43, error = 0x44;
}

namespace refusal {
constexpr int noSuchParameter = 0x00, noRightToChange = 0x0B, answerTooLong = 0x15, badAddress = 0x16,
              wrongCount = 0x18, noSuchObject = 0x19, unsupported = 0x21;
}

/// The bytes of one element. Empty for a format that we do not know.
std::optional<int> elementBytes(uint8_t format);

/// What a drive answers for one address.
struct ParameterValue {
    std::optional<int> refusal; ///< PROFIdrive's error number.
    uint8_t format = format::none;
    Bytes elements;
    bool isOfArray = false;   ///< Only PKW tells.
    bool hidesFloats = false; ///< PKW sends a float as a bare double word.

    /// For people: with every reading that the format allows, or the refusal in words.
    QString text() const;
    /// For files: the same in every language, and enough to write the value back.
    QString exactText() const;
};

/// `ok`, and then `refusal`, or `format`, `values` and `hex` with any `text` or `signed_values`.
QJsonObject toJson(const ParameterValue& value);
/// A typed value in the format of the present one. Throws Error.
Bytes encodeLike(const ParameterValue& present, const QString& text);

/// A saved value as it would read in the format of `present`: PKW gives no types, so the same bits can have two texts.
/// Throws Error if that format cannot hold it.
ParameterValue savedValueAs(const ParameterValue& present, const QString& saved, std::optional<int> savedFormat);

struct ParameterDescription {
    QString name;
    QString low, high; ///< Empty if there are no limits.
    int elements = 1;
    bool isArray = false, isString = false, isReadOnly = false;
};

/// Of all 46 bytes. Empty if the answer is anything else.
std::optional<ParameterDescription> decodeDescription(const ParameterValue& answer);

} // namespace pb::devices
