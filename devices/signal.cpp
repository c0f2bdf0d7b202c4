// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/signal.h"

#include <QRegularExpression>
#include <bit>
#include <climits>
#include <cmath>

namespace pb::devices {
namespace {

bool isSignedType(SignalType type) {
    return type == SignalType::Int8 || type == SignalType::Int16 || type == SignalType::Int32 ||
           type == SignalType::Int64;
}

/// 843 x 0.1 is 84.3, though the product of the two doubles is not: a decimal scale divides by its power of ten.
double scaled(double raw, double scale) {
    double divisor = 1;
    for (int decimals = 0; decimals <= 9; ++decimals, divisor *= 10)
        if (const double whole = std::round(scale * divisor); whole / divisor == scale)
            return raw * whole / divisor;
    return raw * scale;
}

double mapped(double value, const ValueRange& from, const ValueRange& to) {
    constexpr int trustedDigits = 15;
    const double exact = to.first + (value - from.first) * (to.last - to.first) / (from.last - from.first);
    return std::isfinite(exact) ? QString::number(exact, 'g', trustedDigits).toDouble() : exact;
}

double toEngineering(const Signal& signal, double raw) {
    return signal.range ? mapped(raw, *signal.rawRange, *signal.range) : scaled(raw, signal.scale);
}

quint64 storedBits(const Signal& signal, ByteView data) {
    quint64 bits = 0;
    for (int i = 0; i < signal.bytes(); ++i)
        bits = bits << 8 | data[bytePosition(signal, i)];
    return bits;
}

qint64 signExtended(const Signal& signal, quint64 bits) {
    const int unusedBits = 64 - 8 * signal.bytes();
    return qint64(bits << unusedBits) >> unusedBits;
}

double rawValue(const Signal& signal, ByteView data) {
    const quint64 bits = storedBits(signal, data);
    if (signal.type == SignalType::Float32)
        return std::bit_cast<float>(uint32_t(bits));
    if (signal.type == SignalType::Float64)
        return std::bit_cast<double>(bits);
    return isSignedType(signal.type) ? double(signExtended(signal, bits)) : double(bits);
}

std::vector<ByteEdit> storeBits(const Signal& signal, int offset, quint64 bits) {
    Bytes data(signal.bytes());
    for (int i = 0; i < signal.bytes(); ++i)
        data[bytePosition(signal, i)] = uint8_t(bits >> 8 * (signal.bytes() - 1 - i));
    return editsFor(offset, data);
}

/// A double cannot hold each of its values.
bool needsAllDigits(const Signal& signal) {
    return (signal.type == SignalType::Int64 || signal.type == SignalType::UInt64) && signal.scale == 1 &&
           !signal.range;
}

/// The raw values that the type holds.
ValueRange capacityOf(const Signal& signal) {
    if (signal.type == SignalType::Bit)
        return {0, 1};
    if (signal.isFloat()) {
        const double max = signal.bytes() == 4 ? std::numeric_limits<float>::max() : std::numeric_limits<double>::max();
        return {-max, max};
    }
    const bool isSigned = isSignedType(signal.type);
    const double beyond = std::ldexp(1, 8 * signal.bytes() - (isSigned ? 1 : 0));
    return {isSigned ? -beyond : 0, std::floor(std::nextafter(beyond, 0))};
}

Error cannotBe(const Signal& signal, const QString& value, const QString& first, const QString& last) {
    return Error(Tr::tr("%1 cannot be %2. It holds %3 to %4.", signal.name, value, first, last));
}

int shownDigits(const Signal& signal) {
    constexpr int measuredDigits = 6;
    const bool hasEndlessDecimals =
        signal.range || QString::number(signal.scale, 'g', measuredDigits).toDouble() != signal.scale;
    if (signal.type == SignalType::Float32)
        return 7;
    if (signal.bytes() == 8)
        return 15;
    return hasEndlessDecimals && signal.bytes() <= 2 ? measuredDigits : 11;
}

Field rangeField(const QString& key, const QString& label, std::optional<ValueRange>& range, double& scale) {
    const auto get = [&range] {
        const auto text = [](double end) { return QString::number(end, 'f', QLocale::FloatingPointShortest); };
        return range ? text(range->first) + u".."_s + text(range->last) : QString();
    };
    const auto set = [label, &range, &scale](const QString& text) {
        if (text.trimmed().isEmpty()) {
            range.reset();
            return;
        }
        // All the dots between two numbers are the separator, so that 0...100 does not end at .100.
        static const QRegularExpression form(
            uR"(^([-+−]?[.,]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(?:\.{2,}+|[-–—~〜]|to\b)\s*([-+−]?[.,]?\d\S*)$)"_s,
            QRegularExpression::CaseInsensitiveOption);
        const QRegularExpressionMatch ends = form.match(text.normalized(QString::NormalizationForm_KC).trimmed());
        ValueRange parsed;
        if (ends.hasMatch()) {
            realField({}, label, parsed.first).set(ends.captured(1));
            realField({}, label, parsed.last).set(ends.captured(2));
        }
        if (parsed.first == parsed.last || !std::isfinite(parsed.last - parsed.first))
            throw Error(Tr::tr("%1: write two different numbers as in 4..20, not \"%2\".", label, text));
        range = parsed;
        scale = 1;
    };
    return {Field::Kind::Text, key, label, get, set};
}

Choices commonRawRanges() {
    return {{u"0..27648"_s, Tr::tr("%1 (S7 and ET 200)", u"0..27648"_s)},
            {u"-27648..27648"_s, Tr::tr("%1 (S7 and ET 200)", u"-27648..27648"_s)},
            {u"0..32767"_s, Tr::tr("%1 (%n bits)", nullptr, 15, u"0..32767"_s)},
            {u"-32768..32767"_s, Tr::tr("%1 (%n bits)", nullptr, 16, u"-32768..32767"_s)},
            {u"0..65535"_s, Tr::tr("%1 (%n bits)", nullptr, 16, u"0..65535"_s)},
            {u"0..4095"_s, Tr::tr("%1 (%n bits)", nullptr, 12, u"0..4095"_s)},
            {u"0..16384"_s, u"0..16384 (PROFIdrive)"_s},
            {u"-16384..16384"_s, u"-16384..16384 (PROFIdrive)"_s}};
}

} // namespace

int Signal::bytes() const {
    using enum SignalType;
    switch (type) {
    case Bit:
    case Int8:
    case UInt8:
        return 1;
    case Int16:
    case UInt16:
        return 2;
    case Int32:
    case UInt32:
    case Float32:
        return 4;
    case Int64:
    case UInt64:
    case Float64:
        return 8;
    }
    return 0;
}

const Choices& typeChoices() {
    static const Choices types =
        plainChoices(u"bit int8 uint8 int16 uint16 int32 uint32 float32 int64 uint64 float64"_s.split(u' '));
    return types;
}

Fields fieldsOf(Signal& signal) {
    Field rawRange = rangeField(u"raw-range"_s, Tr::tr("Raw range"), signal.rawRange, signal.scale);
    rawRange.choices = commonRawRanges();
    return {textField(u"name"_s, Tr::tr("Name"), signal.name, maxTagNameLength),
            enumField(u"direction"_s, Tr::tr("Direction"), signal.direction,
                      {{u"in"_s, Tr::tr("Input")}, {u"out"_s, Tr::tr("Output")}}),
            integerField(u"byte"_s, Tr::tr("Byte in module"), signal.byteOffset, 0, 243),
            enumField(u"type"_s, Tr::tr("Type"), signal.type, typeChoices()),
            integerField(u"bit"_s, Tr::tr("Bit"), signal.bit, 0, 7),
            enumField(u"byte-order"_s, Tr::tr("Byte order"), signal.order,
                      {{u"big"_s, Tr::tr("ABCD (high first)")},
                       {u"little"_s, Tr::tr("DCBA (low first)")},
                       {u"words-swapped"_s, Tr::tr("CDAB (words swapped)")},
                       {u"bytes-swapped"_s, Tr::tr("BADC (bytes swapped)")}}),
            realField(u"scale"_s, Tr::tr("Scale"), signal.scale),
            rawRange,
            rangeField(u"range"_s, Tr::tr("Engineering range"), signal.range, signal.scale),
            textField(u"unit"_s, Tr::tr("Unit"), signal.unit, 40),
            textField(u"comment"_s, Tr::tr("Comment"), signal.comment, 400),
            textField(u"old-address"_s, Tr::tr("Old address"), signal.oldAddress, 40)};
}

int bytePosition(const Signal& signal, int index) {
    const int last = signal.bytes() - 1;
    switch (signal.order) {
    case ByteOrder::Little:
        return last - index;
    case ByteOrder::WordsSwapped:
        return index ^ (last & ~1);
    case ByteOrder::BytesSwapped:
        return index ^ (1 & last);
    default:
        return index;
    }
}

std::vector<ByteEdit> editsFor(int offset, ByteView data) {
    std::vector<ByteEdit> edits;
    for (const uint8_t byte : data)
        edits.push_back({offset++, byte});
    return edits;
}

double decodeSignal(const Signal& signal, ByteView data) {
    if (signal.type == SignalType::Bit)
        return bitSet(data[0], signal.bit) ? 1 : 0;
    return toEngineering(signal, rawValue(signal, data));
}

bool isOutsideRange(const Signal& signal, ByteView data) {
    return signal.rawRange && !signal.rawRange->contains(rawValue(signal, data));
}

std::vector<ByteEdit> encodeSignal(const Signal& signal, int offset, double value) {
    const auto refusal = [&](double first, double last) {
        return cannotBe(signal, QString::number(value, 'g', QLocale::FloatingPointShortest), signalText(signal, first),
                        signalText(signal, last));
    };
    if (signal.type == SignalType::Bit) {
        if (value != 0 && value != 1)
            throw refusal(0, 1);
        return {{offset, uint8_t(int(value) << signal.bit), uint8_t(1 << signal.bit)}};
    }
    if (signal.range && !signal.range->contains(value))
        throw refusal(signal.range->first, signal.range->last);
    const double unrounded = signal.range ? mapped(value, *signal.range, *signal.rawRange) : value / signal.scale;
    const double raw = signal.isFloat() ? unrounded : std::round(unrounded);
    if (const ValueRange capacity = capacityOf(signal); !capacity.contains(raw))
        throw refusal(toEngineering(signal, capacity.first), toEngineering(signal, capacity.last));
    if (signal.type == SignalType::Float32)
        return storeBits(signal, offset, std::bit_cast<uint32_t>(float(raw)));
    if (signal.type == SignalType::Float64)
        return storeBits(signal, offset, std::bit_cast<quint64>(raw));
    return storeBits(signal, offset, raw < 0 ? quint64(qint64(raw)) : quint64(raw));
}

std::vector<ByteEdit> encodeSignalText(const Signal& signal, int offset, const QString& text) {
    // Chinese input methods type full-width digits.
    const auto plain = [](const QString& typed) { return typed.normalized(QString::NormalizationForm_KC).trimmed(); };
    QString number = plain(text);
    const bool isHex = number.startsWith(u"0x", Qt::CaseInsensitive);
    if (const QString unit = plain(signal.unit);
        !isHex && !unit.isEmpty() && !unit[0].isDigit() && number.endsWith(unit))
        number = number.chopped(unit.size()).trimmed();
    if (needsAllDigits(signal)) {
        bool fits = false;
        const int base = isHex ? 16 : 10;
        const bool isSigned = isSignedType(signal.type);
        const quint64 bits = isSigned ? quint64(number.toLongLong(&fits, base)) : number.toULongLong(&fits, base);
        if (fits)
            return storeBits(signal, offset, bits);
        throw isSigned ? cannotBe(signal, text, QString::number(LLONG_MIN), QString::number(LLONG_MAX))
                       : cannotBe(signal, text, u"0"_s, QString::number(ULLONG_MAX));
    }
    if (const auto whole = parseInteger(number); isHex && whole) {
        const bool isBareWord = signal.type == SignalType::Int16 && signal.scale == 1 && !signal.range;
        const bool isBitPattern = isBareWord && *whole >= 0 && *whole <= 0xFFFF;
        return isBitPattern ? storeBits(signal, offset, quint64(*whole)) : encodeSignal(signal, offset, double(*whole));
    }
    double value = 0;
    realField({}, signal.name, value).set(number);
    return encodeSignal(signal, offset, value);
}

void requireWholeNumber(const Signal& signal, const QString& text) {
    const Signal exact{.name = signal.name, .type = SignalType::Float64};
    Bytes typed;
    for (const ByteEdit& edit : encodeSignalText(exact, 0, text))
        typed.push_back(edit.value);
    if (const double value = decodeSignal(exact, typed); value != std::round(value))
        throw Error(Tr::tr("%1 takes only whole numbers, not %2.", signal.name, text.trimmed()));
}

QJsonValue signalJson(const Signal& signal, ByteView data) {
    if (!needsAllDigits(signal))
        return decodeSignal(signal, data);
    const quint64 bits = storedBits(signal, data);
    const bool fitsSigned = isSignedType(signal.type) || bits <= quint64(LLONG_MAX);
    return fitsSigned ? QJsonValue(qint64(bits)) : QJsonValue(QString::number(bits));
}

QString signalText(const Signal& signal, double value) {
    return (QString::number(value, 'g', shownDigits(signal)) + u' ' + signal.unit).trimmed();
}

QString signalText(const Signal& signal, ByteView data) {
    if (!needsAllDigits(signal))
        return signalText(signal, decodeSignal(signal, data));
    const quint64 bits = storedBits(signal, data);
    const QString digits = isSignedType(signal.type) ? QString::number(qint64(bits)) : QString::number(bits);
    return (digits + u' ' + signal.unit).trimmed();
}

} // namespace pb::devices
