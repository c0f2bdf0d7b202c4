// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/command.h"

namespace pb::cli {

Options operator+(Options left, const Options& right) {
    append(left, right);
    return left;
}

Options argument(const QString& name, const QString& help, bool required) {
    return {{Option::Kind::Argument, name, help, required}};
}

Options arguments(const QString& name, const QString& help, bool required) {
    return {{Option::Kind::Arguments, name, help, required}};
}

Options flag(const QString& name, const QString& help) {
    return {{Option::Kind::Flag, name, help}};
}

Options value(const QString& name, const QString& help) {
    return {{Option::Kind::Value, name, help}};
}

Options repeated(const QString& name, const QString& help) {
    return {{Option::Kind::Values, name, help}};
}

Options required(Options options, const QStringList& names) {
    for (Option& option : options)
        option.required = option.required || names.isEmpty() || names.contains(option.name);
    return options;
}

Options optionsOf(const Fields& fields, bool bareFlags) {
    Options options;
    for (const Field& field : fields) {
        const bool bare = bareFlags && field.kind == Field::Kind::Flag;
        QStringList allowed;
        for (const Choice& choice : field.choices)
            allowed << choice.key;
        if (field.kind == Field::Kind::Integer)
            allowed << u"%1..%2"_s.arg(field.min).arg(field.max);
        if (field.allowsAuto)
            allowed << u"auto"_s;
        if (field.kind == Field::Kind::Flag && !bare)
            allowed << u"on"_s << u"off"_s;
        options.push_back({bare ? Option::Kind::Flag : Option::Kind::Value, field.key,
                           allowed.isEmpty() ? field.label : field.label + u": "_s + allowed.join(u'|')});
    }
    return options;
}

} // namespace pb::cli
