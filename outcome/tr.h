// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>
#include <QStringList>

#include <initializer_list>
#include <type_traits>

namespace pb {

using namespace Qt::StringLiterals;

/// The one translation context of the product.
struct Tr {
#ifdef PB_SEEN_BY_LUPDATE_ONLY
    Q_DECLARE_TR_FUNCTIONS(Tr)
#endif

    /// Translates `source` and fills %1 to %9 in one pass, so that a "%2" inside a device name stays text.
    template <class... Values>
    static QString tr(const char* source, const Values&... values) {
        return translate(source, {asText(values)...});
    }

private:
    static QString translate(const char* source, std::initializer_list<QString> values);

    template <class Value>
    static QString asText(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>)
            return QString::number(value);
        else
            return value;
    }
};

} // namespace pb
