// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"

#include "board/operations/command.h"
#include "board/operations/download_rehearsal.h"
#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "board/protocol/async_pipes.h"
#include "board/protocol/pipe.h"
#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

/// Outputs beyond the project's are zeroed as well, as far as the gateway takes that.
void zeroOutputs(Board& board, const Configuration& configuration, const DownloadRoute& route) {
    const Address start{board.profile().outputBase};
    const int mappedWords = route.mappedOutputBytes / 2;
    const int usedWords = std::min(mappedWords, (configuration.outputImageBytes + 1) / 2);
    if (!gatewayTakes([&] { board.write(start, Words(mappedWords)); }))
        board.write(start, Words(usedWords));
}

void writeRegistersAndZeroOutputs(Board& board, const Configuration& configuration, const DownloadRoute& route) {
    board.job().report(Tr::tr("Writing the bus parameters"), 0, 1);
    if (route.leavesMark) // From here on the registers no longer tell which slaves it holds.
        board.writeWord(reg::hostTest, LayoutMark::incomplete().word());
    board.write(reg::busParameters, configuration.registers.busWords());
    board.writeWord(reg::class2Timeout, configuration.class2Timeout10ms());
    board.write(reg::groupConfig, configuration.registers.slaveWords());
    // Old outputs must not reach a new layout, nor old diagnoses pass for those of the new slaves.
    zeroOutputs(board, configuration, route);
    acknowledgeDiagnoses(board, readAsyncPipes(board));
    board.pipeMemory().diagnosisInbox.clear();
}

void sendFrames(Board& board, const Configuration& configuration) {
    const std::vector<Frame> frames = configuration.frames();
    QString station;
    try {
        // The start frame discards what came before it, so the whole run may be repeated.
        repeatIfOverwritten(board, [&](Pipe& pipe) {
            station.clear();
            pipe.run(frames.front(), frame::startAccepted);
            for (size_t i = 0; i < configuration.slaves.size(); ++i) {
                station = configuration.sourceOf(configuration.slaves[i]).label();
                board.job().report(station, qint64(i) + 1, std::ssize(frames));
                pipe.run(frames[i + 1], frame::slaveAccepted);
            }
            station.clear();
            pipe.run(frames.back(), frame::endAccepted);
        });
    } catch (const Error& error) {
        const Error failure(station.isEmpty() ? error.message() : station + u": "_s + error.message(), error.kind());
        if (error.kind() == Error::Kind::Refused && readOpStat(board).mode > Mode::Offline)
            throw failure.followedBy(Tr::tr("Another client, such as a PLC, has started the master again, and it runs "
                                            "now. Stop that client first."));
        throw Error(failure);
    }
}

/// The first of these output words that is no longer zero. A PLC's values may be zero at times, so a short image is
/// looked at many times, for about the requests that one look at a full image costs.
std::optional<Address> watchForWrites(Board& board, Address start, int words, Clock::time_point until) {
    constexpr int requestBudget = 32;
    constexpr Milliseconds shortestPause = 30ms;
    const int requestsPerLook = (words + board.readLimit() - 1) / board.readLimit();
    const Clock::duration pause = std::max<Clock::duration>(
        shortestPause, (until - board.job().now()) / std::max(1, requestBudget / requestsPerLook));
    do {
        board.job().sleep(std::min(pause, until - board.job().now()));
        const Words outputs = board.read(start, words);
        const auto written = std::ranges::find_if(outputs, [](uint16_t word) { return word != 0; });
        if (written != outputs.end())
            return wordsAfter(start, int(written - outputs.begin()));
    } while (board.job().now() < until);
    return std::nullopt;
}

void requireOutputsStillZero(Board& board, const Configuration& configuration, int steadyBytes,
                             Clock::time_point zeroedAt) {
    const Profile& profile = board.profile();
    const int firstWord = steadyBytes / 2;
    const int words = (configuration.outputImageBytes + 1) / 2 - firstWord;
    if (words <= 0)
        return;
    board.job().report(Tr::tr("Checking that nobody else writes the outputs"));
    board.awaitOwnWrites(); // An old copy would show the outputs from before they were zeroed.
    const auto place = watchForWrites(board, wordsAfter(Address(profile.outputBase), firstWord), words,
                                      zeroedAt + Milliseconds(profile.controllerWatchMs));
    if (!place)
        return;
    throw ControllerAtWork(
        Tr::tr("Another client, such as a PLC, writes the outputs (register %1), and their layout is not known to be "
               "unchanged. Its values could reach other modules, so the master was not started and the download is "
               "unfinished. Stop that client and download again.",
               registerOf(profile, *place).number));
}

/// A board may leave its verdict on the last configuration standing. That proves nothing, so then either the register
/// must change, or the master must start and no refusal follow.
void startMaster(Board& board, const Configuration& configuration) {
    using enum HostConfiguration;
    const HostConfiguration earlier = readConfStat(board).host;
    board.writeWord(reg::configControl, configuration.startCommand().word());
    HostConfiguration state = earlier;
    bool changed = false;
    const bool decided = awaitMaster(board, [&] {
        state = readConfStat(board).host;
        changed = changed || state != earlier;
        return changed ? state != None : state == Accepted && readOpStat(board).mode > Mode::Offline;
    });
    if (decided && !changed)
        board.job().waitUntil(holdTime(board), [&] { return (state = readConfStat(board).host) == Refused; });
    if (state == Refused)
        throw Error(Tr::tr("The board refused the configuration."));
    if (state == None)
        throw Error(Tr::tr("The board did not confirm the configuration."));
    if (!decided)
        throw Error(Tr::tr("The board still shows its acceptance of the earlier configuration, which proves nothing, "
                           "and the master does not start."))
            .followedBy(offlineAdvice({}));
}

