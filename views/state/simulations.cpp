// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/simulations.h"
#include "views/parts/preferences.h"

namespace pb::views {

namespace {

QString simulationsKey(const QString& board) {
    return u"simulations/"_s + board;
}

} // namespace

const std::vector<int>& Simulations::addresses() {
    const QString board = m_session.snapshot() ? m_session.snapshot()->device.idText() : QString();
    if (board == m_board)
        return m_addresses;
    m_board = board;
    m_addresses.clear();
    // The window's own simulator starts with new instruments.
    for (const QString& address :
         m_session.ownsSimulator() ? QStringList() : Preferences().value(simulationsKey(board)).toStringList())
        m_addresses.push_back(address.toInt());
    return m_addresses;
}

void Simulations::note(int address, bool isSimulating) {
    std::set<int> all(addresses().begin(), addresses().end());
    if (isSimulating)
        all.insert(address);
    else
        all.erase(address);
    m_addresses.assign(all.begin(), all.end());
    QStringList stored;
    for (const int each : m_addresses)
        stored << QString::number(each);
    if (!m_board.isEmpty() && !m_session.ownsSimulator())
        Preferences().setValue(simulationsKey(m_board), stored);
}

} // namespace pb::views
