// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"

#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "board/protocol/pipe.h"

namespace pb::board {
namespace {

constexpr uint16_t startAccepted = 0x0A, slaveAccepted = 0x0B, endAccepted = 0x0C;

void leaveMark(Board& board, LayoutMark mark) {
    if (board.profile().markLayout)
        board.writeWord(reg::hostTest, mark.word());
}

void sendConfiguration(Board& board, Pipe& pipe, const Configuration& configuration) {
    const Profile& profile = board.profile();
    const std::vector<Frame> frames = configuration.frames();
    board.job().report(Tr::tr("Writing the bus parameters"), 0, std::ssize(frames));
    leaveMark(board, LayoutMark::incomplete()); // From here on the registers no longer tell which slaves it holds.
    board.write(reg::busParameters, configuration.registers.busWords());
    board.writeWord(reg::class2Timeout, configuration.class2Timeout10ms());
    board.write(reg::groupConfig, configuration.registers.slaveWords());
    board.write(Address(profile.outputBase),
                Words(profile.limits.outputBytes / 2)); // Old outputs must not reach a new layout.
    pipe.run(frames.front(), startAccepted);
    for (size_t i = 0; i < configuration.slaves.size(); ++i) {
        const QString label = configuration.sourceOf(configuration.slaves[i]).label();
        board.job().report(label, qint64(i) + 1, std::ssize(frames));
        try {
            pipe.run(frames[i + 1], slaveAccepted);
        } catch (const Error& error) {
            throw Error(label + u": "_s + error.message(), error.kind());
        }
    }
    pipe.run(frames.back(), endAccepted);
}

void startAndVerify(Board& board, const Configuration& configuration) {
    board.job().report(Tr::tr("Starting and verifying"), 1, 1);
    board.writeWord(reg::configControl, configuration.startCommand().word());
    auto state = HostConfiguration::None;
    board.job().waitUntil(Milliseconds(board.profile().stateTimeoutMs), [&] {
        state = ConfStat::fromWord(board.readPatiently(reg::configState, 1)[0]).host;
        return state != HostConfiguration::None;
    });
    if (state != HostConfiguration::Accepted)
        throw Error(state == HostConfiguration::None ? Tr::tr("The board did not confirm the configuration.")
                                                     : Tr::tr("The board refused the configuration."));
    QStringList differences = describeMismatch(readMasterRegisters(board), configuration.registers);
    if (board.readPatiently(reg::class2Timeout, 1)[0] != configuration.class2Timeout10ms())
        differences << addressName(reg::class2Timeout);
    if (!differences.isEmpty())
        throw Error(Tr::tr("The board does not read back what was written: %1", differences.join(u' ')));
    leaveMark(board, configuration.mark);
}

} // namespace

void download(Board& board, const Configuration& configuration) {
    throwFirstError(configuration.problems);
    board.link().requireWritable();
    board.job().report(Tr::tr("Identifying the board"));
    board.link().open();
    QString state = Tr::tr("The board's configuration is unchanged.");
    try {
        board.requireWorking();
        Pipe pipe(board);
        state = Tr::tr("The board keeps its old configuration, but the master may be offline. Download again.");
        goOffline(board);
        state = Tr::tr("The download is incomplete, and the master must not be started as it is. Download again.");
        sendConfiguration(board, pipe, configuration);
        state =
            Tr::tr("The new configuration was sent but is not verified; the master may be running it. Download again.");
        startAndVerify(board, configuration);
    } catch (const Error& error) {
        throw error.followedBy(state);
    }
}

} // namespace pb::board
