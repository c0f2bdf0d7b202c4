// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/loop_panel.h"

#include "board/reports/questions.h"
#include "online/loop_check/loop_report.h"
#include "text/csv.h"
#include "views/online/arm_bar.h"
#include "views/parts/dialogs.h"
#include "views/parts/pdf_tables.h"
#include "views/parts/table_buttons.h"

#include <QApplication>
#include <QSpinBox>
#include <QTime>

namespace pb::views {

using project::CheckResult;

LoopPanel::LoopPanel(Workbench& workbench) : m_workbench(workbench) {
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
    m_table->makeEditable(int(online::loopCheckColumns().size()) - 1, [this](int index, const QString& text) {
        mark(m_channels[index], [&](project::CheckEntry& entry) { setField(fieldsOf(entry), u"note"_s, text); });
    });
    const auto verdict = [this](const QString& text, CheckResult result) {
        return button(text, [=, this] { judge(m_channels[selectedIndex()], result); });
    };
    auto* length = new QSpinBox;
    length->setRange(50, 60000);
    length->setSingleStep(250);
    length->setValue(m_pulseMs);
    connect(length, &QSpinBox::valueChanged, this, [this](int ms) { m_pulseMs = ms; });
    QPushButton* startOver = button(Tr::tr("Start over…"), [this] {
        confirm(this, board::loopCheckResetQuestion(), Tr::tr("Delete the results"), [this] {
            m_workbench.loopProgress.update([](project::LoopCheck& check) { check = {}; });
            showResults();
        });
    });
    fill(this, {row({captioned(Tr::tr("Check"), m_scope), m_watches, nullptr,
                     button(u"PDF…"_s, [this] { saveRecord(u"pdf"_s); }),
                     button(u"CSV…"_s, [this] { saveRecord(u"csv"_s); }), startOver}),
                m_latched, m_detail, m_tally, m_table,
                row({verdict(Tr::tr("Passed"), CheckResult::Passed), verdict(Tr::tr("Failed"), CheckResult::Failed),
                     verdict(Tr::tr("Open again"), CheckResult::Open), nullptr,
                     button(Tr::tr("Pulse"), [this] { pulse(m_channels[selectedIndex()]); }), m_value,
                     captioned(Tr::tr("Pulse length (ms)"), length), nullptr, filterBox(m_table)}),
                makeArmBar(workbench)});
    connect(m_scope, &QComboBox::activated, this, &LoopPanel::listChannels);
    connect(m_watches, &QCheckBox::toggled, this, &LoopPanel::watchInputs);
    connect(&workbench.session, &Session::polled, this, &LoopPanel::takePoll);
    connect(&workbench.session, &Session::stateChanged, this, [this] {
        if (m_workbench.session.state() != Session::State::Online) // What changed meanwhile was not seen to move.
            watchInputs();
    });
    connect(&workbench.document, &Document::replaced, this, [this] { m_watches->setChecked(false); });
    connect(&workbench.document, &Document::changed, this, [this] {
        if (isVisible() || m_watches->isChecked())
            listChannels();
    });
}

void LoopPanel::refresh() {
    m_workbench.loopProgress.reload();
    listChannels();
}

int LoopPanel::selectedIndex() const {
    if (m_table->currentKey() < 0)
        throw Error(Tr::tr("Select a row first."));
    return m_table->currentKey();
}

void LoopPanel::listChannels() {
    QStringList names{Tr::tr("All stations")};
    m_addresses = {-1};
    for (const int index : project().indexesByAddress()) {
        names << project().slaves[index].label();
        m_addresses.push_back(project().slaves[index].address);
    }
    setItems(m_scope, names);
    m_channels = channelsToCheck(project(), m_addresses[m_scope->currentIndex()]);
    watchInputs();
    showResults();
}

void LoopPanel::showResults() {
    const LoopProgress& progress = m_workbench.loopProgress;
    Table table{{}, online::loopCheckColumns()};
    for (const project::Channel& channel : m_channels)
        table.rows.emplace_back(online::loopCheckRow(project(), channel, progress.check().entryOf(project(), channel)))
            .key = int(&channel - m_channels.data());
    m_table->setTable(std::move(table));
    setNote(m_tally, online::loopCheckTally(project(), m_channels, progress.check()));
    if (!progress.failure().isEmpty())
        setNote(m_detail, progress.failure(), Tone::Bad);
}

void LoopPanel::latch(const project::Channel& channel, const QString& detail, Tone tone) {
    setNote(m_latched, oneLine(channel.signal.name), tone);
    setNote(m_detail, QStringList{project().slaveAt(channel.address)->label(), channel.placeText(), oneLine(detail),
                                  QTime::currentTime().toString()}
                          .join(u"  ·  "));
}

void LoopPanel::selectRowOf(const project::Channel& channel) {
    const auto listed = std::ranges::find(m_channels, channel.key(), &project::Channel::key);
    m_table->selectKey(int(listed - m_channels.begin()));
}

void LoopPanel::watchInputs() {
    m_watcher = online::InputWatcher(m_watches->isChecked() ? m_channels : project::Channels());
    m_workbench.session.need(this, m_watcher.needs());
}

void LoopPanel::takePoll() {
    if (!m_watches->isChecked() || !m_workbench.arming.layoutFits())
        return;
    const project::LoopCheck& check = m_workbench.loopProgress.check();
    const std::vector<online::Movement> movements =
        m_watcher.look(*m_workbench.session.snapshot(), check, m_workbench.session.isSimulated());
    if (movements.empty())
        return;
    try {
        if (changesResults(check, project(), movements)) {
            m_workbench.loopProgress.update(
                [&](project::LoopCheck& stored) { judgeMovements(stored, project(), movements); });
            showResults();
            // Only now: an input that keeps blinking must not move the row from under the Failed button.
            selectRowOf(movements.front().channel);
            QApplication::beep();
        }
    } catch (const Error& error) {
        m_watches->setChecked(false);
        showError(this, error.message());
    }
    const online::Movement& first = movements.front();
    if (const QString doubt = first.doubt(); doubt.isEmpty())
        latch(first.channel, first.value, Tone::Good);
    else
        latch(first.channel, doubt, Tone::Warning);
}

void LoopPanel::mark(const project::Channel& channel, const std::function<void(project::CheckEntry&)>& change) {
    m_workbench.loopProgress.update([&](project::LoopCheck& check) {
        project::CheckEntry entry = check.entryOf(project(), channel);
        change(entry);
        check.set(project(), channel, entry);
    });
    showResults();
}

void LoopPanel::judge(const project::Channel& channel, CheckResult result) {
    mark(channel, [&](project::CheckEntry& entry) { entry.decide(result, m_workbench.session.isSimulated()); });
}

void LoopPanel::pulse(const project::Channel& channel) {
    if (!channel.isBit() && channel.isOutput() && m_value->text().trimmed().isEmpty())
        throw Error(Tr::tr("%1 is a number, so its pulse needs a value.", channel.signal.name));
    m_workbench.arming.pulse(channel, channel.isBit() ? u"1"_s : m_value->text(), Milliseconds(m_pulseMs), this,
                             [this, channel] { askAboutPulse(channel); });
    latch(channel, Tr::tr("Pulse"), Tone::Warning);
    selectRowOf(channel);
}

void LoopPanel::askAboutPulse(const project::Channel& channel) {
    const QString key = channel.key();
    const auto judgeAs = [=, this](CheckResult result) { judge(requireChannel(project(), key), result); };
    const auto isOpenOutputBit = [&](const project::Channel& other) {
        return other.isOutput() && other.isBit() && other.key() != key &&
               m_workbench.loopProgress.check().entryOf(project(), other).isOpen(m_workbench.session.isSimulated());
    };
    const auto next =
        std::find_if(std::ranges::find(m_channels, key, &project::Channel::key), m_channels.end(), isOpenOutputBit);
    QString question = Tr::tr("Did \"%1\" respond, and nothing else?", channel.signal.name);
    std::vector<Answer> answers{{Tr::tr("Passed"), [=] { judgeAs(CheckResult::Passed); }},
                                {Tr::tr("Failed"), [=] { judgeAs(CheckResult::Failed); }}};
    if (next != m_channels.end()) {
        question += u' ' + Tr::tr("The next is \"%1\" of station %2.", next->signal.name, next->address);
        answers.push_back({Tr::tr("Passed, pulse the next"), [=, this, nextKey = next->key()] {
                               judgeAs(CheckResult::Passed);
                               pulse(requireChannel(project(), nextKey));
                           }});
    }
    ask(this, question, answers);
}

void LoopPanel::saveRecord(const QString& suffix) {
    const QString title = Tr::tr("Loop check");
    chooseSavePath(this, title, title + u'.' + suffix, [=, this](const QString& path) {
        runWithProgress(this, title,
                        [path, suffix, checked = project(), check = m_workbench.loopProgress.check()](const Job& job) {
                            const std::vector<Table> record = online::loopCheckRecord(checked, check);
                            saveFile(path, suffix == u"pdf" ? pdfOf(record, job) : toCsv(record));
                            return nullptr;
                        });
    });
}

} // namespace pb::views
