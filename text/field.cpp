// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/field.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace pb {
namespace {

Error notAmong(const QString& label, const QString& text, const QStringList& keys) {
    return Error(Tr::tr("%1: \"%2\" is not one of %3.", label, text, keys.join(u", ")));
}

} // namespace

QString Field::shown() const {
    QString value = get();
    if (kind == Kind::Flag)
        return yesNo(value == u"on");
    if (allowsAuto && value == u"auto")
        return Tr::tr("automatic");
    for (const Choice& choice : choices)
        if (choice.key == value)
            return choice.label;
    return value;
}

qint64 parseRanged(const QString& label, const QString& text, qint64 min, qint64 max) {
    const auto number = parseInteger(text);
    if (!number || *number < min || *number > max)
        throw Error(Tr::tr("%1: \"%2\" is not a whole number from %3 to %4.", label, text, min, max));
    return *number;
}

Field textField(const QString& key, const QString& label, QString& value, int maxLength) {
    const auto set = [=, &value](const QString& text) {
        if (text.size() > maxLength)
            throw Error(Tr::tr("%1: the text is longer than %2 characters.", label, maxLength));
        value = withoutControls(text);
    };
    return {Field::Kind::Text, key, label, [&value] { return value; }, set};
}

Field integerField(const QString& key, const QString& label, int& value, int min, int max) {
    const auto set = [=, &value](const QString& text) { value = int(parseRanged(label, text, min, max)); };
    return {Field::Kind::Integer, key, label, [&value] { return QString::number(value); }, set, min, max};
}

Field autoField(const QString& key, const QString& label, std::optional<int>& value, int min, int max) {
    const auto set = [=, &value](const QString& text) {
        value = text.compare(u"auto", Qt::CaseInsensitive) == 0
                    ? std::nullopt
                    : std::optional(int(parseRanged(label, text, min, max)));
    };
    return {Field::Kind::Integer,
            key,
            label,
            [&value] { return value ? QString::number(*value) : u"auto"_s; },
            set,
            min,
            max,
            true};
}

Field hexField(const QString& key, const QString& label, int& value, int max) {
    Field field = integerField(key, label, value, 0, max);
    field.kind = Field::Kind::Text;
    field.get = [&value, max] { return hexNumber(value, max > 0xFF ? 4 : 2); };
    return field;
}

Field realField(const QString& key, const QString& label, double& value) {
    const auto set = [=, &value](const QString& text) {
        static const QRegularExpression maybeThousands(uR"(^[-+]?[1-9]\d{0,2},\d{3}$)"_s);
        QString plain = text.trimmed().replace(u'−', u'-');
        if (maybeThousands.match(plain).hasMatch())
            throw Error(Tr::tr("%1: the comma in \"%2\" may mark decimals or thousands. Use a point for decimals and "
                               "nothing for thousands.",
                               label, text));
        bool ok = false;
        const double number = plain.replace(u',', u'.').toDouble(&ok);
        if (!ok || !std::isfinite(number))
            throw Error(Tr::tr("%1: \"%2\" is not a number.", label, text));
        value = number;
    };
    return {Field::Kind::Text, key, label,
            [&value] { return QString::number(value, 'g', QLocale::FloatingPointShortest); }, set};
}

Field flagField(const QString& key, const QString& label, bool& value) {
    const auto set = [=, &value](const QString& text) {
        const QStringList words{u"off"_s, u"on"_s, u"no"_s, u"yes"_s, u"false"_s, u"true"_s, u"0"_s, u"1"_s};
        const qsizetype index = words.indexOf(text.trimmed().toLower());
        if (index < 0)
            throw notAmong(label, text, {u"on"_s, u"off"_s});
        value = index % 2 == 1;
    };
    return {Field::Kind::Flag, key, label, [&value] { return value ? u"on"_s : u"off"_s; }, set};
}

Field bitsField(const QString& key, const QString& label, int& mask, const QStringList& names) {
    const auto get = [&mask, names] {
        QStringList chosen;
        for (int bit = 0; bit < names.size(); ++bit)
            if (bitSet(mask, bit))
                chosen << names[bit];
        return chosen.isEmpty() ? u"none"_s : chosen.join(u',');
    };
    const auto set = [=, &mask](const QString& text) {
        int bits = 0;
        for (const QString& part : text.toLower().split(u',', Qt::SkipEmptyParts)) {
            const qsizetype bit = names.indexOf(part.trimmed());
            if (bit < 0 && part != u"none")
                throw notAmong(label, part, names + QStringList{u"none"_s});
            bits |= bit < 0 ? 0 : 1 << bit;
        }
        mask = bits;
    };
    return {Field::Kind::Text, key, label, get, set};
}

Field choiceField(const QString& key, const QString& label, Choices choices, std::function<int()> index,
                  std::function<void(int)> choose) {
    QStringList keys;
    for (const Choice& choice : choices)
        keys << choice.key;
    const auto set = [label, keys, choose = std::move(choose)](const QString& text) {
        for (int i = 0; i < keys.size(); ++i)
            if (keys[i].compare(text.trimmed(), Qt::CaseInsensitive) == 0) {
                choose(i);
                return;
            }
        throw notAmong(label, text, keys);
    };
    Field field{Field::Kind::Choice, key, label, [keys, index = std::move(index)] { return keys.value(index()); }, set};
    field.choices = std::move(choices);
    return field;
}

Choices plainChoices(const QStringList& keys) {
    Choices choices;
    for (const QString& key : keys)
        choices.push_back({key, key});
    return choices;
}

Field encodingField(Encoding& value) {
    Choices choices{{u"auto"_s, Tr::tr("automatic")}};
    for (const QString& name : encodingNames())
        choices.push_back({name.toLower(), name});
    return enumField(u"encoding"_s, Tr::tr("Text encoding"), value, choices);
}

void setField(const Fields& fields, const QString& key, const QString& value) {
    const auto found = std::ranges::find(fields, key, &Field::key);
    if (found == fields.end())
        throw Error(Tr::tr("\"%1\" is not a known setting here.", key));
    found->set(value);
}

Table fieldTable(const QString& title, const Fields& fields) {
    Table table = propertyTable(title);
    for (const Field& field : fields)
        table.add({field.label, field.shown()});
    return table;
}

QJsonObject toJson(const Fields& fields) {
    QJsonObject object;
    for (const Field& field : fields) {
        const QString key = QString(field.key).replace(u'-', u'_');
        const QString value = field.get();
        if (field.kind == Field::Kind::Flag)
            object[key] = value == u"on";
        else if (field.kind == Field::Kind::Integer && value != u"auto")
            object[key] = value.toLongLong();
        else
            object[key] = value;
    }
    return object;
}

} // namespace pb
