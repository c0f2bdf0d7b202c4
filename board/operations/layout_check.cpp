// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/layout_check.h"

#include "board/operations/comparison.h"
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
    // An automatic Ttr follows from the modules, so it is named only where nothing else shows that they differ.
    MasterRegisters expected = configuration.registers;
    if (!configuration.project.bus.ttr)
        expected.ttrBits = master.registers.ttrBits;
    QStringList differences =
        master.hidesConfiguration() ? QStringList() : describeMismatch(master.registers, expected);
    for (int address = 0; address < stationCount && master.hidesConfiguration(); ++address)
        if (status.stations[address].configured && !configuration.slaveAt(address))
            differences << Tr::tr("The board serves station %1, which is not in the project.", address);
    if (differences.isEmpty() && master.mark.isPresent() && master.mark != configuration.mark)
        differences << Tr::tr("The slaves' modules or parameters differ from those last downloaded.");
    if (differences.isEmpty() && !master.hidesConfiguration() && expected != configuration.registers)
        differences << Tr::tr("The board probably runs other modules. Ttr follows from them, and is %1 on the board "
                              "and %2 in the project.",
                              master.registers.ttrBits, configuration.registers.ttrBits);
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
    const bool fits = mismatch.isEmpty();
    return {mismatch, fits && status.master.mark.isPresent(), fits && status.master.confirmation == configuration.mark};
}

LayoutCheck requireLayout(const Board& board, const Status& status, const Configuration& configuration) {
    const auto last = DownloadStore(board).last(status.device.idText(), configuration.profile);
    LayoutCheck check = checkLayout(status, configuration, last);
    if (!check.mismatch.isEmpty() && last && contradictions(status, *last->configuration).isEmpty())
        check.mismatch =
            ledByChanges(check.mismatch, *compare(last->configuration, std::make_shared<Configuration>(configuration)));
    if (!check.mismatch.isEmpty())
        throw Error(
            Tr::tr("The board does not run this project, so its I/O layout is unknown. %1 Download the project first.",
                   check.mismatch.join(u' ')));
    return check;
}

QString unverifiedLayoutNotice() {
    return Tr::tr("The configuration is not verified. The board does not show which modules it runs, so values may "
                  "belong to other modules than those named.");
}

QString layoutConfirmationQuestion(const Configuration& configuration) {
    return Tr::tr(
        "Confirm that the board runs the project \"%1\"? If it runs other modules, values are shown under wrong tags, "
        "and writing switches wrong outputs. The plant keeps running. Your confirmation ends when the board restarts.",
        configuration.project.name);
}

void confirmLayout(Board& board, const Configuration& configuration) {
    if (requireLayout(board, readStatus(board), configuration).verified)
        return;
    if (!board.profile().markLayout)
        throw Error(Tr::tr("The gateway profile forbids leaving a mark on the board, so nothing could end this "
                           "confirmation at the next restart."));
    const uint16_t word = configuration.mark.confirmationWord();
    board.writeWord(reg::hostTest, word);
    if (!board.awaitCopy([&] { return board.readWord(reg::hostTest) == word; }))
        throw Error(Tr::tr("The board does not read back what was written: %1", addressName(reg::hostTest)));
    board.commandLog().push_back({Commanded::Kind::Confirmation, -1, configuration.project.name});
}

} // namespace pb::board
