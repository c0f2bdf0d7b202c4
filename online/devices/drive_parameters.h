// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/drive.h"
#include "online/devices/parameter_device.h"
#include "online/outputs/output_writer.h"

namespace pb::online {

enum class DriveWay { Record, Pkw };

/// Record 47, unless the slave has only PKW. `slave` may be null.
DriveWay usualWay(const project::Slave* slave);

/// Which drive is meant, and how it is reached.
struct DriveTarget {
    int address = 0;
    std::optional<project::Slave> slave;
    DriveWay way = DriveWay::Record;
    board::RecordRoute route;

    const project::Slave* knownSlave() const { return slave ? &*slave : nullptr; }

    /// For a question.
    QString wayText() const;
};

class DriveParameters : public ParameterDevice {
public:
    /// Throws Error if the drive cannot be reached that way.
    DriveParameters(board::Board& board, OutputWriter& outputs, DriveTarget target);

    board::DriveAccess& access() { return *m_access; }

    devices::ParameterSet identify() override;
    devices::SavedParameters read(const QStringList& keys) override;
    devices::SavedParameter change(const QString& key, const QString& value) override;
    std::optional<QString> textToRestore(const devices::SavedParameter& saved) override;
    bool isCommand(const QString& key) override;

    /// A string's address with its length, where the drive describes it. Any other stays as it is.
    devices::ParameterAddress whole(const devices::ParameterAddress& address);
    /// Every element of these parameters, with names and limits where the drive describes them. Those that it lacks
    /// are passed over. Without any numbers, it takes the drive's own list.
    devices::SavedParameters readList(std::vector<int> numbers);
    devices::ParameterSet backUp(const std::vector<int>& numbers);
    /// Asks the drive to save its parameters to non-volatile memory.
    void save();
    /// The current faults, newest first.
    Table faultBuffer();
    /// Throws Error if the drive does not tell.
    devices::DriveProfile readProfile();

private:
    using Addresses = std::vector<devices::ParameterAddress>;

    std::vector<int> definedNumbers();
    std::vector<std::optional<devices::ParameterDescription>> describe(const std::vector<int>& numbers);
    /// The elements from 1 on of parameters without a description, for as long as the drive gives some.
    std::map<devices::ParameterAddress, devices::ParameterValue> probeElements(std::vector<int> numbers);
    devices::ParameterAddress whole(devices::ParameterAddress address, const devices::ParameterValue& firstElement);

    devices::SavedParameter noted(const devices::ParameterAddress& address, const devices::ParameterValue& value);

    DriveTarget m_target;
    std::map<QString, devices::ParameterValue> m_lastRead; ///< By key.
    std::unique_ptr<board::DriveAccess> m_access;
};

QString saveWarning(int address);

} // namespace pb::online
