// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/verdict.h"

namespace pb::board {
namespace {

Verdict judgeStuck(const Snapshot& snapshot, int address) {
    const auto frame = snapshot.diagnoses.find(address);
    if (frame == snapshot.diagnoses.end())
        return Verdict::Starting;
    const std::optional<gsd::StandardDiagnosis> standard = gsd::standardDiagnosis(frame->second.data);
    const gsd::StandardDiagnosis own = standard.value_or(gsd::StandardDiagnosis());
    const DiagStat& flags = frame->second.flags;
    const project::Slave* slave = snapshot.slaveAt(address);
    const MasterRegisters& registers = snapshot.master.registers;
    const bool namesAnotherMaster = own.master && registers.areKnown() && own.master != registers.tsa;
    if (own.masterLock || namesAnotherMaster || flags.slaveLocked || flags.invalidMAddr)
        return Verdict::OtherMaster;
    if (flags.invalidSid || (slave && standard && own.ident != slave->device().ident))
        return Verdict::WrongDevice;
    if (own.cfgFault)
        return Verdict::ConfigurationFault;
    if (own.notSupported)
        return Verdict::NotSupported;
    if (own.prmFault)
        return Verdict::ParameterFault;
    if (own.statDiag || flags.staticDiagn)
        return Verdict::StaticDiagnosis;
    return flags.paramConfErr ? Verdict::Refused : Verdict::Starting;
}

Verdict judgeRunning(const Snapshot& snapshot, int address) {
    if (std::ranges::any_of(snapshot.findings(address), &gsd::Finding::isFault))
        return Verdict::Diagnosis;
    if (snapshot.retriesRising[address])
        return Verdict::Retries;
    if (snapshot.master.redundancy == RedundancyState::Backup || snapshot.master.redundancy == RedundancyState::Failed)
        return Verdict::NotPrimary;
    return snapshot.master.mode == Mode::Operate ? Verdict::Running : Verdict::OutputsSafe;
}

} // namespace

Verdict judgeStation(const Snapshot& snapshot, int address) {
    const StationStatus& station = snapshot.stations.at(address);
    if (snapshot.stalled)
        return Verdict::Stalled;
    if (!station.configured && snapshot.slaveAt(address))
        return Verdict::NotDownloaded;
    if (!station.configured && station.online)
        return Verdict::NotConfigured;
    // In Stop the master still keeps its live list.
    const bool knownAbsent = !station.online && snapshot.master.mode == Mode::Stop;
    if (!snapshot.master.exchangesData() && !knownAbsent)
        return Verdict::MasterStopped;
    if (!station.online)
        return Verdict::Absent;
    return station.isRunning() ? judgeRunning(snapshot, address) : judgeStuck(snapshot, address);
}

} // namespace pb::board
