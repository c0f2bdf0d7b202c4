// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/replace_dialog.h"

#include "board/operations/replace_device.h"
#include "board/reports/questions.h"
#include "views/parts/dialogs.h"
#include "views/parts/notice.h"

namespace pb::views {

void showReplaceDialog(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    const int address = workbench.document.requireSlave().address;
    const board::Snapshot& snapshot = session.requireLive();
    session.requireWritable();
    const board::Replacement replacement =
        planReplacement(snapshot, *workbench.document.configuration(), session.profile(), address);
    const bool stopsPlant = replacement.change.stopFirst;
    const QString unguarded = stopsPlant ? unguardedStationsWarning(board::Mode::Stop, snapshot.layout()) : QString();
    auto* effect = new Notice(Tr::tr("Effect on the plant"));
    effect->say(stopsPlant ? Tone::Warning : Tone::Good, replacementHeadline(replacement), unguarded);
    const QString title = Tr::tr("Replace a device");
    const auto replace = [=, &session] {
        session.run(&session, title, [=, &session](board::Board& board) {
            return [&session, result = replaceDevice(board, replacement)] { session.announce(result); };
        });
    };
    showRiskyDialog(parent, title,
                    column({heading(Tr::tr("Replace %1", replacement.station), 1.3), shortNote(session.gatewayLabel()),
                            effect, note(replacementDetails(replacement))}),
                    stopsPlant ? Tr::tr("Stop plant and replace") : Tr::tr("Replace"), session.inThisRun(replace));
}

} // namespace pb::views
