// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/host_name.h"

#include <QRegularExpression>

namespace pb::transport {

QString canonicalHost(const QString& host) {
    static const QRegularExpression numeric(uR"(^(\d|0x[0-9a-f]*|\.)+$)"_s, QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dotted(uR"(^\d{1,3}(\.\d{1,3}){3}$)"_s);
    // Chinese input methods type full-width digits and the ideographic full stop.
    QString text = host.normalized(QString::NormalizationForm_KC).replace(u'\u3002', u'.').trimmed();
    // The system also stops reading an address at a blank.
    if (!numeric.match(text.simplified().section(u' ', 0, 0)).hasMatch())
        return text;
    bool valid = dotted.match(text).hasMatch();
    QStringList parts;
    for (const QString& part : text.split(u'.')) {
        valid = valid && part.toInt() <= 255;
        parts << QString::number(part.toInt());
    }
    if (!valid)
        throw Error(
            Tr::tr("\"%1\" is not an IPv4 address. Write four numbers from 0 to 255, with dots between them.", host),
            Error::Kind::Usage);
    return parts.join(u'.');
}

} // namespace pb::transport
