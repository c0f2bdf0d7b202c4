// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/io_panel.h"

#include "board/operations/layout_check.h"
#include "board/operations/process_image.h"
#include "board/reports/questions.h"
#include "board/reports/station_findings.h"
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
    constexpr int newValueColumn = 4;
    m_outputs->makeEditable(newValueColumn, [this](int offset, const QString& text) { stageByte(offset, text); });
    QPushButton* discard = button(Tr::tr("Discard"), [this] {
        m_staged.clear();
        refresh();
    });
    fill(this, {split({{m_inputs, 9}, {m_outputs, 11}}), row({m_remark, nullptr, m_send, discard})});
    m_remark->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    refreshOn(workbench.writing, &Writing::changed);
}

const board::PlacedSlave* IoPanel::shownSlave() const {
    return m_configuration ? m_configuration->slaveAt(m_address) : nullptr;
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
                cells << (staged ? toHex(std::array{m_staged.at(i)}) : QString());
            table.add(cells,
                      staged                                                    ? Tone::Warning
                      : m_recent[int(direction)].isFresh(i, 1, snapshot.timeMs) ? Tone::Good
                                                                                : Tone::Plain,
                      m_workbench.writing.isEnabled() ? i : -1);
        }
    }
    return table;
}

void IoPanel::showSnapshot(const board::Snapshot* snapshot) {
    const board::ConfigurationPtr& configuration = m_workbench.document.configuration();
    const int address = m_workbench.document.selectedAddress();
    const bool usable = m_workbench.writing.layoutFits() && configuration->slaveAt(address);
    const bool moved = address != m_address || configuration != m_configuration;
    m_address = address;
    m_configuration = configuration;
    if (moved)
        m_recent = {};
    if (moved || !m_workbench.writing.isEnabled()) // Staged values are meant for one slave, one layout and one moment.
        m_staged.clear();
    m_send->setEnabled(!m_staged.empty());
    for (const Direction direction : {Direction::Input, Direction::Output})
        m_recent[int(direction)].take(usable ? snapshot->data(address, direction) : std::nullopt,
                                      usable ? snapshot->timeMs : 0);
    m_inputs->setTable(usable ? byteTable(*snapshot, Direction::Input) : Table());
    m_outputs->setTable(usable ? byteTable(*snapshot, Direction::Output) : Table());
    QStringList remarks;
    if (usable && snapshot->master.mode != board::Mode::Operate)
        remarks << Tr::tr("The master is not in Operate, so these outputs do not reach the slave.");
    if (usable)
        remarks << holdNotice(*snapshot, address, Direction::Input)
                << holdNotice(*snapshot, address, Direction::Output);
    remarks.removeAll(QString());
    setNote(m_remark, remarks.join(u" · "), Tone::Warning);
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
    else
        m_staged[offset] = bytes[0];
    refresh();
}

void IoPanel::send() {
    board::ByteEdits edits;
    for (const auto& [offset, value] : m_staged)
        edits.push_back({offset, value});
    m_workbench.writing.write(m_address, edits);
    m_staged.clear(); // Whatever becomes of them, they are not sent again.
    refresh();
}

} // namespace pb::views
