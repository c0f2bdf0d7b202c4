// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/dialogs.h"

#include "text/file_kind.h"
#include "text/files.h"
#include "views/parts/listen.h"
#include "views/parts/preferences.h"
#include "views/parts/table_view.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QVBoxLayout>

namespace pb::views {
namespace {

QMessageBox* messageBox(QWidget* parent, QMessageBox::Icon kind, const QString& text,
                        QMessageBox::StandardButton standard) {
    auto* box = new QMessageBox(kind, QApplication::applicationDisplayName(), {}, standard,
                                parent ? parent->window() : nullptr);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setDefaultButton(standard);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        std::function<void(const QStringList&)> onChosen) {
    auto* dialog = new QFileDialog(parent->window(), title, Preferences().value("folder").toString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    listen(dialog, &QDialog::accepted, parent, [=, onChosen = std::move(onChosen)] {
        Preferences().setValue("folder", dialog->directory().path());
        guarded(parent, [&] { onChosen(dialog->selectedFiles()); });
    });
    return dialog;
}

QFileDialog* pathDialog(QWidget* parent, const QString& title, const QString& filter, PathHandler onChosen) {
    return fileDialog(parent, title, filter,
                      [onChosen = std::move(onChosen)](const QStringList& paths) { onChosen(paths.value(0)); });
}

void openAs(QFileDialog* dialog, QFileDialog::FileMode mode) {
    dialog->setFileMode(mode);
    dialog->open();
}

} // namespace

void guarded(QWidget* parent, const Handler& handler) {
    try {
        handler();
    } catch (const std::exception&) {
        showError(parent, currentError().message());
    }
}

void showError(QWidget* parent, const QString& message) {
    messageBox(parent, QMessageBox::Warning, message, QMessageBox::Ok)->open();
}

void showMessage(QWidget* parent, const QString& message) {
    messageBox(parent, QMessageBox::Information, message, QMessageBox::Ok)->open();
}

void ask(QWidget* parent, const QString& question, const std::vector<Answer>& answers, const QString& refusal) {
    QMessageBox* box = messageBox(parent, QMessageBox::Question, question, QMessageBox::Cancel);
    if (!refusal.isEmpty())
        box->button(QMessageBox::Cancel)->setText(refusal);
    std::map<QAbstractButton*, Handler> handlers;
    for (const Answer& answer : answers)
        handlers[box->addButton(answer.text, QMessageBox::AcceptRole)] = answer.chosen;
    listen(box, &QDialog::finished, parent, [=] {
        if (const auto found = handlers.find(box->clickedButton()); found != handlers.end())
            guarded(parent, found->second);
    });
    box->open();
}

QString fileFilter(const QString& kind, const QString& patterns) {
    return kind + u" ("_s + patterns + u");;"_s + Tr::tr("All files") + u" (*)"_s;
}

QString gsdPatterns() {
    return u"*.gs? *.GS?"_s;
}

void chooseFile(QWidget* parent, const QString& title, const QString& filter, PathHandler onChosen) {
    openAs(pathDialog(parent, title, filter, std::move(onChosen)), QFileDialog::ExistingFile);
}

void chooseFiles(QWidget* parent, const QString& title, const QString& filter,
                 std::function<void(const QStringList&)> onChosen) {
    openAs(fileDialog(parent, title, filter, std::move(onChosen)), QFileDialog::ExistingFiles);
}

void chooseFolder(QWidget* parent, const QString& title, PathHandler onChosen) {
    openAs(pathDialog(parent, title, {}, std::move(onChosen)), QFileDialog::Directory);
}

void chooseSavePath(QWidget* parent, const QString& title, const QString& suggestedName, PathHandler onChosen) {
    const QString suffix = suggestedName.section(u'.', -1);
    QFileDialog* dialog =
        pathDialog(parent, title, u"*."_s + suffix, [suffix, onChosen = std::move(onChosen)](const QString& path) {
            refuseOtherKind(path, suffix);
            onChosen(path);
        });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(safeFileName(suggestedName));
    openAs(dialog, QFileDialog::AnyFile);
}

QDialog* showDialog(QWidget* parent, const QString& title, QWidget* content, const QString& verb, Handler onAccept) {
    auto* dialog = new QDialog(parent->window());
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(verb.isEmpty() ? QDialogButtonBox::Close : QDialogButtonBox::Cancel);

    listen(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    listen(buttons, &QDialogButtonBox::accepted, dialog, [dialog, onAccept = std::move(onAccept)] {
        guarded(dialog, [&] {
            onAccept();
            dialog->accept();
        });
    });
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(spacing::wide, spacing::wide, spacing::wide, spacing::wide);
    layout->setSpacing(spacing::wide);
    layout->addWidget(content);
    layout->addWidget(buttons);
    if (!verb.isEmpty()) // A button becomes the default only once it is inside the dialog.
        buttons->addButton(verb, QDialogButtonBox::AcceptRole)->setDefault(true);
    dialog->setMinimumWidth(500);
    dialog->open();
    return dialog;
}

QDialog* showRiskyDialog(QWidget* parent, const QString& title, QWidget* content, const QString& verb,
                         Handler onAccept) {
    QDialog* dialog = showDialog(parent, title, content, verb, std::move(onAccept));
    const auto* buttons = dialog->findChild<QDialogButtonBox*>(QString(), Qt::FindDirectChildrenOnly);
    QPushButton* cancel = buttons->button(QDialogButtonBox::Cancel);
    for (QPushButton* each : buttons->findChildren<QPushButton*>()) {
        each->setAutoDefault(false);
        setLook(each, each == cancel ? Look::Plain : Look::Danger);
    }
    cancel->setDefault(true);
    cancel->setFocus();
    return dialog;
}

void showTable(QWidget* parent, const Table& table) {
    auto* view = new TableView(table.title);
    view->wrapText();
    view->makeSortable();
    view->setTable(table);
    showDialog(parent, table.title, view)->resize(900, 440);
}

} // namespace pb::views
