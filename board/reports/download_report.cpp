// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/download_report.h"

#include "board/operations/names.h"
#include "board/reports/modbus_reading.h"
#include "text/time_text.h"

namespace pb::board {
namespace {

QString stationLabel(const Configuration* configuration, int address) {
    const project::Slave* slave = configuration ? configuration->project.slaveAt(address) : nullptr;
    return slave ? slave->label() : Tr::tr("Station %1", address);
}

QString registerAt(const Profile& profile, project::Direction direction, int offset, int bit) {
    if (bit > 0)
        return registerText(profile, {.direction = direction, .type = project::SignalType::Bit, .bit = bit}, offset);
    const int base = direction == project::Direction::Input ? profile.inputBase : profile.outputBase;
    const int number = registerOf(profile, wordsAfter(Address(base), offset / 2)).number;
    return offset % 2 == 0 ? QString::number(number) : Tr::tr("%1 (second byte)", number);
}

QString describeMove(const ImageMove& move, const Configuration& before) {
    const QString station = stationLabel(&before, move.address);
    const QString owner = move.wholeSlave ? station
                          : move.firstSlot == move.lastSlot
                              ? Tr::tr("%1, slot %2", station, move.firstSlot)
                              : Tr::tr("%1, slots %2 to %3", station, move.firstSlot, move.lastSlot);
    const bool outputs = move.direction == project::Direction::Output;
    const QString from = registerAt(before.profile, move.direction, move.fromOffset, move.fromBit);
    if (!move.toOffset)
        return outputs ? Tr::tr("%1: the outputs at register %2 are removed.", owner, from)
                       : Tr::tr("%1: the inputs at register %2 are removed.", owner, from);
    const QString to = registerAt(before.profile, move.direction, *move.toOffset, move.toBit);
    return outputs ? Tr::tr("%1: the outputs move from register %2 to %3.", owner, from, to)
                   : Tr::tr("%1: the inputs move from register %2 to %3.", owner, from, to);
}

} // namespace

QStringList describeChanges(const DownloadPreview& preview, const Configuration& configuration) {
    if (!preview.hasConfiguration)
        return {};
    QStringList lines;
    // A long list may be cut short, and this must not be.
    if (preview.removedStations.size() > 1)
        lines << Tr::tr("%n stations are REMOVED from the board: %1.", nullptr, preview.removedStations.size(),
                        numberRanges(preview.removedStations));
    if (!preview.moves.empty())
        lines << Tr::tr("Registers move. A PLC that uses them must be adapted.");
    else if (!preview.before && !preview.sameSlaves)
        lines << Tr::tr(
            "This PC does not know which modules the board runs, so any register that a PLC uses may move.");
    else if (preview.outputsStay)
        lines << Tr::tr("No register moves.");
    else
        lines << Tr::tr("No register of this PC's last download moves.");
    if (!preview.outputsStay)
        lines << Tr::tr(
            "If a PLC goes on writing the outputs, the master will not be started without your confirmation.");
    for (const int address : preview.removedStations)
        lines << Tr::tr("%1 is removed.", stationLabel(preview.before.get(), address));
    for (const ImageMove& move : preview.moves)
        lines << describeMove(move, *preview.before);
    for (const int address : preview.addedStations)
        lines << Tr::tr("%1 is added.", stationLabel(&configuration, address));
    return lines;
}

Table movedRegisterTable(const Comparison& comparison) {
    Table table{Tr::tr("Registers that move"), {Tr::tr("Registers that move")}};
    for (const PlacedSlave& old : comparison.onBoard->slaves)
        for (const project::Direction direction : {project::Direction::Input, project::Direction::Output})
            for (const ImageMove& move : movesOfSlave(*comparison.onBoard, old, *comparison.edited, direction))
                table.add({describeMove(move, *comparison.onBoard)});
    return table;
}

Table downloadTable(const std::vector<DownloadCopy>& copies) {
    Table table{Tr::tr("Remembered downloads"), {u"#"_s, Tr::tr("Time"), Tr::tr("File")}};
    for (const DownloadCopy& copy : copies) {
        const int index = int(table.rows.size());
        table.add({QString::number(index + 1), localTimeText(copy.time), copy.path}, Tone::Plain, index);
    }
    return table;
}

QJsonArray toJson(const std::vector<DownloadCopy>& copies) {
    QJsonArray list;
    for (const DownloadCopy& copy : copies)
        list.append(QJsonObject{{u"time"_s, copy.time.toString(Qt::ISODate)}, {u"file"_s, copy.path}});
    return list;
}

QString rememberedNotice(const RememberedDownload& download) {
    return Tr::tr("This PC downloaded the project \"%1\" to this board on %2.", download.configuration->project.name,
                  localTimeText(download.time));
}

QString forgetWarning() {
    return Tr::tr(
        "This PC's copies of the projects that it downloaded to this board are deleted. The board stays as it is.");
}

} // namespace pb::board
