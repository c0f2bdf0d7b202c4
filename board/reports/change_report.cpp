// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/change_report.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/reports/modbus_reading.h"
#include "outcome/tr.h"
#include "project/packing.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pb::board {

namespace {

using project::Difference;
using project::Direction;

QStringList changeColumns() {
    return {Tr::tr("Station"), Tr::tr("Change"), Tr::tr("Effect on a PLC")};
}

QString stationCell(int address, const QString& name) {
    return address < 0 ? Tr::tr("Master") : (QString::number(address) + u' ' + name).trimmed();
}

int registersOf(const PlacedSlave& slave) {
    return (slave.inputBytes + 1) / 2 + (slave.outputBytes + 1) / 2;
}

/// Whether a station after this address has other registers than before.
bool movesLaterStations(const Comparison& comparison, int address, Direction direction) {
    const auto bytesIn = [&](const Configuration& configuration) {
        const PlacedSlave* slave = configuration.slaveAt(address);
        return slave ? slave->bytes(direction) : 0;
    };
    const auto isMoved = [&](const PlacedSlave& old) {
        const PlacedSlave* now = comparison.edited->slaveAt(old.address);
        return old.address > address && old.bytes(direction) > 0 && now &&
               now->offset(direction) != old.offset(direction);
    };
    return bytesIn(*comparison.onBoard) != bytesIn(*comparison.edited) &&
           std::ranges::any_of(comparison.onBoard->slaves, isMoved);
}

/// The station on the board that has this address in the project. May be null.
const PlacedSlave* readdressedTo(const Comparison& comparison, int address) {
    const auto goesThere = [&](const std::optional<FollowedModule>& now) {
        return now && now->slave->address == address;
    };
    for (const PlacedSlave& old : comparison.onBoard->slaves)
        if (old.address != address &&
            std::ranges::any_of(followModulesOf(*comparison.onBoard, old, *comparison.edited), goesThere))
            return &old;
    return nullptr;
}

QStringList effectsOfNewAddress(const Comparison& comparison, const PlacedSlave& readdressed) {
    std::vector<int> moved;
    for (const PlacedSlave& old : comparison.onBoard->slaves) {
        const auto moves = [&](Direction direction) {
            return !movesOfSlave(*comparison.onBoard, old, *comparison.edited, direction).empty();
        };
        if (moves(Direction::Input) || moves(Direction::Output))
            moved.push_back(old.address);
    }
    if (std::ranges::count(moved, readdressed.address) == 0)
        return {};
    return {Tr::tr("The registers of these stations move: %1", numberRanges(moved))};
}

QStringList effectsOf(const Comparison& comparison, int address) {
    if (const PlacedSlave* readdressed = readdressedTo(comparison, address))
        return effectsOfNewAddress(comparison, *readdressed);
    const PlacedSlave* old = comparison.onBoard->slaveAt(address);
    const PlacedSlave* now = comparison.edited->slaveAt(address);
    QStringList effects;
    if (old && !now && registersOf(*old) > 0)
        effects << Tr::tr("%n registers no longer used", nullptr, registersOf(*old));
    if (now && !old && registersOf(*now) > 0)
        effects << Tr::tr("%n new registers", nullptr, registersOf(*now));
    for (const Direction direction : {Direction::Input, Direction::Output}) {
        const bool isInput = direction == Direction::Input;
        const bool hasOtherModules = old && now && !comparison.sameLayout.contains(address);
        if (hasOtherModules && !movesOfSlave(*comparison.onBoard, *old, *comparison.edited, direction).empty())
            effects << (isInput ? Tr::tr("Its inputs move") : Tr::tr("Its outputs move"));
        if (address >= 0 && movesLaterStations(comparison, address, direction))
            effects << (isInput ? Tr::tr("Later inputs move") : Tr::tr("Later outputs move"));
    }
    return effects;
}

/// Of a tag of an unpacked slave. Empty if its module has no place.
QString registerOfTag(const Configuration& configuration, const PlacedSlave& slave, int position, project::Signal tag) {
    const std::optional<int> start = imageBitOf(configuration, slave, position, tag.direction);
    if (!start)
        return {};
    const int bit = *start + 8 * tag.byteOffset + (tag.type == project::SignalType::Bit ? tag.bit : 0);
    tag.bit = bit % 8;
    return registerText(configuration.profile, tag, bit / 8);
}

void addMovedTags(Table& table, const Comparison& comparison, const PlacedSlave& old) {
    const Configuration& before = *comparison.onBoard;
    const Configuration& after = *comparison.edited;
    const project::Slave source = unpacked(before.sourceOf(old));
    const auto followed = followModulesOf(before, old, after);
    std::optional<project::Slave> edited; // It has the names that the user knows today.
    for (int position = 0; position < std::ssize(source.slots); ++position) {
        const std::optional<FollowedModule>& now = followed[position];
        if (now && !edited)
            edited = unpacked(after.sourceOf(*now->slave));
        const project::Slave& named = now && edited ? *edited : source;
        for (const project::Signal& tag : named.slots[now ? now->position : position].signals) {
            const QString from = registerOfTag(before, old, position, tag);
            const QString to = now ? registerOfTag(after, *now->slave, now->position, tag) : Tr::tr("Removed");
            if (from != to)
                table.add({stationCell(named.address, named.name), tag.name, from, to});
        }
    }
}

DownloadCheck checkBoard(const DownloadPreview& preview, const Configuration& configuration) {
    if (!preview.hasConfiguration)
        return {Tone::Good, Tr::tr("The board holds no configuration yet.")};
    if (preview.before && preview.before->project.name == configuration.project.name)
        return {Tone::Good, Tr::tr("This PC last downloaded this project to this board.")};
    if (preview.before)
        return {Tone::Warning, Tr::tr("The board runs another project: \"%1\".", preview.before->project.name)};
    if (preview.sameSlaves)
        return {Tone::Good, Tr::tr("The board runs these very slaves already.")};
    return {Tone::Warning,
            Tr::tr("This PC does not know which modules the board runs, so any register that a PLC uses may move.")};
}

} // namespace

