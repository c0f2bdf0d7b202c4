// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/writing.h"

#include "online/devices/device_commands.h"
#include "project/channel_value.h"
#include "views/parts/listen.h"

#include <QCoreApplication>
#include <QEvent>

namespace pb::views {

Writing::Writing(Document& document, Session& session) : m_document(document), m_session(session) {
    m_idleTimer.setSingleShot(true);
    m_idleTimer.setInterval(5min);
    listen(&m_idleTimer, &QTimer::timeout, this, [this] {
        disable(Tr::tr("Writing is disabled, because nobody was working here."));
        Q_EMIT endedByIdling();
    });
    listen(&m_guardTimer, &QTimer::timeout, this, &Writing::answerTermination);
    listen(&session, &Session::changed, this, &Writing::follow);
    listen(&session, &Session::stateChanged, this, &Writing::follow);
    listen(&session, &Session::pulseTended, this, &Writing::takePulseNews);
    listen(&document, &Document::changed, this, [this] {
        if (m_isEnabled && m_document.configuration()->digest != m_digest)
            disable(online::layoutHasChanged());
    });
}

online::OutputWriter::Status Writing::status() const {
    const auto outputs = m_session.outputs();
    return outputs ? outputs->status() : online::OutputWriter::Status();
}

void Writing::follow() {
    const online::OutputWriter::Status now = status();
    if (now.changedStations.empty())
        m_written.clear();
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    if (!snapshot || (m_startPermit.run && !m_startPermit.run->mayBe(snapshot->run)))
        m_started.clear();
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

bool Writing::layoutFits() const {
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    return snapshot && snapshot->configuration && snapshot->mismatch.isEmpty() &&
           snapshot->configuration->digest == m_document.configuration()->digest;
}

bool Writing::canEnable() const {
    return m_session.isLive() && !m_session.isReadOnly() && layoutFits();
}

void Writing::enable() {
    const board::BoardRun run = m_session.requireLive().run;
    m_session.requireWritable();
    if (!layoutFits())
        throw Error(Tr::tr("Open the project that the board runs: only it tells which byte is whose."));
    m_digest = m_document.configuration()->digest;
    m_session.outputs()->enable({m_document.configuration(), run, online::WritePermit::Span::Standing});
    follow();
}

void Writing::disable(const QString& cause) {
    if (const auto outputs = m_session.outputs())
        outputs->disable(cause);
    follow();
}

bool Writing::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress ||
        event->type() == QEvent::Wheel)
        m_idleTimer.start();
    return false;
}

std::shared_ptr<online::OutputWriter> Writing::requireEnabled() const {
    if (!m_isEnabled)
        throw Error(Tr::tr("Press \"Enable writing\" in the toolbar first."));
    if (m_pulseIsSent || m_session.isPulsing())
        throw online::pulseIsRunning();
    m_session.requireLive();
    return m_session.outputs();
}

