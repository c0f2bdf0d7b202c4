// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/ascii_names.h"

#include <QRegularExpression>

namespace pb::profinet {

namespace {

constexpr int longestName = 200;

} // namespace

constexpr int mostSpeltCharacters = 48;

QString asciiWords(const QString& text, const QString& joiner, const QString& fallback) {
    static const QRegularExpression others(u"[^A-Za-z0-9]+"_s);
    const QString joined = text.left(mostSpeltCharacters).split(others, Qt::SkipEmptyParts).join(joiner);
    return joined.isEmpty() ? fallback : joined;
}

bool isSpeltInAscii(const QString& text) {
    return std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80 || !c.isLetter(); });
}

bool hasChinese(const QString& text) {
    return std::ranges::any_of(text.toUcs4(), [](char32_t c) { return QChar::script(c) == QChar::Script_Han; });
}

QString cSpelling(const QString& name) {
    return isSpeltInAscii(name) ? asciiWords(name, u"_"_s, {}).toUpper() : QString();
}

bool isSpeltInFull(const QString& name) {
    static const QRegularExpression plainWords(u"^[A-Za-z0-9 _]*$"_s);
    return name.size() <= mostSpeltCharacters && plainWords.match(name).hasMatch();
}

Field nameField(const QString& label, QString& name, QString& cName) {
    Field field = textField(u"name"_s, label, name, longestName);
    field.set = [set = field.set, &name, &cName](const QString& text) {
        const QString before = cSpelling(name);
        set(text);
        const QString after = cSpelling(name);
        const bool spelt = QRegularExpression(u"^%1(_\\d+)?$"_s.arg(before)).match(cName).hasMatch();
        if (spelt && !before.isEmpty() && !after.isEmpty() && after != before)
            cName.clear();
    };
    return field;
}

Field cNameField(QString& cName) {
    Field field = textField(u"c-name"_s, Tr::tr("C name"), cName);
    field.set = [&cName](const QString& text) {
        static const QRegularExpression valid(uR"(\A[A-Za-z0-9_]{0,64}\z)"_s);
        if (!valid.match(text.trimmed()).hasMatch())
            throw Error(Tr::tr("\"%1\" is not a C name. Use up to 64 ASCII letters, digits and underscores.", text));
        cName = text.trimmed().toUpper();
    };
    return field;
}

Field chineseNameField(QString& name) {
    return textField(u"name-zh"_s, Tr::tr("Chinese name"), name, longestName);
}

} // namespace pb::profinet
