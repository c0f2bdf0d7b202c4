// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"
#include "views/parts/table_view.h"

namespace pb::views {

class FieldModel;

/// An editable list of records: one row for each, one column for each field.
class FieldTable : public HintedTable {
public:
    struct Source {
        std::function<Fields()> columns;
        std::function<std::vector<Fields>()> rows; ///< Frozen.
        /// Throws Error to refuse.
        std::function<void(int row, const QString& key, const QString& value)> write;
        int firstNumber = 1; ///< Shown beside the first row.
    };

    FieldTable(const QString& accessibleName, const QString& emptyText, Source source);

    void refresh();
    /// Throws Error if no row is current.
    int requireRow() const;

private:
    FieldModel* m_model;
};

} // namespace pb::views
