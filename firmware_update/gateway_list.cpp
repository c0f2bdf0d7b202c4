// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/gateway_list.h"

#include "text/encoding.h"
#include "text/field.h"
#include "text/files.h"

#include <QRegularExpression>

namespace pb::firmware {
namespace {

constexpr int highestPort = 65535;

bool isGatewayName(const QString& text) {
    static const QRegularExpression hostAndPort(uR"(^[\w.-]+(:(?<port>\d{1,5}))?$)"_s);
    static const QRegularExpression ipv6Address(uR"(^([0-9A-Fa-f]*:){2,7}[0-9A-Fa-f.]*(%\w+)?$)"_s);
    const QRegularExpressionMatch match = hostAndPort.match(text);
    if (!match.hasMatch())
        return ipv6Address.match(text).hasMatch();
    const QString port = match.captured(u"port");
    return port.isEmpty() || (port.toInt() >= 1 && port.toInt() <= highestPort);
}

} // namespace

QStringList parseGatewayList(const QString& text, const QString& listName) {
    // Chinese input methods type full-width digits and colons.
    QString plain = text.normalized(QString::NormalizationForm_KC);
    QStringList gateways;
    int lineNumber = 0;
    for (const QString& line : plain.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n').split(u'\n')) {
        ++lineNumber;
        const QString gateway = withoutControls(line.section(u'#', 0, 0)).trimmed();
        if (gateway.isEmpty())
            continue;
        if (!isGatewayName(gateway))
            throw Error({Severity::Error,
                         Tr::tr("\"%1\" is not a gateway in the form HOST or HOST:PORT.", gateway.left(80)),
                         {listName, lineNumber}});
        gateways << gateway;
    }
    if (gateways.isEmpty())
        throw Error(Tr::tr("%1 names no gateway.", listName));
    return gateways;
}

QStringList loadGatewayList(const QString& path) {
    return parseGatewayList(decodeText(readFile(path, mebibyte)), path);
}

project::Connection connectionTo(const QString& gateway, project::Connection common) {
    const bool hasPort = gateway.count(u':') == 1; // An IPv6 address has more.
    common.host = hasPort ? gateway.section(u':', 0, 0) : gateway;
    if (hasPort)
        common.port = int(parseRanged(gateway, gateway.section(u':', 1), 1, highestPort));
    return common;
}

} // namespace pb::firmware
