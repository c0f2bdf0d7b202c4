// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/near_name.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace pb {

int editDistance(const QString& a, const QString& b) {
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar c : a) {
        int diagonal = row[0]++;
        for (qsizetype j = 0; j < b.size(); ++j)
            diagonal =
                std::exchange(row[j + 1], std::min({row[j] + 1, row[j + 1] + 1, diagonal + (c == b[j] ? 0 : 1)}));
    }
    return row.back();
}

std::optional<qsizetype> nearestName(const QString& wanted, const QStringList& names) {
    const auto plain = [](const QString& name) { return name.left(100).simplified().toLower(); };
    const QString slip = plain(wanted);
    const auto distance = [&](const QString& name) {
        return plain(name).contains(slip) ? int(plain(name) != slip) : editDistance(slip, plain(name));
    };
    const auto nearest = std::ranges::min_element(names, {}, distance);
    if (nearest == names.end() || distance(*nearest) > std::max<qsizetype>(2, slip.size() / 3))
        return std::nullopt;
    return nearest - names.begin();
}

QString searchForm(QStringView text) {
    QString form;
    form.reserve(text.size());
    for (const QChar character : text)
        if (character.isLetterOrNumber())
            form += character.toLower();
    return form;
}

} // namespace pb
