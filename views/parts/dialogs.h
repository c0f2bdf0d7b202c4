// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"

#include <QDialog>

/// None of these blocks. A nested event loop would hold up the delivery of polls, and old values would pass for live.
namespace pb::views {

/// Runs `handler`, and shows an Error that it throws.
void guarded(QWidget* parent, const Handler& handler);
void showError(QWidget* parent, const QString& message);
void showMessage(QWidget* parent, const QString& message);

struct Answer {
    QString text;
    Handler chosen;
};

/// Offers the answers and Cancel, which is the default. `refusal` replaces that word where it could be misread.
void ask(QWidget* parent, const QString& question, const std::vector<Answer>& answers, const QString& refusal = {});

inline void confirm(QWidget* parent, const QString& question, const QString& verb, Handler onYes) {
    ask(parent, question, {{verb, std::move(onYes)}});
}

using PathHandler = std::function<void(const QString&)>;

/// A file dialog's filter: "Projects (*.pbproj)".
QString fileFilter(const QString& kind, const QString& patterns);
/// For fileFilter(): a GSD in any language.
QString gsdPatterns();
void chooseFile(QWidget* parent, const QString& title, const QString& filter, PathHandler onChosen);
void chooseFiles(QWidget* parent, const QString& title, const QString& filter,
                 std::function<void(const QStringList&)> onChosen);
void chooseFolder(QWidget* parent, const QString& title, PathHandler onChosen);
/// A name without an ending gets that of `suggestedName`.
void chooseSavePath(QWidget* parent, const QString& title, const QString& suggestedName, PathHandler onChosen);

/// Shows `content` with a button named `verb`. The dialog stays open if `onAccept` throws. Without a verb it only
/// closes.
QDialog* showDialog(QWidget* parent, const QString& title, QWidget* content, const QString& verb = {},
                    Handler onAccept = {});
/// The same for a command that stops a plant or moves machines: Cancel is the default, so that Enter does neither.
QDialog* showRiskyDialog(QWidget* parent, const QString& title, QWidget* content, const QString& verb,
                         Handler onAccept);
void showTable(QWidget* parent, const Table& table);

} // namespace pb::views
