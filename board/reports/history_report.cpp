// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/history_report.h"

namespace pb::board {

namespace {

const QString& faultText(const Event& event) {
    return event.unknownFault.isEmpty() ? event.text : event.unknownFault;
}

QString changeText(const Event& event) {
    if (!event.isFault)
        return Tr::tr("Information");
    return event.came ? Tr::tr("Incoming") : Tr::tr("Outgoing");
}

} // namespace

QStringList eventColumns() {
    return {Tr::tr("Time"), Tr::tr("Address"), Tr::tr("Name"), Tr::tr("Change"), Tr::tr("Event")};
}

Row eventRow(const Event& event) {
    return {{localTimeText(event.timeMs), event.address < 0 ? QString() : QString::number(event.address),
             event.stationName, changeText(event), event.text},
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

Table foldedEventTable(const std::vector<Event>& events) {
    struct Fold {
        Event shown;
        int times = 0;
        size_t lastIndex = 0;
        bool isSilent = false;
    };

    std::vector<Fold> folds;
    std::map<std::pair<int, QString>, size_t> known;
    for (size_t i = 0; i < events.size(); ++i) {
        const Event& event = events[i];
        const bool isPresence = event.kind == Event::Kind::Answering || event.kind == Event::Kind::DataExchange;
        const bool mayFold = event.isFault || !event.unknownFault.isEmpty() ||
                             (event.address >= 0 && event.kind != Event::Kind::Command);
        const size_t index =
            mayFold ? known.try_emplace({event.address, isPresence ? QString() : faultText(event)}, folds.size())
                          .first->second
                    : folds.size();
        Fold& fold = index == folds.size() ? folds.emplace_back() : folds[index];
        // That a station does not answer says more than that it left data exchange. That it answers again says less.
        const bool saysLess = event.kind == Event::Kind::DataExchange && event.came && fold.isSilent;
        if (event.kind == Event::Kind::Answering)
            fold.isSilent = event.came;
        if (!saysLess)
            fold.shown = event;
        if (event.kind == Event::Kind::Answering && !event.came) {
            fold.shown.came = true;
            fold.shown.text = Tr::tr("Not in data exchange");
        }
        fold.times += event.came && event.kind != Event::Kind::Answering ? event.times : 0;
        fold.lastIndex = i;
    }
    std::ranges::sort(folds, std::greater(), &Fold::lastIndex);
    Table table{Tr::tr("Events"), eventColumns()};
    const qsizetype countColumn = table.columns.size() - 1;
    table.columns.insert(countColumn, Tr::tr("Times"));
    for (const Fold& fold : folds)
        table.rows.emplace_back(eventRow(fold.shown))
            .cells.insert(countColumn, QString::number(std::max(1, fold.times)));
    return table;
}

std::vector<Event> pendingFaults(const std::vector<Event>& events) {
    std::map<std::pair<int, QString>, Event> pending;
    for (const Event& event : events) {
        const bool isAboutFault = event.isFault || !event.unknownFault.isEmpty();
        if (!isAboutFault || event.isMomentary || event.kind == Event::Kind::Answering)
            continue;
        // The link's incoming event has the cause behind a colon.
        const QString& text = faultText(event);
        const std::pair subject(event.address, event.address < 0 ? text.section(u": "_s, 0, 0) : text);
        if (event.came)
            pending[subject] = event;
        else
            pending.erase(subject);
    }
    std::vector<Event> faults;
    faults.reserve(pending.size());
    for (const auto& entry : pending)
        faults.push_back(entry.second);
    return faults;
}

QJsonArray toJson(const std::vector<Event>& events) {
    QJsonArray list;
    for (const Event& event : events)
        list.append(
            QJsonObject{{u"time"_s, QDateTime::fromMSecsSinceEpoch(event.timeMs).toUTC().toString(Qt::ISODateWithMs)},
                        {u"address"_s, event.address < 0 ? QJsonValue() : event.address},
                        {u"name"_s, event.stationName},
                        {u"change"_s, event.came ? u"came"_s : u"went"_s},
                        {u"fault"_s, event.isFault},
                        {u"text"_s, event.text}});
    return list;
}

} // namespace pb::board
