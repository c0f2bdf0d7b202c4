// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/parameter.h"

#include "gsd/gsdml.h"
#include "profinet/ascii_names.h"

#include <QRegularExpression>
#include <array>
#include <bit>
#include <cfloat>
#include <cmath>
#include <set>

namespace pb::profinet {

namespace {

/// The largest Float32 to eight digits, rounded down so that every reader takes it.
constexpr double largestFloat = 3.4028234e38;

bool isWhole(double value) {
    return value == std::trunc(value);
}

std::pair<double, double> typeRange(const ProductParameter& parameter) {
    using enum DataType;
    if (parameter.type == Float32)
        return {-largestFloat, largestFloat};
    const double count = std::ldexp(1, parameter.bitLength() > 0 ? parameter.bitLength() : 8 * parameter.bytes());
    const bool isSigned = parameter.type == Integer8 || parameter.type == Integer16 || parameter.type == Integer32;
    return isSigned ? std::pair(-count / 2, count / 2 - 1) : std::pair(0.0, count - 1);
}

double parseNumber(const QString& label, const QString& text) {
    if (const auto whole = parseInteger(text))
        return double(*whole);
    double value = 0;
    realField({}, label, value).set(text);
    return value;
}

Field limitField(const QString& key, const QString& label, std::optional<double>& value) {
    const auto set = [label, &value](const QString& text) {
        value = text.trimmed().isEmpty() ? std::nullopt : std::optional(parseNumber(label, text));
    };
    return {Field::Kind::Text, key, label, [&value] { return value ? numberText(*value) : QString(); }, set};
}

std::vector<NamedValue> parseChoices(const QString& text) {
    static const QRegularExpression separator(u"[;；]"_s);
    static const QRegularExpression form(uR"(\A([^=＝]+)[=＝]([^|]{1,200})(?:\|(.{0,200}))?\z)"_s);
    std::vector<NamedValue> choices;
    for (const QString& part : withoutControls(text).split(separator)) {
        if (part.trimmed().isEmpty())
            continue;
        const auto match = form.match(part.simplified());
        const auto value = parseInteger(match.captured(1));
        if (!value)
            throw Error(
                Tr::tr("\"%1\" is not a choice. Write them as 0=Off;1=On, with any Chinese name behind a |.", part));
        choices.push_back({*value, match.captured(2).trimmed(), match.captured(3).trimmed()});
    }
    return choices;
}

QString choicesText(const std::vector<NamedValue>& choices) {
    QStringList parts;
    for (const NamedValue& choice : choices)
        parts << QString::number(choice.value) + u'=' + choice.name +
                     (choice.chineseName.isEmpty() ? QString() : u'|' + choice.chineseName);
    return parts.join(u';');
}

QString faultOfChoices(const ProductParameter& p) {
    if (p.type == DataType::Float32)
        return Tr::tr("\"%1\" is a Float32, which cannot have choices.", p.name);
    std::set<double> values;
    for (const NamedValue& choice : p.choices) {
        const auto value = double(choice.value);
        if (choice.name.isEmpty() || value < p.lowest() || value > p.highest() || !values.insert(value).second)
            return Tr::tr("Each choice of \"%1\" needs a name and a value of its own from %2 to %3.", p.name,
                          numberText(p.lowest()), numberText(p.highest()));
    }
    return values.contains(p.defaultValue) ? QString()
                                           : Tr::tr("The default of \"%1\" is not among its choices.", p.name);
}

/// The default as the bits that travel. One that the type cannot hold counts as 0.
uint32_t defaultBits(const ProductParameter& parameter) {
    const auto [low, high] = typeRange(parameter);
    if (parameter.defaultValue < low || parameter.defaultValue > high)
        return 0;
    return parameter.type == DataType::Float32 ? std::bit_cast<uint32_t>(float(parameter.defaultValue))
                                               : uint32_t(qint64(parameter.defaultValue));
}

} // namespace

int ProductParameter::bitLength() const {
    return type == DataType::Bit ? 1 : type == DataType::BitArea ? bits : 0;
}

int ProductParameter::bytes() const {
    return bitLength() > 0 ? 1 : gsd::gsdmlTypeBytes(typeName(type));
}

double ProductParameter::lowest() const {
    return min.value_or(typeRange(*this).first);
}

double ProductParameter::highest() const {
    return max.value_or(typeRange(*this).second);
}

QString numberText(double value) {
    if (isWhole(value) && std::abs(value) < 1e15)
        return QString::number(qint64(value));
    return QString::number(value, 'g', QLocale::FloatingPointShortest).remove(u'+'); // The schema allows no plus.
}

Fields fieldsOf(ProductParameter& p) {
    using enum DataType;
    return {
        nameField(Tr::tr("Parameter"), p.name, p.cName),
        typeField(p.type, {Unsigned8, Unsigned16, Unsigned32, Integer8, Integer16, Integer32, Float32, Bit, BitArea}),
        {Field::Kind::Text, u"default"_s, Tr::tr("Default"), [&p] { return numberText(p.defaultValue); },
         [&p](const QString& text) { p.defaultValue = parseNumber(Tr::tr("Default"), text); }},
        limitField(u"min"_s, Tr::tr("Minimum"), p.min),
        limitField(u"max"_s, Tr::tr("Maximum"), p.max),
        {Field::Kind::Text, u"choices"_s, Tr::tr("Choices (0=Off;1=On)"), [&p] { return choicesText(p.choices); },
         [&p](const QString& text) { p.choices = parseChoices(text); }},
        integerField(u"bits"_s, Tr::tr("BitArea length"), p.bits, 1, 8),
        cNameField(p.cName),
        chineseNameField(p.chineseName)};
}

QString faultOf(const ProductParameter& p) {
    const auto [low, high] = typeRange(p);
    const std::array values{low, p.lowest(), p.defaultValue, p.highest(), high};
    if (!std::ranges::is_sorted(values))
        return Tr::tr("\"%1\" has minimum %2, default %3 and maximum %4. They must be in that order, within %5 to %6.",
                      p.name, numberText(p.lowest()), numberText(p.defaultValue), numberText(p.highest()),
                      numberText(low), numberText(high));
    for (const double value : values) {
        const bool tooSmall = value != 0 && std::abs(value) < FLT_MIN;
        if (p.type == DataType::Float32 ? tooSmall : !isWhole(value))
            return Tr::tr("\"%1\" is of type %2, which cannot hold %3.", p.name, typeName(p.type), numberText(value));
    }
    return p.choices.empty() ? QString() : faultOfChoices(p);
}

std::vector<ParameterPlace> placeParameters(const std::vector<ProductParameter>& parameters) {
    std::vector<ParameterPlace> places;
    int nextBit = 0;
    for (const ProductParameter& parameter : parameters) {
        const int length = parameter.bitLength() > 0 ? parameter.bitLength() : 8 * parameter.bytes();
        if (nextBit % 8 + length > 8)
            nextBit = (nextBit + 7) / 8 * 8;
        places.push_back({nextBit / 8, nextBit % 8});
        nextBit += length;
    }
    return places;
}

Bytes defaultRecordOf(const std::vector<ProductParameter>& parameters) {
    const std::vector<ParameterPlace> places = placeParameters(parameters);
    Bytes record;
    for (size_t i = 0; i < parameters.size(); ++i) {
        record.resize(places[i].byte + parameters[i].bytes());
        const uint32_t value = defaultBits(parameters[i]) << places[i].bit;
        for (int byte = 0; byte < parameters[i].bytes(); ++byte)
            record[record.size() - 1 - byte] |= uint8_t(value >> 8 * byte);
    }
    return record;
}

} // namespace pb::profinet
