// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/devices/backup_commands.h"

#include "text/csv.h"
#include "text/file_kind.h"
#include "text/files.h"
#include "views/parts/dialogs.h"
#include "views/parts/notice.h"
#include "views/parts/table_view.h"

#include <QDialog>
#include <QLabel>

namespace pb::views {

namespace {

using Outcome = online::ParameterDifference::Outcome;

QWidget* makeDifferenceList(const online::ParameterComparison& comparison, const QString& headline,
                            const QString& warning) {
    const Table table = differenceTable(comparison);
    auto* view = new TableView(table.title, Tr::tr("The device has the values of the backup."));
    view->wrapText();
    view->setTable(table);
    view->setMinimumSize(860, 280);
    auto* notice = new Notice(Tr::tr("Result"));
    const bool hasTrouble = !warning.isEmpty() || comparison.interruption || comparison.count(Outcome::Failed) > 0;
    const bool isAllWell = comparison.count(Outcome::Restored) == std::ssize(comparison.differences);
    notice->say(hasTrouble || !isAllWell ? Tone::Warning : Tone::Good, headline, warning);
    QPushButton* save = linkButton(Tr::tr("Export list…"), [view, table] {
        chooseSavePath(view, table.title, table.title + u".csv"_s,
                       [table](const QString& path) { saveFile(path, toCsv({table})); });
    });
    return column({notice, view, row({save, nullptr})});
}

using ComparisonHandler = std::function<void(const online::ParameterComparison&, devices::ParameterSet::Kind)>;

void chooseAndCompare(QWidget* parent, Session& session, const QString& title, const DeviceOpener& open,
                      const ComparisonHandler& then) {
    session.requireLive();
    chooseFile(parent, title, fileFilter(Tr::tr("Parameter backup"), u"*.pbpar"_s), [=, &session](const QString& path) {
        session.run(parent, title, [=](board::Board& board) -> Handler {
            const devices::ParameterSet backup = devices::loadParameterSet(path);
            return [then, kind = backup.kind, comparison = compareParameters(*open(board), backup)] {
                then(comparison, kind);
            };
        });
    });
}

void showRestored(QWidget* parent, const online::ParameterComparison& result, devices::ParameterSet::Kind kind) {
    const bool isVolatile = kind == devices::ParameterSet::Kind::Drive && result.count(Outcome::Restored) > 0;
    showDialog(parent, Tr::tr("Restore parameters"),
               makeDifferenceList(
                   result, result.summary(),
                   isVolatile
                       ? Tr::tr("The drive may lose these values at its next power cycle, unless you save them in it.")
                       : QString()));
}

} // namespace

void backUpParameters(QWidget* parent, Session& session, const QString& name,
                      const std::function<devices::ParameterSet(board::Board&)>& read) {
    session.requireLive();
    const QString title = Tr::tr("Parameter backup");
    chooseSavePath(parent, title, safeFileName(name) + u".pbpar"_s, [=, &session](const QString& path) {
        refuseOtherKind(path, u"pbpar"_s);
        session.run(&session, title, [=, &session](board::Board& board) -> Handler {
            const devices::ParameterSet backup = read(board);
            saveFile(path, toXml(backup));
            return [&session, count = backup.parameters.size()] {
                session.announce(Tr::tr("%n parameters are saved.", nullptr, count));
            };
        });
    });
}

void compareWithBackup(QWidget* parent, Session& session, const DeviceOpener& open) {
    const QString title = Tr::tr("Compare with a backup");
    chooseAndCompare(parent, session, title, open, [=](const online::ParameterComparison& comparison, auto) {
        showDialog(parent, title, makeDifferenceList(comparison, comparison.summary(), comparison.typeWarning));
    });
}

void restoreBackup(QWidget* parent, Session& session, const DeviceOpener& open, const Handler& onWritten) {
    const QString title = Tr::tr("Restore parameters");
    chooseAndCompare(
        parent, session, title, open,
        [=, &session](const online::ParameterComparison& preview, devices::ParameterSet::Kind kind) {
            if (preview.count(Outcome::ToWrite) == 0) {
                showDialog(parent, title,
                           makeDifferenceList(preview, Tr::tr("There is nothing to write."), preview.typeWarning));
                return;
            }
            const auto write = [=, &session] {
                session.run(parent, title, [=](board::Board& board) -> Handler {
                    return [=, result = restoreParameters(*open(board), preview)] {
                        showRestored(parent, result, kind);
                        onWritten();
                    };
                });
            };
            showRiskyDialog(parent, title,
                            makeDifferenceList(preview, session.gatewayLabel() + u": "_s + preview.summary(),
                                               restoreQuestion(preview, kind)),
                            Tr::tr("Write the parameters"), session.inThisRun(write));
        });
}

} // namespace pb::views
