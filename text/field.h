// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/encoding.h"
#include "text/hex.h"
#include "text/table.h"

#include <functional>

namespace pb {

struct Choice {
    QString key; ///< As written in files and on the command line.
    QString label;
};

using Choices = std::vector<Choice>;

/// One named setting, bound to a variable that must outlive it. Its key, label and limits are stated once and serve
/// the file formats, pbctl's options, project comparison and the window's forms.
struct Field {
    enum class Kind { Text, Integer, Flag, Choice };

    Kind kind = Kind::Text;
    QString key;
    QString label;
    std::function<QString()> get;
    std::function<void(const QString&)> set; ///< Throws Error for a value that the field cannot hold.
    qint64 min = 0;
    qint64 max = 0;
    bool allowsAuto = false;
    Choices choices;

    /// The value as people read it.
    QString shown() const;
};

using Fields = std::vector<Field>;

/// Reads an integer within limits, or throws an Error that names `label`.
qint64 parseRanged(const QString& label, const QString& text, qint64 min, qint64 max);

Field textField(const QString& key, const QString& label, QString& value, int maxLength = 1000);
Field integerField(const QString& key, const QString& label, int& value, int min, int max);
/// An integer, or "auto" for no value.
Field autoField(const QString& key, const QString& label, std::optional<int>& value, int min, int max);
/// An integer from 0 to `max` that is shown in hex.
Field hexField(const QString& key, const QString& label, int& value, int max = 0xFFFF);
Field realField(const QString& key, const QString& label, double& value);
Field flagField(const QString& key, const QString& label, bool& value);
/// Bit n of `mask` stands for `names[n]`; the value is a comma list of names, or "none".
Field bitsField(const QString& key, const QString& label, int& mask, const QStringList& names);
Field choiceField(const QString& key, const QString& label, Choices choices, std::function<int()> index,
                  std::function<void(int)> choose);

/// `choices` are in the order of the enumerators, which count from 0.
template <class Enum>
Field enumField(const QString& key, const QString& label, Enum& value, Choices choices) {
    return choiceField(
        key, label, std::move(choices), [&value] { return int(value); }, [&value](int index) { value = Enum(index); });
}

/// Choices that need no translation.
Choices plainChoices(const QStringList& keys);
Field encodingField(Encoding& value);

/// Throws Error for an unknown key or a bad value.
void setField(const Fields& fields, const QString& key, const QString& value);
Table fieldTable(const QString& title, const Fields& fields);
/// Keys with "_" for "-"; integers and flags as JSON's own types.
QJsonObject toJson(const Fields& fields);

} // namespace pb
