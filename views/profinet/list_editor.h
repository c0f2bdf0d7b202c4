// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/field_form.h"
#include "views/parts/field_table.h"
#include "views/parts/layout.h"

#include <QLayout>

namespace pb::views {

/// A FieldTable on a list of records, with buttons to add, remove and move them.
template <class Record>
class ListEditor : public QWidget {
public:
    using List = std::vector<Record>;

    struct Source {
        std::function<List()> read;
        /// Makes the change one undo step. May throw Error.
        std::function<void(const std::function<void(List&)>&)> edit;
        std::function<Record(const List&)> make;
        std::function<size_t()> fieldCount; ///< Null shows all fields.
        int firstNumber = 1;
    };

    ListEditor(const QString& name, const QString& emptyText, const Source& source) {
        const auto shown = [source](const Record& record) {
            Fields fields = frozenFieldsOf(record);
            if (source.fieldCount)
                fields.resize(source.fieldCount());
            return fields;
        };
        const auto rows = [source, shown] {
            std::vector<Fields> all;
            for (const Record& record : source.read())
                all.push_back(shown(record));
            return all;
        };
        const auto write = [source](int index, const QString& key, const QString& text) {
            source.edit([&](List& list) { setField(fieldsOf(list[index]), key, text); });
        };
        m_table = new FieldTable(name, emptyText, {[shown] { return shown({}); }, rows, write, source.firstNumber});
        QPushButton* add = button(Tr::tr("Add"), [this, source] {
            source.edit([&](List& list) { list.push_back(source.make(list)); });
            m_table->selectRow(m_table->model()->rowCount() - 1);
        });
        QPushButton* remove = button(Tr::tr("Remove"), [this, source] {
            source.edit([index = m_table->requireRow()](List& list) { list.erase(list.begin() + index); });
        });
        const auto mover = [this, source](const QString& text, int step) {
            return button(text, [this, source, step] {
                const int from = m_table->requireRow();
                if (from + step < 0 || from + step >= m_table->model()->rowCount())
                    return;
                source.edit([&](List& list) { std::swap(list[from], list[from + step]); });
                m_table->selectRow(from + step);
            });
        };
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        fill(this, {m_table, row({add, remove, mover(Tr::tr("Up"), -1), mover(Tr::tr("Down"), 1), nullptr})});
        layout()->setContentsMargins({});
    }

    FieldTable* table() const { return m_table; }

private:
    FieldTable* m_table;
};

} // namespace pb::views
