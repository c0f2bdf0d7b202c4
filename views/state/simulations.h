// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/session.h"

namespace pb::views {

/// The instruments of the connected board that were last seen simulating. That outlasts the program, as a simulation
/// does.
class Simulations {
public:
    explicit Simulations(const Session& session) : m_session(session) {}

    /// Ascending.
    const std::vector<int>& addresses();
    void note(int address, bool isSimulating);

private:
    const Session& m_session;
    QString m_board;
    std::vector<int> m_addresses;
};

} // namespace pb::views
