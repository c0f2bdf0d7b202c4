// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/devices/device_commands.h"

#include "online/job_scope.h"
#include "project/channel_value.h"

#include <QScopeGuard>

namespace pb::online {

namespace {

using devices::DriveCommand;

constexpr Milliseconds reactionTime = 2s;
/// A drive or an encoder must see each step for some of its own cycles.
constexpr Milliseconds shortestStep = 100ms;

double readInput(board::Board& board, const board::Configuration& configuration, const project::Channel& channel) {
    const project::Span span{configuration.slaveAt(channel.address)->inputOffset + channel.offset(),
                             channel.signal.bytes()};
    return decodeSignal(channel.signal,
                        readImage(board, configuration, project::Direction::Input, span).value_or(Bytes(span.bytes)));
}

class DriveCommander {
public:
    DriveCommander(board::Board& board, OutputWriter& outputs, const project::DriveAxis& axis)
        : m_board(board), m_outputs(outputs), m_axis(axis) {}

    QString stop() {
        return send(wordsFor(DriveCommand::Stop).front(), Tr::tr("Stop the drive")).reachesSlave
                   ? Tr::tr("The drive has its stop command.")
                   : Tr::tr("The stop is stored on the board, but outputs do not reach the drive now.");
    }

    QString start() {
        const Words words = wordsFor(DriveCommand::Start);
        const devices::DriveState before = firstState();
        if (before.hasFault)
            throw Error(Tr::tr("The drive has a fault, so it was not started. Remove the cause, and reset the fault."));
        if (words.size() > 1 && !before.isRunning) {
            send(words.front(), Tr::tr("Make the drive ready"));
            m_board.job().sleep(shortestStep);
        }
        // A start that stayed on the board would take effect whenever the drive gets ready.
        if (!before.isRunning && !await([](const devices::DriveState& now) { return now.mayStart && now.obeysBus; }))
            throw Error(Tr::tr("The drive is not ready for the bus to start it, so no start was sent. Its state is: "
                               "%1. Check its enable inputs and its control source.",
                               state().words));
        send(words.back(), Tr::tr("Start the drive"));
        if (await([](const devices::DriveState& now) { return now.isRunning; }))
            return Tr::tr("The drive runs.");
        return Tr::tr(
            "The start stands, but the drive does not report that it runs. Its state is: %1. It may start at any time.",
            state().words);
    }

    QString reset() {
        const Words words = wordsFor(DriveCommand::Reset);
        if (!firstState().hasFault)
            return Tr::tr("The drive has no fault, so nothing was sent.");
        send(words[0], Tr::tr("Stop the drive"));
        m_board.job().sleep(shortestStep);
        // The reset bit must not stay set, or the next reset would have no edge.
        const JobScope uncancellable(m_board.link(), {.timebase = m_board.job().timebase});
        send(words[1], Tr::tr("Reset the fault"));
        const bool isGone = await([](const devices::DriveState& now) { return !now.hasFault; });
        send(words[2], Tr::tr("Stop the drive"));
        if (!isGone)
            throw Error(Tr::tr("The fault is still there. Remove its cause first."));
        return Tr::tr("The fault is reset. The drive stays stopped.");
    }

private:
    Words wordsFor(DriveCommand command) const { return controlWordsFor(m_axis.control.drive, command); }

    Written send(uint16_t word, const QString& what) {
        return m_outputs.writeLasting(m_board, StationAddress(m_axis.control.address),
                                      encodeChannel(m_axis.control, hexNumber(word)),
                                      u"%1%2: %3"_s.arg(what, m_axis.suffix, hexNumber(word)));
    }

    devices::DriveState firstState() {
        m_configuration = m_outputs.requireReach(m_board, StationAddress(m_axis.control.address));
        return state();
    }

    devices::DriveState state() {
        return driveStateOf(m_axis.status.drive.profile, uint16_t(readInput(m_board, *m_configuration, m_axis.status)));
    }

    bool await(bool (*holds)(const devices::DriveState&)) {
        return m_board.job().waitUntil(reactionTime, [&] { return holds(state()); });
    }

