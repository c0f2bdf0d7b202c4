// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/exact_number.h"

#include <bit>
#include <cmath>

namespace pb::devices {

QString floatText(ByteView bytes) {
    constexpr int mostDigits = 9, usualDigits = 6;
    const auto value = float(decodeSignal({.type = SignalType::Float32}, bytes));
    for (int digits = usualDigits; digits < mostDigits; ++digits)
        if (QString text = QString::number(value, 'g', digits); float(text.toDouble()) == value)
            return text;
    return QString::number(value, 'g', mostDigits);
}

Bytes parseFloat(const QString& label, const QString& text) {
    double number = 0;
    const bool isInfinite = text.trimmed() == u"inf" || text.trimmed() == u"-inf"; // Usual for a limit that is off.
    if (isInfinite)
        number = text.toDouble();
    else
        realField({}, label, number).set(text.normalized(QString::NormalizationForm_KC).trimmed());
    if (!isInfinite && !std::isfinite(float(number)))
        throw Error(Tr::tr("%1 cannot hold %2.", label, text));
    const auto bits = std::bit_cast<uint32_t>(float(number));
    return {highByte(bits >> 16), lowByte(bits >> 16), highByte(bits), lowByte(bits)};
}

QString fixedText(ByteView bytes) {
    QString text;
    for (const uint8_t byte : std::ranges::subrange(bytes.begin(), std::ranges::find(bytes, 0)))
        text += QChar(char16_t(byte)).isPrint() ? char16_t(byte) : u'?';
    return text.trimmed();
}

Bytes parseFixedText(const QString& label, const QString& text, size_t length, uint8_t padding) {
    if (size_t(text.size()) > length || QString::fromLatin1(text.toLatin1()) != text)
        throw Error(Tr::tr("%1 holds up to %n Latin characters.", nullptr, length, label));
    Bytes bytes = toBytes(text.toLatin1());
    bytes.resize(length, padding);
    return bytes;
}

} // namespace pb::devices
