// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/sample_block.h"

#include <bit>
#include <cmath>

namespace pb::online {
namespace {

/// The two low bits of a value's first number.
enum class ValueForm { Gap, DecimalStep, Float32, Float64 };

constexpr int formBits = 2;
constexpr std::array<double, 7> powersOfTen{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
constexpr uint8_t moreFollows = 0x80;

void appendNumber(QByteArray& bytes, quint64 number) {
    for (; number >= moreFollows; number >>= 7)
        bytes.append(char(number | moreFollows));
    bytes.append(char(number));
}

Error damagedBlock() {
    return Error(Tr::tr("The recording's values are damaged."));
}

quint64 takeNumber(QByteArrayView& bytes) {
    quint64 number = 0;
    for (int shift = 0; shift < 64 && !bytes.empty(); shift += 7) {
        const auto byte = uint8_t(bytes.front());
        bytes = bytes.sliced(1);
        number |= quint64(byte & ~moreFollows) << shift;
        if (byte < moreFollows)
            return number;
    }
    throw damagedBlock();
}

bool isWholeIn(double value, double unitsPerOne) {
    return std::abs(value) < 1e9 * 8 && std::round(value * unitsPerOne) / unitsPerOne == value;
}

size_t decimalsFor(std::span<const Sample> samples) {
    size_t decimals = 0;
    for (const Sample& sample : samples)
        while (!std::isnan(sample.value) && !isWholeIn(sample.value, powersOfTen[decimals]))
            if (++decimals == powersOfTen.size())
                return 0;
    return decimals;
}

} // namespace

void appendBlock(QByteArray& bytes, int channel, std::span<const Sample> samples) {
    const size_t decimals = decimalsFor(samples);
    appendNumber(bytes, channel);
    appendNumber(bytes, samples.size());
    appendNumber(bytes, decimals);
    qint64 lastMs = 0;
    qint64 lastUnits = 0;
    for (const auto& [timeMs, value] : samples) {
        appendNumber(bytes, timeMs - std::exchange(lastMs, timeMs));
        if (std::isnan(value)) {
            appendNumber(bytes, quint64(ValueForm::Gap));
        } else if (isWholeIn(value, powersOfTen[decimals])) {
            const qint64 units = std::llround(value * powersOfTen[decimals]);
            const qint64 step = units - std::exchange(lastUnits, units);
            const quint64 zigzag = step < 0 ? -2 * step - 1 : 2 * step;
            appendNumber(bytes, zigzag << formBits | quint64(ValueForm::DecimalStep));
        } else if (std::abs(value) <= std::numeric_limits<float>::max() && float(value) == value) {
            appendNumber(bytes,
                         quint64(std::bit_cast<uint32_t>(float(value))) << formBits | quint64(ValueForm::Float32));
        } else {
            appendNumber(bytes, quint64(ValueForm::Float64));
            appendNumber(bytes, std::bit_cast<quint64>(value));
        }
    }
}

qint64 takeBlock(QByteArrayView& bytes, Samples& samples) {
    const auto channel = qint64(takeNumber(bytes));
    const quint64 count = takeNumber(bytes);
    const quint64 decimals = takeNumber(bytes);
    if (decimals >= powersOfTen.size())
        throw damagedBlock();
    qint64 timeMs = 0;
    quint64 units = 0; // Unsigned, so that damaged steps wrap around.
    for (quint64 i = 0; i < count; ++i) {
        const quint64 stepMs = takeNumber(bytes);
        if (stepMs > quint64(latestSampleMs - timeMs))
            throw damagedBlock();
        timeMs += qint64(stepMs);
        const quint64 head = takeNumber(bytes);
        const quint64 payload = head >> formBits;
        double value = std::nan("");
        switch (ValueForm(head % (1 << formBits))) {
        case ValueForm::Gap:
            break;
        case ValueForm::DecimalStep:
            units += payload % 2 == 0 ? payload / 2 : ~(payload / 2);
            value = double(qint64(units)) / powersOfTen[decimals];
            break;
        case ValueForm::Float32:
            value = std::bit_cast<float>(uint32_t(payload));
            break;
        case ValueForm::Float64:
            value = std::bit_cast<double>(takeNumber(bytes));
            break;
        }
        samples.push_back({std::max(timeMs, samples.empty() ? 0 : samples.back().timeMs), value});
    }
    return channel;
}

} // namespace pb::online
