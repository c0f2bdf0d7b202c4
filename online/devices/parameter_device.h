// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/parameter_set.h"

#include <QJsonObject>

namespace pb::online {

/// A drive or an instrument, as far as a backup is concerned. Its members run on the connection's thread. A refusal of
/// one parameter is a result, and anything else is thrown as Error.
class ParameterDevice {
public:
    ParameterDevice() = default;
    ParameterDevice(const ParameterDevice&) = delete;
    ParameterDevice& operator=(const ParameterDevice&) = delete;
    virtual ~ParameterDevice() = default;

    /// An empty backup that says which device this is.
    virtual devices::ParameterSet identify() = 0;
    /// One for each key. Names and limits may be missing.
    virtual devices::SavedParameters read(const QStringList& keys) = 0;
    /// Returns the parameter as it reads afterwards, or with the refusal.
    virtual devices::SavedParameter change(const QString& key, const QString& value) = 0;
    /// What change() takes to give the parameter its saved value. Empty if it has that already. It is one that read()
    /// has just given. Throws Error for a value that it cannot take.
    virtual std::optional<QString> textToRestore(const devices::SavedParameter& saved) = 0;
    /// An address, a reset, a mode or the like, which no restore may write.
    virtual bool isCommand(const QString& key) = 0;
};

struct ParameterDifference {
    enum class Outcome { ToWrite, LeftAlone, Missing, Unfit, Restored, Failed };
    devices::SavedParameter saved;
    QString present; ///< Empty if the device lacks it.
    Outcome outcome = Outcome::ToWrite;
    QString remark;
    QString toWrite;
    QString presentInWords;
};

/// How a device differs from a backup.
struct ParameterComparison {
    QString typeWarning; ///< Empty unless the device is of another type.
    std::vector<ParameterDifference> differences;
    int compared = 0;
    std::optional<Error> interruption; ///< What has ended a restore early.

    int count(ParameterDifference::Outcome outcome) const;
    QString summary() const;
};

/// Values that the device only reports, such as a speed, are not compared.
ParameterComparison compareParameters(ParameterDevice& device, const devices::ParameterSet& backup);
/// Writes what `preview` has shown, and reads each value back. A refused one does not end it.
ParameterComparison restoreParameters(ParameterDevice& device, ParameterComparison preview);
QString restoreQuestion(const ParameterComparison& preview, devices::ParameterSet::Kind kind);

/// Row keys are indexes into `parameters`.
Table parameterTable(const devices::SavedParameters& parameters);
Table differenceTable(const ParameterComparison& comparison);
QJsonObject toJson(const ParameterComparison& comparison);
QJsonObject toJson(const devices::SavedParameter& parameter);

} // namespace pb::online
