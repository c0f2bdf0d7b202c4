// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/tr.h"

#include <QCoreApplication>

namespace pb {

QString Tr::translate(const char* source, std::initializer_list<QString> values, int count) {
    QString pattern = QCoreApplication::translate("Tr", source, nullptr, count);
    if (values.size() == 0)
        return pattern;
    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == u'%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : -1;
        if (number >= 1 && number <= std::ssize(values)) {
            result += std::data(values)[number - 1];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace pb
