// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download_rehearsal.h"

#include "board/operations/counters.h"
#include "board/operations/process_image.h"
#include "board/protocol/async_pipes.h"
#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

/// Writes back the word that stands there.
bool canLeaveMark(Board& board, const Configuration& configuration) {
    if (!board.profile().markLayout)
        return false;
    const uint16_t standing = board.readWord(reg::hostTest);
    if (gatewayTakes([&] { board.writeWord(reg::hostTest, standing); }))
        return true;
    const LayoutMark mark = LayoutMark::fromWord(standing);
    if (mark.isPresent() && mark != configuration.mark)
        throw Error(Tr::tr("The gateway refuses writes to DPRM_HOSTTST, which holds the mark of another configuration. "
                           "Restart the board to erase the mark."));
    return false;
}

int mappedOutputBytes(Board& board) {
    const Profile& profile = board.profile();
    const int readable = mappedImageBytes(board, project::Direction::Output);
    const bool readsTellNothing =
        readable == 0 && !profile.outputsReadable && profile.imageExtent == Profile::Extent::Whole;
    return readsTellNothing ? profile.limits.outputBytes : readable;
}

/// Only a download shows whether the image grows with the configuration. Unless the profile says that it does, that is
/// tried only on a board that has no configuration to lose.
void requireImageMayGrow(const Board& board, const MasterStatus& master, int mappedBytes, int neededBytes) {
    const bool hasSomethingToLose = master.isConfigured() && master.mark != LayoutMark::incomplete();
    if (hasSomethingToLose && board.profile().imageExtent != Profile::Extent::Configured)
        throw Error(
            Tr::tr("The gateway maps only %1 bytes of outputs, and the project needs %2.", mappedBytes, neededBytes))
            .followedBy(checkAdvice());
}

} // namespace

DownloadRoute rehearseDownload(Board& board, const Status& status, const Configuration& configuration) {
    DownloadRoute route;
    route.mappedOutputBytes = mappedOutputBytes(board);
    route.mustGrowImage = route.mappedOutputBytes < configuration.outputImageBytes;
    if (route.mustGrowImage)
        requireImageMayGrow(board, status.master, route.mappedOutputBytes, configuration.outputImageBytes);
    board.readWord(reg::class2Timeout);
    readAsyncPipes(board);
    tryPipe(board, status);
    route.leavesMark = canLeaveMark(board, configuration); // After a reply, no read shows an older mark.
    return route;
}

} // namespace pb::board
