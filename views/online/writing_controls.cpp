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

void askToRestore(QWidget* parent, Workbench& workbench, const Handler& goOn) {
    Writing& writing = workbench.writing;
    if (writing.changedStations().empty() || !workbench.session.isConnected()) {
        goOn();
        return;
    }
    const QString question = Tr::tr("You have changed outputs of these stations: %1. They keep these values, unless "
                                    "you restore the values from before.",
                                    board::numberRanges(writing.changedStations()));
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
    QPushButton* restore = button(Tr::tr("Restore outputs"), [&writing] { writing.restore(); });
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
    workbench.writing.disable();
    workbench.writing.cutPulseShort([=, &workbench] { askToRestore(parent, workbench, goOn); });
}

} // namespace pb::views
