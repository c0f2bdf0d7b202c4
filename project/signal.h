// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb::project {

/// As the master sees it.
enum class Direction { Input, Output };
enum class SignalType { Bit, Int8, UInt8, Int16, UInt16, Int32, UInt32, Float32 };
enum class ByteOrder { Big, Little, WordsSwapped, BytesSwapped };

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

    int bytes() const;
    bool operator==(const Signal&) const = default;
};

/// A change to some bits of one byte of a slave's outputs.
struct ByteEdit {
    int offset = 0;
    uint8_t value = 0;
    uint8_t mask = 0xFF;

    uint8_t appliedTo(uint8_t old) const { return uint8_t((old & ~mask) | (value & mask)); }
};

Fields fieldsOf(Signal& signal);
std::vector<ByteEdit> editsFor(int offset, ByteView data);

/// The scaled value. `data` starts at the signal's first byte and holds all of it.
double decodeSignal(const Signal& signal, ByteView data);
/// The edits that store a scaled value at `offset`. Throws Error if the type cannot hold it.
std::vector<ByteEdit> encodeSignal(const Signal& signal, int offset, double value);
/// The value with its unit.
QString signalText(const Signal& signal, double value);

} // namespace pb::project
