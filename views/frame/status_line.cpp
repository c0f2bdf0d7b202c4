// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/status_line.h"

#include "board/operations/names.h"
#include "board/reports/explanation.h"
#include "board/reports/station_findings.h"
#include "online/devices/instrument.h"
#include "views/online/comparison_dialog.h"
#include "views/online/gateway_check_dialog.h"
#include "views/online/online_commands.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QTimer>

namespace pb::views {

namespace {

class StatusLine : public QWidget {
public:
    explicit StatusLine(Workbench& workbench) : m_workbench(workbench), m_session(workbench.session) {
        m_summary->setAccessibleName(Tr::tr("Project"));
        m_running->setAccessibleName(Tr::tr("Stations running"));
        m_faulty->setAccessibleName(Tr::tr("Stations with a fault"));
        m_differing->setAccessibleName(Tr::tr("Differences to the board"));
        m_message->setAccessibleName(Tr::tr("Message"));
        m_marks->setAccessibleName(Tr::tr("Writing"));
        m_progress->setAccessibleName(Tr::tr("Command"));
        m_progress->setFixedSize(120, fontMetrics().height());
        m_progress->setTextVisible(false);
        m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* line = new QHBoxLayout(this);
        line->setContentsMargins(spacing::normal, 0, spacing::normal, 0);
        for (QWidget* widget :
             Widgets{m_summary, m_running, m_faulty, m_differing, m_message, m_progress, m_cancel, m_marks, m_profile})
            line->addWidget(widget, widget == m_message ? 1 : 0);
        setFixedHeight(fontMetrics().height() + spacing::normal);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

        m_messageTimer.setSingleShot(true);
        listen(&m_messageTimer, &QTimer::timeout, this, [this] { announce({}); });
        listen(&m_session, &Session::announced, this, &StatusLine::announce);
        listen(&m_session, &Session::changed, this, &StatusLine::refresh);
        listen(&m_session, &Session::stateChanged, this, &StatusLine::refresh);
        listen(&workbench.document, &Document::changed, this, &StatusLine::refresh);
        listen(&workbench.writing, &Writing::changed, this, &StatusLine::refresh);
        refresh();
    }

private:
    void announce(const QString& message) {
        m_announced = message;
        if (!message.isEmpty())
            m_messageTimer.start(10s);
        refresh();
    }

    std::vector<int> addressesWhere(bool StationState::*holds) const {
        std::vector<int> addresses;
        for (const StationState& state : m_workbench.plant.stations())
            if (state.*holds && state.selection.kind != Selection::Kind::Master)
                addresses.push_back(state.address);
        return addresses;
    }

    /// Each further click leads to the next of them.
    void visit(const std::vector<int>& addresses) {
        Navigator& navigator = m_workbench.navigator;
        const int shown = navigator.page() == Page::Station ? m_workbench.document.selectedAddress() : -1;
        const auto here = std::ranges::find(addresses, shown);
        if (addresses.empty())
            navigator.go(Page::Overview);
        else
            navigator.goToFaultOf(here == addresses.end() || here + 1 == addresses.end() ? addresses.front() : here[1]);
    }

    void showLink(QPushButton* link, Tone tone, const QString& text) const {
        setLook(link, Look::Link, tone);
        link->setText(fontMetrics().elidedText(text, Qt::ElideRight, 50 * fontMetrics().averageCharWidth()));
        link->setHidden(text.isEmpty());
    }

    void showStations() {
        const board::RunningCount count =
            m_session.isLive() ? countRunning(*m_session.snapshot()) : board::RunningCount();
        const bool isStopped = m_session.isLive() && !m_session.snapshot()->master.exchangesData();
        const Tone tone = count.missing.empty() ? Tone::Good : isStopped ? Tone::Warning : Tone::Bad;
        const QString down = count.missing.empty() || isStopped
                                 ? QString()
                                 : u" ("_s + Tr::tr("down: %1", board::numberRanges(count.missing)) + u')';
        showLink(m_running, tone, count.expected == 0 ? QString() : withSymbol(tone, count.text() + down));
        const size_t faulty = addressesWhere(&StationState::hasFault).size();
        showLink(m_faulty, Tone::Warning,
                 faulty == 0 ? QString() : withSymbol(Tone::Warning, Tr::tr("%1 with a fault", faulty)));

        const std::vector<int> differing = addressesWhere(&StationState::differs);
        QString difference;
        if (m_session.isLive() && !m_session.snapshot()->mismatch.isEmpty() &&
            m_session.snapshot()->master.isConfigured())
            difference = differing.empty() ? Tr::tr("≠ The project differs from the board")
                         : differing.size() == 1
                             ? Tr::tr("≠ Station %1 differs from the board", differing.front())
                             : Tr::tr("≠ %n stations differ from the board", nullptr, differing.size());
        showLink(m_differing, Tone::Warning, difference);
    }

