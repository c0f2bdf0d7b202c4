// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/csv.h"

#include <QRegularExpression>
#include <algorithm>

namespace pb {
namespace {

bool startsFormula(const QString& cell) {
    bool isNumber = false;
    cell.toDouble(&isNumber);
    const QStringView text = QStringView(cell).trimmed(); // Spreadsheets may skip blanks.
    return !text.isEmpty() && !isNumber && QStringView(u"=+-@＝＋－＠").contains(text[0]);
}

/// The candidate that most often stands outside quotes.
QChar guessSeparator(const QString& text) {
    const QString candidates = u",;\t"_s;
    std::vector<int> counts(candidates.size());
    bool quoted = false;
    for (const QChar c : QStringView(text).left(20000)) {
        quoted = quoted != (c == u'"');
        if (const qsizetype i = candidates.indexOf(c); i >= 0 && !quoted)
            ++counts[i];
    }
    return candidates[std::ranges::max_element(counts) - counts.begin()];
}

QString cleanCell(const QString& raw) {
    const QString cell = raw.trimmed();
    if (cell.size() >= 3 && cell.startsWith(u"=\"") && cell.endsWith(u'"'))
        return cell.mid(2, cell.size() - 3);
    return cell.startsWith(u'\'') && startsFormula(cell.mid(1)) ? cell.mid(1) : cell;
}

} // namespace

QString csvLine(const QStringList& cells) {
    QStringList fields;
    for (QString cell : cells) {
        if (startsFormula(cell))
            cell.prepend(u'\'');
        if (std::ranges::any_of(cell, [](QChar c) { return QStringView(u",;\t\"\r\n").contains(c); }))
            cell = u'"' + cell.replace(u'"', u"\"\""_s) + u'"';
        fields << cell;
    }
    return fields.join(u',') + u"\r\n"_s;
}

QByteArray toCsv(const std::vector<Table>& tables) {
    QString text;
    for (const Table& table : tables) {
        if (tables.size() > 1)
            text += (text.isEmpty() ? QString() : u"\r\n"_s) + csvLine({table.title});
        text += csvLine(table.columns);
        for (const Row& row : table.rows)
            text += csvLine(row.cells);
    }
    return "\xEF\xBB\xBF" + text.toUtf8();
}

void readCsv(QByteArrayView data, const QString& fileName, Encoding encoding,
             const std::function<void(const CsvRecord&)>& take) {
    constexpr qsizetype maxColumns = 16384; // A spreadsheet's own limit.
    QString text = decodeText(data, encoding);
    text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n').remove(QChar(0x1A)).append(u'\n');
    const bool declared = text.size() > 5 && text.startsWith(u"sep=", Qt::CaseInsensitive);
    const QChar separator = declared ? text[4] : guessSeparator(text);
    CsvRecord record{1};
    QString cell;
    bool quoted = false;
    qsizetype leadingBlanks = 0; // Counted as the cell grows, so that no quote has to search it.
    int line = 1;
    for (qsizetype i = declared ? 5 : 0; i < text.size(); ++i) {
        const QChar c = text[i];
        line += c == u'\n' ? 1 : 0;
        if (c == u'"' && quoted && text[i + 1] == u'"') {
            cell += text[++i];
        } else if (c == u'"' && (quoted || leadingBlanks == cell.size())) {
            quoted = !quoted;
        } else if (quoted || (c != separator && c != u'\n')) {
            leadingBlanks += qsizetype(leadingBlanks == cell.size() && c.isSpace());
            cell += c;
        } else {
            leadingBlanks = 0;
            record.cells << cleanCell(std::exchange(cell, {}));
            if (record.cells.size() > maxColumns)
                throw Error(
                    {Severity::Error, Tr::tr("The row has more than %1 cells.", maxColumns), {fileName, record.line}});
            if (c != u'\n')
                continue;
            if (!record.cells.join(QString()).isEmpty())
                take(record);
            record = {line};
        }
    }
    if (quoted)
        throw Error(
            {Severity::Error, Tr::tr("A quotation mark opens here and never closes."), {fileName, record.line}});
}

std::vector<QStringList> pastedRows(const QString& text) {
    // A spreadsheet quotes only a cell with a line break, a tab or a quote in it. Other quotes are the user's own.
    static const QRegularExpression cell(
        uR"re((?:"(?<quoted>[^"\r\n\t]*+(?:""|[\r\n\t])(?:[^"]++|"")*+)"|(?<plain>[^\r\n\t]*))(?<end>\t|\r\n|[\r\n]|\z))re"_s);
    std::vector<QStringList> rows(1);
    for (const QRegularExpressionMatch& match : cell.globalMatch(text)) {
        rows.back() << (match.hasCaptured(u"quoted")
                            ? match.captured(u"quoted").replace(u"\"\""_s, u"\""_s).simplified()
                            : match.captured(u"plain").trimmed());
        if (match.captured(u"end") != u"\t")
            rows.emplace_back();
    }
    while (!rows.empty() && rows.back().join(QString()).isEmpty())
        rows.pop_back();
    return rows;
}

} // namespace pb
