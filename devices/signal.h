// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <QJsonValue>
#include <algorithm>

namespace pb::devices {

constexpr int maxTagNameLength = 200;

/// As the master sees it.
enum class Direction { Input, Output };
enum class SignalType { Bit, Int8, UInt8, Int16, UInt16, Int32, UInt32, Float32, Int64, UInt64, Float64 };
enum class ByteOrder { Big, Little, WordsSwapped, BytesSwapped };

/// `first` may be the greater.
struct ValueRange {
    double first = 0;
    double last = 0;

    bool contains(double value) const { return value >= std::min(first, last) && value <= std::max(first, last); }

    bool operator==(const ValueRange&) const = default;
};

/// A named value in a module's data. Its offset counts from the module's start, so it follows the module.
struct Signal {
    QString name;
    Direction direction = Direction::Input;
    int byteOffset = 0;
    SignalType type = SignalType::UInt8;
    int bit = 0;
    ByteOrder order = ByteOrder::Big;
    double scale = 1;
    QString unit;
    QString comment;
    QString oldAddress; ///< Under which the plant's former controller knew it, such as "IW 256".

    /// Both or neither. They map the one onto the other, and take the place of the scale.
    std::optional<ValueRange> rawRange, range;

    int bytes() const;

    bool isFloat() const { return type == SignalType::Float32 || type == SignalType::Float64; }

    bool operator==(const Signal&) const = default;
};

/// A change to some bits of one byte of a slave's outputs.
struct ByteEdit {
    int offset = 0;
    uint8_t value = 0;
    uint8_t mask = 0xFF;

    uint8_t appliedTo(uint8_t old) const { return uint8_t((old & ~mask) | (value & mask)); }
};

/// In the order of SignalType.
const Choices& typeChoices();
Fields fieldsOf(Signal& signal);
/// Where the byte of significance `index` (0 is the highest) lies.
int bytePosition(const Signal& signal, int index);
std::vector<ByteEdit> editsFor(int offset, ByteView data);

/// The scaled value. `data` starts at the signal's first byte and holds all of it.
double decodeSignal(const Signal& signal, ByteView data);
/// The edits that store a scaled value at `offset`. Throws Error if the type cannot hold it.
std::vector<ByteEdit> encodeSignal(const Signal& signal, int offset, double value);
/// The same from what a user typed, with or without the unit. Whole numbers keep all their 64 bits.
std::vector<ByteEdit> encodeSignalText(const Signal& signal, int offset, const QString& text);
/// For codes and bit patterns, where the nearest whole number means something else. Throws Error.
void requireWholeNumber(const Signal& signal, const QString& text);
bool isOutsideRange(const Signal& signal, ByteView data);
/// The value with its unit, and with every digit of a whole number.
QString signalText(const Signal& signal, ByteView data);
/// A number; or its digits as a string if it is beyond the signed 64 bits that JSON readers take.
QJsonValue signalJson(const Signal& signal, ByteView data);
/// The value with its unit.
QString signalText(const Signal& signal, double value);

} // namespace pb::devices
