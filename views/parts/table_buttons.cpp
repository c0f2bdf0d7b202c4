// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/table_buttons.h"

#include "text/csv.h"
#include "text/files.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"

namespace pb::views {

QPushButton* exportButton(TableView* view) {
    return button(Tr::tr("Export CSV…"), [view] {
        chooseSavePath(view, view->accessibleName(), view->accessibleName() + u".csv"_s,
                       [table = view->table()](const QString& path) { saveFile(path, toCsv({table})); });
    });
}

QPushButton* clearButton(TableView* view) {
    return button(Tr::tr("Empty the list"), [view] { view->setTable({{}, view->table().columns}); });
}

QLineEdit* filterBox(const std::function<void(const QString&)>& onChange) {
    QLineEdit* box = lineEdit(Tr::tr("Filter"));
    box->setClearButtonEnabled(true);
    box->setMaximumWidth(260);
    listen(box, &QLineEdit::textChanged, box, onChange);
    return box;
}

QLineEdit* filterBox(TableView* view) {
    view->makeSortable();
    QLineEdit* box = filterBox([view](const QString& words) { view->setFilter(words); });
    box->setAccessibleName(Tr::tr("Filter for %1", view->accessibleName()));
    return box;
}

} // namespace pb::views
