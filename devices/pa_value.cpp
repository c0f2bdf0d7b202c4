// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/pa_value.h"

#include "devices/exact_number.h"
#include "devices/pa_status.h"

#include <QJsonObject>
#include <QRegularExpression>

#include <cmath>

namespace pb::devices {

namespace {

using Codes = std::map<int, Choice>;

Codes codesOf(PaType type) {
    const Choice failSafeValue{u"fail-safe-value"_s, Tr::tr("Use the fail-safe value")},
        lastValue{u"last-valid-value"_s, Tr::tr("Keep the last valid value")};
    switch (type) {
    case PaType::Mode:
    case PaType::ActualMode:
        return {{0x02, {u"remote-cascade"_s, Tr::tr("Remote cascade")}},
                {0x08, {u"automatic"_s, Tr::tr("Automatic")}},
                {0x10, {u"manual"_s, Tr::tr("Manual")}},
                {0x20, {u"local-override"_s, Tr::tr("Local override")}},
                {0x80, {u"out-of-service"_s, Tr::tr("Out of service")}}};
    case PaType::Switch:
        return {{0, {u"off"_s, yesNo(false)}}, {1, {u"on"_s, yesNo(true)}}};
    case PaType::WriteLock:
        return {{0, {u"locked"_s, Tr::tr("Locked")}}, {2457, {u"unlocked"_s, Tr::tr("Not locked")}}};
    case PaType::InputFailSafe:
        return {{0, failSafeValue}, {1, lastValue}, {2, {u"bad-value"_s, Tr::tr("Pass the bad value on")}}};
    case PaType::OutputFailSafe:
        return {{0, failSafeValue}, {1, lastValue}, {2, {u"safe-position"_s, Tr::tr("Go to the safe position")}}};
    case PaType::TotalFailSafe:
        return {{0, {u"run"_s, Tr::tr("counting")}}, {1, {u"hold"_s, Tr::tr("hold")}}, {2, lastValue}};
    case PaType::TotalCommand:
        return {{0, {u"count"_s, Tr::tr("counting")}},
                {1, {u"reset"_s, Tr::tr("held at zero")}},
                {2, {u"preset"_s, Tr::tr("held at the preset")}}};
    case PaType::TotalMode:
        return {{0, {u"both"_s, Tr::tr("both directions")}},
                {1, {u"positive"_s, Tr::tr("positive only")}},
                {2, {u"negative"_s, Tr::tr("negative only")}},
                {3, {u"hold"_s, Tr::tr("hold")}}};
    default:
        return {};
    }
}

const std::map<int, QString>& unitSymbols() {
    static const std::map<int, QString> symbols{
        {1000, u"K"_s},    {1001, u"°C"_s},    {1002, u"°F"_s},   {1010, u"m"_s},   {1012, u"cm"_s},
        {1013, u"mm"_s},   {1034, u"m³"_s},    {1038, u"L"_s},    {1061, u"m/s"_s}, {1088, u"kg"_s},
        {1092, u"t"_s},    {1097, u"kg/m³"_s}, {1130, u"Pa"_s},   {1132, u"MPa"_s}, {1133, u"kPa"_s},
        {1137, u"bar"_s},  {1138, u"mbar"_s},  {1141, u"psi"_s},  {1211, u"mA"_s},  {1322, u"kg/s"_s},
        {1324, u"kg/h"_s}, {1342, u"%"_s},     {1349, u"m³/h"_s}, {1351, u"L/s"_s}, {1352, u"L/min"_s}};
    return symbols;
}

/// "#1234" for a code that we have no symbol for.
QString unitText(ByteView code) {
    const auto found = unitSymbols().find(makeWord(code[0], code[1]));
    return found == unitSymbols().end() ? u'#' + QString::number(makeWord(code[0], code[1])) : found->second;
}

Bytes wordBytes(qint64 word) {
    return {highByte(unsigned(word)), lowByte(unsigned(word))};
}

Bytes parseUnit(const QString& text) {
    if (text.startsWith(u'#'))
        return wordBytes(parseRanged(Tr::tr("Unit"), text.mid(1), 0, 0xFFFF));
    const auto plain = [](const QString& symbol) {
        return symbol.normalized(QString::NormalizationForm_KC).remove(u'°');
    };
    QStringList known;
    for (const auto& [code, symbol] : unitSymbols()) {
        if (plain(symbol) == plain(text))
            return wordBytes(code);
        known << symbol;
    }
    throw Error(Tr::tr("\"%1\" is no unit that we know. Use one of these, or # and the profile's code: %2", text,
                       known.join(u' ')));
}

// A range has its 100 % first.
constexpr int highOffset = 0, lowOffset = 4, unitOffset = 8, floatBytes = 4;

Bytes parseRange(const QString& label, const QString& text, const Bytes& present) {
    static const QRegularExpression form(
        uR"(^(?<low>\S+?)\s*\.{2,}\s*(?<high>[-+]?[\d.,]+(?:e[-+]?\d+)?)\s*(?<unit>.*)$)"_s);
    const QRegularExpressionMatch parts = form.match(text);
    const bool hasUnit = present.size() > unitOffset;
    if (!parts.hasMatch() || (!hasUnit && !parts.captured(u"unit").isEmpty()))
        throw Error(Tr::tr("%1: write a range as in %2.", label,
                           typingHintOf(hasUnit ? PaType::RangeWithUnit : PaType::Range)));
    Bytes bytes = present;
    std::ranges::copy(parseFloat(label, parts.captured(u"high")), bytes.begin() + highOffset);
    std::ranges::copy(parseFloat(label, parts.captured(u"low")), bytes.begin() + lowOffset);
    if (std::equal(bytes.begin() + highOffset, bytes.begin() + lowOffset, bytes.begin() + lowOffset))
        throw Error(Tr::tr("%1: write two different numbers as in 4..20, not \"%2\".", label, text));
    if (!parts.captured(u"unit").isEmpty())
        std::ranges::copy(parseUnit(parts.captured(u"unit")), bytes.begin() + unitOffset);
    return bytes;
}

/// Status, value and a switch. The status says "simulated" to every reader, unless the user asks for "good".
Bytes parseSimulation(const QString& label, QString text, const Bytes& present) {
    Bytes bytes = present;
    bytes.back() = 0;
    if (text.compare(u"off", Qt::CaseInsensitive) == 0)
        return bytes;
    if (text.compare(u"on", Qt::CaseInsensitive) == 0)
        throw Error(typingHintOf(PaType::FloatSimulation));
    const QString good = u" good"_s;
    bytes = {text.endsWith(good) ? PaStatus::good : PaStatus::simulated};
    text.remove(good);
    append(bytes,
           present.size() > floatBytes ? parseFloat(label, text) : Bytes{uint8_t(parseRanged(label, text, 0, 0xFF))});
    bytes.push_back(1);
    return bytes;
}

int codeIn(const PaValue& value) {
    return value.bytes.size() == 2 ? makeWord(value.bytes[0], value.bytes[1]) : value.bytes[0];
}

Choice wordsOfCode(PaType type, int code) {
    const Codes codes = codesOf(type);
    return codes.contains(code) ? codes.at(code) : Choice{QString::number(code), QString::number(code)};
}

QString numberText(ByteView number) {
    return number.size() == floatBytes ? floatText(number) : QString::number(number[0]);
}

/// JSON has no infinity.
QJsonValue numberJson(ByteView number) {
    const double value = numberText(number).toDouble();
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue(numberText(number));
}

} // namespace

bool PaValue::hasItsLength() const {
    using enum PaType;
    static const std::map<PaType, size_t> lengths{
        {Word, 2},       {Float, 4},          {UnsignedFloat, 4}, {FloatWithStatus, 5}, {ByteWithStatus, 2},
        {Range, 8},      {RangeWithUnit, 11}, {Unit, 2},          {FloatSimulation, 6}, {ByteSimulation, 3},
        {ActualMode, 3}, {WriteLock, 2}};
    if (type == Hex || type == Text)
        return !bytes.empty();
    return bytes.size() == (lengths.contains(type) ? lengths.at(type) : 1);
}

bool PaValue::isSimulating() const {
    return (type == PaType::FloatSimulation || type == PaType::ByteSimulation) && hasItsLength() && bytes.back() != 0;
}

QString PaValue::exactText() const {
    using enum PaType;
    const ByteView all = bytes;
    switch (hasItsLength() ? type : Hex) {
    case Hex:
        return spacedHex(all);
    case Text:
        return fixedText(all);
    case Float:
    case UnsignedFloat:
        return floatText(all);
    case FloatWithStatus:
    case ByteWithStatus:
        return numberText(all.first(all.size() - 1)) + u' ' + hexNumber(all.back(), 2);
    case Range:
    case RangeWithUnit:
        return floatText(all.subspan(lowOffset)) + u".."_s + floatText(all) +
               (type == Range ? QString() : u' ' + unitText(all.subspan(unitOffset)));
    case Unit:
        return unitText(all);
    case FloatSimulation:
    case ByteSimulation:
        return isSimulating()
                   ? numberText(all.subspan(1, all.size() - 2)) + (all[0] == PaStatus::good ? u" good"_s : QString())
                   : u"off"_s;
    default:
        return wordsOfCode(type, codeIn(*this)).key;
    }
}

QString PaValue::text() const {
    const ByteView all = bytes;
    if (!hasItsLength())
        return exactText();
    if (type == PaType::FloatWithStatus || type == PaType::ByteWithStatus) {
        const PaStatus status{all.back()};
        return u"%1 (%2)"_s.arg(status.quality() == Quality::Bad ? Tr::tr("no valid value")
                                                                 : numberText(all.first(all.size() - 1)),
                                status.text());
    }
    if (type == PaType::FloatSimulation || type == PaType::ByteSimulation)
        return isSimulating()
                   ? Tr::tr("On, at %1 (%2)", numberText(all.subspan(1, all.size() - 2)), PaStatus{all[0]}.text())
                   : Tr::tr("Off");
    return codesOf(type).empty() ? exactText() : wordsOfCode(type, codeIn(*this)).label;
}

QJsonValue PaValue::json() const {
    using enum PaType;
    const ByteView all = bytes;
    switch (hasItsLength() ? type : Hex) {
    case Hex:
        return toHex(all);
    case Byte:
    case Word:
        return codeIn(*this);
    case Float:
    case UnsignedFloat:
        return numberJson(all);
    case FloatWithStatus:
    case ByteWithStatus: {
        const Quality quality = PaStatus{all.back()}.quality();
        return QJsonObject{{u"value"_s, quality == Quality::Bad ? QJsonValue() : numberJson(all.first(all.size() - 1))},
                           {u"status"_s, all.back()},
                           {u"quality"_s, qualityWords(quality).key}};
    }
    case Range:
    case RangeWithUnit:
        return QJsonObject{{u"low"_s, numberJson(all.subspan(lowOffset, floatBytes))},
                           {u"high"_s, numberJson(all.first(floatBytes))},
                           {u"unit"_s, type == Range ? QString() : unitText(all.subspan(unitOffset))}};
    case FloatSimulation:
    case ByteSimulation:
        return QJsonObject{{u"enabled"_s, isSimulating()},
                           {u"value"_s, numberJson(all.subspan(1, all.size() - 2))},
                           {u"status"_s, all[0]}};
    default:
        return exactText();
    }
}

Bytes PaValue::changedTo(const QString& label, const QString& typed) const {
    using enum PaType;
    const QString text = typed.trimmed();
    if (!hasItsLength())
        throw Error(Tr::tr("%1 has another length than the PA profile gives it, so it is not changed.", label));
    switch (type) {
    case Text:
        return parseFixedText(label, text, bytes.size(), ' ');
    case UnsignedFloat:
        if (text.startsWith(u'-'))
            throw Error(Tr::tr("%1 cannot hold %2.", label, text));
        [[fallthrough]];
    case Float:
        return parseFloat(label, text);
    case Range:
    case RangeWithUnit:
        return parseRange(label, text, bytes);
    case Unit:
        return parseUnit(text);
    case FloatSimulation:
    case ByteSimulation:
        return parseSimulation(label, text, bytes);
    case Byte:
        return {uint8_t(parseRanged(label, text, 0, 0xFF))};
    default:
        break;
    }
    const Codes codes = codesOf(type);
    int index = 0;
    enumField({}, label, index, choicesOf(type)).set(text);
    const int code = std::next(codes.begin(), index)->first;
    return bytes.size() == 2 ? wordBytes(code) : Bytes{uint8_t(code)};
}

Choices choicesOf(PaType type) {
    Choices choices;
    for (const auto& entry : codesOf(type))
        choices.push_back(entry.second);
    return choices;
}

QString typingHintOf(PaType type) {
    if (type == PaType::FloatSimulation || type == PaType::ByteSimulation)
        return Tr::tr(
            "Type a value, or \"off\". The value gets the status \"simulated\", unless you add \" good\" to it.");
    return type == PaType::Range ? u"0..10"_s : type == PaType::RangeWithUnit ? u"0..10 bar"_s : QString();
}

} // namespace pb::devices
