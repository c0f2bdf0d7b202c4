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

    /// The same for a text with %n, which `count` fills. Write `source` in the plural: the singular is in
    /// pbstudio_en.ts. The null is how lupdate knows such a text.
    template <class Count, class... Values>
    static QString tr(const char* source, std::nullptr_t, const Count& count, const Values&... values) {
        return translate(source, {asText(values)...}, int(count));
    }

private:
    static QString translate(const char* source, std::initializer_list<QString> values, int count = -1);

    template <class Value>
    static QString asText(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>)
            return QString::number(value);
        else
            return value;
    }
};

} // namespace pb
