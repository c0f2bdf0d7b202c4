// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/analog_format.h"

#include <QRegularExpression>

namespace pb::devices {

namespace {

bool isSetTo(const gsd::Device& device, const gsd::ParameterBlock& block, const gsd::ParameterValues& values,
             QStringView text) {
    return std::ranges::any_of(parametersOf(device, block), [&](const gsd::Parameter& parameter) {
        const auto offersIt = [&](const gsd::ValueText& choice) {
            return choice.text.contains(text, Qt::CaseInsensitive);
        };
        return std::ranges::any_of(parameter.texts, offersIt) &&
               parameter.textOf(parameter.valueIn(encodeBlock(device, block, values)))
                   .contains(text, Qt::CaseInsensitive);
    });
}

std::optional<AnalogFlaw> flawInS7Format(int16_t raw) {
    constexpr int nominal = 27648;
    if (raw == INT16_MAX)
        return AnalogFlaw{Tr::tr("overflow or wire break"), true};
    if (raw == INT16_MIN)
        return AnalogFlaw{Tr::tr("underflow"), true};
    if (std::abs(raw) > nominal)
        return AnalogFlaw{raw > 0 ? Tr::tr("overrange") : Tr::tr("underrange")};
    return std::nullopt;
}

} // namespace

AnalogPoints analogPointsNamed(const QString& name) {
    // AI, AO, AQ, and the German AE and AA.
    static const QRegularExpression countFirst(
        uR"((?<![A-Za-z\d.])(?<count>\d{1,2})\s*x?\s*(?:F-)?A(?<kind>[IEOAQ])(?![A-Za-z]))"_s);
    static const QRegularExpression countLast(uR"((?<![A-Za-z\d])A(?<kind>[IEOAQ])\s*(?<count>\d{1,2})(?![\d.]))"_s);
    for (const QRegularExpression& form : {countFirst, countLast})
        if (const QRegularExpressionMatch match = form.match(name); match.hasMatch())
            return {match.captured(u"count").toInt(), u"OAQ"_s.contains(match.captured(u"kind"))};
    return {};
}

AnalogCoding analogCodingOf(const gsd::Device& device, const gsd::ParameterValues& station, const gsd::Module& module,
                            const gsd::ParameterValues& own) {
    static const QRegularExpression wago(uR"(^\s*75[\dx]-)"_s), hasStatusBits(uR"(^\s*75[0x3]-45[345]\b)"_s);
    const bool isS7 = module.name.contains(u"6ES7");
    const bool hasWords = module.inputBytes + module.outputBytes >= 2;
    if (!hasWords || !(isS7 || module.name.contains(wago)) || analogPointsNamed(module.name).count == 0)
        return {};
    if (isS7) {
        const bool isS5 =
            isSetTo(device, module.prm, own, u"SIMATIC S5") || isSetTo(device, device.prm, station, u"SIMATIC S5");
        return {isS5 ? AnalogFormat::Unknown : AnalogFormat::S7};
    }
    // The value that stands for this order differs from one GSD to the next.
    const bool isLowByteFirst = isSetTo(device, device.prm, station, u"LSB-MSB");
    return {module.name.contains(hasStatusBits) ? AnalogFormat::WagoStatusBits : AnalogFormat::Unknown,
            isLowByteFirst ? ByteOrder::Little : ByteOrder::Big};
}

std::optional<AnalogFlaw> flawOf(AnalogFormat format, int16_t raw) {
    constexpr int statusBits = 0x0003, topOfRange = 0x7FF8;
    if (format == AnalogFormat::S7)
        return flawInS7Format(raw);
    if (format != AnalogFormat::WagoStatusBits || (raw & statusBits) == 0)
        return std::nullopt;
    return AnalogFlaw{raw > topOfRange ? Tr::tr("overrange") : Tr::tr("underrange or wire break"), true};
}

} // namespace pb::devices
