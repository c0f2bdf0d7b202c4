// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/io_map_panel.h"

#include "board/reports/c_export.h"
#include "board/reports/configuration_report.h"
#include "project/signal_import.h"
#include "text/csv.h"
#include "views/parts/dialogs.h"
#include "views/parts/encoding_dialog.h"
#include "views/parts/listen.h"
#include "views/parts/panel.h"
#include "views/parts/table_arranger.h"
#include "views/parts/table_buttons.h"
#include "views/parts/table_view.h"
#include "views/parts/theme.h"
#include "views/state/catalog_store.h"

#include <QHeaderView>
#include <QItemSelectionModel>
#include <QScrollBar>
#include <QSortFilterProxyModel>

namespace pb::views {
namespace {

/// The export's columns that a person needs, under translated headings. A row is made when it comes into sight.
class IoMapModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Returns whether the number of rows changed.
    bool show(board::ConfigurationPtr configuration) {
        std::vector<board::IoMapEntry> entries = ioMapEntries(*configuration);
        const bool reshaped = entries.size() != m_entries.size();
        if (reshaped)
            beginResetModel();
        m_configuration = std::move(configuration);
        m_entries = std::move(entries);
        m_rows.clear();
        if (reshaped)
            endResetModel();
        else if (rowCount() > 0)
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return reshaped;
    }

    QString adviceAt(int row) const {
        return cellsAt(row)[std::ranges::find(m_columns, u"modbus_read"_s, &Choice::key) - m_columns.begin()];
    }

    int slaveIndexAt(int row) const { return m_entries[row].slave->index; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_entries.size()); }

    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_columns[section].label : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::ForegroundRole && !m_entries[index.row()].signal)
            return toneColor(Tone::Muted);
        const bool isRegister = m_columns[index.column()].key == u"register";
        if (isRegister && role == Qt::BackgroundRole && !adviceAt(index.row()).isEmpty())
            return toneFill(Tone::Warning);
        if (isRegister && role == Qt::ToolTipRole)
            return plainToolTip(adviceAt(index.row()));
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
            return {};
        const QString text = cellsAt(index.row())[index.column()];
        return role == Qt::DisplayRole ? text : text.size() > 24 ? plainToolTip(text) : QVariant();
    }

private:
    const QStringList& cellsAt(int row) const {
        QStringList& cells = m_rows[row];
        if (!cells.isEmpty())
            return cells;
        const Row full = ioMapRow(*m_configuration, m_entries[row]);
        for (const Choice& column : m_columns) {
            const QString& cell = full.cells[board::ioMapColumns().indexOf(column.key)];
            cells << m_words.value(column.key + u'/' + cell, cell.simplified());
        }
        return cells;
    }

    const Choices m_columns{{u"station"_s, Tr::tr("Address")},
                            {u"slot"_s, Tr::tr("Slot")},
                            {u"module"_s, Tr::tr("Module")},
                            {u"name"_s, Tr::tr("Tag")},
                            {u"direction"_s, Tr::tr("Direction")},
                            {u"type"_s, Tr::tr("Type")},
                            {u"bytes"_s, Tr::tr("Bytes")},
                            {u"station_offset"_s, Tr::tr("Byte in slave")},
                            {u"image_offset"_s, Tr::tr("Byte in image")},
                            {u"register"_s, Tr::tr("Register (from 0)")},
                            {u"register_4x"_s, u"4xxxx"_s},
                            {u"register_half"_s, Tr::tr("Register byte")},
                            {u"register_bit"_s, Tr::tr("Bit")},
                            {u"modbus_order"_s, Tr::tr("Byte order")},
                            {u"modbus_read"_s, Tr::tr("How to read it")},
                            {u"old_address"_s, Tr::tr("Old address")},
                            {u"comment"_s, Tr::tr("Comment")}};
    const QHash<QString, QString> m_words{{u"direction/in"_s, Tr::tr("Input")},
                                          {u"direction/out"_s, Tr::tr("Output")},
                                          {u"register_half/low"_s, Tr::tr("low")},
                                          {u"register_half/high"_s, Tr::tr("high")}};
    board::ConfigurationPtr m_configuration;
    std::vector<board::IoMapEntry> m_entries;
    mutable std::map<int, QStringList> m_rows;
};

