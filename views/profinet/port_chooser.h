// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/rtu_line.h"

#include <QComboBox>

namespace pb::views {

/// This PC's serial ports; any other path can be typed.
class PortChooser : public QComboBox {
public:
    /// With `canSimulate`, the first entry stands for a simulated device.
    explicit PortChooser(bool canSimulate);

    /// The port's path. For the simulated entry it starts the device that `make` gives. Throws Error if none is chosen.
    QString acquire(const std::function<std::unique_ptr<simulator::RtuDevice>()>& make = {});

    bool isSimulated() const { return m_canSimulate && currentText() == itemText(0); }

    /// Null unless the last acquire() was simulated.
    const std::shared_ptr<simulator::RtuLine>& simulatedLine() const { return m_line; }

    void showPopup() override;

private:
    void listPorts();

    bool m_canSimulate;
    std::shared_ptr<simulator::RtuLine> m_line;
};

} // namespace pb::views
