// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/table.h"

#include <algorithm>

#include "text/encoding.h"

namespace pb {
namespace {

qsizetype terminalWidth(const QString& text) {
    return text.size() + std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80 && !c.isSurrogate(); });
}

} // namespace

Table propertyTable(const QString& title) {
    return {title, {Tr::tr("Property"), Tr::tr("Value")}};
}

Table problemTable(const Problems& problems) {
    Table table{Tr::tr("Problems"), {Tr::tr("Severity"), Tr::tr("Message")}};
    for (const Problem& problem : problems)
        table.add({severityText(problem.severity), placedMessage(problem)},
                  problem.severity == Severity::Error ? Tone::Bad : Tone::Warning, int(table.rows.size()));
    return table;
}

QString yesNo(bool value) {
    return value ? Tr::tr("yes") : Tr::tr("no");
}

QString toPlainText(const Table& table) {
    std::vector<QStringList> lines{table.columns};
    for (const Row& row : table.rows)
        lines.push_back(row.cells);
    std::vector<qsizetype> widths(table.columns.size());
    for (const QStringList& line : lines)
        for (qsizetype i = 0; i < line.size(); ++i)
            widths[i] = std::max(widths[i], terminalWidth(line[i]));
    QString text = table.title.isEmpty() ? QString() : oneLine(table.title) + u'\n';
    for (const QStringList& line : lines) {
        for (qsizetype i = 0; i < line.size(); ++i)
            text += oneLine(line[i]) + QString(widths[i] + 2 - terminalWidth(line[i]), u' ');
        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return text;
}

QString toneBackground(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return u"#e2f4e4"_s;
    case Tone::Warning:
        return u"#fff3d1"_s;
    case Tone::Bad:
        return u"#fde0de"_s;
    case Tone::Muted:
        return u"#eeeeee"_s;
    case Tone::Plain:
        break;
    }
    return u"#ffffff"_s;
}

QString toHtml(const Table& table) {
    QString html = u"<h2>"_s + table.title.toHtmlEscaped() +
                   u"</h2>\n<table border=\"1\" cellspacing=\"0\" cellpadding=\"3\" width=\"100%\">\n<thead><tr>"_s;
    for (const QString& column : table.columns)
        html += u"<th align=\"left\">"_s + column.toHtmlEscaped() + u"</th>"_s;
    html += u"</tr></thead>\n"_s;
    for (const Row& row : table.rows) {
        html += row.tone == Tone::Plain ? u"<tr>"_s : u"<tr bgcolor=\"%1\">"_s.arg(toneBackground(row.tone));
        for (const QString& cell : row.cells)
            html += u"<td>"_s + cell.toHtmlEscaped() + u"</td>"_s;
        html += u"</tr>\n"_s;
    }
    return html + u"</table>\n"_s;
}

QString toHtmlPage(const std::vector<Table>& tables) {
    QString page =
        u"<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>"_s + tables.front().title.toHtmlEscaped() +
        u"</title>\n<style>body{font-family:sans-serif;color:#1c1c1c;background:#fff}table{border-collapse:collapse;"
        u"border-color:#bbb}th{background:#e8edf2}tr{break-inside:avoid}</style></head><body>\n"_s;
    for (const Table& table : tables)
        page += toHtml(table);
    return page + u"</body></html>\n"_s;
}

} // namespace pb