void importSignalFile(QWidget* parent, Document& document, const QString& path, bool mayAsk) {
    const QString title = Tr::tr("Import tags");
    runWithProgress(
        parent, title,
        [=, &document, before = document.project(), general = CatalogStore::encoding()](const Job&) -> Handler {
            const QByteArray content = readFile(path, project::maxSignalCsvBytes);
            const Encoding encoding = gsd::encodingOfFile(path, general);
            if (mayAsk && !guessEncoding(content, encoding).isSure)
                return [=, &document] {
                    askForEncoding(parent, path, content,
                                   [=, &document] { importSignalFile(parent, document, path, false); });
                };
            project::Project after = before;
            const project::SignalImport result = importSignals(after, content, path, encoding);
            return [=, &document] {
                if (document.project() != before)
                    throw Error(Tr::tr("The project was changed meanwhile. Import the tags again."));
                document.edit(title, [&](project::Project& project) { project = after; });
                if (result.warnings.empty()) {
                    showMessage(parent, result.summary());
                    return;
                }
                Table warnings = problemTable(result.warnings);
                warnings.title = result.summary();
                showTable(parent, warnings);
            };
        });
}

class IoMapArranger : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    bool lessThan(const QModelIndex& a, const QModelIndex& b) const override {
        return isCellLess(a.data().toString(), b.data().toString());
    }
};

class IoMapPanel : public Panel {
public:
    explicit IoMapPanel(Document& document)
        : m_document(document), m_model(new IoMapModel(this)),
          m_view(new HintedTable(Tr::tr("I/O map"),
                                 Tr::tr("Add slaves with inputs or outputs to see their Modbus registers."))) {
        auto* arranger = new IoMapArranger(this);
        arranger->setSourceModel(m_model);
        arranger->setFilterKeyColumn(-1);
        arranger->setFilterCaseSensitivity(Qt::CaseInsensitive);
        m_view->setModel(arranger);
        m_view->onSort([arranger](int sorted, Qt::SortOrder order) {
            arranger->sort(sorted, sorted < 0 ? Qt::AscendingOrder : order);
        });

        m_view->verticalHeader()->hide();
        m_view->horizontalHeader()->setMaximumSectionSize(400);
        listen(m_view, &QAbstractItemView::activated, this, [this, arranger](const QModelIndex& index) {
            m_document.select({Selection::Kind::Slave, m_model->slaveIndexAt(arranger->mapToSource(index).row())});
            Q_EMIT m_document.revealRequested();
        });
        QLabel* advice =
            note(Tr::tr("Select a row to see how a Modbus client reads it. Registers that need care are marked."));
        advice->setAccessibleName(Tr::tr("How to read it"));
        listen(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
               [=, this](const QModelIndex& index) {
                   advice->setText(index.isValid() ? m_model->adviceAt(arranger->mapToSource(index).row()) : QString());
               });
        QPushButton* importNames = button(Tr::tr("Import tags…"), [this] {
            chooseFile(this, Tr::tr("Import tags"), fileFilter(u"CSV"_s, u"*.csv *.txt"_s),
                       [this](const QString& path) { importSignalFile(this, m_document, path, true); });
        });
        fill(this, {row({button(Tr::tr("Export CSV…"), [this] { exportMap(); }), importNames,
                         button(Tr::tr("Export C header…"), [this] { exportHeader(); }), nullptr,
                         filterBox([arranger](const QString& text) { arranger->setFilterFixedString(text); })}),
                    m_view, advice});
        refreshOn(document, &Document::changed);
    }

protected:
    void refresh() override {
        const int position = m_view->verticalScrollBar()->value();
        if (!m_model->show(m_document.configuration()))
            return;
        m_view->resizeColumnsToContents();
        m_view->verticalScrollBar()->setValue(position);
    }

private:
    void exportHeader() {
        chooseSavePath(
            this, Tr::tr("C header"), m_document.title() + u".h"_s,
            [header = board::cHeader(*m_document.configuration())](const QString& path) { saveFile(path, header); });
    }

    void exportMap() {
        throwFirstError(m_document.configuration()->problems);
        chooseSavePath(this, Tr::tr("I/O map"), m_document.title() + u".csv"_s, [this](const QString& path) {
            runWithProgress(this, Tr::tr("I/O map"), [path, configuration = m_document.configuration()](const Job&) {
                saveFile(path, toCsv({ioMapTable(*configuration)}));
                return nullptr;
            });
        });
    }

    Document& m_document;
    IoMapModel* m_model;
    HintedTable* m_view;
};

} // namespace

QWidget* makeIoMapPanel(Document& document) {
    return new IoMapPanel(document);
}

} // namespace pb::views
