// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/writing_bar.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/reports/questions.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/panel.h"

#include <QBoxLayout>

namespace pb::views {

namespace {

std::pair<QString, Tone> writingRemark(const Workbench& workbench) {
    const Session& session = workbench.session;
    const board::SnapshotPtr& snapshot = session.snapshot();
    if (workbench.writing.isEnabled())
        return {Tr::tr("Writing is enabled: machines may move.") +
                    (session.profile().isConfirmed(board::element::image)
                         ? QString()
                         : u' ' + Tr::tr("Where this gateway has its outputs is not verified.")),
                Tone::Warning};
    if (const QString cause = workbench.writing.status().endCause; !cause.isEmpty())
        return {cause, Tone::Warning};
    if (!snapshot)
        return {Tr::tr("Connect to a gateway to see values."), Tone::Muted};
    if (!snapshot->configuration)
        return {Tr::tr("Open the project that the board runs: only it tells which byte is whose."), Tone::Muted};
    if (!snapshot->mismatch.isEmpty())
        return {Tr::tr("The board does not run this project, so there are no values."), Tone::Warning};
    return {session.isReadOnly() ? Tr::tr("Read-only") : QString(), Tone::Muted};
}

void askToEnableWriting(QWidget* parent, Workbench& workbench) {
    if (workbench.session.requireLive().layoutVerified)
        workbench.writing.enable();
    else
        confirm(parent, board::unverifiedLayoutNotice(), Tr::tr("Enable writing"),
                [&workbench] { workbench.writing.enable(); });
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
    ask(parent, (writing.status().endCause + u' ' + question).trimmed(),
        {{Tr::tr("Restore outputs"), [&writing, goOn] { writing.restore(goOn); }},
         {Tr::tr("Leave them"), [&writing, goOn] {
              writing.keepChanges();
              goOn();
          }}});
}

} // namespace

QWidget* makeWritingBar(Workbench& workbench) {
    Writing& writing = workbench.writing;
    auto* enabled = new QCheckBox(Tr::tr("Enable writing"));
    QPushButton* restore = button(Tr::tr("Restore outputs"), [&writing] { writing.restore(); });
    QLabel* remark = note();
    remark->setAccessibleName(Tr::tr("Writing"));
    remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QWidget* bar = row({enabled, restore, remark});
    static_cast<QBoxLayout*>(bar->layout())->setStretchFactor(remark, 1);
    bar->setFixedHeight(2 * bar->fontMetrics().height() + 8);
    const auto show = whileShown(bar, [=, &workbench, &writing] {
        enabled->setChecked(writing.isEnabled());
        enabled->setEnabled(writing.isEnabled() || writing.canEnable());
        restore->setEnabled(workbench.session.isLive() && !workbench.session.isReadOnly() &&
                            !writing.changedStations().empty());
        const auto [text, tone] = writingRemark(workbench);
        setNote(remark, text + u' ', tone);
        remark->setToolTip(plainToolTip(text));
    });
    listen(enabled, &QCheckBox::clicked, bar, [=, &workbench](bool on) {
        guarded(bar, [&] { on ? askToEnableWriting(bar, workbench) : disableWritingAndOfferRestore(bar, workbench); });
        show();
    });
    listen(&writing, &Writing::changed, bar, show);
    listen(&workbench.session, &Session::changed, bar, show);
    show();
    return bar;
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