void verify(Board& board, const Configuration& configuration) {
    QStringList differences = describeMismatch(readMasterRegisters(board), configuration.registers);
    if (board.readPatiently(reg::class2Timeout, 1)[0] != configuration.class2Timeout10ms())
        differences << addressName(reg::class2Timeout);
    if (!differences.isEmpty())
        throw Error(Tr::tr("The board does not read back what was written: %1", differences.join(u' ')));
}

/// Waits until the mark shows, since the next look at the board would otherwise find an unfinished download.
void leaveFinalMark(Board& board, LayoutMark mark) {
    board.writeWord(reg::hostTest, mark.word());
    const uint16_t unfinished = LayoutMark::incomplete().word();
    if (!awaitMaster(board, [&] { return board.readPatiently(reg::hostTest, 1)[0] != unfinished; }))
        throw Error(Tr::tr("The board does not read back what was written: %1", addressName(reg::hostTest)));
    board.noteWritesShown();
}

/// Loads the slaves once without AUTO RUN, so that the gateway maps their outputs. Whatever stands in those reaches no
/// slave, because the master goes no further than Clear.
void growImage(Board& board, const Configuration& configuration, DownloadRoute& route) {
    Configuration held = configuration;
    held.registers.autoMod.autoOperate = false;
    held.registers.autoMod.autoLConf = false;
    writeRegistersAndZeroOutputs(board, held, route);
    sendFrames(board, held);
    startMaster(board, held);
    goOffline(board);
    route.mappedOutputBytes = configuration.outputImageBytes + configuration.outputImageBytes % 2;
}

/// Where outputs cannot be read, a PLC's writes cannot be seen either.
void refuseUnwatchedNewLayout(const Profile& profile, const DownloadPreview& preview) {
    if (!profile.outputsReadable && preview.hasConfiguration)
        throw ControllerAtWork(Tr::tr(
            "This gateway does not show the outputs, so it is unknown whether another client, such as a PLC, writes "
            "them. Their layout is not known to be unchanged, so nothing was downloaded. Make sure that no such client "
            "writes the old layout, and then start the master in spite of it."));
}

void load(Board& board, const Configuration& configuration, const DownloadRoute& route,
          std::optional<int> watchFromByte) {
    writeRegistersAndZeroOutputs(board, configuration, route);
    const auto zeroedAt = board.job().now();
    // A gateway that maps only the configured outputs may map none once the start frame has gone.
    const bool watchesFirst = route.mappedOutputBytes < board.profile().limits.outputBytes;
    if (watchFromByte && watchesFirst)
        requireOutputsStillZero(board, configuration, *watchFromByte, zeroedAt);
    sendFrames(board, configuration);
    if (watchFromByte && !watchesFirst)
        requireOutputsStillZero(board, configuration, *watchFromByte, zeroedAt);
}

QString remember(const Board& board, const QString& deviceId, const Configuration& configuration) {
    try {
        DownloadStore(board).remember(deviceId, configuration);
        return {};
    } catch (const Error& error) {
        return Tr::tr("This PC could not keep its copy of the download. %1", error.message());
    }
}

QString remarkOnState(Board& board) {
    OpStat state;
    const bool started =
        board.job().waitUntil(holdTime(board), [&] { return (state = readOpStat(board)).mode > Mode::Offline; });
    return started ? redundancyCaveat(state.redundancy) : Tr::tr("The master is offline.") + u' ' + offlineAdvice({});
}

} // namespace

QString download(Board& board, const Configuration& configuration, const DownloadOptions& options) {
    throwFirstError(configuration.problems);
    board.link().requireWritable();
    board.job().report(Tr::tr("Identifying the board"));
    board.link().open();
    QString state = Tr::tr("The board's configuration is unchanged.");
    try {
        board.requireWorking();
        const Status status = readStatus(board);
        const DownloadPreview preview = previewDownload(board, status, configuration);
        if (options.onPreview)
            options.onPreview(preview);
        const bool mindsController = !preview.outputsStay && !options.withController;
        if (mindsController)
            refuseUnwatchedNewLayout(board.profile(), preview);
        DownloadRoute route = rehearseDownload(board, status, configuration);

        state = Tr::tr("The board keeps its old configuration, but the master may be offline. Download again.");
        goOffline(board);

        state = Tr::tr("The download is incomplete, and the master must not be started as it is. Download again.");
        board.commandLog().push_back({Commanded::Kind::Download});
        if (route.mustGrowImage)
            growImage(board, configuration, route);
        const bool watches = mindsController && board.profile().outputsReadable;
        load(board, configuration, route, watches ? std::optional(preview.steadyOutputBytes) : std::nullopt);

        state =
            Tr::tr("The new configuration was sent but is not verified; the master may be running it. Download again.");
        board.job().report(Tr::tr("Starting and verifying"), 1, 1);
        startMaster(board, configuration);
        verify(board, configuration);
        if (route.leavesMark)
            leaveFinalMark(board, configuration.mark);
        const QString unremembered = remember(board, status.device.idText(), configuration);
        QStringList remarks{remarkOnState(board), unremembered};
        if (board.profile().markLayout && !route.leavesMark)
            remarks << Tr::tr("The gateway refuses writes to DPRM_HOSTTST, so the board cannot show later that it runs "
                              "this project. The configuration will count as not verified.");
        remarks.removeAll(QString());
        return remarks.join(u' ');
    } catch (const ControllerAtWork&) {
        throw;
    } catch (const Error& error) {
        throw error.followedBy(state);
    }
}

} // namespace pb::board
