// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/encoding.h"
#include "text/table.h"

#include <functional>

namespace pb {

struct CsvRecord {
    int line = 0;
    QStringList cells;
};

/// UTF-8 with a byte-order mark and CRLF, which every spreadsheet opens rightly. Several tables follow each other
/// under their titles. A cell that a spreadsheet would run as a formula gets a leading apostrophe.
QByteArray toCsv(const std::vector<Table>& tables);

/// One record with its line ending, escaped as by toCsv().
QString csvLine(const QStringList& cells);

/// Reads what spreadsheets save, a record at a time: any encoding and line ending; comma, semicolon or tab; a "sep="
/// line. Cells are trimmed and empty records dropped. Throws Error for a quote that never closes.
void readCsv(QByteArrayView data, const QString& fileName, Encoding encoding,
             const std::function<void(const CsvRecord&)>& take);

/// The rows and cells of what a spreadsheet puts on the clipboard. Cells are trimmed, and have their line breaks as
/// spaces. Empty rows are kept, except at the end.
std::vector<QStringList> pastedRows(const QString& text);

} // namespace pb
