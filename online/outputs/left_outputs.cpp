// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/outputs/left_outputs.h"

#include <QJsonObject>

namespace pb::online {

QString leftOutputsWarning(const OutputChanges& changes) {
    constexpr size_t mostListed = 12;
    if (changes.empty())
        return {};
    QStringList lines{
        Tr::tr("These values were written from this PC and have not been taken back. They take effect in Operate:")};
    for (const OutputChange& change : std::span(changes).first(std::min(changes.size(), mostListed)))
        lines << change.label();
    if (changes.size() > mostListed)
        lines << Tr::tr("… and %1 more changes.", changes.size() - mostListed);
    return lines.join(u'\n');
}

QJsonArray toJson(const OutputChanges& changes) {
    QJsonArray list;
    for (const OutputChange& change : changes)
        list.append(QJsonObject{{u"address"_s, int(change.station)}, {u"what"_s, change.what}});
    return list;
}

} // namespace pb::online
