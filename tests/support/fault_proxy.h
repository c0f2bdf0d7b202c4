// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/simulator.h"
#include "transport/tcp_link.h"

#include <atomic>

class QTcpSocket;

namespace pb::test {

enum class Fault {
    None,
    CutBefore, ///< The connection breaks, and the request never arrives.
    CutAfter,  ///< The request is carried out, and then the connection breaks.
    Drop,      ///< Carried out, never answered.
    Delay,     ///< Answered after the client's time-out.
    Split,     ///< Answered in two parts, in time.
    Trickle,   ///< Answered a byte at a time, too slowly.
    Truncate,
    Exception, ///< Refused as "busy" and not carried out.
    Reboot     ///< The gateway loses power instead.
};

/// A Modbus/TCP proxy in front of a simulator, for one client at a time, that spoils chosen requests.
class FaultProxy {
public:
    /// Called on the proxy's thread with the request's number, counted from 0, and its whole frame.
    using Chooser = std::function<Fault(int number, const Bytes& request)>;

    FaultProxy(simulator::Simulator& target, Chooser choose);

    transport::TcpSettings settings(Milliseconds timeout = clientTimeout) const {
        return {u"127.0.0.1"_s, m_port, 1, timeout};
    }

    int port() const { return m_port; }

    int requests() const { return m_requests; }

    static constexpr Milliseconds clientTimeout = 150ms;

private:
    void serve(QTcpSocket& client, const std::stop_token& stop);

    simulator::Simulator& m_target;
    Chooser m_choose;
    std::atomic<int> m_requests = 0;
    int m_port = 0;
    std::jthread m_thread;
};

/// Spoils one request.
FaultProxy::Chooser faultAt(int position, Fault fault);

} // namespace pb::test
