// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/io_panel.h"

#include "board/operations/layout_check.h"
#include "board/operations/process_image.h"
#include "board/reports/questions.h"
#include "views/parts/dialogs.h"

#include <QRegularExpression>

namespace pb::views {

using project::Direction;

void IoPanel::Recent::take(const std::optional<ByteView>& data, qint64 nowMs) {
    const ByteView now = data.value_or(ByteView());
    changedMs.resize(now.size());
    for (size_t i = 0; i < std::min(now.size(), last.size()); ++i)
        if (now[i] != last[i])
            changedMs[i] = nowMs;
    last.assign(now.begin(), now.end());
}

bool IoPanel::Recent::isFresh(int offset, int bytes, qint64 nowMs) const {
    return std::any_of(changedMs.begin() + offset, changedMs.begin() + offset + bytes,
                       [=](qint64 time) { return nowMs - time < 800; });
}

IoPanel::IoPanel(Workbench& workbench) : OnlinePanel(workbench) {
    m_slaves->setMinimumContentsLength(26);
    m_outputs->makeEditable(4, [this](int offset, const QString& text) { stageByte(offset, text); });
    m_signals->makeEditable(2, [this](int index, const QString& text) { stageSignal(index, text); });
    connect(m_slaves, &QComboBox::activated, this, [this](int index) {
        m_workbench.document.select(
            {Selection::Kind::Slave, m_workbench.document.configuration()->slaves[index].index});
    });
    connect(m_armed, &QCheckBox::toggled, this, [this] {
        m_staged.clear();
        refreshIfShown();
    });
    QPushButton* discard = button(Tr::tr("Discard"), [this] {
        m_staged.clear();
        refresh();
    });
    fill(this, {row({captioned(Tr::tr("Slave"), m_slaves), nullptr, m_armed, m_send, discard}), m_remark,
                split({{m_inputs, 9}, {m_outputs, 11}, {m_signals, 12}})});
}

const board::PlacedSlave* IoPanel::shownSlave() const {
    return m_configuration ? m_configuration->slaveAt(m_address) : nullptr;
}

uint8_t IoPanel::stagedByte(int offset, uint8_t present) const {
    return m_staged.contains(offset) ? m_staged.at(offset).appliedTo(present) : present;
}

Table IoPanel::byteTable(const board::Snapshot& snapshot, Direction direction) const {
    const bool output = direction == Direction::Output;
    Table table{{}, {output ? Tr::tr("Output") : Tr::tr("Input"), Tr::tr("Slot"), Tr::tr("Hex"), Tr::tr("Bits 7…0")}};
    if (output)
        table.columns << Tr::tr("New value");
    const auto data = snapshot.data(m_address, direction);
    const board::PlacedSlave& slave = *shownSlave();
    for (int position = 0; data && position < std::ssize(slave.modules); ++position) {
        const project::Span span = slave.modules[position].span(direction);
        for (int i = span.offset; i < span.offset + span.bytes; ++i) {
            const uint8_t byte = (*data)[i];
            const bool staged = output && m_staged.contains(i);
            QStringList cells{
                QString::number(i), QString::number(m_configuration->sourceOf(slave).device().slotNumber(position)),
                toHex(std::array{byte}), QString::number(byte, 2).rightJustified(8, u'0').insert(4, u' ')};
            if (output)
                cells << (staged ? toHex(std::array{stagedByte(i, byte)}) : QString());
            table.add(cells,
                      staged                                                    ? Tone::Warning
                      : m_recent[int(direction)].isFresh(i, 1, snapshot.timeMs) ? Tone::Good
                                                                                : Tone::Plain,
                      m_armed->isChecked() ? i : -1);
        }
    }
    return table;
}

Table IoPanel::signalTable(const board::Snapshot& snapshot) const {
    Table table{{}, {Tr::tr("Signal"), Tr::tr("Value"), Tr::tr("New value")}};
    for (const board::PlacedSignal& placed : m_configuration->signalsOf(*shownSlave())) {
        const project::Signal& signal = placed.signal;
        const bool output = signal.direction == Direction::Output;
        const QString name = (output ? u"← "_s : u"→ "_s) + signal.name;
        const auto data = snapshot.data(m_address, signal.direction);
        if (!data) {
            table.add({name, u"—"_s, {}}, Tone::Muted);
            continue;
        }
        const double value = decodeSignal(signal, data->subspan(placed.offset));
        Bytes wanted;
        bool staged = false;
        for (int i = placed.offset; i < placed.offset + signal.bytes(); ++i) {
            wanted.push_back(stagedByte(i, (*data)[i]));
            staged = staged || (output && m_staged.contains(i) &&
                                (signal.type != project::SignalType::Bit || bitSet(m_staged.at(i).mask, signal.bit)));
        }
        table.add({name, signalText(signal, value),
                   staged ? QString::number(decodeSignal(signal, wanted), 'g', 10) : QString()},
                  staged ? Tone::Warning
                  : signal.type != project::SignalType::Bit &&
                          m_recent[int(signal.direction)].isFresh(placed.offset, signal.bytes(), snapshot.timeMs)
                      ? Tone::Good
                      : Tone::Plain,
                  output && m_armed->isChecked() ? int(table.rows.size()) : -1);
    }
    return table;
}

void IoPanel::showSnapshot(const board::Snapshot* snapshot) {
    const Document& document = m_workbench.document;
    const board::ConfigurationPtr& configuration = document.configuration();
    const int address = document.slave() ? document.slave()->address
                        : configuration->slaveAt(m_address) || configuration->slaves.empty()
                            ? m_address
                            : configuration->slaves.front().address;
    const bool usable = snapshot && snapshot->configuration == configuration && snapshot->mismatch.isEmpty() &&
                        configuration->slaveAt(address);
    const bool writable = usable && m_session.isLive() && !m_session.isReadOnly();
    const bool moved = address != m_address || configuration != m_configuration;
    m_address = address;
    m_configuration = configuration;
    if (moved)
        m_recent = {};
    if (moved || !writable) { // Staged values are meant for one slave, one layout and one moment.
        const QSignalBlocker quiet(m_armed);
        m_armed->setChecked(false);
        m_staged.clear();
    }
    QStringList names;
    for (const board::PlacedSlave& slave : configuration->slaves)
        names << configuration->sourceOf(slave).label();
    setItems(m_slaves, names);
    if (shownSlave())
        m_slaves->setCurrentIndex(int(shownSlave() - configuration->slaves.data()));
    m_armed->setEnabled(writable);
    m_send->setEnabled(!m_staged.empty());
    for (const Direction direction : {Direction::Input, Direction::Output})
        m_recent[int(direction)].take(usable ? snapshot->data(address, direction) : std::nullopt,
                                      usable ? snapshot->timeMs : 0);
    m_inputs->setTable(usable ? byteTable(*snapshot, Direction::Input) : Table());
    m_outputs->setTable(usable ? byteTable(*snapshot, Direction::Output) : Table());
    m_signals->setTable(usable ? signalTable(*snapshot) : Table());

    if (!snapshot)
        setNote(m_remark, Tr::tr("Connect to a gateway to see this."), Tone::Muted);
    else if (!snapshot->configuration)
        setNote(m_remark, Tr::tr("Open the project that the board runs: only it tells which byte is whose."),
                Tone::Muted);
    else if (!snapshot->mismatch.isEmpty())
        setNote(
            m_remark,
            Tr::tr("The board does not run this project, so its I/O layout is unknown. %1 Download the project first.",
                   snapshot->mismatch.front()),
            Tone::Warning);
    else if (usable && !snapshot->data(address, Direction::Input))
        setNote(m_remark, Tr::tr("Station %1 is not in data exchange, so it has no live inputs.", address),
                Tone::Warning);
    else if (snapshot->master.mode != board::Mode::Operate)
        setNote(m_remark, Tr::tr("The master is not in Operate, so these outputs do not reach the slave."),
                Tone::Warning);
    else
        setNote(m_remark,
                m_armed->isChecked()
                    ? Tr::tr("Armed. Type into the New value column, then press Send. Machines may move.") +
                          guessNote(m_session.profile(), board::element::image)
                    : QString(),
                Tone::Warning);
}

void IoPanel::stage(const std::vector<project::ByteEdit>& edits) {
    if (!m_armed->isChecked())
        return;
    for (const project::ByteEdit& edit : edits) {
        project::ByteEdit& staged =
            m_staged.try_emplace(edit.offset, project::ByteEdit{edit.offset, 0, 0}).first->second;
        staged = {edit.offset, edit.appliedTo(staged.value), uint8_t(staged.mask | edit.mask)};
    }
    refresh();
}

void IoPanel::stageByte(int offset, const QString& text) {
    static const QRegularExpression bits(u"^[01]{4} ?[01]{4}$"_s);
    const Bytes bytes = bits.match(text.trimmed()).hasMatch()
                            ? Bytes{uint8_t(QString(text).remove(u' ').toInt(nullptr, 2))}
                            : parseHex(text);
    if (bytes.size() > 1)
        throw Error(Tr::tr("Enter one byte: two hex digits, or eight bits."));
    if (bytes.empty())
        m_staged.erase(offset);
    stage(project::editsFor(offset, bytes));
}

void IoPanel::stageSignal(int index, const QString& text) {
    if (text.trimmed().isEmpty() || !m_armed->isChecked())
        return;
    const board::PlacedSignal placed = m_configuration->signalsOf(*shownSlave())[index];
    double value = 0;
    realField({}, placed.signal.name, value).set(text);
    stage(encodeSignal(placed.signal, placed.offset, value));
}

void IoPanel::send() {
    const bool verified = m_session.requireLive().layoutVerified;
    std::vector<project::ByteEdit> edits;
    edits.reserve(m_staged.size());
    for (const auto& entry : m_staged)
        edits.push_back(entry.second);
    const Handler go = [=, this, configuration = m_configuration, address = m_address] {
        write(edits, configuration, address, verified);
    };
    if (verified)
        go();
    else
        confirm(this, outputWarning(m_address, m_session.profile()) + u' ' + board::unverifiedLayoutNotice(),
                Tr::tr("Send"), go);
}

void IoPanel::write(const std::vector<project::ByteEdit>& edits, const board::ConfigurationPtr& configuration,
                    int address, bool wasVerified) {
    m_session.run(this, Tr::tr("Writing outputs"), [=, this](board::Board& board) {
        return [=, this, result = writeOutputs(board, *configuration, address, edits)] {
            Q_EMIT m_session.announced(result.message);
            if (wasVerified && !result.layoutVerified)
                Q_EMIT m_session.remarked(result.message);
        };
    });
    m_staged.clear(); // Whatever becomes of them, they are not sent again.
    refresh();
}

} // namespace pb::views
