// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "devices/pa_blocks.h"
#include "online/devices/parameter_device.h"

namespace pb::online {

/// One parameter of a PA device, as it was read.
struct InstrumentValue {
    devices::PaBlock block;
    devices::PaParameter parameter;
    devices::PaValue value;

    /// "AI1.OUT_SCALE".
    QString key() const { return block.key() + u'.' + parameter.name; }

    devices::SavedParameter saved() const;
};

struct InstrumentReading {
    std::vector<devices::PaBlock> blocks;
    std::vector<InstrumentValue> values; ///< Without those that the device refuses.

    /// Of the physical block. Empty if it has none.
    QString deviceText(QStringView name) const;
    bool isSimulating() const;
};

QJsonObject toJson(const InstrumentReading& reading);
/// Row keys are indexes into its values.
Table instrumentTable(const InstrumentReading& reading);
QString simulationNotice(const QString& stations);
QString instrumentHazard();
QString instrumentWarning(int address, const QString& key, const QString& value);

/// A PA device's blocks, through DP-V1.
class Instrument : public ParameterDevice {
public:
    /// Reads the directory. `slave` may be null, and the class is then 2 unless given. Throws Error.
    Instrument(board::Board& board, int address, const project::Slave* slave, std::optional<int> dpv1Class = {});

    InstrumentReading readAll();
    devices::ParameterSet backUp();

    devices::ParameterSet identify() override;
    devices::SavedParameters read(const QStringList& keys) override;
    devices::SavedParameter change(const QString& key, const QString& value) override;
    std::optional<QString> textToRestore(const devices::SavedParameter& saved) override;
    bool isCommand(const QString& key) override;

private:
    /// The device's refusal is a result.
    board::Dpv1Result transfer(devices::RecordPlace place, const Bytes& toWrite = {});
    void readDirectory();
    /// Without its bytes. Empty if the device has no such block, or the block no such parameter.
    std::optional<InstrumentValue> find(const QString& key) const;
    devices::SavedParameter readOne(const QString& key);

    board::Board& m_board;
    int m_address, m_class;
    devices::ParameterSet m_head;
    std::vector<devices::PaBlock> m_blocks;
    std::map<QString, InstrumentValue> m_lastRead; ///< By key, in capitals.
};

} // namespace pb::online
