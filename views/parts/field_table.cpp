// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/field_table.h"

#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace pb::views {

class FieldModel : public QAbstractTableModel {
public:
    FieldModel(FieldTable::Source source, QWidget* view)
        : QAbstractTableModel(view), m_source(std::move(source)), m_view(view) {}

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }

    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_columns.size());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid() && fieldAt(index).set);
    }

    const Field& fieldAt(const QModelIndex& index) const { return m_rows[index.row()][index.column()]; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || (orientation == Qt::Horizontal && section >= columnCount()))
            return {};
        return orientation == Qt::Horizontal ? m_columns[section].label
                                             : QString::number(m_source.firstNumber + section);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        return !index.isValid()          ? QVariant()
               : role == Qt::DisplayRole ? fieldAt(index).shown()
               : role == Qt::EditRole    ? fieldAt(index).get()
                                         : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (!index.isValid() || role != Qt::EditRole)
            return false;
        const QString key = fieldAt(index).key;
        guarded(m_view, [&] { m_source.write(index.row(), key, value.toString()); });
        return true;
    }

    void reload() {
        Fields columns = m_source.columns();
        std::vector<Fields> rows = m_source.rows();
        const bool reshaped = columns.size() != m_columns.size() || rows.size() != m_rows.size();
        if (reshaped)
            beginResetModel();
        m_columns = std::move(columns);
        m_rows = std::move(rows);
        if (reshaped)
            endResetModel();
        else if (!m_rows.empty())
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }

private:
    FieldTable::Source m_source;
    QWidget* m_view;
    Fields m_columns;
    std::vector<Fields> m_rows;
};

namespace {

class FieldDelegate : public QStyledItemDelegate {
public:
    explicit FieldDelegate(FieldModel* model) : QStyledItemDelegate(model), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override {
        QWidget* editor = makeEditor(m_model->fieldAt(index), parent);
        editor->setAutoFillBackground(true);
        if (auto* check = qobject_cast<QCheckBox*>(editor))
            check->setText({}); // The column has the label.
                                // A choice applies at once, not only when the focus leaves.
        if (auto* box = qobject_cast<QComboBox*>(editor))
            listen(box, &QComboBox::activated, m_model,
                   [this, box, cell = QPersistentModelIndex(index)] { setModelData(box, m_model, cell); });
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        showInEditor(editor, index.data(Qt::EditRole).toString());
        if (auto* edit = qobject_cast<QLineEdit*>(editor))
            edit->selectAll();
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        model->setData(index, valueOfEditor(editor));
    }

private:
    FieldModel* m_model;
};

} // namespace

FieldTable::FieldTable(const QString& accessibleName, const QString& emptyText, Source source)
    : HintedTable(accessibleName, emptyText), m_model(new FieldModel(std::move(source), this)) {
    setModel(m_model);
    setItemDelegate(new FieldDelegate(m_model));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
}

void FieldTable::refresh() {
    const int row = currentIndex().row();
    m_model->reload();
    if (!currentIndex().isValid() && row >= 0)
        selectRow(std::min(row, m_model->rowCount() - 1));
    resizeColumnsToContents();
    if (m_model->columnCount() > 0)
        setColumnWidth(0, std::max(columnWidth(0), 110));
}

int FieldTable::requireRow() const {
    if (!currentIndex().isValid())
        throw Error(Tr::tr("Select a row first."));
    return currentIndex().row();
}

} // namespace pb::views
