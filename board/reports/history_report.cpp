// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/history_report.h"

#include <cmath>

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

Table seriesTable(const std::vector<const Series*>& series, const Job& job) {
    Table table{Tr::tr("Trends"), {Tr::tr("Time")}};
    std::set<qint64> times;
    for (const Series* one : series) {
        table.columns << one->label;
        for (const Sample& sample : one->samples)
            times.insert(sample.timeMs);
        if (!one->samples.empty())
            times.insert(one->endMs);
    }
    for (const qint64 time : times) {
        job.check();
        QStringList cells{localTimeText(time)};
        for (const Series* one : series) {
            const double value = one->valueAt(time);
            cells << (std::isnan(value) ? QString() : QString::number(value, 'g', 11));
        }
        table.add(cells);
    }
    return table;
}

} // namespace pb::board
