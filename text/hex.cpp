// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/hex.h"

#include <QRegularExpression>

namespace pb {

Bytes toBytes(QByteArrayView data) {
    return {data.begin(), data.end()};
}

QByteArray toByteArray(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), qsizetype(bytes.size())};
}

QString toHex(ByteView bytes) {
    return QString::fromLatin1(toByteArray(bytes).toHex().toUpper());
}

QString spacedHex(ByteView bytes) {
    return QString::fromLatin1(toByteArray(bytes).toHex(' ').toUpper());
}

QString spacedHex(WordView words) {
    QStringList parts;
    for (const uint16_t word : words)
        parts << hexNumber(word).mid(2);
    return parts.join(u' ');
}

QString hexNumber(quint64 value, int digits) {
    return u"0x"_s + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

Bytes parseHex(const QString& text) {
    static const QRegularExpression separators(u"[\\s,，]+"_s, QRegularExpression::UseUnicodePropertiesOption);
    // A single digit is a byte only behind 0x: "1 2" is more likely a typing slip than 01 02.
    static const QRegularExpression group(u"^(?:0[xX]([0-9a-fA-F])|(?:0[xX])?((?:[0-9a-fA-F]{2})++))$"_s);
    Bytes bytes;
    for (const QString& part : text.split(separators, Qt::SkipEmptyParts)) {
        const auto match = group.match(part);
        if (!match.hasMatch())
            throw Error(
                Tr::tr("\"%1\" is not hex data. Write two digits for each byte, such as 0A FF.", part.left(40)));
        append(bytes, QByteArray::fromHex((match.captured(1) + match.captured(2)).toLatin1()));
    }
    return bytes;
}

std::optional<qint64> parseInteger(const QString& text) {
    const QString trimmed = text.trimmed();
    bool ok = false;
    const qint64 value = trimmed.toLongLong(&ok, trimmed.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    return ok ? std::optional(value) : std::nullopt;
}

} // namespace pb
