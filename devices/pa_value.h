// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"
#include "text/hex.h"

#include <QJsonValue>

namespace pb::devices {

enum class PaType {
    Hex,
    Text,
    Byte,
    Word,
    Float,
    UnsignedFloat,
    FloatWithStatus,
    ByteWithStatus,
    Range,
    RangeWithUnit,
    Unit,
    FloatSimulation,
    ByteSimulation,
    Mode,
    ActualMode,
    Switch,
    WriteLock,
    InputFailSafe,
    OutputFailSafe,
    TotalFailSafe,
    TotalCommand,
    TotalMode
};

/// The content of one parameter's record.
struct PaValue {
    PaType type = PaType::Hex;
    Bytes bytes;

    /// A record of another length than the profile's is shown as hex, and never written.
    bool hasItsLength() const;
    /// For people.
    QString text() const;
    /// The same in every language, and what changedTo() reads.
    QString exactText() const;
    QJsonValue json() const;
    bool isSimulating() const;
    /// The record with a new value. What the text leaves out, such as a range's unit, stays. Throws Error.
    Bytes changedTo(const QString& label, const QString& text) const;
};

/// Empty unless the type is a choice.
Choices choicesOf(PaType type);
/// How a value is typed, as in "0..10 bar". Usually empty.
QString typingHintOf(PaType type);

} // namespace pb::devices
