// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/verdict.h"

namespace pb::board {
namespace {

Verdict judgeStuck(const Snapshot& snapshot, int address) {
    const auto frame = snapshot.diagnoses.find(address);
    const auto diagnosis =
        frame == snapshot.diagnoses.end() ? std::nullopt : gsd::standardDiagnosis(frame->second.data);
    if (!diagnosis)
        return Verdict::Starting;
    const project::Slave* slave = snapshot.slaveAt(address);
    const bool namesAnotherMaster = diagnosis->master && diagnosis->master != snapshot.master.registers.tsa;
    if (diagnosis->masterLock || namesAnotherMaster)
        return Verdict::OtherMaster;
    if (slave ? diagnosis->ident != slave->device().ident : frame->second.flags.invalidSid)
        return Verdict::WrongDevice;
    if (diagnosis->cfgFault)
        return Verdict::ConfigurationFault;
    if (diagnosis->notSupported)
        return Verdict::NotSupported;
    return diagnosis->prmFault ? Verdict::ParameterFault : Verdict::Starting;
}

Verdict judgeRunning(const Snapshot& snapshot, int address) {
    if (std::ranges::any_of(snapshot.findings(address), &gsd::Finding::isFault))
        return Verdict::Diagnosis;
    if (snapshot.retriesRising[address])
        return Verdict::Retries;
    return snapshot.master.mode == Mode::Operate ? Verdict::Running : Verdict::OutputsSafe;
}

} // namespace

Verdict judgeStation(const Snapshot& snapshot, int address) {
    const StationStatus& station = snapshot.stations.at(address);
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
