// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/arming.h"

#include "project/channel_value.h"

#include <QCoreApplication>

namespace pb::views {

Arming::Arming(Document& document, Session& session) : m_document(document), m_session(session) {
    m_idleTimer.setSingleShot(true);
    m_idleTimer.setInterval(5min);
    connect(&m_idleTimer, &QTimer::timeout, this, [this] {
        disarm(Tr::tr("Arming has ended, because nobody was working here."));
        Q_EMIT endedByIdling();
    });
    m_pulseTimer.setSingleShot(true);
    connect(&m_pulseTimer, &QTimer::timeout, this, &Arming::endPulse);
    connect(&session, &Session::polled, this, [this] { noteBoard(*m_session.snapshot()); });
    connect(&session, &Session::changed, this, &Arming::check);
    connect(&document, &Document::changed, this, &Arming::check);
}

bool Arming::layoutFits() const {
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    return snapshot && snapshot->configuration && snapshot->mismatch.isEmpty() &&
           snapshot->configuration->digest == m_document.configuration()->digest;
}

bool Arming::canArm() const {
    return m_session.isLive() && !m_session.isReadOnly() && layoutFits();
}

void Arming::arm() {
    m_wasVerified = m_session.requireLive().layoutVerified;
    m_session.requireWritable();
    if (!layoutFits())
        throw Error(Tr::tr("Open the project that the board runs: only it tells which byte is whose."));
    m_isArmed = true;
    m_digest = m_document.configuration()->digest;
    m_endCause.clear();
    m_idleTimer.start();
    QCoreApplication::instance()->installEventFilter(this);
    Q_EMIT changed();
}

void Arming::disarm(const QString& cause) {
    if (!std::exchange(m_isArmed, false))
        return;
    m_endCause = cause;
    m_waiting.clear();
    m_idleTimer.stop();
    QCoreApplication::instance()->removeEventFilter(this);
    Q_EMIT changed();
}

bool Arming::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress ||
        event->type() == QEvent::Wheel)
        m_idleTimer.start();
    return false;
}

void Arming::check() {
    if (!m_isArmed)
        return;
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    if (m_session.state() != Session::State::Online || snapshot->stalled)
        disarm(Tr::tr("Arming has ended, because the link to the board was lost."));
    else if (!layoutFits() || m_document.configuration()->digest != m_digest ||
             (m_wasVerified && !snapshot->layoutVerified))
        disarm(Tr::tr("Arming has ended, because the I/O layout has changed."));
}

/// Values from before a download or a restart must not come back.
void Arming::noteBoard(const board::Snapshot& snapshot) {
    const auto board = std::pair(snapshot.device.idText(), snapshot.master.mark);
    const bool isAnother = board != std::exchange(m_board, board);
    if (!isAnother && !snapshot.outputsWiped)
        return;
    disarm(Tr::tr("Arming has ended, because the board has started anew."));
    keepChanges();
}

void Arming::requireReady() const {
    if (!m_isArmed)
        throw Error(Tr::tr("Tick \"Arm writing\" first."));
    m_session.requireLive();
    if (!m_isWriting)
        m_session.requireIdle();
}

void Arming::write(int address, const board::ByteEdits& edits, const QString& what) {
    requireReady();
    m_waiting.emplace_back(
        [=, this, journal = m_changes, configuration = m_document.configuration()](board::Board& board) {
            return [this, result = journal->write(board, configuration, address, edits, what)] {
                Q_EMIT m_session.announced(result.message);
                sendNext();
            };
        });
    if (!m_isWriting)
        sendNext();
}

void Arming::write(const project::Channel& channel, const QString& value) {
    write(channel.address, encodeChannel(channel, value), channel.signal.name + u" = "_s + value.trimmed());
}

void Arming::sendNext() {
    m_isWriting = false;
    if (!m_waiting.empty()) {
        const BoardWork work = m_waiting.front();
        std::deque<BoardWork> rest(m_waiting.begin() + 1, m_waiting.end());
        m_waiting.clear(); // If this one cannot be sent, none of them may wait for a later moment.
        m_session.run(this, Tr::tr("Writing outputs"), work, [this](const Error& error) {
            m_waiting.clear();
            sendNext();
            Q_EMIT m_session.failed(error.message());
        });
        m_waiting = std::move(rest);
        m_isWriting = true;
    }
    Q_EMIT changed();
}

void Arming::pulse(const project::Channel& channel, const QString& value, Milliseconds length, QObject* context,
                   const Handler& then) {
    requireReady();
    const auto begin = [=, this, journal = m_pulse, configuration = m_document.configuration()](board::Board& board) {
        beginPulse(board, *journal, configuration, channel, value);
        return [this] { m_pulseTimer.start(); };
    };
    m_session.run(this, Tr::tr("Writing outputs"), begin, [this](const Error& error) {
        m_afterPulse = {};
        endPulse();
        Q_EMIT m_session.failed(error.message());
    });
    m_session.setPulsing(true);
    m_pulseTimer.setInterval(length);
    m_afterPulse = [then, alive = QPointer(context)] {
        if (alive)
            then();
    };
}

void Arming::cutPulseShort(const Handler& then) {
    if (m_session.isPulsing() && m_session.isConnected()) {
        m_afterPulse = then;
        m_pulseTimer.setInterval(0ms);
    } else {
        then();
    }
}

void Arming::endPulse() {
    m_session.setPulsing(false);
    Handler then = std::exchange(m_afterPulse, {});
    const bool mayBeOn = !m_pulse->changedStations().empty();
    if (m_session.isConnected() && (mayBeOn || then))
        m_session.runUrgently(this, Tr::tr("Writing outputs"), [then, journal = m_pulse](board::Board& board) {
            board::endPulse(board, *journal);
            return then;
        });
    else if (mayBeOn)
        Q_EMIT m_session.failed(Tr::tr("The pulse has NOT ended, so the output may still be on."));
}

std::vector<int> Arming::changedStations() const {
    std::vector<int> addresses;
    std::ranges::set_union(m_changes->changedStations(), m_pulse->changedStations(), std::back_inserter(addresses));
    return addresses;
}

void Arming::putBack(const Handler& then) {
    m_session.requireLive();
    m_session.run(this, Tr::tr("Writing outputs"),
                  [this, then, changes = m_changes, pulse = m_pulse](board::Board& board) {
                      pulse->putBack(board);
                      changes->putBack(board);
                      return [this, then] {
                          Q_EMIT m_session.announced(Tr::tr("The outputs are as they were before."));
                          Q_EMIT changed();
                          if (then)
                              then();
                      };
                  });
}

void Arming::keepChanges() {
    m_changes->clear();
    m_pulse->clear();
    Q_EMIT changed();
}

} // namespace pb::views
