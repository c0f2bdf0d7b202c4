// SPDX-License-Identifier: GPL-3.0-or-later
// A file's name is too short for the guess that serves texts, and archives use the code pages of DOS.
#include "text/encoding.h"

namespace pb {
namespace {

QString decodeCodePage850(QByteArrayView name) {
    constexpr QStringView upperHalf = u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
                                      u"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0";
    static_assert(upperHalf.size() == 0x80);
    QString text;
    for (const char byte : name)
        text += uint8_t(byte) < 0x80 ? QChar(QLatin1Char(byte)) : upperHalf[uint8_t(byte) - 0x80];
    return text;
}

/// The everyday characters of GBK are pairs of bytes above 0xA0.
bool isEverydayChinese(QByteArrayView name) {
    int highBytesInARow = 0;
    for (const char byte : name) {
        const bool isHigh = uint8_t(byte) > 0xA0;
        if (!isHigh && (uint8_t(byte) >= 0x80 || highBytesInARow % 2 != 0))
            return false;
        highBytesInARow = isHigh ? highBytesInARow + 1 : 0;
    }
    return highBytesInARow % 2 == 0;
}

/// Whether its letters beyond ASCII are those that Western names usually have.
bool readsAsWestern(const QString& text) {
    constexpr QStringView usual = u"äöüÄÖÜßéèêëÉàâáãåÅæÆøØçÇíîïìóôòúûùñÑµ°";
    return std::ranges::all_of(text, [&](QChar c) { return c.unicode() < 0x80 || usual.contains(c); });
}

} // namespace

QString decodeFileName(QByteArrayView name) {
    if (name.isValidUtf8())
        return QString::fromUtf8(name);
    if (!isEverydayChinese(name))
        for (const QString& western : {decodeCodePage850(name), decodeWindows1252(name)})
            if (readsAsWestern(western))
                return western;
    const QString chinese = decodeText(name, Encoding::Gbk);
    return chinese.contains(QChar::ReplacementCharacter) ? decodeCodePage850(name) : chinese;
}

} // namespace pb
