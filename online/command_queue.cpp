// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/command_queue.h"

namespace pb::online {

void CommandQueue::push(Command command) {
    const std::scoped_lock lock(m_mutex);
    if (command.kind == Command::Kind::Stop) {
        for (const Entry& entry : m_entries)
            if (!entry.command.abortWarning.isEmpty())
                throw Error(entry.command.abortWarning);
        cancelAllButStops();
    }
    m_entries.push_back({std::move(command)});
}

void CommandQueue::cancel() {
    const std::scoped_lock lock(m_mutex);
    cancelAllButStops();
}

void CommandQueue::cancelAllButStops() {
    for (Entry& entry : m_entries)
        if (entry.command.kind != Command::Kind::Stop)
            entry.cancellation.request_stop();
}

std::optional<CommandQueue::Entry> CommandQueue::take() {
    const std::scoped_lock lock(m_mutex);
    m_frontIsRunning = !m_entries.empty();
    return m_frontIsRunning ? std::optional(m_entries.front()) : std::nullopt;
}

void CommandQueue::finish(bool hasFailed) {
    const std::scoped_lock lock(m_mutex);
    const bool writeHasFailed = hasFailed && m_entries.front().command.kind == Command::Kind::Write;
    m_entries.pop_front();
    m_frontIsRunning = false;
    for (Entry& entry : m_entries)
        if (writeHasFailed && entry.command.kind == Command::Kind::Write)
            entry.cancellation.request_stop();
}

bool CommandQueue::hasWaiting() const {
    const std::scoped_lock lock(m_mutex);
    return m_entries.size() > (m_frontIsRunning ? 1U : 0U);
}

} // namespace pb::online
