// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/loop_panel.h"

#include "board/reports/questions.h"
#include "online/loop_check/loop_report.h"
#include "text/csv.h"
#include "views/parts/dialogs.h"
#include "views/parts/flow.h"
#include "views/parts/listen.h"
#include "views/parts/pdf_tables.h"
#include "views/parts/table_buttons.h"

#include <QSpinBox>
#include <QTime>

namespace pb::views {

using project::CheckResult;

namespace {

/// The record's, with the terminal in place of the byte, and with what the station reports now.
QStringList columnsInWindow() {
    return {Tr::tr("Station"), Tr::tr("Slot"), Tr::tr("Channel"), Tr::tr("Tag"),
            Tr::tr("Result"),  Tr::tr("Time"), Tr::tr("Status"),  Tr::tr("Note")};
}

} // namespace

LoopPanel::LoopPanel(Workbench& workbench) : m_workbench(workbench), m_progress(workbench.loopProgress) {
    QFont large = font();
    large.setPointSizeF(3 * large.pointSizeF());
    large.setBold(true);
    m_latched->setFont(large);
    m_latched->setAccessibleName(Tr::tr("Last moved"));
    for (QLabel* label : {m_latched, m_detail}) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(false);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    m_tally->setWordWrap(false);
    m_tally->setAccessibleName(Tr::tr("Result"));
    m_scope->setMinimumContentsLength(22);
    m_value->setMaximumWidth(140);
    setNote(m_latched, u"—"_s, Tone::Muted);
    setNote(m_detail, Tr::tr("Tick the box, then move one input after the other."), Tone::Muted);
    m_waiting->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    const int noteColumn = int(columnsInWindow().size()) - 1;
    m_table->makeEditable(noteColumn,
                          [this](int key, const QString& text) { m_progress.setNote(channelOfKey(key), text); });
    fill(this, {makeTopBar(), m_latched, m_detail, m_tally, m_waitingBar, m_table, makeCommandBar()});
    listen(m_scope, &QComboBox::activated, this,
           [this](int index) { guarded(this, [&] { m_progress.setStation(m_addresses[index]); }); });
    listen(m_watches, &QCheckBox::toggled, this,
           [this](bool isOn) { guarded(this, [&] { m_progress.setWatching(isOn); }); });
    listen(&m_progress, &LoopProgress::runChanged, this, [this] {
        if (isVisible())
            listChannels();
    });
    listen(&m_progress, &LoopProgress::resultsChanged, this, [this] {
        if (isVisible())
            showResults();
    });
    listen(&workbench.session, &Session::eventsChanged, this, [this] {
        if (isVisible())
            showResults(); // A diagnosis may be incoming or outgoing.
    });
    listen(&workbench.session, &Session::stateChanged, this, [this] {
        if (isVisible() && !m_workbench.session.isLive())
            showResults();
    });
    listen(&m_progress, &LoopProgress::moved, this, [this](bool changedResults) {
        showMovement();
        // Neither an input that keeps blinking nor one that passes may take the row from under the user's hands.
        if (changedResults && !m_table->isEditing())
            m_table->selectKey(keyOf(m_progress.lastMovement().value_or(online::Movement()).channel));
    });
    showMovement();
}

QWidget* LoopPanel::makeTopBar() {
    QPushButton* startOver = button(Tr::tr("Start over…"), [this] {
        confirm(this, board::loopCheckResetQuestion(), Tr::tr("Delete the results"),
                [this] { m_progress.deleteResults(); });
    });
    return flow({captioned(Tr::tr("Check"), m_scope), m_watches, button(u"PDF…"_s, [this] { saveRecord(u"pdf"_s); }),
                 button(u"CSV…"_s, [this] { saveRecord(u"csv"_s); }), startOver});
}

QWidget* LoopPanel::makeCommandBar() {
    const auto resultButton = [this](const QString& text, CheckResult result) {
        return button(text, [=, this] { m_progress.judge(channelOfKey(m_table->currentKey()), result); });
    };
    auto* length = new QSpinBox;
    length->setRange(50, 60000);
    length->setSingleStep(250);
    length->setValue(m_pulseMs);
    listen(length, &QSpinBox::valueChanged, this, [this](int ms) { m_pulseMs = ms; });
    return flow({resultButton(Tr::tr("Passed"), CheckResult::Passed),
                 resultButton(Tr::tr("Failed"), CheckResult::Failed),
                 resultButton(Tr::tr("Open again"), CheckResult::Open),
                 button(Tr::tr("Pulse"), [this] { pulse(channelOfKey(m_table->currentKey())); }), m_value,
                 captioned(Tr::tr("Pulse length (ms)"), length), filterBox(m_table)});
}

void LoopPanel::refresh() {
    m_progress.reload();
    listChannels();
    showResults();
}

int LoopPanel::keyOf(const project::Channel& channel) {
    return m_rowKeys.try_emplace(channel.id(), int(m_rowKeys.size())).first->second;
}

project::Channel LoopPanel::channelOfKey(int key) const {
    const auto hasKey = [&](const project::Channel& channel) {
        const auto found = m_rowKeys.find(channel.id());
        return found != m_rowKeys.end() && found->second == key;
    };
    const auto found = std::ranges::find_if(m_channels, hasKey);
    if (found == m_channels.end())
        throw Error(Tr::tr("Select a row first."));
    return currentChannel(*found);
}

/// The project may have been edited while the panel was hidden, or a pulse or a question lasted.
project::Channel LoopPanel::currentChannel(const project::Channel& earlier) const {
    const std::optional<project::Channel> channel = findChannel(project(), earlier.id());
    if (!channel)
        throw Error(Tr::tr("The project has changed. Select the channel again."));
    return *channel;
}

void LoopPanel::listChannels() {
    const online::LoopCheckRun& run = m_progress.run();
    QStringList names{Tr::tr("All stations")};
    m_addresses = {online::LoopCheckRun::allStations};
    for (const int index : project().indexesByAddress()) {
        names << project().slaves[index].label();
        m_addresses.push_back(project().slaves[index].address);
    }
    setItems(m_scope, names);
    m_scope->setCurrentIndex(int(std::ranges::find(m_addresses, run.station()) - m_addresses.begin()));
    const QSignalBlocker quiet(m_watches);
    m_watches->setChecked(run.isWatching());
    m_channels = run.channels();
}

void LoopPanel::showResults() {
    const project::LoopCheck& check = m_progress.check();
    Table table{{}, columnsInWindow()};
    for (const project::Channel& channel : m_channels) {
        Row entry = online::loopCheckRow(project(), channel, check.entryOf(project(), channel));
        const board::StationFault* fault = m_workbench.plant.faultOf(channel);
        const QStringList ofRecord = entry.cells;

        enum RecordColumn { Address, Station, Place, Tag, Result, Time, Note };

        entry.cells = QStringList{
            ofRecord[Address] + u' ' + ofRecord[Station],
            QString::number(channel.terminal.slot),
            channel.terminalText(),
            ofRecord[Tag],
            ofRecord[Result],
            ofRecord[Time],
            fault ? withSymbol(Tone::Bad, online::diagnosisOf(*m_workbench.session.snapshot(), channel)) : QString(),
            ofRecord[Note]};
        entry.key = keyOf(channel);
        table.rows.push_back(std::move(entry));
    }
    m_table->setTable(std::move(table));
    setNote(m_tally, online::loopCheckTally(project(), m_channels, check));
    setNote(m_waiting, m_workbench.document.leavingWarning, Tone::Warning);
    m_waitingBar->setVisible(m_progress.run().results().isWaiting());
    if (!m_progress.failure().isEmpty())
        setNote(m_detail, m_progress.failure(), Tone::Bad);
}

void LoopPanel::showMovement() {
    const std::optional<online::Movement>& movement = m_progress.lastMovement();
    const auto channel = movement ? findChannel(project(), movement->channel.id()) : std::nullopt;
    if (!movement || !channel)
        return;
    const QTime time = QDateTime::fromMSecsSinceEpoch(movement->timeMs).time();
    if (const QString doubt = movement->doubt(); doubt.isEmpty())
        latch(*channel, movement->value, Tone::Good, time);
    else
        latch(*channel, doubt, Tone::Warning, time);
}

void LoopPanel::latch(const project::Channel& channel, const QString& detail, Tone tone, const QTime& time) {
    setNote(m_latched, oneLine(channel.signal.name), tone);
    const QStringList parts{project().slaveAt(channel.address)->label(),
                            Tr::tr("Slot %1", channel.terminal.slot) + u", "_s + channel.terminalText(),
                            oneLine(detail), time.toString()};
    setNote(m_detail, parts.join(u"  ·  "));
}

void LoopPanel::pulse(const project::Channel& channel) {
    if (!channel.isBit() && channel.isOutput() && m_value->text().trimmed().isEmpty())
        throw Error(Tr::tr("%1 is a number, so its pulse needs a value.", channel.signal.name));
    m_workbench.writing.pulse(channel, channel.isBit() ? u"1"_s : m_value->text(), Milliseconds(m_pulseMs), this,
                              [this, channel] { askAboutPulse(channel); });
    latch(channel, Tr::tr("Pulse"), Tone::Warning, QTime::currentTime());
    m_table->selectKey(keyOf(channel));
}

void LoopPanel::askAboutPulse(const project::Channel& channel) {
    const auto judgeAs = [=, this](CheckResult result) { m_progress.judge(currentChannel(channel), result); };
    const auto isOpenOutputBit = [&](const project::Channel& other) {
        return other.isOutput() && other.isBit() && other.id() != channel.id() &&
               m_progress.check().entryOf(project(), other).isOpen(m_workbench.session.isSimulated());
    };
    const project::Channels channels = m_progress.run().channels();
    const auto pulsed = std::ranges::find(channels, channel.id(), &project::Channel::id);
    const auto next = std::find_if(pulsed, channels.end(), isOpenOutputBit);
    QString question = Tr::tr("Did \"%1\" respond, and nothing else?", channel.signal.name);
    std::vector<Answer> answers{{Tr::tr("Passed"), [=] { judgeAs(CheckResult::Passed); }},
                                {Tr::tr("Failed"), [=] { judgeAs(CheckResult::Failed); }}};
    if (next != channels.end()) {
        question += u' ' + Tr::tr("The next is \"%1\" of station %2.", next->signal.name, next->address);
        answers.push_back({Tr::tr("Passed, pulse the next"), [=, this, nextChannel = *next] {
                               judgeAs(CheckResult::Passed);
                               pulse(currentChannel(nextChannel));
                           }});
    }
    ask(this, question, answers);
}

void LoopPanel::saveRecord(const QString& suffix) {
    const QString title = Tr::tr("Loop check");
    chooseSavePath(this, title, title + u'.' + suffix, [=, this](const QString& path) {
        runWithProgress(this, title, [path, suffix, checked = project(), check = m_progress.check()](const Job& job) {
            const std::vector<Table> record = online::loopCheckRecord(checked, check);
            saveFile(path, suffix == u"pdf" ? pdfOf(record, job) : toCsv(record));
            return nullptr;
        });
    });
}

} // namespace pb::views
