// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/arming.h"

#include "project/channel_value.h"

#include <QCoreApplication>
#include <QEvent>

namespace pb::views {

Arming::Arming(Document& document, Session& session) : m_document(document), m_session(session) {
    m_idleTimer.setSingleShot(true);
    m_idleTimer.setInterval(5min);
    connect(&m_idleTimer, &QTimer::timeout, this, [this] {
        disarm(Tr::tr("Writing is disabled, because nobody was working here."));
        Q_EMIT endedByIdling();
    });
    connect(&m_guardTimer, &QTimer::timeout, this, &Arming::answerTermination);
    connect(&session, &Session::changed, this, &Arming::follow);
    connect(&session, &Session::stateChanged, this, &Arming::follow);
    connect(&session, &Session::pulseTended, this, &Arming::takePulseNews);
    connect(&document, &Document::changed, this, [this] {
        if (m_isEnabled && m_document.configuration()->digest != m_digest)
            disarm(online::layoutHasChanged());
    });
}

online::OutputWriter::Status Arming::status() const {
    const auto outputs = m_session.outputs();
    return outputs ? outputs->status() : online::OutputWriter::Status();
}

void Arming::follow() {
    const online::OutputWriter::Status now = status();
    if (now.isEnabled != m_isEnabled) {
        m_isEnabled = now.isEnabled;
        if (m_isEnabled) {
            m_idleTimer.start();
            QCoreApplication::instance()->installEventFilter(this);
        } else {
            m_idleTimer.stop();
            QCoreApplication::instance()->removeEventFilter(this);
        }
        Q_EMIT changed();
    }

    const bool pulseIsOver = m_guard && !m_pulseIsSent && !now.isPulsing();
    if (!pulseIsOver)
        return;
    m_guardTimer.stop();
    m_guard->passOn();
    m_guard.reset();
    try {
        if (m_whenNoPulse)
            std::exchange(m_whenNoPulse, {})();
    } catch (const std::exception&) {
        m_session.fail(currentError().message());
    }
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
    const board::BoardRun run = m_session.requireLive().run;
    m_session.requireWritable();
    if (!layoutFits())
        throw Error(Tr::tr("Open the project that the board runs: only it tells which byte is whose."));
    m_digest = m_document.configuration()->digest;
    m_session.outputs()->enable({m_document.configuration(), run, online::WritePermit::Span::Standing});
    follow();
}

void Arming::disarm(const QString& cause) {
    if (const auto outputs = m_session.outputs())
        outputs->disable(cause);
    follow();
}

bool Arming::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress ||
        event->type() == QEvent::Wheel)
        m_idleTimer.start();
    return false;
}

std::shared_ptr<online::OutputWriter> Arming::requireEnabled() const {
    if (!m_isEnabled)
        throw Error(Tr::tr("Tick \"Enable writing\" first."));
    if (m_pulseIsSent || m_session.isPulsing())
        throw online::pulseIsRunning();
    m_session.requireLive();
    return m_session.outputs();
}

void Arming::write(int address, const board::ByteEdits& edits, const QString& what) {
    const auto hasBegun = std::make_shared<std::atomic<bool>>(false);
    const auto send = [=, this, outputs = requireEnabled()](board::Board& board) {
        *hasBegun = true;
        return [this, written = outputs->write(board, online::StationAddress(address), edits, what)] {
            m_session.announce(written.message);
            Q_EMIT changed();
        };
    };
    m_session.runWrite(this, send, [this, hasBegun](const Error& error) {
        // One that was dropped behind a failed write, or for a stop, needs no message of its own.
        if (*hasBegun || error.kind() != Error::Kind::Cancelled)
            m_session.fail(error.message());
        Q_EMIT changed();
    });
}

void Arming::write(const project::Channel& channel, const QString& value) {
    write(channel.address, encodeChannel(channel, value), channel.signal.name + u" = "_s + value.trimmed());
}

void Arming::pulse(const project::Channel& channel, const QString& value, Milliseconds length, QObject* context,
                   const Handler& then) {
    const auto begin = [=, this, outputs = requireEnabled()](board::Board& board) {
        return [this, outputs, result = outputs->beginPulse(board, channel, value, length)] {
            m_pulseIsSent = false;
            m_session.announce(result.message);
            if (m_pulseMustEnd)
                outputs->cutPulseShort();
            follow();
        };
    };
    m_session.run(this, Tr::tr("Writing outputs"), begin, [this](const Error& error) {
        m_pulseIsSent = false;
        m_afterWholePulse = {};
        m_session.fail(error.message());
        follow();
    });

    m_pulseIsSent = true;
    m_pulseMustEnd = false;
    m_afterWholePulse = [then, alive = QPointer(context)] {
        if (alive)
            then();
    };
    if (!m_guard)
        m_guard.emplace();
    m_guardTimer.start(50ms);
}

void Arming::takePulseNews(const std::optional<online::PulseEnd>& end) {
    Q_EMIT changed();
    if (!end)
        return;
    const Handler then = std::exchange(m_afterWholePulse, {});
    if (end->failure) {
        m_session.fail(end->failure->message());
        if (m_guard && m_guard->hasRequest()) // The window is about to go.
            qWarning("%s", end->failure->what());
    }
    follow();
    try {
        if (then && !end->failure && !end->wasCutShort)
            then();
    } catch (const std::exception&) {
        m_session.fail(currentError().message());
    }
}

void Arming::answerTermination() {
    if (!m_guard || !m_guard->hasRequest())
        return;
    if (m_guard->interruptions() > 1)
        giveUpPulse();
    cutPulseShort({});
}

void Arming::cutPulseShort(const Handler& then) {
    if (!m_guard) {
        then();
        return;
    }
    m_pulseMustEnd = true;
    m_afterWholePulse = {};
    m_whenNoPulse = then;
    if (const auto outputs = m_session.outputs())
        outputs->cutPulseShort();
    follow();
}

void Arming::giveUpPulse() {
    if (const auto outputs = m_session.outputs())
        outputs->giveUpPulse();
}

std::vector<int> Arming::changedStations() const {
    std::vector<int> addresses;
    for (const online::StationAddress station : status().changedStations)
        addresses.push_back(int(station));
    return addresses;
}

void Arming::restore(const Handler& then) {
    m_session.requireLive();
    m_session.run(this, Tr::tr("Restore outputs"), [this, then, outputs = m_session.outputs()](board::Board& board) {
        return [this, then, notice = outputs->restore(board).notice()] {
            Q_EMIT changed();
            // Whoever was about to leave must read first what stays as it is.
            if (!notice.isEmpty()) {
                m_session.remark(notice);
                return;
            }
            m_session.announce(Tr::tr("The outputs are as they were before."));
            if (then)
                then();
        };
    });
}

void Arming::keepChanges() {
    if (const auto outputs = m_session.outputs())
        outputs->keepChanges();
    Q_EMIT changed();
}

} // namespace pb::views
