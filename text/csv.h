// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/encoding.h"
#include "text/table.h"

namespace pb {

struct CsvRecord {
    int line = 0;
    QStringList cells;
};

/// UTF-8 with a byte-order mark and CRLF, which every spreadsheet opens rightly. Several tables follow each other
/// under their titles. A cell that a spreadsheet would run as a formula gets a leading apostrophe.
QByteArray toCsv(const std::vector<Table>& tables);

/// Reads what spreadsheets save: any encoding and line ending; comma, semicolon or tab; a "sep=" line. Cells are
/// trimmed and empty records dropped. Throws Error for a quote that never closes.
std::vector<CsvRecord> parseCsv(QByteArrayView data, const QString& fileName, Encoding encoding = Encoding::Auto);

} // namespace pb
