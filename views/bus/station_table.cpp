// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/bus/station_table.h"

#include "project/edits.h"
#include "project/settings.h"
#include "text/csv.h"
#include "views/bus/slave_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/field_table.h"
#include "views/parts/panel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

namespace pb::views {

namespace {

bool canBeShared(const QString& key) {
    return key != u"address" && key != u"name" && key != u"alarms" && !project::isDriveSetting(key);
}

Fields settingsOf(const project::Slave& slave) {
    return frozenFieldsOf(settingsOnly(slave));
}

void setOn(project::Project& project, const std::vector<int>& indexes, const QString& key, const QString& value) {
    for (const int index : indexes) {
        const QString label = project.slaves[index].label();
        try {
            setField(checkedFields(project, index), key, value);
        } catch (const Error& error) {
            throw Error(label + u": "_s + error.message());
        }
    }
}

Fields rowOf(const project::Slave& slave, const board::PlacedSlave& placed) {
    const Fields settings = settingsOf(slave);
    const auto setting = [&](QStringView key) { return *std::ranges::find(settings, key, &Field::key); };
    const auto fact = [](const QString& label, const QString& text) {
        return Field{Field::Kind::Text, label, label, [text] { return text; }};
    };
    return {setting(u"address"),
            setting(u"name"),
            fact(Tr::tr("Device"), slave.gsd.file ? slave.device().model.simplified() : QString()),
            fact(Tr::tr("In"), QString::number(placed.inputBytes)),
            fact(Tr::tr("Out"), QString::number(placed.outputBytes)),
            setting(u"watchdog"),
            setting(u"watchdog-ms"),
            fact(Tr::tr("As sent (ms)"), placed.watchdogMs > 0 ? QString::number(placed.watchdogMs) : QString()),
            setting(u"dpv1"),
            setting(u"groups"),
            setting(u"comment")};
}

class StationTable : public FieldTable {
public:
    explicit StationTable(Document& document)
        : FieldTable(Tr::tr("Stations"), Tr::tr("Add a device from the catalog on the right."),
                     {[] { return rowOf({}, {}); }, [&document] { return rowsOf(*document.configuration()); },
                      [this](int shown, const QString& key, const QString& value) { write(shown, key, value); }}),
          m_document(document) {
        verticalHeader()->hide();
        setSelectionMode(ExtendedSelection);
        setContextMenuPolicy(Qt::ActionsContextMenu);
        const auto update = whileShown(this, [this] { follow(); });
        listen(&document, &Document::changed, this, update);
        listen(&document, &Document::selectionChanged, this, update);
        listen(selectionModel(), &QItemSelectionModel::selectionChanged, this, &StationTable::takeSelection);
        update();
    }

protected:
    /// A click into one of several selected rows keeps the selection, so that the edit is for all of them.
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index, const QEvent* event) const override {
        const bool isPlainClick =
            event && event->isPointerEvent() && static_cast<const QInputEvent*>(event)->modifiers() == Qt::NoModifier;
        const bool isInSharedColumn = index.column() > 1 && index.flags().testFlag(Qt::ItemIsEditable);
        return isPlainClick && isInSharedColumn && selectionModel()->isSelected(index)
                   ? QItemSelectionModel::NoUpdate
                   : FieldTable::selectionCommand(index, event);
    }

    /// Text on the clipboard is for the cells, and goes ahead of the command that pastes a station.
    bool event(QEvent* event) override {
        const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        const bool pastes = isKey && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Paste);
        if (!pastes || state() == EditingState || !currentIndex().isValid() ||
            QGuiApplication::clipboard()->text().isEmpty())
            return FieldTable::event(event);
        if (event->type() == QEvent::KeyPress)
            guarded(this, [this] { pasteCells(); });
        event->accept();
        return true;
    }

private:
    void pasteCells() {
        const std::vector<QStringList> rows = pastedRows(QGuiApplication::clipboard()->text());
        const int top = currentIndex().row();
        if (const int room = model()->rowCount() - top; std::ssize(rows) > room)
            throw Error(
                Tr::tr("There are %1 rows, but only %n stations from this one on.", nullptr, room, rows.size()));
        const Fields columns = rowOf({}, {});
        m_document.edit(Tr::tr("Change setting"), [&](project::Project& project) {
            for (int line = 0; line < std::ssize(rows); ++line)
                for (size_t place = currentIndex().column(); const QString& cell : rows[line]) {
                    if (place < columns.size() && columns[place].set && !cell.isEmpty())
                        setOn(project, {indexOfRow(top + line)}, columns[place].key, cell);
                    ++place;
                }
        });
    }

