// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/simulator.h"

#include "simulator/gateway.h"

#include <QEventLoop>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace pb::simulator {
namespace {

constexpr int mbapBytes = 7;

void answerRequests(Simulator& simulator, QTcpSocket& socket) {
    while (socket.bytesAvailable() >= mbapBytes) {
        Bytes header = toBytes(socket.peek(mbapBytes));
        const int length = makeWord(header[4], header[5]);
        const bool isModbus = header[2] == 0 && header[3] == 0 && length >= 2 && length <= 254;
        if (isModbus && socket.bytesAvailable() < 6 + length)
            return;
        const Bytes request = toBytes(socket.read(6 + length));
        const Bytes reply = simulator.with([&](BoardModel& board) {
            return !isModbus || board.isRestarting()
                       ? Bytes()
                       : answerAsGateway(board, header[6], ByteView(request).subspan(mbapBytes));
        });
        if (reply.empty() || socket.bytesToWrite() > mebibyte) {
            socket.abort();
            return;
        }
        header[5] = uint8_t(1 + reply.size());
        append(header, reply);
        socket.write(toByteArray(header));
        socket.flush();
    }
}

} // namespace

Simulator::Simulator(SimulatorOptions options)
    : m_board(std::move(options.profile), std::move(options.plant), std::move(options.stateFolder)) {
    std::promise<int> listening;
    auto port = listening.get_future();
    m_thread = std::jthread([this, address = options.address, wanted = options.port, listening = std::move(listening)](
                                const std::stop_token& stop) mutable { serve(stop, address, wanted, listening); });
    m_port = port.get();
}

void Simulator::serve(const std::stop_token& stop, const QString& address, int port, std::promise<int>& listening) {
    QEventLoop loop;
    QTcpServer server;
    if (const QHostAddress host(address); host.isNull() || !server.listen(host, quint16(port))) {
        listening.set_exception(std::make_exception_ptr(Error(
            Tr::tr("Cannot listen on %1:%2. The port may be in use, or need administrator rights.", address, port))));
        return;
    }
    QObject::connect(&server, &QTcpServer::newConnection, &server, [&] {
        while (QTcpSocket* socket = server.nextPendingConnection()) {
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(socket, &QTcpSocket::readyRead, socket,
                             [this, socket] { answerRequests(*this, *socket); });
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        }
    });
    QTimer cycle;
    QObject::connect(&cycle, &QTimer::timeout, &server, [&] {
        const bool restarting = with([](BoardModel& board) {
            const bool was = board.isRestarting();
            board.advance(Clock::now());
            return was;
        });
        if (restarting)
            for (QTcpSocket* socket : server.findChildren<QTcpSocket*>())
                socket->abort();
        if (stop.stop_requested())
            loop.quit();
    });
    cycle.start(10ms);
    listening.set_value(server.serverPort());
    loop.exec();
}

} // namespace pb::simulator
