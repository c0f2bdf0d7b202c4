// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plc_notation.h"

#include <QHash>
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
        const QString digits = match.captured(2);
        const QString bits = match.captured(3);
        Bytes value = parseHex(digits.rightJustified(digits.size() + digits.size() % 2, u'0'));
        for (qsizetype i = 0; i < bits.size(); i += 8)
            value.push_back(uint8_t(bits.mid(i, 8).toUInt(nullptr, 2)));
        static const QHash<QString, size_t> sizeBytes{{u"B"_s, 1}, {u"W"_s, 2}, {u"DW"_s, 4}};
        const size_t length = sizeBytes.value(match.captured(1), value.size());
        if (value.size() > length)
            throw Error(Tr::tr("%1 has more digits than its size holds.", part), Error::Kind::Usage);
        append(bytes, Bytes(length - value.size()));
        append(bytes, value);
    }
    return bytes;
}

} // namespace pb::profinet
