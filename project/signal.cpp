// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/signal.h"

#include <bit>
#include <cmath>

namespace pb::project {
namespace {

bool isSignedType(SignalType type) {
    return type == SignalType::Int8 || type == SignalType::Int16 || type == SignalType::Int32;
}

/// Where the byte of significance `index` (0 is the highest) lies.
int bytePosition(const Signal& signal, int index) {
    const int last = signal.bytes() - 1;
    switch (signal.order) {
    case ByteOrder::Little:
        return last - index;
    case ByteOrder::WordsSwapped:
        return index ^ (2 & last);
    case ByteOrder::BytesSwapped:
        return index ^ (1 & last);
    default:
        return index;
    }
}

/// 843 x 0.1 is 84.3, though the product of the two doubles is not: a decimal scale divides by its power of ten.
double scaled(double raw, double scale) {
    double divisor = 1;
    for (int decimals = 0; decimals <= 9; ++decimals, divisor *= 10)
        if (const double whole = std::round(scale * divisor); whole / divisor == scale)
            return raw * whole / divisor;
    return raw * scale;
}

} // namespace

int Signal::bytes() const {
    return type <= SignalType::UInt8 ? 1 : type <= SignalType::UInt16 ? 2 : 4;
}

Fields fieldsOf(Signal& signal) {
    return {textField(u"name"_s, Tr::tr("Name"), signal.name, 200),
            enumField(u"direction"_s, Tr::tr("Direction"), signal.direction,
                      {{u"in"_s, Tr::tr("Input")}, {u"out"_s, Tr::tr("Output")}}),
            integerField(u"byte"_s, Tr::tr("Byte in module"), signal.byteOffset, 0, 243),
            enumField(u"type"_s, Tr::tr("Type"), signal.type,
                      plainChoices(u"bit int8 uint8 int16 uint16 int32 uint32 float32"_s.split(u' '))),
            integerField(u"bit"_s, Tr::tr("Bit"), signal.bit, 0, 7),
            enumField(u"byte-order"_s, Tr::tr("Byte order"), signal.order,
                      {{u"big"_s, Tr::tr("ABCD (high first)")},
                       {u"little"_s, Tr::tr("DCBA (low first)")},
                       {u"words-swapped"_s, Tr::tr("CDAB (words swapped)")},
                       {u"bytes-swapped"_s, Tr::tr("BADC (bytes swapped)")}}),
            realField(u"scale"_s, Tr::tr("Scale"), signal.scale),
            textField(u"unit"_s, Tr::tr("Unit"), signal.unit, 40),
            textField(u"comment"_s, Tr::tr("Comment"), signal.comment, 400),
            textField(u"old-address"_s, Tr::tr("Old address"), signal.oldAddress, 40)};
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
    uint32_t raw = 0;
    for (int i = 0; i < signal.bytes(); ++i)
        raw = raw << 8 | data[bytePosition(signal, i)];
    if (signal.type == SignalType::Float32)
        return scaled(std::bit_cast<float>(raw), signal.scale);
    const double count = std::ldexp(1, 8 * signal.bytes());
    return scaled(isSignedType(signal.type) && raw >= count / 2 ? raw - count : raw, signal.scale);
}

std::vector<ByteEdit> encodeSignal(const Signal& signal, int offset, double value) {
    const bool isBit = signal.type == SignalType::Bit;
    const bool isFloat = signal.type == SignalType::Float32;
    const double scale = isBit ? 1 : signal.scale;
    const double raw = isFloat || isBit ? value / scale : std::round(value / scale);
    const double count = isBit ? 2 : std::ldexp(1, 8 * signal.bytes());
    const double max = isFloat                     ? std::numeric_limits<float>::max()
                       : isSignedType(signal.type) ? count / 2 - 1
                                                   : count - 1;
    const double min = isFloat ? -max : isSignedType(signal.type) ? -count / 2 : 0;
    if (std::isnan(raw) || raw < min || raw > max || (isBit && raw != std::round(raw)))
        throw Error(Tr::tr("%1 cannot be %2. It holds %3 to %4.", signal.name, value, signalText(signal, min * scale),
                           signalText(signal, max * scale)));
    if (isBit)
        return {{offset, uint8_t(int(raw) << signal.bit), uint8_t(1 << signal.bit)}};
    const uint32_t bits = isFloat ? std::bit_cast<uint32_t>(float(raw)) : uint32_t(qint64(raw));
    Bytes data(signal.bytes());
    for (int i = 0; i < signal.bytes(); ++i)
        data[bytePosition(signal, i)] = uint8_t(bits >> 8 * (signal.bytes() - 1 - i));
    return editsFor(offset, data);
}

QString signalText(const Signal& signal, double value) {
    return (QString::number(value, 'g', signal.type == SignalType::Float32 ? 7 : 11) + u' ' + signal.unit).trimmed();
}

} // namespace pb::project
