// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/drive_parameter.h"

#include "devices/exact_number.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <cmath>
#include <set>

namespace pb::devices {

namespace {

struct FormatFacts {
    enum class Shown { Number, Untyped, Bits, Text };
    SignalType type;
    Shown shown = Shown::Number;
    double scale = 1; ///< For a second reading.
    QString unit;
};

const FormatFacts* factsOf(uint8_t format) {
    using enum SignalType;
    using enum FormatFacts::Shown;
    static const FormatFacts n2{Int16, Number, 100.0 / 0x4000, u"%"_s}, v2{UInt16, Bits};
    static const std::map<uint8_t, FormatFacts> formats{{1, {UInt8}},
                                                        {2, {Int8}},
                                                        {3, {Int16}},
                                                        {4, {Int32}},
                                                        {5, {UInt8}},
                                                        {6, {UInt16}},
                                                        {7, {UInt32}},
                                                        {8, {Float32}},
                                                        {9, {UInt8, Text}},
                                                        {10, {UInt8, Bits}},
                                                        {15, {Float64}},
                                                        {33, n2},
                                                        {35, v2},
                                                        {52, {UInt32}},
                                                        {54, {UInt32}},
                                                        {55, {Int64}},
                                                        {56, {UInt64}},
                                                        {0x41, {UInt8, Untyped}},
                                                        {0x42, {UInt16, Untyped}},
                                                        {0x43, {UInt32, Untyped}},
                                                        {113, n2},
                                                        {114, {Int32, Number, 100.0 / 0x40000000, u"%"_s}},
                                                        {115, v2},
                                                        {116, v2},
                                                        {117, {UInt16}},
                                                        {118, {UInt16}},
                                                        {119, {UInt32}},
                                                        {120, {UInt16}},
                                                        {121, {Int16, Number, 1.0 / 128}},
                                                        {122, {Int32, Number, 1.0 / 10000}},
                                                        {123, {Int16}},
                                                        {124, {Int32}}};
    const auto found = formats.find(format);
    return found == formats.end() ? nullptr : &found->second;
}

Signal signedLike(const Signal& type) {
    return {.name = type.name,
            .type = type.bytes() == 1   ? SignalType::Int8
                    : type.bytes() == 2 ? SignalType::Int16
                                        : SignalType::Int32};
}

std::vector<ByteView> elementsOf(const ParameterValue& value, const FormatFacts& facts) {
    const size_t width = Signal{.type = facts.type}.bytes();
    std::vector<ByteView> list;
    for (ByteView rest = value.elements; rest.size() >= width; rest = rest.subspan(width))
        list.push_back(rest.first(width));
    return list;
}

/// PKW sends a float as a bare double word. As whole numbers, these would be beyond 900 million.
bool looksLikeFloat(const FormatFacts& facts, ByteView element) {
    if (facts.shown != FormatFacts::Shown::Untyped || element.size() != 4)
        return false;
    const double size = std::abs(decodeSignal({.type = SignalType::Float32}, element));
    return size >= 1e-6 && size <= 1e9;
}

QString exactElementText(const FormatFacts& facts, ByteView element) {
    if (facts.shown == FormatFacts::Shown::Bits || looksLikeFloat(facts, element))
        return u"0x"_s + toHex(element);
    if (facts.type == SignalType::Float64)
        return QString::number(decodeSignal({.type = facts.type}, element), 'g', QLocale::FloatingPointShortest);
    return facts.type == SignalType::Float32 ? floatText(element) : signalText({.type = facts.type}, element);
}

QString elementText(const FormatFacts& facts, ByteView element) {
    const Signal type{.type = facts.type};
    QString exact = exactElementText(facts, element);
    if (looksLikeFloat(facts, element))
        return Tr::tr("%1 (as a float: %2)", signalText(type, element), floatText(element));
    if (facts.shown == FormatFacts::Shown::Untyped && bitSet(element[0], 7))
        return Tr::tr("%1 (with a sign: %2)", exact, signalText(signedLike(type), element));
    if (facts.scale != 1)
        return u"%1 (%2)"_s.arg(exact,
                                signalText({.type = facts.type, .scale = facts.scale, .unit = facts.unit}, element));
    return exact;
}

QString driveErrorText(int number) {
    const std::map<int, QString> texts{{0x00, Tr::tr("it has no such parameter")},
                                       {0x01, Tr::tr("the parameter cannot be changed")},
                                       {0x02, Tr::tr("the value is out of its limits")},
                                       {0x03, Tr::tr("the parameter has no such subindex")},
                                       {0x04, Tr::tr("the parameter is no array, so it has no subindex")},
                                       {0x05, Tr::tr("the value is not of the parameter's type")},
                                       {0x06, Tr::tr("the parameter can only be reset to 0")},
                                       {0x07, Tr::tr("the description cannot be changed")},
                                       {0x09, Tr::tr("the parameter has no description")},
                                       {0x0B, Tr::tr("this master has no right to change parameters")},
                                       {0x0F, Tr::tr("the parameter has no texts")},
                                       {0x11, Tr::tr("its present operating state does not allow that")},
                                       {0x14, Tr::tr("the value is within the limits, but not one of those allowed")},
                                       {0x15, Tr::tr("the answer would be too long, so read fewer elements")},
                                       {0x16, Tr::tr("it does not support this way of addressing the parameter")},
                                       {0x17, Tr::tr("it does not support the format")},
                                       {0x18, Tr::tr("the number of values does not fit")},
                                       {0x19, Tr::tr("it has no such drive object")},
                                       {0x21, Tr::tr("it does not support this request")}};
    // From 0x65 on, each vendor has its own. The words say whose they are.
    const QString sinamics = u"SINAMICS"_s, abb = u"ABB"_s;
    const std::map<int, std::pair<QString, QString>> ofVendors{
        {0x65, {sinamics, Tr::tr("the parameter is deactivated")}},
        {0x66, {abb, Tr::tr("it does not support this request")}},
        {0x68, {sinamics, Tr::tr("the value is not allowed")}},
        {0x6B, {sinamics, Tr::tr("it cannot be changed while the drive is enabled")}},
        {0x6E, {abb, Tr::tr("saving has failed")}},
        {0x6F, {abb, Tr::tr("the request has timed out")}},
        {0x86, {sinamics, Tr::tr("it can be changed only in the commissioning state")}},
        {0x87, {sinamics, Tr::tr("know-how protection is on")}},
        {0xC8, {sinamics, Tr::tr("the value is below the present limit")}},
        {0xC9, {sinamics, Tr::tr("the value is above the present limit")}},
        {0xCC, {sinamics, Tr::tr("it needs an access code")}}};
    if (const auto found = ofVendors.find(number); found != ofVendors.end())
        return Tr::tr("on %1 drives this means that %2", found->second.first, found->second.second);
    const auto found = texts.find(number);
    return found == texts.end() ? Tr::tr("see the device's manual") : found->second;
}

QString joinedElements(const ParameterValue& value, QString (*textOf)(const FormatFacts&, ByteView)) {
    const FormatFacts& facts = *factsOf(value.format);
    if (facts.shown == FormatFacts::Shown::Text)
        return fixedText(value.elements);
    QStringList texts;
    for (const ByteView element : elementsOf(value, facts))
        texts << textOf(facts, element);
    return texts.join(u", ");
}

Bytes encodeElement(const FormatFacts& facts, ByteView present, bool hidesFloats, const QString& text) {
    Signal type{.name = Tr::tr("The parameter"), .type = facts.type};
    const bool isHex = text.startsWith(u"0x", Qt::CaseInsensitive);
    const bool isZero = std::ranges::count(present, 0) == std::ssize(present);
    const bool isFloatToo = !isHex && text != u"0" && (looksLikeFloat(facts, present) || (hidesFloats && isZero));
    if (isFloatToo && !text.contains(u'.'))
        throw Error(Tr::tr("The drive does not tell this parameter's type, and it may be a float. Write a float with a "
                           "decimal point, and a whole number in hex."));
    if (type.type == SignalType::Float32 || isFloatToo)
        return parseFloat(type.name, text);
    if (facts.shown == FormatFacts::Shown::Untyped && text.startsWith(u'-'))
        type = signedLike(type);
    if (!type.isFloat())
        requireWholeNumber(type, text);
    Bytes element;
    for (const ByteEdit& edit : encodeSignalText(type, 0, text))
        element.push_back(edit.value);
    return element;
}

} // namespace

QString ParameterAddress::key() const {
    return subindex == 0 ? QString::number(number) : u"%1[%2]"_s.arg(number).arg(subindex);
}

ParameterAddress parseParameterKey(const QString& key) {
    static const QRegularExpression form(uR"(^\s*(\d+)\s*(?:\[\s*(\d+)\s*\])?\s*$)"_s);
    const QRegularExpressionMatch match = form.match(key);
    if (!match.hasMatch())
        throw Error(Tr::tr("\"%1\" is no parameter. Write one as 1120, or with its subindex as 947[2].", key.left(40)));
    return {int(parseRanged(Tr::tr("Parameter number"), match.captured(1), 0, 0xFFFF)),
            match.hasCaptured(2) ? int(parseRanged(Tr::tr("Subindex"), match.captured(2), 0, 0xFFFF)) : 0};
}

std::vector<int> parseParameterList(const QString& text) {
    static const QRegularExpression separators(u"[,;、]"_s), form(uR"(^\s*(\d+)\s*(?:(?:[-–~]|\.\.)\s*(\d+)\s*)?$)"_s);
    std::set<int> numbers;
    for (const QString& part :
         text.normalized(QString::NormalizationForm_KC).trimmed().split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = form.match(part);
        if (!match.hasMatch())
            throw Error(Tr::tr("\"%1\" is no parameter number or range. Write a list as in 1-20, 1120.",
                               part.trimmed().left(40)));
        const qint64 first = parseRanged(Tr::tr("Parameter number"), match.captured(1), 0, 0xFFFF);
        const qint64 last = match.hasCaptured(2)
                                ? parseRanged(Tr::tr("The end of the range"), match.captured(2), first, 0xFFFF)
                                : first;
        for (qint64 number = first; number <= last && numbers.size() <= mostListedParameters; ++number)
            numbers.insert(int(number));
    }
    if (numbers.size() > mostListedParameters)
        throw Error(Tr::tr("A list holds at most %1 parameters.", mostListedParameters));
    return {numbers.begin(), numbers.end()};
}

std::optional<int> elementBytes(uint8_t format) {
    return factsOf(format) ? std::optional(Signal{.type = factsOf(format)->type}.bytes()) : std::nullopt;
}

QString ParameterValue::text() const {
    if (refusal)
        return Tr::tr("The drive refused: %1 (error %2).", driveErrorText(*refusal), hexNumber(*refusal, 2));
    return factsOf(format) ? joinedElements(*this, elementText)
                           : Tr::tr("%1 (unknown format %2)", spacedHex(elements), hexNumber(format, 2));
}

QString ParameterValue::exactText() const {
    return factsOf(format) ? joinedElements(*this, exactElementText) : u"0x"_s + toHex(elements);
}

QJsonObject toJson(const ParameterValue& value) {
    if (value.refusal)
        return {{u"ok"_s, false},
                {u"refusal"_s, QJsonObject{{u"error"_s, *value.refusal}, {u"message"_s, value.text()}}}};
    const FormatFacts* facts = factsOf(value.format);
    QJsonArray values, signedValues;
    for (const ByteView element : facts ? elementsOf(value, *facts) : std::vector<ByteView>()) {
        values.append(signalJson({.type = facts->type}, element));
        if (facts->shown == FormatFacts::Shown::Untyped)
            signedValues.append(signalJson(signedLike({.type = facts->type}), element));
    }
    QJsonObject json{
        {u"ok"_s, true}, {u"format"_s, value.format}, {u"values"_s, values}, {u"hex"_s, toHex(value.elements)}};
    if (value.format == format::visibleString)
        json[u"text"] = value.exactText();
    if (!signedValues.isEmpty())
        json[u"signed_values"] = signedValues;
    return json;
}

Bytes encodeLike(const ParameterValue& present, const QString& text) {
    const FormatFacts* facts = factsOf(present.format);
    if (!facts || present.elements.empty())
        throw Error(
            Tr::tr("The drive answers in format %1, which this program does not know.", hexNumber(present.format, 2)));
    const std::vector<ByteView> elements = elementsOf(present, *facts);
    if (facts->shown == FormatFacts::Shown::Text && elements.size() > 1)
        return parseFixedText(Tr::tr("The parameter"), text, elements.size(), 0);
    // An octet string comes whole, and is written whole.
    const QStringList parts = elements.size() == 1 ? QStringList{text} : text.split(u',');
    if (parts.size() != std::ssize(elements))
        throw Error(
            Tr::tr("The parameter has %n values. Give them all, with commas between them.", nullptr, elements.size()));
    Bytes bytes;
    for (qsizetype i = 0; i < parts.size(); ++i)
        append(bytes, encodeElement(*facts, elements[i], present.hidesFloats, parts[i].trimmed()));
    return bytes;
}

ParameterValue savedValueAs(const ParameterValue& present, const QString& saved, std::optional<int> savedFormat) {
    const auto isUntyped = [](uint8_t format) {
        return factsOf(format) && factsOf(format)->shown == FormatFacts::Shown::Untyped;
    };
    const auto from = uint8_t(savedFormat.value_or(present.format));
    const bool keepsBits = savedFormat && (isUntyped(from) || isUntyped(present.format)) &&
                           elementBytes(from) == std::ssize(present.elements);
    if (from == format::visibleString && present.format != from)
        throw Error(Tr::tr("It is a text, which does not pass through PKW."));
    ParameterValue wanted = present;
    wanted.elements =
        encodeLike(keepsBits ? ParameterValue{.format = from, .elements = Bytes(present.elements.size())} : present,
                   saved.trimmed());
    return wanted;
}

std::optional<ParameterDescription> decodeDescription(const ParameterValue& answer) {
    enum Offset { Identifier, Length = 2, Name = 14, Low = 30, High = 34, End = 46 };

    constexpr int readOnlyBit = 9, resetOnlyBit = 13, arrayBit = 14, nameBytes = 16, limitBytes = 4;
    const ByteView bytes = answer.elements;
    if (answer.refusal || bytes.size() < End)
        return std::nullopt;
    const uint16_t identifier = makeWord(bytes[Identifier], bytes[Identifier + 1]);
    ParameterDescription description{.name = fixedText(bytes.subspan(Name, nameBytes)),
                                     .isArray = bitSet(identifier, arrayBit),
                                     .isString = lowByte(identifier) == format::visibleString,
                                     .isReadOnly = bitSet(identifier, readOnlyBit) || bitSet(identifier, resetOnlyBit)};
    if (description.isArray || description.isString)
        description.elements = std::max<int>(1, makeWord(bytes[Length], bytes[Length + 1]));
    const FormatFacts* facts = factsOf(lowByte(identifier));
    const int width = elementBytes(lowByte(identifier)).value_or(0);
    if (!facts || facts->shown != FormatFacts::Shown::Number || width > limitBytes)
        return description;
    // A shorter type stands at the end of a limit's four bytes.
    const QString low = exactElementText(*facts, bytes.subspan(Low + limitBytes - width, width));
    const QString high = exactElementText(*facts, bytes.subspan(High + limitBytes - width, width));
    if (low != high) {
        description.low = low;
        description.high = high;
    }
    return description;
}

} // namespace pb::devices
