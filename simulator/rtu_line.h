// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/os_pty.h"
#include "simulator/rtu_devices.h"

#include <mutex>
#include <set>
#include <thread>

namespace pb::simulator {

/// A serial line on a pty with a simulated device behind it, on a thread of its own.
class RtuLine {
public:
    explicit RtuLine(std::unique_ptr<RtuDevice> device);

    const Pty& pty() const { return m_pty; }

    /// "mute UNIT", "garble UNIT", "late MS" (once), "pause MS" (inside each reply), "echo", "repair", or a command of
    /// the device. Throws Error.
    void control(const QString& command);

private:
    void serve(const std::stop_token& stop);
    Bytes answer(const Bytes& frame);

    Pty m_pty;
    std::mutex m_mutex;
    std::unique_ptr<RtuDevice> m_device;
    std::set<int> m_muted, m_garbled;
    bool m_echo = false;
    Milliseconds m_delay{}, m_pause{};
    std::jthread m_thread; ///< Last, so that it stops first.
};

} // namespace pb::simulator