QString comparisonSummary(const Snapshot& snapshot) {
    if (!snapshot.mismatch.isEmpty())
        return Tr::tr("The board does not run this project. %1", snapshot.mismatch.join(u' '));
    if (snapshot.layoutVerified)
        return Tr::tr("The board runs this project.");
    return snapshot.layoutConfirmed
               ? Tr::tr("A user has confirmed that the board runs this project.")
               : Tr::tr("Nothing on the board contradicts this project.") + u' ' + unverifiedLayoutNotice();
}

Table changeTable(const Comparison& comparison) {
    Table table{Tr::tr("Changes"), changeColumns()};
    for (const Difference& change : comparison.changes) {
        const bool isFirstOfStation = table.rows.empty() || table.rows.back().key != change.address;
        const QStringList effects = isFirstOfStation ? effectsOf(comparison, change.address) : QStringList();
        const QString effect =
            effects.isEmpty() && isFirstOfStation ? Tr::tr("No register moves") : effects.join(u"; ");
        const Tone tone = change.kind == Difference::Kind::StationRemoved ? Tone::Bad
                          : effects.isEmpty()                             ? Tone::Plain
                                                                          : Tone::Warning;
        table.add({stationCell(change.address, change.stationName), change.change, effect}, tone, change.address);
    }
    return table;
}

QString consequenceText(const Comparison& comparison) {
    return comparison.consequences.isEmpty() ? QString()
                                             : Tr::tr("As a consequence: %1.", comparison.consequences.join(u"; "));
}

Table movedTagTable(const Comparison& comparison) {
    Table table{Tr::tr("Tags that move"),
                {Tr::tr("Station"), Tr::tr("Tag"), Tr::tr("Register now (from 0)"), Tr::tr("After the download")}};
    for (const PlacedSlave& old : comparison.onBoard->slaves)
        addMovedTags(table, comparison, old);
    return table;
}

QJsonObject toJson(const Comparison& comparison) {
    QJsonArray changes, tags;
    for (const Row& row : changeTable(comparison).rows)
        changes.append(QJsonObject{{u"address"_s, row.key < 0 ? QJsonValue() : row.key},
                                   {u"change"_s, row.cells[1]},
                                   {u"effect"_s, row.cells[2]}});
    for (const Row& row : movedTagTable(comparison).rows)
        tags.append(QJsonObject{{u"station"_s, row.cells[0]},
                                {u"tag"_s, row.cells[1]},
                                {u"from"_s, row.cells[2]},
                                {u"to"_s, row.cells[3]}});
    return {{u"changes"_s, changes},
            {u"moved_tags"_s, tags},
            {u"consequences"_s, QJsonArray::fromStringList(comparison.consequences)}};
}

Table stationChangeTable(const DownloadPreview& preview, const Configuration& configuration) {
    Table table{Tr::tr("Changes"), changeColumns()};
    for (const int address : preview.removedStations)
        table.add({QString::number(address), Tr::tr("Removed"), Tr::tr("Any register may move")}, Tone::Bad, address);
    for (const int address : preview.addedStations)
        table.add({stationCell(address, configuration.project.slaveAt(address)->name), Tr::tr("Added"),
                   Tr::tr("Any register may move")},
                  Tone::Warning, address);
    return table;
}

std::vector<DownloadCheck> downloadChecks(const Status& status, const DownloadPreview& preview,
                                          const Configuration& configuration) {
    std::vector<DownloadCheck> checks{checkBoard(preview, configuration)};
    if (preview.removedStations.size() > 1)
        checks.push_back(
            {Tone::Warning, Tr::tr("%n stations are REMOVED from the board: %1.", nullptr,
                                   preview.removedStations.size(), numberRanges(preview.removedStations))});
    if (status.device.firmware == Firmware::Working && status.device.state.selfTestOk())
        checks.push_back({Tone::Good, Tr::tr("The board runs its working firmware, and has passed its self-test.")});
    else
        checks.push_back({Tone::Bad, Tr::tr("The board is not ready for a download. See the Gateway page.")});
    if (preview.hasConfiguration && !preview.outputsStay)
        checks.push_back(
            {Tone::Warning,
             Tr::tr(
                 "If a PLC goes on writing the outputs, the master will not be started without your confirmation.")});
    if (!configuration.profile.isConfirmed(element::image))
        checks.push_back({Tone::Warning, Tr::tr("The gateway profile has not been verified on this gateway."), true});
    std::ranges::stable_sort(checks, std::greater(), &DownloadCheck::tone);
    return checks;
}

} // namespace pb::board
