// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recorder.h"

#include <cmath>

namespace pb::online {

Recorder::Recorder(const QString& path, const QString& title, Milliseconds interval, const RecorderLimits& limits)
    : m_path(path), m_interval(interval), m_mostWaitingBytes(limits.waitingBytes), m_writer(path, title, limits.room) {}

Recorder::~Recorder() {
    try {
        std::ignore = finish({}, 0ms);
    } catch (const std::exception&) {
        // The file stays as the last write left it.
    }
}

void Recorder::listChannels(const board::Snapshot& snapshot) {
    m_configuration = snapshot.configuration;
    m_registers = snapshot.master.registers;
    m_channels.clear();
    std::set<int> present;
    for (TrendSource& source : trendSourcesOf(m_configuration.get(), &snapshot, m_keys)) {
        const int number = m_store.describe({source.key, source.label, source.isBit, source.aliases});
        const bool isFirstWithKey = present.insert(number).second;
        if (isFirstWithKey)
            m_channels.emplace_back(number, std::move(source));
    }
    for (int number = 0; number < m_store.channelCount(); ++number)
        if (!present.contains(number))
            m_store.set(number, std::nan(""));
}

board::PollNeeds Recorder::needs(const board::Configuration* configuration, const std::set<QString>& keys) {
    board::PollNeeds needs;
    for (const TrendSource& source : trendSourcesOf(configuration, nullptr, keys))
        needs.add(source.needs);
    return needs;
}

void Recorder::add(const board::Snapshot& snapshot, const std::set<QString>& keys) {
    constexpr qint64 toleratedDelayMs = 1000;
    m_writer.requireWorking();
    const qint64 dueMs = m_lastPollMs + m_period.count();
    m_lastPollMs = snapshot.timeMs;
    m_period = std::max(m_interval, std::chrono::ceil<Milliseconds>(snapshot.period));
    if (!m_channels.empty() && snapshot.timeMs > dueMs + toleratedDelayMs) {
        m_store.advanceTo(dueMs);
        m_store.markGap();
    }
    m_store.advanceTo(snapshot.timeMs);
    const bool hasOtherChannels =
        keys != m_keys || m_configuration != snapshot.configuration || m_registers != snapshot.master.registers;
    m_keys = keys;
    if (m_channels.empty() || hasOtherChannels)
        listChannels(snapshot);
    watchMemory();
    for (const auto& [number, channel] : m_channels) {
        const double value = channel.value(snapshot);
        m_store.set(number, std::isfinite(value) && !m_leavesValuesOut ? value : std::nan(""));
    }
    addEvents(snapshot.events);
    handOverIfDue(snapshot.timeMs, !snapshot.events.empty());
}

void Recorder::addGap(const std::vector<board::Event>& events, qint64 nowMs) {
    m_writer.requireWorking();
    m_store.advanceTo(m_lastPollMs > 0 ? std::min(nowMs, m_lastPollMs + m_interval.count()) : nowMs);
    m_store.markGap();
    watchMemory();
    addEvents(events);
    handOverIfDue(nowMs, !events.empty());
}

/// The recording itself says where values are missing and why, as an incoming and an outgoing event.
void Recorder::watchMemory() {
    const bool isFull = m_writer.waitingBytes() >= m_mostWaitingBytes;
    if (isFull == m_leavesValuesOut)
        return;
    m_leavesValuesOut = isFull;
    m_store.addEvent({.came = isFull, .text = Tr::tr("Values are not recorded, because the file cannot be written")});
    if (isFull)
        m_notices << Tr::tr("The recording has a gap from now on, because %1 has not been free for writing for too "
                            "long. Close the program that reads it.",
                            m_path);
    else
        m_notices << Tr::tr("Values are recorded in %1 again.", m_path);
}

void Recorder::addEvents(const std::vector<board::Event>& events) {
    if (m_leavesValuesOut && m_store.isFullOfEvents())
        return;
    for (const board::Event& event : events)
        m_store.addEvent(event);
}

void Recorder::handOverIfDue(qint64 nowMs, bool hasEvents) {
    constexpr qint64 everyMs = 1000;
    const bool isTime = std::abs(nowMs - m_handedOverMs) >= everyMs; // The clock may have been set back.
    const bool isDue = isTime || hasEvents || m_store.periodIsOver();
    if (!isDue || m_leavesValuesOut)
        return;
    m_writer.add(m_store.takeBatch());
    m_handedOverMs = nowMs;
}

QString Recorder::takeNotice() {
    if (const QString notice = m_writer.takeNotice(); !notice.isEmpty())
        m_notices << notice;
    return std::exchange(m_notices, {}).join(u' ');
}

bool Recorder::flush(Milliseconds patience, const Job& job) {
    m_writer.add(m_store.takeBatch());
    return m_writer.waitUntilWritten(patience, job);
}

QString Recorder::finish(const Job& job, Milliseconds patience) {
    if (m_isFinished)
        return {};
    m_isFinished = true;
    if (flush(0ms, job))
        return {};
    job.report(Tr::tr("Waiting for another program to unlock %1", m_path));
    m_writer.waitUntilWritten(patience, job);
    const QString copyPath = m_writer.endInCopy();
    if (copyPath.isEmpty())
        return {};
    return Tr::tr("Another program is reading %1, so the end of the recording is missing from that file. The whole "
                  "recording is saved as %2.",
                  m_path, copyPath);
}

} // namespace pb::online
