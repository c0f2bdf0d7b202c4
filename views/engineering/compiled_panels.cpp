// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/compiled_panels.h"

#include "board/reports/configuration_report.h"
#include "project/signal_import.h"
#include "text/csv.h"
#include "views/parts/dialogs.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"
#include "views/state/catalog_store.h"

#include <QHeaderView>

namespace pb::views {
namespace {

class CompiledPanel : public Panel {
public:
    CompiledPanel(Document& document, TableView* view, Table (*make)(const board::Configuration&),
                  QWidget* header = nullptr)
        : m_document(document), m_view(view), m_make(make) {
        if (header)
            fill(this, {header, view});
        else
            fill(this, {view});
        refreshOn(document, &Document::changed);
    }

protected:
    void refresh() override { m_view->setTable(m_make(*m_document.configuration())); }

private:
    Document& m_document;
    TableView* m_view;
    Table (*m_make)(const board::Configuration&);
};

/// The export's columns that a person needs, under translated headings.
Table readableIoMap(const board::Configuration& configuration) {
    const Table full = ioMapTable(configuration);
    const Choices shown{{u"station"_s, Tr::tr("Address")},
                        {u"slot"_s, Tr::tr("Slot")},
                        {u"module"_s, Tr::tr("Module")},
                        {u"name"_s, Tr::tr("Signal")},
                        {u"direction"_s, Tr::tr("Direction")},
                        {u"type"_s, Tr::tr("Type")},
                        {u"bytes"_s, Tr::tr("Bytes")},
                        {u"station_offset"_s, Tr::tr("Byte in slave")},
                        {u"image_offset"_s, Tr::tr("Byte in image")},
                        {u"register"_s, Tr::tr("Register (from 0)")},
                        {u"register_4x"_s, u"4xxxx"_s},
                        {u"register_half"_s, Tr::tr("Register byte")},
                        {u"register_bit"_s, Tr::tr("Bit")}};
    const std::map<QString, QString> words{{u"direction/in"_s, Tr::tr("Input")},
                                           {u"direction/out"_s, Tr::tr("Output")},
                                           {u"register_half/low"_s, Tr::tr("low")},
                                           {u"register_half/high"_s, Tr::tr("high")}};
    Table table{full.title, {}, full.rows};
    for (const Choice& column : shown)
        table.columns << column.label;
    for (Row& entry : table.rows) {
        QStringList cells;
        for (const Choice& column : shown) {
            const QString& cell = entry.cells[full.columns.indexOf(column.key)];
            const auto word = words.find(column.key + u'/' + cell);
            cells << (word == words.end() ? cell.simplified() : word->second);
        }
        entry.cells = cells;
    }
    return table;
}

} // namespace

QWidget* makeProblemPanel(Document& document) {
    auto* view = new TableView(Tr::tr("Problems"), Tr::tr("No problems. The project can be downloaded."));
    view->wrapText();
    view->horizontalHeader()->hide();
    view->onActivated([&document](int index) {
        const Place place = document.configuration()->problems[index].place;
        document.select(place.item >= 0 ? Selection{Selection::Kind::Slave, place.item, place.slot}
                                        : Selection{place.item == project::busItem ? Selection::Kind::Bus
                                                                                   : Selection::Kind::Master});
        Q_EMIT document.revealRequested();
    });
    return new CompiledPanel(
        document, view, [](const board::Configuration& configuration) { return problemTable(configuration.problems); });
}

QWidget* makeFramePanel(Document& document) {
    return new CompiledPanel(document,
                             new TableView(Tr::tr("Compiled frames"),
                                           Tr::tr("There are no frames while the project has errors. See Problems.")),
                             board::frameTable);
}

QWidget* makeIoMapPanel(Document& document) {
    auto* view =
        new TableView(Tr::tr("I/O map"), Tr::tr("Add slaves with inputs or outputs to see their Modbus registers."));
    view->onActivated([&document](int index) {
        document.select({Selection::Kind::Slave, index});
        Q_EMIT document.revealRequested();
    });
    QPushButton* exportMap = button(Tr::tr("Export CSV…"), [view, &document] {
        throwFirstError(document.configuration()->problems);
        chooseSavePath(view, Tr::tr("I/O map"), document.title() + u".csv"_s, [&document](const QString& path) {
            saveFile(path, toCsv({ioMapTable(*document.configuration())}));
        });
    });
    QPushButton* importNames = button(Tr::tr("Import signals…"), [view, &document] {
        chooseFile(view, Tr::tr("Import signals"), fileFilter(u"CSV"_s, u"*.csv *.txt"_s),
                   [view, &document](const QString& path) {
                       int count = 0;
                       document.edit(Tr::tr("Import signals"), [&](project::Project& project) {
                           count = importSignals(project, readFile(path, project::maxSignalCsvBytes), path,
                                                 CatalogStore::encoding());
                       });
                       showMessage(view, Tr::tr("%1 signals were imported.", count));
                   });
    });
    return new CompiledPanel(document, view, readableIoMap, row({exportMap, importNames, nullptr}));
}

} // namespace pb::views