    QString marks() const {
        QStringList words;
        if (m_session.isSimulated())
            words << Tr::tr("Simulated");
        if (m_session.isConnected() && m_session.isReadOnly())
            words << Tr::tr("Read-only");
        if (m_session.isRecording())
            words << Tr::tr("Recording to a file");
        if (m_session.isLive() && m_session.snapshot()->layoutConfirmed)
            words << Tr::tr("Configuration confirmed by a user");
        words << (m_workbench.writing.isEnabled() ? Tr::tr("Writing is enabled: machines may move.")
                                                  : m_workbench.writing.status().endCause);
        words.removeAll(QString());
        return words.join(u" · ");
    }

    void refresh() {
        const Document& document = m_workbench.document;
        const board::Configuration& configuration = *document.configuration();
        const QStringList figures{Tr::tr("%n slaves", nullptr, configuration.slaves.size()),
                                  gsd::rateText(configuration.bus.rate),
                                  Tr::tr("estimated cycle %1 ms", QString::number(configuration.bus.cycleMs, 'f', 1))};
        setNote(m_summary, document.isOpen() && !m_session.isLive() ? figures.join(u"  ·  ") : QString(), Tone::Muted);
        showStations();
        m_message->setText(m_session.isBusy() ? m_session.progress().step : m_announced);
        m_progress->setVisible(m_session.isBusy());
        m_cancel->setVisible(m_session.isBusy());
        m_progress->setRange(0, int(m_session.progress().total));
        m_progress->setValue(int(m_session.progress().done));
        setNote(m_marks, marks(), Tone::Warning);
        const bool isUnverified = m_session.isConnected() && !m_session.simulator() &&
                                  !m_session.profile().isConfirmed(board::element::image);
        m_profile->setVisible(isUnverified);
    }

    Workbench& m_workbench;
    Session& m_session;
    QLabel* m_summary = shortNote();
    QPushButton* m_running = linkButton({}, [this] { visit(addressesWhere(&StationState::isDown)); });
    QPushButton* m_faulty = linkButton({}, [this] { visit(addressesWhere(&StationState::hasFault)); });
    QPushButton* m_differing = linkButton({}, [this] { showComparison(this, m_workbench); });
    QLabel* m_message = shortNote();
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_cancel = linkButton(Tr::tr("Cancel"), [this] { abortCommand(this, m_session); });
    QLabel* m_marks = shortNote();
    QPushButton* m_profile =
        linkButton(Tr::tr("Gateway profile not verified · Check…"), [this] { showGatewayCheck(this, m_workbench); });
    QString m_announced;
    QTimer m_messageTimer;
};

QStringList bannerSentences(const Session& session) {
    if (!session.isLive())
        return {session.staleText()};
    const board::Snapshot& snapshot = *session.snapshot();
    if (snapshot.device.firmware == board::Firmware::Boot)
        return {Tr::tr("The board runs its boot firmware, so the bus stands still. If an upgrade was interrupted, "
                       "repeat it. Otherwise set switch SW3 to OFF and cycle the power.")};
    QStringList sentences = caveatsOf(snapshot);
    // Where the board's download is known, the tree and the status bar tell what differs.
    if (!snapshot.mismatch.isEmpty() && !snapshot.comparison && !session.isBusy())
        sentences.prepend(Tr::tr("≠ The board does not run this project. %1", snapshot.mismatch.front()));
    return sentences;
}

} // namespace

QWidget* makeStatusLine(Workbench& workbench) {
    return new StatusLine(workbench);
}

QWidget* makeBanner(Workbench& workbench) {
    const Session& session = workbench.session;
    QLabel* text = note();
    text->setAccessibleName(Tr::tr("Warning"));
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QPushButton* confirmation =
        button(Tr::tr("The board runs this project…"), [text, &workbench] { askToConfirmLayout(text, workbench); });
    QWidget* banner = row({text, confirmation});
    banner->setContentsMargins(spacing::wide, spacing::tight, spacing::normal, spacing::tight);
    banner->setAutoFillBackground(true);
    banner->hide();
    listen(&session, &Session::changed, banner, [=, &session, &workbench] {
        const Tone tone = session.isLive() ? Tone::Warning : Tone::Bad;
        QPalette palette = banner->palette();
        palette.setColor(QPalette::Window, toneFill(tone));
        if (palette != banner->palette())
            banner->setPalette(palette);
        QStringList sentences = bannerSentences(session);
        if (const std::vector<int>& simulating = workbench.simulations.addresses(); !simulating.empty())
            sentences << online::simulationNotice(board::numberRanges(simulating));
        setNote(text, sentences.join(u' ').trimmed(), tone);
        confirmation->setVisible(session.isLive() && !session.isReadOnly() && session.snapshot()->mismatch.isEmpty() &&
                                 showsUnverifiedValues(*session.snapshot()));
        banner->setHidden(text->text().isEmpty());
    });
    return banner;
}

} // namespace pb::views