    static std::vector<Fields> rowsOf(const board::Configuration& configuration) {
        std::vector<Fields> rows;
        rows.reserve(configuration.slaves.size());
        for (const board::PlacedSlave& placed : configuration.slaves)
            rows.push_back(rowOf(configuration.sourceOf(placed), placed));
        return rows;
    }

    int indexOfRow(int shown) const { return m_document.configuration()->slaves[shown].index; }

    void write(int shown, const QString& key, const QString& value) {
        const int index = indexOfRow(shown);
        std::vector<int> indexes = m_document.selectedSlaves();
        if (!canBeShared(key) || std::ranges::count(indexes, index) == 0)
            indexes = {index};
        // Leaving a cell as it was must not give its value to the other rows.
        const Fields before = settingsOf(m_document.project().slaves[index]);
        if (std::ranges::find(before, key, &Field::key)->get() != value)
            m_document.edit(Tr::tr("Change setting"),
                            [&](project::Project& project) { setOn(project, indexes, key, value); });
    }

    void follow() {
        m_isFollowing = true;
        if (m_shown != m_document.configuration()) {
            m_shown = m_document.configuration();
            refresh();
            for (int place = 0; place < model()->columnCount(); ++place) // Long names give way to the settings.
                setColumnWidth(place,
                               std::max(horizontalHeader()->sectionSizeHint(place),
                                        std::min(sizeHintForColumn(place), 22 * fontMetrics().averageCharWidth())));
        }
        const std::vector<int> indexes = m_document.selectedSlaves();
        QItemSelection wanted;
        for (int shown = 0; shown < model()->rowCount(); ++shown) {
            const QModelIndex cell = model()->index(shown, std::max(0, currentIndex().column()));
            if (std::ranges::count(indexes, indexOfRow(shown)) == 0)
                continue;
            wanted.select(cell, cell);
            if (indexOfRow(shown) == m_document.selection().index)
                selectionModel()->setCurrentIndex(cell, QItemSelectionModel::NoUpdate);
        }
        selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        m_isFollowing = false;
    }

    void takeSelection() {
        if (m_isFollowing || !selectionModel()->hasSelection())
            return;
        std::vector<int> indexes;
        for (const QModelIndex& cell : selectionModel()->selectedRows())
            indexes.push_back(indexOfRow(cell.row()));
        selectSlaves(m_document,
                     selectionModel()->isSelected(currentIndex()) ? indexOfRow(currentIndex().row()) : indexes.back(),
                     indexes);
    }

    Document& m_document;
    board::ConfigurationPtr m_shown;
    bool m_isFollowing = false;
};

} // namespace

QWidget* makeStationTable(Document& document) {
    return new StationTable(document);
}

void showSetTogetherDialog(QWidget* parent, Document& document) {
    const auto model = std::make_shared<project::Slave>(document.requireSlave());
    const auto touched = std::make_shared<std::set<QString>>();
    const std::vector<int> indexes = document.selectedSlaves();
    Fields fields = fieldsOf(*model);
    std::erase_if(fields, [](const Field& field) { return !canBeShared(field.key); });
    auto* form = new FieldForm([fields] { return fields; },
                               [model, fields, touched](const QString& key, const QString& value) {
                                   setField(fields, key, value);
                                   touched->insert(key);
                               });
    QLabel* help =
        note(Tr::tr("The values shown are those of %1. Only the fields that you change are set.", model->label()));
    showDialog(parent, Tr::tr("Set %n stations together", nullptr, indexes.size()), column({help, form}),
               Tr::tr("Apply"), [=, &document] {
                   form->requireValid();
                   document.edit(Tr::tr("Change setting"), [&](project::Project& project) {
                       for (const Field& field : fields)
                           if (touched->contains(field.key))
                               setOn(project, indexes, field.key, field.get());
                   });
               });
}

} // namespace pb::views
