// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/status_line.h"

#include "board/operations/names.h"
#include "board/reports/explanation.h"
#include "board/reports/station_findings.h"
#include "views/online/online_commands.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QProgressBar>
#include <QStatusBar>

namespace pb::views {
namespace {

QString linkWords(const Session& session) {
    switch (session.state()) {
    case Session::State::Connecting:
        return Tr::tr("Connecting to %1", session.peer());
    case Session::State::Online:
        return Tr::tr("Connected to %1", session.peer());
    case Session::State::Lost:
        return session.meetsAnotherBoard() ? Tr::tr("Another board at %1", session.peer())
                                           : Tr::tr("Link to %1 lost", session.peer());
    case Session::State::Disconnected:
        break;
    }
    return Tr::tr("Not connected");
}

QLabel* statusLabel(QStatusBar* bar, const QString& name) {
    QLabel* label = note();
    label->setWordWrap(false);
    label->setAccessibleName(name);
    label->setContentsMargins(6, 0, 6, 0);
    bar->addPermanentWidget(label);
    return label;
}

void addCommandProgress(QStatusBar* bar, Session& session) {
    QLabel* step = statusLabel(bar, Tr::tr("Command"));
    auto* progress = new QProgressBar;
    progress->setFixedWidth(120);
    progress->setAccessibleName(Tr::tr("Command"));
    QWidget* running = row({progress, button(Tr::tr("Cancel"), [bar, &session] { abortCommand(bar, session); })});
    running->setMaximumHeight(bar->fontMetrics().height() + 8);
    bar->addPermanentWidget(running);
    bar->setMinimumHeight(running->maximumHeight() + 6);
    const auto show = [=, &session] {
        const Progress& now = session.progress();
        setNote(step, session.isBusy() ? step->fontMetrics().elidedText(now.step, Qt::ElideRight, 320) : QString());
        running->setVisible(session.isBusy());
        progress->setRange(0, int(now.total));
        progress->setValue(int(now.done));
    };
    listen(&session, &Session::stateChanged, bar, show);
    show();
}

} // namespace

QWidget* makeRunningCount(Workbench& workbench, const Handler& show) {
    Session& session = workbench.session;
    QPushButton* count = button({}, [&workbench, show] {
        if (const std::vector<int> missing = countRunning(workbench.session.requireLive()).missing; !missing.empty())
            workbench.document.selectAddress(missing.front());
        show();
    });
    count->setAccessibleName(Tr::tr("Stations running"));
    count->setFlat(true);
    count->setMaximumHeight(count->fontMetrics().height() + 8);
    QFont bold = count->font();
    bold.setBold(true);
    count->setFont(bold);
    const auto update = [count, &session] {
        const board::RunningCount running =
            session.isLive() ? countRunning(*session.snapshot()) : board::RunningCount();
        const Tone tone = running.missing.empty() ? Tone::Good : Tone::Bad;
        const QString missing = running.missing.empty()
                                    ? QString()
                                    : u" ("_s + Tr::tr("down: %1", board::numberRanges(running.missing)) + u')';
        QPalette palette = count->palette();
        palette.setColor(QPalette::ButtonText, toneColor(tone));
        if (palette != count->palette())
            count->setPalette(palette);
        count->setText(
            count->fontMetrics().elidedText(toneSymbol(tone) + u' ' + running.text() + missing, Qt::ElideRight, 340));
        if (count->parentWidget())
            count->setVisible(running.expected > 0);
    };
    listen(&session, &Session::changed, count, update);
    QTimer::singleShot(0, count, update);
    return count;
}

void fillStatusBar(QStatusBar* bar, Workbench& workbench) {
    Session& session = workbench.session;
    addCommandProgress(bar, session);
    QLabel* marks = statusLabel(bar, Tr::tr("Simulated"));
    QLabel* link = statusLabel(bar, Tr::tr("Gateway"));
    QLabel* master = statusLabel(bar, Tr::tr("Master"));
    QFont bold = marks->font();
    bold.setBold(true);
    marks->setFont(bold);
    const auto show = [=, &session, &workbench] {
        using enum Session::State;
        QStringList words;
        if (session.isSimulated())
            words << Tr::tr("Simulated");
        if (session.isConnected() && session.isReadOnly())
            words << Tr::tr("Read-only");
        if (session.isRecording())
            words << Tr::tr("Recording to a file");
        if (workbench.writing.isEnabled())
            words << Tr::tr("Writing enabled");
        setNote(marks, words.join(u" · "), Tone::Warning);
        const Session::State state = session.state();
        const Tone tone = state == Online ? Tone::Good : state == Lost ? Tone::Bad : Tone::Muted;
        setNote(link, toneSymbol(tone) + u' ' + linkWords(session), tone);
        const board::SnapshotPtr& snapshot = session.snapshot();
        if (!session.isLive())
            setNote(master, {});
        else if (snapshot->master.hidesConfiguration())
            setNote(master, Tr::tr("Master: %1", modeName(snapshot->master.mode)));
        else
            setNote(master, Tr::tr("Master: %1 · cycle %2 ms", modeName(snapshot->master.mode),
                                   QString::number(snapshot->master.cycleMs(), 'f', 1)));
    };
    listen(&session, &Session::changed, bar, show);
    listen(&workbench.writing, &Writing::changed, bar, show);
    listen(&session, &Session::stateChanged, bar, show);
    listen(&session, &Session::announced, bar, [bar](const QString& message) { bar->showMessage(message, 10000); });
    show();
}

QWidget* makeBanner(Session& session) {
    QLabel* banner = note();
    banner->setAccessibleName(Tr::tr("Warning"));
    banner->setContentsMargins(8, 4, 8, 4);
    banner->setAutoFillBackground(true);
    banner->hide();
    listen(&session, &Session::changed, banner, [banner, &session] {
        const board::SnapshotPtr& snapshot = session.snapshot();
        const bool differs = session.isLive() && !snapshot->mismatch.isEmpty() && !session.isBusy();
        const Tone tone = session.isLive() ? Tone::Warning : Tone::Bad;
        QPalette palette = banner->palette();
        palette.setColor(QPalette::Window, toneFill(tone));
        if (palette != banner->palette())
            banner->setPalette(palette);
        QStringList sentences = session.isLive() ? caveatsOf(*snapshot) : QStringList{session.staleText()};
        if (session.isLive() && snapshot->device.firmware == board::Firmware::Boot)
            sentences = {Tr::tr("The board runs its boot firmware, so the bus stands still. If an upgrade was "
                                "interrupted, repeat it. Otherwise set switch SW3 to OFF and cycle the power.")};
        else if (differs)
            sentences.prepend(Tr::tr("≠ The board does not run this project. %1", snapshot->mismatch.front()));
        setNote(banner, sentences.join(u' '), tone);
    });
    return banner;
}

} // namespace pb::views
