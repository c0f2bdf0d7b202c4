// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/encoding_dialog.h"

#include "text/code_page_guess.h"
#include "text/encoding_choice.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include <QPlainTextEdit>

namespace pb::views {
namespace {

/// The first few lines that are not plain ASCII, or else the start.
QByteArray tellingLines(const QByteArray& content) {
    QByteArray lines;
    qsizetype at = nextHighByte(content, 0);
    for (int count = 0; count < 6 && at < content.size(); ++count) {
        const qsizetype start = std::max(content.lastIndexOf('\n', at) + 1, at - 40);
        const qsizetype end = content.indexOf('\n', at);
        lines += content.mid(start, end < 0 ? 100 : std::min<qsizetype>(100, end - start)).trimmed() + '\n';
        at = end < 0 ? content.size() : nextHighByte(content, end);
    }
    constexpr qsizetype startBytes = 300;
    return lines.isEmpty() ? content.left(startBytes) : lines;
}

} // namespace

void askForEncoding(QWidget* parent, const QString& path, const QByteArray& content, const Handler& then) {
    const auto encoding = std::make_shared<Encoding>(guessEncoding(content).encoding);
    auto* preview = new QPlainTextEdit;
    preview->setReadOnly(true);
    preview->setAccessibleName(Tr::tr("Preview"));
    const auto show = [=, lines = tellingLines(content)] {
        preview->setPlainText(printable(decodeText(lines, *encoding)));
    };
    auto* form = new FieldForm([encoding] { return Fields{encodingField(*encoding)}; },
                               [=](const QString&, const QString& value) {
                                   encodingField(*encoding).set(value);
                                   show();
                               });
    show();
    QLabel* question = note(Tr::tr("Choose the encoding in which %1 reads correctly. It is kept for this file.", path));
    showDialog(parent, Tr::tr("Text encoding"), column({question, form, heading(Tr::tr("Preview")), preview}),
               Tr::tr("Apply"), [=] {
                   chooseEncoding(content, *encoding);
                   then();
               });
}

} // namespace pb::views
