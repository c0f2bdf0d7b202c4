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

} // namespace pb::board
