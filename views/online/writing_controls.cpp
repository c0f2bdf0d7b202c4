// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/writing_controls.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/reports/questions.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/panel.h"

#include <QBoxLayout>

namespace pb::views {

namespace {

void askToEnableWriting(QWidget* parent, Workbench& workbench) {
    const board::Snapshot& snapshot = workbench.session.requireLive();
    if (!snapshot.mismatch.isEmpty())
        throw Error(Tr::tr("Writing needs a board that runs exactly this project. %1", snapshot.mismatch.front()));
    if (snapshot.layoutVerified || snapshot.layoutConfirmed || !snapshot.configuration)
        workbench.writing.enable();
    else
        confirm(parent, workbench.session.gatewayLabel() + u": "_s + board::unverifiedLayoutNotice(),
                Tr::tr("Enable writing"), [&workbench] { workbench.writing.enable(); });
}

QString runningDrivesQuestion(const Session& session, const std::vector<project::DriveAxis>& axes) {
    std::set<int> addresses;
    for (const project::DriveAxis& axis : axes)
        addresses.insert(axis.control.address);
    return session.gatewayLabel() + u": "_s +
           Tr::tr("The drive at station %1 has its control word from here, and may be running. It runs on until it "
                  "gets a stop command.",
                  board::numberRanges({addresses.begin(), addresses.end()}));
}

/// Restoring would give its control word a bare zero, which a drive may ignore.
void askToStopDrives(QWidget* parent, Workbench& workbench, const Handler& goOn) {
    Writing& writing = workbench.writing;
    const std::vector<project::DriveAxis> axes = writing.startedDrives();
    if (axes.empty()) {
        goOn();
        return;
    }
    ask(parent, runningDrivesQuestion(workbench.session, axes),
        {{Tr::tr("Stop the drive"), [&writing, axes, goOn] { writing.stopDrives(axes, goOn); }},
         {Tr::tr("Leave it running"), [&writing, goOn] {
              writing.leaveDrivesRunning();
              goOn();
          }}});
}

QString zeroWarning(const Workbench& workbench) {
    const auto isDrive = [&](int address) {
        const project::Slave* slave = workbench.document.project().slaveAt(address);
        return slave && std::ranges::any_of(driveAxesOf(*slave), [](const project::DriveAxis& axis) {
                   return !axis.control.drive.isKnown();
               });
    };
    return std::ranges::any_of(workbench.writing.changedStations(), isDrive)
               ? u' ' +
                     Tr::tr("A control word of zero may not stop a drive. Send the stop command of its manual first.")
               : QString();
}

void restoreOutputs(QWidget* parent, Workbench& workbench) {
    const auto restore = [&workbench] { workbench.writing.restore(); };
    if (const QString warning = zeroWarning(workbench).trimmed(); !warning.isEmpty())
        askToStopDrives(parent, workbench, [=] { confirm(parent, warning, Tr::tr("Restore outputs"), restore); });
    else
        askToStopDrives(parent, workbench, restore);
}

void askToRestore(QWidget* parent, Workbench& workbench, const Handler& goOn) {
    Writing& writing = workbench.writing;
    if (writing.changedStations().empty() || !workbench.session.isConnected()) {
        goOn();
        return;
    }
    const QString question = Tr::tr("You have changed outputs of these stations: %1. They keep these values, unless "
                                    "you restore the values from before.",
                                    board::numberRanges(writing.changedStations())) +
                             zeroWarning(workbench);
    ask(parent, workbench.session.gatewayLabel() + u": "_s + (writing.status().endCause + u' ' + question).trimmed(),
        {{Tr::tr("Restore outputs"), [&writing, goOn] { writing.restore(goOn); }},
         {Tr::tr("Leave them"), [&writing, goOn] {
              writing.keepChanges();
              goOn();
          }}});
}

} // namespace

QWidget* makeWritingButtons(Workbench& workbench) {
    Writing& writing = workbench.writing;
    const Session& session = workbench.session;
    auto* enabled = new QPushButton(Tr::tr("Enable writing"));
    enabled->setCheckable(true);
    enabled->setAccessibleName(enabled->text());
    setLook(enabled, Look::Plain, Tone::Warning);
    QPushButton* restore =
        button(Tr::tr("Restore outputs"), [enabled, &workbench] { restoreOutputs(enabled, workbench); });
    QWidget* buttons = row({restore, enabled});
    const auto show = [=, &session, &writing] {
        const bool mayWrite = session.isLive() && !session.isReadOnly();
        enabled->setChecked(writing.isEnabled());
        enabled->setText(writing.isEnabled() ? withSymbol(Tone::Warning, Tr::tr("Writing enabled"))
                                             : Tr::tr("Enable writing"));
        enabled->setEnabled(writing.isEnabled() || mayWrite);
        restore->setHidden(writing.changedStations().empty());
        restore->setEnabled(mayWrite);
    };
    listen(enabled, &QPushButton::clicked, buttons, [=, &workbench](bool isOn) {
        guarded(buttons, [&] {
            isOn ? askToEnableWriting(buttons, workbench) : disableWritingAndOfferRestore(buttons, workbench);
        });
        show();
    });
    listen(&writing, &Writing::changed, buttons, show);
    listen(&session, &Session::changed, buttons, show);
    show();
    return buttons;
}

QWidget* makePulseStrip(Writing& writing) {
    QLabel* text = note();
    text->setAccessibleName(Tr::tr("Unfinished pulse"));
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QWidget* strip = row({text, button(Tr::tr("Give up"), [&writing] { writing.giveUpPulse(); })});
    strip->setContentsMargins(8, 4, 8, 4);
    strip->hide();
    const auto show = [=, &writing] {
        const std::optional<Error> trouble = writing.status().pulseTrouble;
        if (trouble)
            setNote(text, trouble->message() + u' ' + Tr::tr("The end is tried until it succeeds."), Tone::Bad);
        strip->setVisible(trouble.has_value());
    };
    listen(&writing, &Writing::changed, strip, show);
    return strip;
}

void disableWritingAndOfferRestore(QWidget* parent, Workbench& workbench, const Handler& then) {
    const Handler goOn = then ? then : [] {};
    const auto disable = [=, &workbench] {
        workbench.writing.disable();
        workbench.writing.cutPulseShort([=, &workbench] { askToRestore(parent, workbench, goOn); });
    };
    if (workbench.writing.startedDrives().empty())
        disable();
    else // Cancel then leaves writing as it is.
        workbench.writing.cutPulseShort([=, &workbench] { askToStopDrives(parent, workbench, disable); });
}

void offerDriveStop(QWidget* parent, Workbench& workbench, int address) {
    const std::vector<project::DriveAxis> axes = workbench.writing.startedDrives(address);
    if (!axes.empty())
        ask(parent, runningDrivesQuestion(workbench.session, axes),
            {{Tr::tr("Stop the drive"), [&workbench, axes] { workbench.writing.stopDrives(axes, {}); }}},
            Tr::tr("Leave it running"));
}

} // namespace pb::views
