// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/encoding.h"

#include "text/os_gbk.h"

#include <QStringDecoder>

#include <algorithm>
#include <bit>
#include <cstring>

namespace pb {
namespace {

bool isAsciiLetter(uint8_t c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

qsizetype nextHighByte(QByteArrayView data, qsizetype from) {
    for (quint64 block = 0; from + 8 <= data.size(); from += 8) {
        std::memcpy(&block, data.data() + from, 8);
        if (block & 0x8080808080808080U)
            break;
    }
    while (from < data.size() && uint8_t(data[from]) < 0x80)
        ++from;
    return from;
}

/// Most Western files are also valid GBK ("für" reads as f and one Chinese character), so validity decides nothing.
/// Chinese comes in runs of pairs with two high bytes; accents stand alone among ASCII letters.
bool looksLikeGbk(QByteArrayView data) {
    const auto at = [&](qsizetype i) { return i >= 0 && i < data.size() ? uint8_t(data[i]) : uint8_t(0); };
    const auto isPair = [&](qsizetype i) {
        return at(i) > 0x80 && at(i) < 0xFF && at(i + 1) >= 0x40 && at(i + 1) != 0x7F && at(i + 1) < 0xFF;
    };
    qsizetype balance = 0;
    for (qsizetype i = nextHighByte(data, 0); i < data.size(); i = nextHighByte(data, i)) {
        const qsizetype start = i;
        qsizetype unlikeWestern = 0;
        bool varied = false;
        for (; isPair(i); i += 2) {
            unlikeWestern += isAsciiLetter(at(i + 1)) ? 0 : 1;
            varied = varied || at(i) != at(start) || at(i + 1) != at(start);
        }
        const qsizetype pairs = (i - start) / 2;
        const bool inWord = pairs == 1 && at(start - 1) >= 'a' && at(start - 1) <= 'z';
        const bool stray = at(i) >= 0x80;
        // A row of one repeated byte is a drawn line, not a word.
        balance += unlikeWestern > 0 && varied && !inWord && !stray ? pairs : -1;
        i += stray ? 1 : 0;
    }
    return balance > 0;
}

/// A few damaged bytes do not make UTF-8 another encoding: other encodings seldom form valid sequences by chance.
bool isMostlyUtf8(QByteArrayView data) {
    qsizetype valid = 0;
    qsizetype broken = 0;
    for (qsizetype i = nextHighByte(data, 0); i < data.size(); i = nextHighByte(data, i)) {
        const qsizetype length = std::min<qsizetype>(std::countl_one(uint8_t(data[i])), data.size() - i);
        const bool ok = data.sliced(i, length).isValidUtf8();
        ++(ok ? valid : broken);
        i += ok ? length : 1;
    }
    return valid >= 4 * broken;
}

bool hasUtf16Mark(QByteArrayView data) {
    return data.startsWith("\xFF\xFE") || data.startsWith("\xFE\xFF");
}

/// Zero bytes at even (0) or odd (1) offsets of the first lines.
int zerosAt(QByteArrayView data, int parity) {
    int zeros = 0;
    for (qsizetype i = parity; i < std::min<qsizetype>(data.size(), 200); i += 2)
        zeros += data[i] == 0 ? 1 : 0;
    return zeros;
}

} // namespace

Encoding detectEncoding(QByteArrayView data, Encoding wanted) {
    if (data.startsWith("\xEF\xBB\xBF"))
        return Encoding::Utf8;
    if (hasUtf16Mark(data))
        return Encoding::Utf16;
    if (wanted != Encoding::Auto)
        return wanted;
    if (std::abs(zerosAt(data, 0) - zerosAt(data, 1)) > std::min<qsizetype>(data.size(), 200) / 8)
        return Encoding::Utf16;
    if (isMostlyUtf8(data))
        return Encoding::Utf8;
    return looksLikeGbk(data) ? Encoding::Gbk : Encoding::Windows1252;
}

QString decodeWindows1252(QByteArrayView data) {
    static constexpr char16_t row80[] = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(data);
    for (qsizetype i = nextHighByte(data, 0); i < data.size(); i = nextHighByte(data, i + 1))
        if (uint8_t(data[i]) < 0xA0)
            text[i] = row80[uint8_t(data[i]) - 0x80];
    return text;
}

QString decodeText(QByteArrayView data, Encoding wanted) {
    switch (detectEncoding(data, wanted)) {
    case Encoding::Utf16: {
        const bool bigEndian = hasUtf16Mark(data) ? data.startsWith("\xFE") : zerosAt(data, 0) > zerosAt(data, 1);
        return QStringDecoder(bigEndian ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE).decode(data);
    }
    case Encoding::Windows1252:
        return decodeWindows1252(data);
    case Encoding::Gbk:
        return decodeGbk(data);
    default:
        return QStringDecoder(QStringDecoder::Utf8).decode(data);
    }
}

QString withoutControls(QString text) {
    text.removeIf([](QChar c) {
        return (c < u' ' && c != u'\t' && c != u'\n') || c == QChar::ByteOrderMark || c.unicode() >= 0xFFFE;
    });
    return text;
}

} // namespace pb
