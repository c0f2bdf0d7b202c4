// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/profinet/port_chooser.h"

#include "views/parts/layout.h"

namespace pb::views {

PortChooser::PortChooser(bool canSimulate) : m_canSimulate(canSimulate && simulator::Pty::isAvailable()) {
    setEditable(true);
    setInsertPolicy(NoInsert);
    setMinimumContentsLength(16);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    listPorts();
    if (!m_canSimulate)
        setCurrentText({});
}

void PortChooser::listPorts() {
    QStringList items;
    if (m_canSimulate)
        items << Tr::tr("Simulated");
    for (const transport::PortInfo& port : transport::serialPorts())
        items << port.path;
    setItems(this, items);
}

void PortChooser::showPopup() {
    const QString chosen = currentText();
    listPorts();
    setCurrentText(chosen);
    QComboBox::showPopup();
}

QString PortChooser::acquire(const std::function<std::unique_ptr<simulator::RtuDevice>()>& make) {
    if (currentText().trimmed().isEmpty())
        throw Error(Tr::tr("Choose a serial port first."));
    m_line = isSimulated() ? std::make_shared<simulator::RtuLine>(make()) : nullptr;
    return m_line ? m_line->pty().path() : currentText().trimmed();
}

} // namespace pb::views
