// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/layout_check.h"

#include "board/operations/names.h"
#include "text/time_text.h"

namespace pb::board {

namespace {

QStringList compareRedundancy(ConfCtrl onBoard, const Configuration& configuration) {
    const QString has = redundancyModeName(onBoard);
    const QString wanted = redundancyModeName(configuration.startCommand());
    const QString name = Tr::tr("Redundancy");
    if (has == wanted)
        return {};
    return {Tr::tr("%1 is %2 on the board and %3 in the project.", name, has, wanted)};
}

} // namespace

QStringList contradictions(const Status& status, const Configuration& configuration) {
    const MasterStatus& master = status.master;
    if (hasErrors(configuration.problems))
        return {Tr::tr("The project has errors.")};
    if (master.mark == LayoutMark::incomplete())
        return {Tr::tr("The last download to the board did not finish.")};
    if (!master.isConfigured())
        return {Tr::tr("The board holds no accepted configuration.")};
    QStringList differences =
        master.hidesConfiguration() ? QStringList() : describeMismatch(master.registers, configuration.registers);
    for (int address = 0; address < stationCount && master.hidesConfiguration(); ++address)
        if (status.stations[address].configured && !configuration.slaveAt(address))
            differences << Tr::tr("The board serves station %1, which is not in the project.", address);
    if (differences.isEmpty() && master.mark.isPresent() && master.mark != configuration.mark)
        differences << Tr::tr("The slaves' modules or parameters differ from those last downloaded.");
    if (master.startedWith && master.host == HostConfiguration::Accepted)
        differences << compareRedundancy(*master.startedWith, configuration);
    return differences;
}

LayoutCheck checkLayout(const Status& status, const Configuration& configuration,
                        const std::optional<RememberedDownload>& last) {
    QStringList mismatch = contradictions(status, configuration);
    const bool lastDiffers = last && last->configuration->digest != configuration.digest;
    if (mismatch.isEmpty() && lastDiffers && contradictions(status, *last->configuration).isEmpty())
        mismatch << Tr::tr("This PC downloaded other modules or parameters to this board on %1. If another PC has "
                           "downloaded since, forget the remembered downloads.",
                           localTimeText(last->time));
    const bool showsRedundancy = status.master.startedWith && status.master.host == HostConfiguration::Accepted;
    if (mismatch.isEmpty() && last && !showsRedundancy && contradictions(status, *last->configuration).isEmpty())
        mismatch << compareRedundancy(last->configuration->startCommand(), configuration);
    return {mismatch, mismatch.isEmpty() && status.master.mark.isPresent()};
}

LayoutCheck requireLayout(const Board& board, const Status& status, const Configuration& configuration) {
    LayoutCheck check =
        checkLayout(status, configuration, DownloadStore(board).last(status.device.idText(), configuration.profile));
    if (!check.mismatch.isEmpty())
        throw Error(
            Tr::tr("The board does not run this project, so its I/O layout is unknown. %1 Download the project first.",
                   check.mismatch.join(u' ')));
    return check;
}

QString unverifiedLayoutNotice() {
    return Tr::tr("Caution, layout unverified: the board does not show which modules it runs, so values may belong to "
                  "other modules than those named. A download verifies it.");
}

} // namespace pb::board
