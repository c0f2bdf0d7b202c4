// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/history_report.h"

namespace pb::board {

QStringList eventColumns() {
    return {Tr::tr("Time"), Tr::tr("Address"), Tr::tr("Change"), Tr::tr("Event")};
}

Row eventRow(const Event& event) {
    return {{localTimeText(event.timeMs), event.address < 0 ? QString() : QString::number(event.address),
             event.came ? Tr::tr("came") : Tr::tr("went"), event.text},
            !event.isFault ? Tone::Plain
            : event.came   ? Tone::Bad
                           : Tone::Good,
            event.address};
}

Table eventTable(const std::vector<Event>& events) {
    Table table{Tr::tr("Events"), eventColumns()};
    for (const Event& event : events)
        table.rows.push_back(eventRow(event));
    return table;
}

QJsonArray toJson(const std::vector<Event>& events) {
    QJsonArray list;
    for (const Event& event : events)
        list.append(
            QJsonObject{{u"time"_s, QDateTime::fromMSecsSinceEpoch(event.timeMs, Qt::UTC).toString(Qt::ISODateWithMs)},
                        {u"address"_s, event.address < 0 ? QJsonValue() : event.address},
                        {u"change"_s, event.came ? u"came"_s : u"went"_s},
                        {u"fault"_s, event.isFault},
                        {u"text"_s, event.text}});
    return list;
}

} // namespace pb::board
