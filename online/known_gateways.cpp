// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/known_gateways.h"

#include "board/protocol/status.h"
#include "outcome/tr.h"
#include "text/files.h"
#include "text/time_text.h"
#include "text/xml.h"

#include <QDir>
#include <QJsonObject>
#include <QLockFile>

namespace pb::online {

namespace {

constexpr const char* gatewaysRoot = "pbstudio-gateways";
constexpr int gatewaysVersion = 1;

Fields storedFields(KnownGateway& gateway) {
    const Field downloaded{
        Field::Kind::Text, u"downloaded"_s, Tr::tr("Last download"),
        [&gateway] { return gateway.downloaded.toUTC().toString(Qt::ISODate); },
        [&gateway](const QString& text) { gateway.downloaded = QDateTime::fromString(text, Qt::ISODate); }};
    return {textField(u"name"_s, Tr::tr("Name"), gateway.name, 200),
            textField(u"own-name"_s, Tr::tr("Name"), gateway.ownName),
            textField(u"host"_s, Tr::tr("Gateway address"), gateway.host, 253),
            integerField(u"port"_s, Tr::tr("TCP port"), gateway.port, 1, 65535),
            integerField(u"unit"_s, Tr::tr("Modbus unit"), gateway.unit, 0, 255),
            textField(u"board"_s, Tr::tr("Board"), gateway.board),
            textField(u"firmware"_s, Tr::tr("Firmware"), gateway.firmware),
            textField(u"project"_s, Tr::tr("Project"), gateway.project),
            downloaded};
}

bool isSameGateway(const KnownGateway& a, const KnownGateway& b) {
    return a.board == b.board && (!a.board.isEmpty() || a.isAt({b.host, b.port, b.unit}));
}

} // namespace

QString KnownGateway::shownName() const {
    return oneLine(!name.isEmpty() ? name : !ownName.isEmpty() ? ownName : Tr::tr("Gateway"));
}

QString KnownGateway::addressText() const {
    constexpr int modbusPort = 502;
    if (port == modbusPort)
        return host;
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

bool KnownGateway::isAt(const transport::TcpSettings& link) const {
    return host.compare(link.host, Qt::CaseInsensitive) == 0 && port == link.port && unit == link.unit;
}

KnownGateways GatewayStore::list() const {
    if (m_path.isEmpty() || !QFile::exists(m_path))
        return {};
    const XmlReader xml(readFile(m_path, 4 * mebibyte), m_path);
    KnownGateways gateways;
    for (const pugi::xml_node node : xml.versionedRoot(gatewaysRoot, gatewaysVersion).children("gateway"))
        xml.read(node, storedFields(gateways.emplace_back()));
    return gateways;
}

KnownGateways GatewayStore::listIfReadable() const {
    try {
        return list();
    } catch (const Error&) {
        return {};
    }
}

void GatewayStore::change(const std::function<void(KnownGateways&)>& edit) const {
    if (m_path.isEmpty())
        return;
    QFileInfo(m_path).dir().mkpath(u"."_s);
    QLockFile lock(m_path + u".lock"_s);
    if (!lock.tryLock(500))
        throw Error(Tr::tr("Cannot write %1: %2.", m_path, Tr::tr("another program is using it")));
    const KnownGateways before = list();
    KnownGateways gateways = before;
    edit(gateways);
    if (gateways == before)
        return;
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, gatewaysRoot, gatewaysVersion);
    for (KnownGateway& gateway : gateways)
        writeFields(root.append_child("gateway"), storedFields(gateway));
    saveFile(m_path, toXmlText(document));
}

void GatewayStore::noteMeeting(const transport::TcpSettings& link, const QString& board,
                               const std::function<void(KnownGateway&)>& update) const {
    change([&](KnownGateways& gateways) {
        auto found = std::ranges::find(gateways, board, &KnownGateway::board);
        if (found == gateways.end())
            found = std::ranges::find_if(
                gateways, [&](const KnownGateway& named) { return named.board.isEmpty() && named.isAt(link); });
        if (found == gateways.end())
            found = gateways.emplace(gateways.end());
        found->host = link.host;
        found->port = link.port;
        found->unit = link.unit;
        found->board = board;
        update(*found);
        std::rotate(gateways.begin(), found, found + 1);
    });
}

void GatewayStore::rename(const KnownGateway& gateway, const QString& name) const {
    change([&](KnownGateways& gateways) {
        const auto isIt = [&](const KnownGateway& other) { return isSameGateway(other, gateway); };
        for (const KnownGateway& other : gateways)
            if (!isIt(other) && !other.name.isEmpty() && other.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
                throw Error(Tr::tr("The gateway at %1 has this name already.", other.addressText()));
        const auto found = std::ranges::find_if(gateways, isIt);
        setField(storedFields(found == gateways.end() ? gateways.emplace_back(gateway) : *found), u"name"_s,
                 name.trimmed());
    });
}

void GatewayStore::forget(const KnownGateway& gateway) const {
    change([&](KnownGateways& gateways) {
        std::erase_if(gateways, [&](const KnownGateway& other) { return isSameGateway(other, gateway); });
    });
}

KnownGateway gatewayNamed(const KnownGateways& gateways, const QString& name) {
    KnownGateways found;
    std::ranges::copy_if(gateways, std::back_inserter(found), [&](const KnownGateway& gateway) {
        return gateway.shownName().compare(name, Qt::CaseInsensitive) == 0;
    });
    if (found.empty())
        throw Error(Tr::tr("This PC knows no gateway named \"%1\".", name));
    if (found.size() > 1)
        throw Error(Tr::tr("Several gateways are named \"%1\". Give each a name of its own.", name));
    return found.front();
}

const KnownGateway* gatewayAt(const KnownGateways& gateways, const transport::TcpSettings& link,
                              const QString& project) {
    const KnownGateway* likely = nullptr;
    for (const KnownGateway& gateway : gateways) {
        if (gateway.isAt(link) && !project.isEmpty() && gateway.project == project)
            return &gateway;
        if (gateway.isAt(link) && !likely)
            likely = &gateway;
    }
    return likely;
}

Table gatewayTable(const KnownGateways& gateways) {
    Table table{Tr::tr("Gateways"),
                {Tr::tr("Name"), Tr::tr("Address"), Tr::tr("Board"), Tr::tr("Firmware"), Tr::tr("Last project"),
                 Tr::tr("Last download")}};
    for (const KnownGateway& gateway : gateways)
        table.add({gateway.shownName(), gateway.addressText(), gateway.board, gateway.firmware, gateway.project,
                   gateway.downloaded.isValid() ? localTimeText(gateway.downloaded) : QString()},
                  Tone::Plain, int(table.rows.size()));
    return table;
}

QJsonArray toJson(const KnownGateways& gateways) {
    QJsonArray list;
    for (KnownGateway gateway : gateways)
        list.append(pb::toJson(storedFields(gateway)));
    return list;
}

void requireBoardOf(const KnownGateway& gateway, board::Board& board) {
    if (gateway.board.isEmpty())
        return;
    board.identify();
    const QString found = board::idText(board.id().value_or(board::DeviceId()));
    if (found != gateway.board)
        throw Error(Tr::tr("\"%1\" has the board %2, but the board %3 answers at %4.", gateway.shownName(),
                           gateway.board, found, board.link().peer()))
            .followedBy(Tr::tr("If that is as it should be, connect by the address."));
}

} // namespace pb::online
