// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/arm_bar.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/reports/questions.h"
#include "views/parts/dialogs.h"
#include "views/parts/panel.h"

#include <QBoxLayout>

namespace pb::views {

namespace {

std::pair<QString, Tone> armingRemark(const Workbench& workbench) {
    const Session& session = workbench.session;
    const board::SnapshotPtr& snapshot = session.snapshot();
    if (workbench.arming.isArmed())
        return {Tr::tr("Writing is enabled: machines may move.") + guessNote(session.profile(), board::element::image),
                Tone::Warning};
    if (const QString cause = workbench.arming.status().endCause; !cause.isEmpty())
        return {cause, Tone::Warning};
    if (!snapshot)
        return {Tr::tr("Connect to a gateway to see values."), Tone::Muted};
    if (!snapshot->configuration)
        return {Tr::tr("Open the project that the board runs: only it tells which byte is whose."), Tone::Muted};
    if (!snapshot->mismatch.isEmpty())
        return {Tr::tr("The board does not run this project, so there are no values."), Tone::Warning};
    return {session.isReadOnly() ? Tr::tr("Read-only") : QString(), Tone::Muted};
}

void askToArm(QWidget* parent, Workbench& workbench) {
    if (workbench.session.requireLive().layoutVerified)
        workbench.arming.arm();
    else
        confirm(parent, board::unverifiedLayoutNotice(), Tr::tr("Enable writing"),
                [&workbench] { workbench.arming.arm(); });
}

void offerPutBack(QWidget* parent, Workbench& workbench, const Handler& goOn) {
    Arming& arming = workbench.arming;
    if (arming.changedStations().empty() || !workbench.session.isConnected()) {
        goOn();
        return;
    }
    const QString question = Tr::tr("You have changed outputs of these stations: %1. They keep these values, unless "
                                    "you restore the values from before.",
                                    board::numberRanges(arming.changedStations()));
    ask(parent, (arming.status().endCause + u' ' + question).trimmed(),
        {{Tr::tr("Restore outputs"), [&arming, goOn] { arming.restore(goOn); }},
         {Tr::tr("Leave them"), [&arming, goOn] {
              arming.keepChanges();
              goOn();
          }}});
}

} // namespace

QWidget* makeArmBar(Workbench& workbench) {
    Arming& arming = workbench.arming;
    auto* armed = new QCheckBox(Tr::tr("Enable writing"));
    QPushButton* putBack = button(Tr::tr("Restore outputs"), [&arming] { arming.restore(); });
    QLabel* remark = note();
    remark->setAccessibleName(Tr::tr("Writing"));
    remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QWidget* bar = row({armed, putBack, remark});
    static_cast<QBoxLayout*>(bar->layout())->setStretchFactor(remark, 1);
    bar->setFixedHeight(2 * bar->fontMetrics().height() + 8);
    const auto show = whileShown(bar, [=, &workbench, &arming] {
        armed->setChecked(arming.isArmed());
        armed->setEnabled(arming.isArmed() || arming.canArm());
        putBack->setEnabled(workbench.session.isLive() && !workbench.session.isReadOnly() &&
                            !arming.changedStations().empty());
        const auto [text, tone] = armingRemark(workbench);
        setNote(remark, text + u' ', tone);
        remark->setToolTip(plainToolTip(text));
    });
    QObject::connect(armed, &QCheckBox::clicked, bar, [=, &workbench](bool on) {
        guarded(bar, [&] { on ? askToArm(bar, workbench) : disarmAndOfferPutBack(bar, workbench); });
        show();
    });
    QObject::connect(&arming, &Arming::changed, bar, show);
    QObject::connect(&workbench.session, &Session::changed, bar, show);
    show();
    return bar;
}

QWidget* makePulseStrip(Arming& arming) {
    QLabel* text = note();
    text->setAccessibleName(Tr::tr("Unfinished pulse"));
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QWidget* strip = row({text, button(Tr::tr("Give up"), [&arming] { arming.giveUpPulse(); })});
    strip->setContentsMargins(8, 4, 8, 4);
    strip->hide();
    const auto show = [=, &arming] {
        const std::optional<Error> trouble = arming.status().pulseTrouble;
        if (trouble)
            setNote(text, trouble->message() + u' ' + Tr::tr("The end is tried until it succeeds."), Tone::Bad);
        strip->setVisible(trouble.has_value());
    };
    QObject::connect(&arming, &Arming::changed, strip, show);
    return strip;
}

void disarmAndOfferPutBack(QWidget* parent, Workbench& workbench, const Handler& then) {
    const Handler goOn = then ? then : [] {};
    workbench.arming.disarm();
    workbench.arming.cutPulseShort([=, &workbench] { offerPutBack(parent, workbench, goOn); });
}

} // namespace pb::views
