// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "text/field.h"
#include "text/table.h"
#include "transport/tcp_link.h"

#include <QDateTime>
#include <QJsonArray>

namespace pb::online {

/// A gateway that this PC has met, or that the user has named. New gateways all have the same address, so it is its
/// board that tells one from another.
struct KnownGateway {
    QString name;    ///< The user's. May be empty.
    QString ownName; ///< From the gateway's settings. May be empty.
    QString host;
    int port = 502, unit = 1;
    QString board;    ///< DEVICE_ID. Empty until it has been met.
    QString firmware; ///< The version of the working firmware.
    QString project;  ///< The name of the last download from this PC.
    QDateTime downloaded;

    QString shownName() const;
    /// The host, with its port unless that is Modbus's own.
    QString addressText() const;
    bool isAt(const transport::TcpSettings& link) const;
    bool operator==(const KnownGateway&) const = default;
};

using KnownGateways = std::vector<KnownGateway>;

/// The list in a file that all our programs share. Changes wait a moment for one another. Failures are thrown as Error.
class GatewayStore {
public:
    /// Without a path it remembers nothing.
    explicit GatewayStore(QString path) : m_path(std::move(path)) {}

    /// The one that was met last comes first.
    KnownGateways list() const;
    /// Empty in place of an Error, for those who only want a name.
    KnownGateways listIfReadable() const;
    /// Enters a meeting with this board at this address. `update` adds what else is known.
    void noteMeeting(const transport::TcpSettings& link, const QString& board,
                     const std::function<void(KnownGateway&)>& update) const;
    /// Adds `gateway` if it is not listed. An empty name brings back its own.
    void rename(const KnownGateway& gateway, const QString& name) const;
    void forget(const KnownGateway& gateway) const;

private:
    void change(const std::function<void(KnownGateways&)>& edit) const;

    QString m_path;
};

/// By its name, in any letter case. Throws Error for none or several.
KnownGateway gatewayNamed(const KnownGateways& gateways, const QString& name);
/// Throws Error if the gateway has been met with another board than the one that answers.
void requireBoardOf(const KnownGateway& gateway, board::Board& board);
/// The one that most likely answers there: where several did, the one that got this project. May be null.
const KnownGateway* gatewayAt(const KnownGateways& gateways, const transport::TcpSettings& link,
                              const QString& project = {});

/// Row keys are indexes into `gateways`.
Table gatewayTable(const KnownGateways& gateways);
QJsonArray toJson(const KnownGateways& gateways);

} // namespace pb::online