void Writing::write(int address, const board::ByteEdits& edits, const QString& what, const Handler& then) {
    const auto hasBegun = std::make_shared<std::atomic<bool>>(false);
    const auto send = [=, this, outputs = requireEnabled()](board::Board& board) {
        *hasBegun = true;
        return [this, then, written = outputs->write(board, online::StationAddress(address), edits, what)] {
            if (then)
                then();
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
    noteControlWords(address, edits);
}

void Writing::command(const std::function<QString(board::Board&, online::OutputWriter&)>& work, const Handler& then) {
    const auto send = [=, this, outputs = requireEnabled()](board::Board& board) {
        return [this, then, outcome = work(board, *outputs)] {
            if (then)
                then();
            m_session.announce(outcome);
            Q_EMIT changed();
        };
    };
    m_session.runWrite(this, send, [this](const Error& error) {
        m_session.fail(error.message());
        Q_EMIT changed();
    });
}

void Writing::commandDrive(const project::DriveAxis& axis, devices::DriveCommand which) {
    const auto send = [=](board::Board& board, online::OutputWriter& outputs) {
        return online::commandDrive(board, outputs, axis, which);
    };
    command(send);
    if (which == devices::DriveCommand::Start) // Now, since a start that fails may still have been sent.
        noteDrive(axis, true);
}

void Writing::noteDrive(const project::DriveAxis& axis, bool isStarted) {
    std::erase_if(m_started, [&](const project::DriveAxis& other) { return other.control.id() == axis.control.id(); });
    if (!isStarted)
        return;
    m_started.push_back(axis);
    m_startPermit = {m_document.configuration(), m_session.snapshot()->run};
}

/// A control word that is written by hand may start its drive too.
void Writing::noteControlWords(int address, const board::ByteEdits& edits) {
    const project::Slave* slave = m_document.project().slaveAt(address);
    for (const project::DriveAxis& axis : slave ? driveAxesOf(*slave) : std::vector<project::DriveAxis>()) {
        const auto isInWord = [&](const project::ByteEdit& edit) {
            return edit.offset == axis.control.offset() || edit.offset == axis.control.offset() + 1;
        };
        if (axis.control.drive.isKnown() && std::ranges::any_of(edits, isInWord))
            noteDrive(axis, true);
    }
}

std::vector<project::DriveAxis> Writing::startedDrives(int address) const {
    std::vector<project::DriveAxis> axes = m_started;
    std::erase_if(axes,
                  [&](const project::DriveAxis& axis) { return address >= 0 && axis.control.address != address; });
    return axes;
}

void Writing::stopDrives(const std::vector<project::DriveAxis>& axes, const Handler& then) {
    // The project may have been edited since the start, and the board still has the layout from then.
    const bool wasStartedHere =
        std::ranges::any_of(axes, [this](const project::DriveAxis& axis) { return hasStarted(axis.control.address); });
    const online::WritePermit permit = wasStartedHere ? m_startPermit : online::WritePermit{m_document.configuration()};
    const auto stop = [=, this, outputs = m_session.outputs()](board::Board& board) {
        return [=, this, outcome = online::stopDrives(board, *outputs, permit, axes)] {
            for (const project::DriveAxis& axis : axes)
                noteDrive(axis, false);
            m_session.announce(outcome);
            Q_EMIT changed();
            if (then)
                then();
        };
    };
    m_session.runUrgently(this, Tr::tr("Stop the drive"), stop);
}

void Writing::leaveDrivesRunning() {
    for (const project::DriveAxis& axis : m_started)
        m_session.outputs()->keepChangesOf(
            {m_startPermit.configuration->slaveAt(axis.control.address)->outputOffset + axis.control.offset(), 2});
    m_started.clear();
    Q_EMIT changed();
}

void Writing::write(const project::Channel& channel, const QString& value) {
    write(channel.address, encodeChannel(channel, value), channel.signal.name + u" = "_s + value.trimmed(),
          [this, id = channel.id()] { m_written.insert(id); });
}

void Writing::pulse(const project::Channel& channel, const QString& value, Milliseconds length, QObject* context,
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

void Writing::takePulseNews(const std::optional<online::PulseEnd>& end) {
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

void Writing::answerTermination() {
    if (!m_guard || !m_guard->hasRequest())
        return;
    if (m_guard->interruptions() > 1)
        giveUpPulse();
    cutPulseShort({});
}

void Writing::cutPulseShort(const Handler& then) {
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

void Writing::giveUpPulse() {
    if (const auto outputs = m_session.outputs())
        outputs->giveUpPulse();
}

std::vector<int> Writing::changedStations() const {
    std::vector<int> addresses;
    for (const online::StationAddress station : status().changedStations)
        addresses.push_back(int(station));
    return addresses;
}

void Writing::restore(const Handler& then) {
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

void Writing::keepChanges() {
    if (const auto outputs = m_session.outputs())
        outputs->keepChanges();
    Q_EMIT changed();
}

} // namespace pb::views
