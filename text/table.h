// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <QJsonObject>

namespace pb {

/// How a row should strike the eye. Its words always say the same, since colour alone is not enough.
enum class Tone { Plain, Good, Warning, Bad, Muted };

struct Row {
    QStringList cells;
    Tone tone = Tone::Plain;
    int key = -1; ///< What the row stands for, such as a station address; the table's maker says which.
    bool operator==(const Row&) const = default;
};

/// A result in words. The window, pbctl and the reports all show the same tables.
struct Table {
    QString title;
    QStringList columns;
    std::vector<Row> rows;

    void add(QStringList cells, Tone tone = Tone::Plain, int key = -1) {
        rows.push_back({std::move(cells), tone, key});
    }
};

/// An empty table of names and values.
Table propertyTable(const QString& title);
/// Row keys are indexes into `problems`.
Table problemTable(const Problems& problems);
QString yesNo(bool value);

/// Aligned columns for a terminal.
QString toPlainText(const Table& table);
/// The colour behind a row on paper, as in HTML.
QString toneBackground(Tone tone);
/// A heading and a table element, with all text escaped.
QString toHtml(const Table& table);

/// One page that needs no other file, with the first table's title.
QString toHtmlPage(const std::vector<Table>& tables);

} // namespace pb
