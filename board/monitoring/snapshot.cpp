// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/snapshot.h"

#include "board/operations/process_image.h"

namespace pb::board {

namespace {

/// What the master says of a diagnosis in SLAVE_DIAGSTAT, where the slave's own bytes do not say it already.
std::vector<gsd::Finding> mastersFindings(const DiagnosisFrame& frame) {
    const DiagStat& flags = frame.flags;
    const gsd::StandardDiagnosis own = gsd::standardDiagnosis(frame.data).value_or(gsd::StandardDiagnosis());
    std::vector<gsd::Finding> findings;
    const auto add = [&](bool applies, const QString& text, bool isFault = true) {
        if (applies)
            findings.push_back({gsd::Finding::Kind::Standard, text, {}, isFault});
    };
    add(flags.lenOverrun, Tr::tr("The diagnosis is longer than the GSD's Max_Diag_Data_Len, so a part is missing"));
    add(flags.invalidSid, Tr::tr("The station's ident number is not the configured one"));
    add((flags.slaveLocked || flags.invalidMAddr) && !own.masterLock, Tr::tr("Another master owns the station"));
    add(flags.staticDiagn && !own.statDiag, Tr::tr("Static diagnosis: the station cannot supply valid data"));
    add(flags.externDiagn && !own.extDiag, Tr::tr("The station reports extended diagnosis"));
    add(flags.highAlarm && !own.prmReq, Tr::tr("The station asks for parameters"), false);
    add(flags.paramConfErr && !own.prmFault && !own.cfgFault,
        Tr::tr("The station refuses its parameters or its configuration"));
    add(flags.stationNtRdy && !own.notReady, Tr::tr("The station is not ready for data exchange"));
    add(flags.stationDExch, Tr::tr("Sent during data exchange"), false);
    return findings;
}

} // namespace

std::optional<ByteView> Snapshot::data(int address, project::Direction direction) const {
    if (stalled)
        return std::nullopt;
    if (direction == project::Direction::Output) {
        const auto found = outputs.find(address);
        return found == outputs.end() ? std::nullopt : std::optional<ByteView>(found->second);
    }
    const PlacedSlave* slave = configuration ? configuration->slaveAt(address) : nullptr;
    if (!slave || !mismatch.isEmpty() || unreadInputs.contains(address) || !hasLiveInputs(*this, address) ||
        slave->inputOffset + slave->inputBytes > std::ssize(inputImage))
        return std::nullopt;
    return ByteView(inputImage).subspan(slave->inputOffset, slave->inputBytes);
}

std::optional<ByteView> Snapshot::dataOf(const project::Channel& channel) const {
    const auto bytes = data(channel.address, channel.signal.direction);
    const int end =
        std::max(channel.offset() + channel.signal.bytes(), channel.moduleStart + channel.statusOffset.value_or(0) + 1);
    return bytes && end <= std::ssize(*bytes) ? bytes : std::nullopt;
}

std::vector<gsd::Finding> Snapshot::findings(int address) const {
    const auto found = diagnoses.find(address);
    if (found == diagnoses.end())
        return {};
    gsd::DiagnosisContext context = configuration ? configuration->diagnosisContext(address) : gsd::DiagnosisContext();
    // Another device's bytes must not be read with this GSD's texts.
    if (const auto standard = gsd::standardDiagnosis(found->second.data);
        standard && context.device && standard->ident != context.device->ident)
        context = {};
    std::vector<gsd::Finding> all = gsd::decodeDiagnosis(found->second.data, context);
    append(all, mastersFindings(found->second));
    return all;
}

bool Snapshot::isListed(int address) const {
    return stations[address].configured || stations[address].online || slaveAt(address);
}

} // namespace pb::board
