// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/relay.h"

#include "take_over/capture/packet.h"

#include <QDateTime>
#include <QEventLoop>
#include <QFile>
#include <QRandomGenerator>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QtEndian>

namespace pb::take_over {
namespace {

class CaptureWriter {
public:
    explicit CaptureWriter(const QString& path) : m_file(path) {
        constexpr quint32 magic = 0xA1B2C3D4, version2_4 = 4 << 16 | 2, longestPacket = 65535, ethernet = 1;
        if (m_file.exists())
            throw Error(Tr::tr("%1 exists already. A recording never overwrites a file; choose another name.", path));
        if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
            throw failure();
        write({magic, version2_4, 0, 0, longestPacket, ethernet}, {});
    }

    void add(const Bytes& packet) {
        const qint64 nowMs = QDateTime::currentMSecsSinceEpoch();
        write({quint32(nowMs / 1000), quint32(nowMs % 1000 * 1000), quint32(packet.size()), quint32(packet.size())},
              packet);
    }

private:
    Error failure() const { return Error(Tr::tr("Cannot write %1: %2.", m_file.fileName(), m_file.errorString())); }

    void write(std::initializer_list<quint32> head, ByteView data) {
        QByteArray bytes(qsizetype(sizeof(quint32) * head.size()), '\0');
        qToLittleEndian<quint32>(head.begin(), qsizetype(head.size()), bytes.data());
        bytes += toByteArray(data);
        // A disk that fills up takes a part without an error. Only the next write is given the cause.
        for (qint64 done = 0; done < bytes.size();) {
            const qint64 written = m_file.write(bytes.constData() + done, bytes.size() - done);
            if (written <= 0)
                throw failure();
            done += written;
        }
    }

    QFile m_file;
};

Endpoint endpointOf(const QHostAddress& address, int port, bool asIpv6) {
    Endpoint endpoint{.isIpv6 = asIpv6, .port = uint16_t(port)};
    if (asIpv6)
        std::ranges::copy(address.toIPv6Address().c, endpoint.address.begin());
    else
        qToBigEndian(address.toIPv4Address(), endpoint.address.data());
    return endpoint;
}

class Relay {
public:
    Relay(const RelaySettings& settings, const Job& job) : m_settings(settings), m_job(job) {}

    void run(const std::function<void(int)>& onListening) {
        QTcpServer server;
        if (!server.listen(QHostAddress(m_settings.listenAddress), quint16(m_settings.listenPort)))
            throw Error(Tr::tr("Cannot listen on %1:%2: %3.", m_settings.listenAddress, m_settings.listenPort,
                               server.errorString()));
        m_writer.emplace(m_settings.capturePath);
        QObject::connect(&server, &QTcpServer::newConnection, &server, [&] {
            while (QTcpSocket* client = server.nextPendingConnection())
                join(client);
        });
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, &watch, [this] {
            if (m_job.stop.stop_requested())
                m_loop.quit();
        });
        watch.start(20ms);
        onListening(server.serverPort());
        m_loop.exec();
        for (QTcpSocket* socket : server.findChildren<QTcpSocket*>())
            socket->disconnect();
        if (m_failure)
            throw Error(*m_failure);
    }

private:
    struct Side {
        Endpoint endpoint;
        uint32_t sequence = QRandomGenerator::global()->generate();
        bool hasOpened = false;
    };

    /// If the capture fails, the bytes still pass, since a download must not be broken off. It is reported at the end.
    void record(Side& from, const Side& to, ByteView data, bool opens) {
        try {
            if (!m_failure)
                m_writer->add(encodePacket({from.endpoint, to.endpoint, from.sequence, opens, data,
                                            to.hasOpened ? std::optional(to.sequence) : std::nullopt}));
        } catch (const Error& error) {
            m_failure = error;
            m_job.report(error.message());
        }
        from.hasOpened = true;
        from.sequence += opens ? 1 : uint32_t(data.size());
    }

    /// Only a connected socket knows the address that the gateway's name stands for.
    void passBytes(QTcpSocket* client, QTcpSocket* gateway) {
        constexpr qint64 segmentBytes = 1400;
        const bool isIpv6 = gateway->peerAddress().protocol() == QAbstractSocket::IPv6Protocol;
        const auto sides = std::make_shared<std::array<Side, 2>>(
            std::array<Side, 2>{{{endpointOf(client->peerAddress(), client->peerPort(), isIpv6)},
                                 {endpointOf(gateway->peerAddress(), gateway->peerPort(), isIpv6)}}});
        const std::array sockets{client, gateway};
        for (const size_t side : {0, 1})
            record((*sides)[side], (*sides)[1 - side], {}, true);
        for (const size_t side : {0, 1}) {
            QTcpSocket* from = sockets[side];
            QTcpSocket* to = sockets[1 - side];
            const auto pass = [=, this] {
                while (from->bytesAvailable() > 0) {
                    const QByteArray data = from->read(segmentBytes);
                    record((*sides)[side], (*sides)[1 - side], toBytes(data), false);
                    to->write(data);
                }
            };
            from->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(from, &QTcpSocket::readyRead, to, pass);
            QObject::connect(from, &QTcpSocket::disconnected, to, &QTcpSocket::disconnectFromHost);
            pass();
        }
        if (client->state() != QAbstractSocket::ConnectedState)
            gateway->disconnectFromHost();
    }

    void join(QTcpSocket* client) {
        auto* gateway = new QTcpSocket(client);
        QObject::connect(gateway, &QTcpSocket::connected, client, [=, this] { passBytes(client, gateway); });
        QObject::connect(gateway, &QTcpSocket::errorOccurred, client, [=, this] {
            m_job.report(m_settings.gatewayHost + u": "_s + gateway->errorString());
            client->disconnectFromHost();
        });
        QObject::connect(client, &QTcpSocket::disconnected, client,
                         [client] { QTimer::singleShot(1s, client, &QObject::deleteLater); });
        m_job.report(Tr::tr("A client has connected."));
        gateway->connectToHost(m_settings.gatewayHost, quint16(m_settings.gatewayPort));
    }

    const RelaySettings& m_settings;
    const Job& m_job;
    QEventLoop m_loop;
    std::optional<CaptureWriter> m_writer;
    std::optional<Error> m_failure;
};

} // namespace

void relay(const RelaySettings& settings, const Job& job, const std::function<void(int)>& onListening) {
    Relay(settings, job).run(onListening);
}

} // namespace pb::take_over
