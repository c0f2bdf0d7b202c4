// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <QDateTime>

namespace pb::devices {

/// A parameter of a drive or an instrument, as it was read.
struct SavedParameter {
    QString key;   ///< "1120", "947[2]", "AI1.OUT_SCALE".
    QString name;  ///< May be empty.
    QString value; ///< The same in every language, and enough to write it back.
    QString low, high;
    bool isReadOnly = false;
    std::optional<int> format; ///< PROFIdrive's number for a drive's.
    QString shown;             ///< The value for people. It is not saved.
    QString refusal;           ///< In words, if the device gave no value. Such a parameter is not saved.
};

using SavedParameters = std::vector<SavedParameter>;

/// What tells one kind of device from another. A part that is not known is empty.
struct DeviceType {
    QString model; ///< Of its GSD.
    QString ident;
    QString own; ///< Maker and type as the device itself gives them.

    QString text() const;
    /// Only the parts that both know count.
    bool contradicts(const DeviceType& other) const;
};

/// A backup.
struct ParameterSet {
    enum class Kind { Drive, Instrument };
    Kind kind = Kind::Drive;
    DeviceType device;
    QString station;
    QDateTime time;
    SavedParameters parameters;
};

/// The .pbpar format. Those that read throw Error.
QByteArray toXml(ParameterSet set);
ParameterSet parseParameterSet(QByteArrayView content, const QString& fileName);
ParameterSet loadParameterSet(const QString& path);

} // namespace pb::devices
