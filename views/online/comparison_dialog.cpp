// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/comparison_dialog.h"

#include "board/operations/layout_check.h"
#include "board/reports/change_report.h"
#include "board/reports/download_report.h"
#include "text/csv.h"
#include "text/files.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/table_view.h"

#include <QDialog>
#include <QHeaderView>

namespace pb::views {

namespace {

/// As tall as its wrapped rows, up to what a small screen can hold.
class ChangeTable : public TableView {
public:
    using TableView::TableView;

    void fitHeight() {
        constexpr int mostLinesInSight = 10;
        setFixedHeight(
            horizontalHeader()->sizeHint().height() +
            std::min(verticalHeader()->length() + 2, mostLinesInSight * verticalHeader()->defaultSectionSize()));
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        TableView::resizeEvent(event);
        fitHeight();
    }
};

} // namespace

QWidget* makeChangeTable(const Table& changes) {
    auto* view = new ChangeTable(changes.title);
    view->wrapText();
    view->tintOnly(int(changes.columns.size()) - 1);
    view->setTable(changes);
    view->fitHeight();
    return view;
}

QWidget* makeChangeList(const board::Comparison& comparison) {
    if (comparison.changes.empty())
        return note(Tr::tr("The board gets the same settings, modules and parameters that it has."));
    const Table tags = movedTagTable(comparison);
    QLabel* consequence = note();
    QWidget* moved = row({});
    QWidget* list = column({makeChangeTable(changeTable(comparison)), consequence, moved});
    setNote(consequence, consequenceText(comparison), Tone::Muted);
    const auto exportTags = [=] {
        chooseSavePath(list, tags.title, tags.title + u".csv"_s,
                       [tags](const QString& path) { saveFile(path, toCsv({tags})); });
    };
    moved->layout()->addWidget(row({heading(Tr::tr("%n tags move to other registers", nullptr, tags.rows.size())),
                                    linkButton(Tr::tr("Show…"), [=] { showTable(list, tags); }),
                                    linkButton(Tr::tr("Export list…"), exportTags), nullptr}));
    moved->setHidden(tags.rows.empty());
    if (const Table registers = movedRegisterTable(comparison); !registers.rows.empty())
        list->layout()->addWidget(
            row({linkButton(Tr::tr("Show all registers that move…"), [=] { showTable(list, registers); }), nullptr}));
    return list;
}

void showComparison(QWidget* parent, Workbench& workbench) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    if (!snapshot.configuration)
        throw Error(Tr::tr("Open a project to compare it with the board."));
    const bool hasChanges = snapshot.comparison && snapshot.remembered && !snapshot.comparison->changes.empty();
    QWidget* content = hasChanges ? column({note(rememberedNotice(*snapshot.remembered) + u' ' +
                                                 Tr::tr("The open project differs from it as follows.")),
                                            makeChangeList(*snapshot.comparison)})
                                  : note(comparisonSummary(snapshot));
    showDialog(parent, Tr::tr("Compare with the board"),
               column({heading(workbench.session.gatewayLabel(), 1.3), content, nullptr}))
        ->setMinimumWidth(hasChanges ? 780 : 500);
}

void askToConfirmLayout(QWidget* parent, Workbench& workbench) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    if (!snapshot.configuration)
        throw Error(Tr::tr("Open a project to compare it with the board."));
    if (!snapshot.mismatch.isEmpty() || snapshot.layoutVerified)
        throw Error(comparisonSummary(snapshot));
    changeBoard(
        parent, workbench.session, Tr::tr("The board runs this project"),
        layoutConfirmationQuestion(*snapshot.configuration),
        [configuration = snapshot.configuration](board::Board& board) { confirmLayout(board, *configuration); });
}

} // namespace pb::views
