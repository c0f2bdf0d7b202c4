// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace pb {

using Bytes = std::vector<uint8_t>;
using ByteView = std::span<const uint8_t>;
using Words = std::vector<uint16_t>;
using WordView = std::span<const uint16_t>;

constexpr uint8_t highByte(unsigned word) {
    return uint8_t(word >> 8);
}

constexpr uint8_t lowByte(unsigned word) {
    return uint8_t(word);
}

constexpr uint16_t makeWord(unsigned high, unsigned low) {
    return uint16_t((high & 0xFF) << 8 | (low & 0xFF));
}

constexpr bool bitSet(unsigned value, int bit) {
    return (value >> bit & 1) != 0;
}

template <class Element, class Range>
void append(std::vector<Element>& to, const Range& more) {
    to.insert(to.end(), std::begin(more), std::end(more));
}

Bytes toBytes(QByteArrayView data);
QByteArray toByteArray(ByteView bytes);

/// "0A1B", as in JSON and files.
QString toHex(ByteView bytes);
/// "0A 1B", for people.
QString spacedHex(ByteView bytes);
QString spacedHex(WordView words);
/// "0x00AB".
QString hexNumber(quint64 value, int digits = 4);

/// Reads hex bytes; blanks, commas and 0x are allowed. Throws Error on anything else.
Bytes parseHex(const QString& text);
/// Reads a decimal or 0x number. Leading zeros do not mean octal.
std::optional<qint64> parseInteger(const QString& text);

} // namespace pb
