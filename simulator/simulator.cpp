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
constexpr Milliseconds busCycle = 10ms;
/// A socket's property: Simulator::era() when the client connected.
constexpr const char* eraAtConnect = "eraAtConnect";

Mood moodOf(Simulator& simulator) {
    return simulator.with([](const BoardModel& board) { return board.mood; });
}

bool hasRoomForAnother(const QTcpServer& server, const QTcpSocket* newcomer, int limit) {
    if (limit == 0)
        return true;
    // A client that reconnects has closed its old connection just before.
    const auto staysOpen = [=](QTcpSocket* socket) {
        return socket != newcomer && socket->state() == QAbstractSocket::ConnectedState &&
               !socket->waitForDisconnected(20);
    };
    return std::ranges::count_if(server.findChildren<QTcpSocket*>(), staysOpen) < limit;
}

void closeWhenIdle(Simulator& simulator, QTcpSocket* socket) {
    auto* idle = new QTimer(socket);
    const auto restart = [&simulator, idle] {
        idle->stop();
        if (const int limitMs = moodOf(simulator).idleCloseMs; limitMs > 0)
            idle->start(limitMs);
    };
    QObject::connect(idle, &QTimer::timeout, socket, &QTcpSocket::disconnectFromHost);
    QObject::connect(socket, &QTcpSocket::readyRead, idle, restart);
    restart();
}

} // namespace

void Simulator::answerRequests(QTcpSocket& socket) {
    while (socket.bytesAvailable() >= mbapBytes) {
        Bytes header = toBytes(socket.peek(mbapBytes));
        const int length = makeWord(header[4], header[5]);
        const bool isModbus = header[2] == 0 && header[3] == 0 && length >= 2 && length <= 254;
        if (isModbus && socket.bytesAvailable() < 6 + length)
            return;
        const Bytes request = toBytes(socket.read(6 + length));
        if (const int delayMs = moodOf(*this).delayMs; delayMs > 0)
            m_timebase.sleep(Milliseconds(delayMs));
        const Bytes reply = with([&](BoardModel& board) {
            const bool isOutdated = socket.property(eraAtConnect).toString() != era();
            return !isModbus || board.isRestarting() || isOutdated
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

Simulator::Simulator(SimulatorOptions options)
    : m_timebase(*options.timebase), m_cycledAt(m_timebase.now()), m_sparePlant(options.plant),
      m_otherSerial(uint16_t(~options.serial)),
      m_board(std::move(options.profile), std::move(options.plant), std::move(options.stateFolder), options.mood,
              options.serial, m_timebase) {
    m_board.handAddressTo = [this](WhichBoard which) { handAddressTo(which); };
    std::promise<int> listening;
    auto port = listening.get_future();
    m_thread = std::jthread([this, address = options.address, wanted = options.port, listening = std::move(listening)](
                                const std::stop_token& stop) mutable { serve(stop, address, wanted, listening); });
    m_port = port.get();
}

BoardModel& Simulator::boardAt(WhichBoard which) {
    if (which == WhichBoard::First)
        return m_board;
    if (!m_otherBoard) {
        m_otherBoard.emplace(m_board.profile(), std::move(m_sparePlant), QString(), m_board.mood, m_otherSerial,
                             m_timebase);
        m_otherBoard->restartTime = m_board.restartTime;
        m_otherBoard->handAddressTo = m_board.handAddressTo;
    }
    return *m_otherBoard;
}

void Simulator::handAddressTo(WhichBoard which) {
    if (which == m_answering)
        return;
    m_answering = which;
    ++m_changesOfBoard;
}

QString Simulator::era() {
    return u"%1/%2"_s.arg(m_changesOfBoard).arg(boardAt(m_answering).statistics().boots);
}

void Simulator::advanceBoards(Clock::time_point now) {
    m_board.advance(now);
    if (m_otherBoard)
        m_otherBoard->advance(now);
}

void Simulator::catchUp() {
    if (m_timebase.isReal())
        return;
    while (m_cycledAt + busCycle <= m_timebase.now()) {
        m_cycledAt += busCycle;
        advanceBoards(m_cycledAt);
    }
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
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            if (!hasRoomForAnother(server, socket, moodOf(*this).maxConnections)) {
                socket->abort();
                continue;
            }
            socket->setProperty(eraAtConnect, with([this](const BoardModel&) { return era(); }));
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answerRequests(*socket); });
            closeWhenIdle(*this, socket);
        }
    });
    QTimer cycle;
    QObject::connect(&cycle, &QTimer::timeout, &server, [&] {
        const bool restarting = m_timebase.isReal() && with([this](const BoardModel& board) {
                                    const bool was = board.isRestarting();
                                    advanceBoards(Clock::now());
                                    return was;
                                });
        if (restarting)
            for (QTcpSocket* socket : server.findChildren<QTcpSocket*>())
                socket->abort();
        if (stop.stop_requested())
            loop.quit();
    });
    cycle.start(busCycle);
    listening.set_value(server.serverPort());
    loop.exec();
}

} // namespace pb::simulator
