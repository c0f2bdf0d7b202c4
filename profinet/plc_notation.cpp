// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plc_notation.h"

#include <QRegularExpression>

namespace pb::profinet {

Bytes parsePlcBytes(const QString& text) {
    static const QRegularExpression separators(uR"([\s,，]+)"_s, QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression literal(uR"(^(?:(B|W|DW)#)?(?:16#([0-9A-F]+)|2#((?:[01]{8})+))$)"_s);
    Bytes bytes;
    for (const QString& part : text.split(separators, Qt::SkipEmptyParts)) {
        const auto match = literal.match(part.toUpper().remove(u'_'));
        if (!match.hasMatch()) {
            append(bytes, parseHex(part));
            continue;
        }
        const QString size = match.captured(1);
        const QString digits = match.captured(2);
        const QString bits = match.captured(3);
        const qsizetype length = size == u"DW" ? 4 : size == u"W" ? 2 : (digits.size() + 1) / 2;
        if (!digits.isEmpty())
            append(bytes, parseHex(digits.rightJustified(2 * length, u'0')));
        for (qsizetype i = 0; i < bits.size(); i += 8)
            bytes.push_back(uint8_t(bits.mid(i, 8).toUInt(nullptr, 2)));
    }
    return bytes;
}

} // namespace pb::profinet
