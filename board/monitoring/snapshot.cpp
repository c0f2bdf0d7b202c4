// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/snapshot.h"

#include "board/operations/process_image.h"
#include "project/finding_place.h"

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
    const auto addVague = [&](bool applies, const QString& text, gsd::Finding::Detail detail) {
        if (applies)
            findings.push_back({.text = text, .detail = detail});
    };
    add(flags.lenOverrun, Tr::tr("The diagnosis is longer than the GSD's Max_Diag_Data_Len, so a part is missing"));
    add(flags.invalidSid, Tr::tr("The station's ident number is not the configured one"));
    add((flags.slaveLocked || flags.invalidMAddr) && !own.masterLock, Tr::tr("Another master owns the station"));
    add(flags.staticDiagn && !own.statDiag, Tr::tr("Static diagnosis: the station cannot supply valid data"));
    addVague(flags.externDiagn && !own.extDiag, Tr::tr("The station reports extended diagnosis"),
             gsd::Finding::Detail::Summary);
    add(flags.highAlarm && !own.prmReq, Tr::tr("The station asks for parameters"), false);
    add(flags.paramConfErr && !own.prmFault && !own.cfgFault,
        Tr::tr("The station refuses its parameters or its configuration"));
    addVague(flags.stationNtRdy && !own.notReady, Tr::tr("The station is not ready for data exchange"),
             gsd::Finding::Detail::Passing);
    add(flags.stationDExch, Tr::tr("Sent during data exchange"), false);
    return findings;
}

void nameChannelsIn(gsd::Finding& finding, const project::Slave& slave) {
    for (const project::Channel& channel : channelsOfFinding(slave, finding)) {
        finding.channelKeys << channel.key();
        if (channel.isNamed())
            finding.tags << channel.signal.name;
    }
}

} // namespace

const Configuration* Snapshot::layout() const {
    if (mismatch.isEmpty())
        return configuration.get();
    return comparison ? comparison->onBoard.get() : nullptr;
}

const PlacedSlave* Snapshot::placeOf(int address) const {
    const bool runsProjectsModules = mismatch.isEmpty() || (comparison && comparison->sameLayout.contains(address));
    return layout() && runsProjectsModules ? layout()->slaveAt(address) : nullptr;
}

std::optional<ByteView> Snapshot::data(int address, project::Direction direction) const {
    if (stalled)
        return std::nullopt;
    if (direction == project::Direction::Output) {
        const auto found = outputs.find(address);
        return found == outputs.end() ? std::nullopt : std::optional<ByteView>(found->second);
    }
    const PlacedSlave* slave = placeOf(address);
    if (!slave || unreadInputs.contains(address) || !hasLiveInputs(*this, address) ||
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
    // The station counts the modules that the board has sent it.
    const Configuration* sent = layout() ? layout() : configuration.get();
    gsd::DiagnosisContext context = sent ? sent->diagnosisContext(address) : gsd::DiagnosisContext();
    // Another device's bytes must not be read with this GSD's texts.
    if (const auto standard = gsd::standardDiagnosis(found->second.data);
        standard && context.device && standard->ident != context.device->ident)
        context = {};
    std::vector<gsd::Finding> all = gsd::decodeDiagnosis(found->second.data, context);
    if (placeOf(address))
        for (gsd::Finding& finding : all)
            nameChannelsIn(finding, *slaveAt(address));
    append(all, mastersFindings(found->second));
    return all;
}

StationFaults Snapshot::listFaults(int address) const {
    using Detail = gsd::Finding::Detail;
    std::vector<gsd::Finding> all = findings(address);
    std::erase_if(all,
                  [](const gsd::Finding& finding) { return !finding.isFault || finding.detail == Detail::Passing; });
    const auto isToldBetter = [&](const gsd::Finding& summary) {
        return std::ranges::any_of(all, [&](const gsd::Finding& other) {
            if (summary.kind == gsd::Finding::Kind::Standard)
                return other.kind != gsd::Finding::Kind::Standard;
            return other.detail == Detail::Exact && other.kind != gsd::Finding::Kind::Standard &&
                   other.slot == summary.slot && other.identifier == summary.identifier;
        });
    };
    StationFaults listed;
    for (const gsd::Finding& finding : all) {
        if (finding.detail == Detail::Summary && isToldBetter(finding))
            continue;
        StationFault& fault = listed.emplace_back(StationFault{finding});
        if (!placeOf(address))
            continue;
        fault.position = positionOfFinding(*slaveAt(address), finding);
        fault.channels = channelsOfFinding(*slaveAt(address), finding);
    }
    return listed;
}

const StationFaults& Snapshot::faultsOf(int address) const {
    static const StationFaults none;
    const auto found = faults.find(address);
    return stalled || found == faults.end() ? none : found->second;
}

const StationFault* Snapshot::faultOf(const project::Channel& channel) const {
    const StationFault* ofModule = nullptr;
    for (const StationFault& fault : faultsOf(channel.address)) {
        if (std::ranges::count(fault.channels, channel.id(), &project::Channel::id) > 0)
            return &fault;
        if (!ofModule && fault.position == channel.terminal.position && fault.finding.channel < 0)
            ofModule = &fault;
    }
    return ofModule;
}

bool Snapshot::isListed(int address) const {
    return stations[address].configured || stations[address].online || slaveAt(address);
}

} // namespace pb::board
