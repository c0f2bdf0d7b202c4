// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/system_log.h"

#include <QRegularExpression>

namespace pb::board {
namespace {

constexpr int logEntryWords = 5;

Field timeField(const QString& key, const QString& label, QString& value) {
    const auto set = [label, &value](const QString& text) {
        static const QRegularExpression shape(uR"(^(\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{3})?)?)?)?$)"_s);
        const QString iso = text.trimmed().replace(u' ', u'T');
        if (!shape.match(iso).hasMatch())
            throw Error(Tr::tr("%1: write a time as 2026-03-01 or 2026-03-01 14:30.", label));
        value = iso;
    };
    return {Field::Kind::Text, key, label, [&value] { return value; }, set};
}

QString eventName(const Profile& profile, int event) {
    const auto found = profile.eventNames.find(event);
    return found == profile.eventNames.end() ? QString() : found->second;
}

} // namespace

Fields fieldsOf(LogFilter& filter) {
    return {timeField(u"since"_s, Tr::tr("From"), filter.since), timeField(u"until"_s, Tr::tr("Until"), filter.until),
            autoField(u"event"_s, Tr::tr("Event"), filter.event, 0, 0xFFFF),
            flagField(u"critical"_s, Tr::tr("Critical only"), filter.criticalOnly)};
}

std::vector<LogEntry> decodeLog(WordView words) {
    std::vector<LogEntry> entries;
    for (; words.size() >= logEntryWords; words = words.subspan(logEntryWords))
        if (words[0] != 0 && words[0] != 0xFFFF)
            entries.push_back({BoardTime::fromWords(words), words[4]});
    // Starting behind the ring's seam keeps entries with equal stamps in order.
    std::ranges::rotate(entries, std::ranges::is_sorted_until(entries, {}, &LogEntry::time));
    std::ranges::stable_sort(entries, {}, &LogEntry::time);
    return entries;
}

std::vector<LogEntry> readLog(Board& board) {
    board.requireIdentified();
    return decodeLog(board.read(Address(board.profile().logAddress), logEntryWords * board.profile().logEntries));
}

std::vector<LogEntry> filterLog(std::vector<LogEntry> entries, const LogFilter& filter) {
    std::erase_if(entries, [&](const LogEntry& entry) {
        const QString time = entry.time.iso();
        return time < filter.since || time.left(filter.until.size()) > filter.until ||
               filter.event.value_or(entry.event) != entry.event || (filter.criticalOnly && !entry.isCritical());
    });
    return entries;
}

Table logTable(const std::vector<LogEntry>& entries, const Profile& profile) {
    Table table{Tr::tr("System log"), {Tr::tr("Board time"), Tr::tr("Event"), Tr::tr("Critical"), Tr::tr("Name")}};
    for (const LogEntry& entry : entries)
        table.add({entry.time.text(), u"%1 (%2)"_s.arg(entry.event).arg(hexNumber(entry.event)),
                   yesNo(entry.isCritical()), eventName(profile, entry.event)},
                  entry.isCritical() ? Tone::Warning : Tone::Plain);
    return table;
}

QJsonObject logJson(const std::vector<LogEntry>& entries, const Profile& profile) {
    QJsonArray list;
    for (const LogEntry& entry : entries)
        list.append(QJsonObject{{u"time"_s, entry.time.iso()},
                                {u"event"_s, entry.event},
                                {u"critical"_s, entry.isCritical()},
                                {u"name"_s, eventName(profile, entry.event)}});
    return {{u"entries"_s, list}};
}

} // namespace pb::board