    board::Board& m_board;
    OutputWriter& m_outputs;
    const project::DriveAxis& m_axis;
    board::ConfigurationPtr m_configuration;
};

project::Channel triggerOf(const project::PresetEncoder& encoder) {
    constexpr int topBit = 7;
    project::Channel trigger = encoder.preset;
    trigger.signal = {.name = Tr::tr("Preset trigger"),
                      .direction = project::Direction::Output,
                      .byteOffset = encoder.preset.signal.byteOffset,
                      .type = project::SignalType::Bit,
                      .bit = topBit};
    trigger.triggerOffset.reset();
    return trigger;
}

void endTrigger(board::Board& board, OutputWriter& outputs) {
    const JobScope uncancellable(board.link(), {.timebase = board.job().timebase});
    outputs.cutPulseShort();
    const std::optional<PulseEnd> end = outputs.pulseDueAt() ? outputs.tendPulse(board) : PulseEnd();
    if (!end)
        throw Error(Tr::tr("The encoder's preset trigger is still set, so its position may stand still."),
                    Error::Kind::Link);
    if (end->failure)
        throw Error(*end->failure);
}

} // namespace

project::DriveAxis requireAxis(const project::Slave& slave, int number) {
    const std::vector<project::DriveAxis> axes = driveAxesOf(slave);
    if (axes.empty())
        throw Error(
            Tr::tr("%1 has no control word that we know. If it is a drive, choose its profile.", slave.label()));
    if (number < 1 || number > std::ssize(axes))
        throw Error(Tr::tr("%1 has no axis %2.", slave.label(), number));
    return axes[number - 1];
}

QString driveCommandQuestion(const project::DriveAxis& axis, DriveCommand command) {
    const QString station = QString::number(axis.control.address) + axis.suffix;
    if (command == DriveCommand::Stop)
        return Tr::tr("Stop the drive at station %1 on its ramp?", station);
    if (command == DriveCommand::Reset)
        return Tr::tr("Reset the fault of the drive at station %1? It gets a stop command with it.", station);
    return Tr::tr("Start the drive at station %1? The motor will turn at its set point. It runs on if the link to this "
                  "PC is lost or this program ends, so keep another way to stop it at hand.",
                  station);
}

QString commandDrive(board::Board& board, OutputWriter& outputs, const project::DriveAxis& axis, DriveCommand command) {
    DriveCommander commander(board, outputs, axis);
    return command == DriveCommand::Start  ? commander.start()
           : command == DriveCommand::Stop ? commander.stop()
                                           : commander.reset();
}

QString sendSetPoint(board::Board& board, OutputWriter& outputs, const project::DriveAxis& axis,
                     const QString& percent) {
    controlWordsFor(axis.control.drive, DriveCommand::Stop); // 100 % is not known without the profile either.
    if (!axis.setPoint)
        throw Error(Tr::tr("The second word of this telegram is not known to be a set point. Write it as a channel."));
    return outputs
        .writeLasting(board, StationAddress(axis.control.address), encodeChannel(*axis.setPoint, percent),
                      axis.setPoint->signal.name + axis.suffix + u" = "_s + percent.trimmed())
        .message;
}

QString stopDrives(board::Board& board, OutputWriter& outputs, const WritePermit& permit,
                   const std::vector<project::DriveAxis>& axes) {
    const bool wasEnabled = outputs.status().isEnabled;
    if (!wasEnabled)
        outputs.enable(permit);
    const auto endPermit = qScopeGuard([&] {
        if (!wasEnabled)
            outputs.disable();
    });
    QStringList outcomes;
    for (const project::DriveAxis& axis : axes)
        outcomes << commandDrive(board, outputs, axis, DriveCommand::Stop);
    outcomes.removeDuplicates();
    return outcomes.join(u' ');
}

project::PresetEncoder requirePresetEncoder(const project::Slave& slave) {
    const std::optional<project::PresetEncoder> encoder = presetEncoderOf(slave);
    if (!encoder)
        throw Error(Tr::tr("%1 has no encoder module of class 2, so it takes no preset.", slave.label()));
    return *encoder;
}

QString presetHazard() {
    return Tr::tr("The encoder keeps the new offset, and a controller that uses the position sees it jump.");
}

qint64 parsePreset(const project::PresetEncoder& encoder, const QString& position) {
    const qint64 highest = (qint64(1) << (8 * encoder.preset.signal.bytes() - 1)) - 1;
    return parseRanged(Tr::tr("Position"), position.trimmed(), 0, highest);
}

QString presetEncoder(board::Board& board, OutputWriter& outputs, const project::PresetEncoder& encoder,
                      const QString& position) {
    const qint64 wanted = parsePreset(encoder, position);
    const auto station = StationAddress(encoder.preset.address);
    const board::ConfigurationPtr configuration = outputs.requireReach(board, station);
    outputs.writeLasting(board, station, encodeChannel(encoder.preset, QString::number(wanted)),
                         encoder.preset.signal.name + u" = "_s + QString::number(wanted));
    const auto present = [&] { return qint64(readInput(board, *configuration, encoder.position)); };
    bool isTaken = false;
    try {
        outputs.beginPulse(board, triggerOf(encoder), u"1"_s, reactionTime);
        board.job().sleep(shortestStep);
        isTaken = board.job().waitUntil(reactionTime, [&] { return present() == wanted; });
    } catch (const Error&) {
        endTrigger(board, outputs);
        throw;
    }
    endTrigger(board, outputs);
    if (!isTaken)
        throw Error(Tr::tr("The encoder shows %1, and not %2. The trigger is cleared. Check that its class 2 functions "
                           "are on, that the value is within its range, and that the shaft stands still.",
                           present(), wanted));
    return Tr::tr("The encoder has the position %1. The trigger is cleared.", wanted);
}

} // namespace pb::online
