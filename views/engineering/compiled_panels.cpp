// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/compiled_panels.h"

#include "board/reports/configuration_report.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"

#include <QHeaderView>

namespace pb::views {
namespace {

class CompiledPanel : public Panel {
public:
    CompiledPanel(Document& document, TableView* view, Table (*make)(const board::Configuration&))
        : m_document(document), m_view(view), m_make(make) {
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

} // namespace

QWidget* makeProblemPanel(Document& document) {
    auto* view =
        new TableView(Tr::tr("Problems"), Tr::tr("The project has no problems. For those of the plant, see Overview."));
    view->wrapText();
    view->horizontalHeader()->hide();
    view->tintOnly(0);
    view->onActivated([&document](int index) {
        const Place place = document.configuration()->problems[index].place;
        document.select(place.item >= 0 ? Selection{Selection::Kind::Slave, place.item, place.slot}
                                        : Selection{place.item == project::busItem ? Selection::Kind::Bus
                                                                                   : Selection::Kind::Master});
        Q_EMIT document.revealRequested();
    });
    return new CompiledPanel(document, view, [](const board::Configuration& configuration) {
        Table table = problemTable(configuration.problems);
        std::ranges::stable_sort(table.rows, std::greater(), &Row::tone); // Errors first.
        for (Row& problem : table.rows)
            problem.cells[0] = withSymbol(problem.tone, problem.cells[0]);
        return table;
    });
}

QWidget* makeFramePanel(Document& document) {
    auto* view = new TableView(Tr::tr("Compiled frames"),
                               Tr::tr("There are no frames while the project has errors. See Problems."));
    view->wrapText();
    return new CompiledPanel(document, view, board::frameTable);
}

} // namespace pb::views
