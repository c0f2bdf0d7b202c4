// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/fault_proxy.h"

#include <QEventLoop>
#include <QTcpServer>
#include <QTcpSocket>

namespace pb::test {
namespace {

/// Empty once the socket is closed.
QByteArray readModbusFrame(QTcpSocket& socket, const std::stop_token& stop) {
    const auto length = [&] { return socket.bytesAvailable() < 6 ? 7 : 6 + uint8_t(socket.peek(6)[5]); };
    while (socket.bytesAvailable() < length()) {
        if (stop.stop_requested() || socket.state() != QAbstractSocket::ConnectedState)
            return {};
        socket.waitForReadyRead(10);
    }
    return socket.read(length());
}

void sendNow(QTcpSocket& socket, const QByteArray& bytes) {
    if (!socket.isOpen())
        return;
    socket.write(bytes);
    socket.flush();
}

} // namespace

FaultProxy::FaultProxy(simulator::Simulator& target, Chooser choose) : m_target(target), m_choose(std::move(choose)) {
    std::promise<int> listening;
    auto port = listening.get_future();
    m_thread = std::jthread([this, listening = std::move(listening)](const std::stop_token& stop) mutable {
        const QEventLoop dispatcher;
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        listening.set_value(server.serverPort());
        while (!stop.stop_requested())
            if (server.hasPendingConnections() || server.waitForNewConnection(10))
                serve(*std::unique_ptr<QTcpSocket>(server.nextPendingConnection()), stop);
    });
    m_port = port.get();
}

void FaultProxy::serve(QTcpSocket& client, const std::stop_token& stop) {
    QTcpSocket upstream;
    upstream.connectToHost(QHostAddress::LocalHost, quint16(m_target.port()));
    upstream.waitForConnected();
    client.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    for (QByteArray request; !(request = readModbusFrame(client, stop)).isEmpty();) {
        const Fault fault = m_choose(m_requests++, toBytes(request));
        if (fault == Fault::Reboot)
            m_target.with([](simulator::BoardModel& board) { board.cyclePower(); });
        if (fault == Fault::CutBefore || fault == Fault::Reboot)
            return;
        if (fault == Fault::Exception) {
            sendNow(client, request.first(5) + '\3' + request[6] + char(request[7] | 0x80) + '\6');
            continue;
        }
        sendNow(upstream, request);
        QByteArray reply = readModbusFrame(upstream, stop);
        if (reply.isEmpty() || fault == Fault::CutAfter)
            return;
        if (fault == Fault::Delay)
            std::this_thread::sleep_for(clientTimeout * 3 / 2);
        for (int pieces = fault == Fault::Trickle ? 6
                          : fault == Fault::Split ? 1
                                                  : 0;
             pieces > 0; --pieces, reply.remove(0, 1)) {
            sendNow(client, reply.first(1));
            std::this_thread::sleep_for(fault == Fault::Trickle ? clientTimeout / 3 : 2ms);
        }
        if (fault != Fault::Drop)
            sendNow(client, fault == Fault::Truncate ? reply.chopped(1) : reply);
    }
}

FaultProxy::Chooser faultAt(int position, Fault fault) {
    return [=](int number, const Bytes&) { return number == position ? fault : Fault::None; };
}

} // namespace pb::test
