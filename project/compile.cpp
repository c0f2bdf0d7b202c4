// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/compile.h"

#include "project/checks.h"

namespace pb::project {
namespace {

constexpr size_t dpv1StatusBytes = 3;

/// The largest Alarm_Mode whose number of alarms the device takes.
uint8_t alarmMode(const gsd::Device& device) {
    constexpr std::array counts{2, 4, 8, 12, 16, 24, 32};
    return device.alarmTypeMode
               ? 0
               : uint8_t(std::ranges::count_if(counts, [&](int count) { return count <= device.alarmSequenceCount; }));
}

/// The DP-V1 status bytes are the first three user bytes: overlaid, never inserted.
void overlayStatusBytes(const Slave& slave, Bytes& user) {
    const gsd::Device& device = slave.device();
    if (!device.dpv1 || user.empty())
        return;
    constexpr uint8_t alarmModeMask = 0x07;
    const bool isFailSafe = device.failSafe || device.failSafeRequired;
    user[0] &= ~(1 << dpv1EnableBit);
    user[0] |= int(slave.dpv1) << dpv1EnableBit | int(isFailSafe) << failSafeBit;
    const int alarms = slave.alarms | device.alarmsRequired;
    if (!slave.dpv1 || user.size() < dpv1StatusBytes || alarms == 0)
        return;
    user[1] |= alarms << firstAlarmBit;
    if ((user[2] & alarmModeMask) == 0)
        user[2] |= alarmMode(device);
}

std::vector<Usage> usageOf(const gsd::Device& device, const CompiledSlave& slave, const MasterLimits& limits) {
    std::vector<Usage> list;
    const auto add = [&](Usage::Of what, size_t used, int masterLimit, int gsdLimit) {
        const bool gsdBinds = gsdLimit >= 0 && gsdLimit <= masterLimit;
        list.push_back({what, int(used), gsdBinds ? gsdLimit : masterLimit, gsdBinds});
    };
    // A compact station is what it is; its Max_ keywords are often left at 0.
    const bool chosen = device.modular || device.modules.size() > 1;
    const auto stated = [&](int limit) { return chosen ? limit : -1; };
    add(Usage::Of::Modules, slave.modules.size(), limits.modulesPerSlave,
        !chosen                 ? 1
        : device.maxModules > 0 ? device.maxModules
                                : -1);
    add(Usage::Of::Inputs, slave.inputBytes, limits.ioBytesPerSlave, stated(device.maxInputBytes));
    add(Usage::Of::Outputs, slave.outputBytes, limits.ioBytesPerSlave, stated(device.maxOutputBytes));
    if (stated(device.maxDataBytes) > 0 && device.maxDataBytes < 2 * limits.ioBytesPerSlave)
        add(Usage::Of::Data, size_t(slave.inputBytes) + slave.outputBytes, device.maxDataBytes, device.maxDataBytes);
    add(Usage::Of::Parameters, slave.setPrm.size() - gsd::standardPrmBytes,
        gsd::maxTelegramBytes - gsd::standardPrmBytes, device.maxUserPrmBytes);
    add(Usage::Of::Configuration, slave.chkCfg.size(), gsd::maxTelegramBytes, -1);
    return list;
}

} // namespace

CompiledSlave compileSlave(const Slave& slave, const BusTiming& bus, const MasterLimits& limits) {
    const gsd::Device& device = slave.device();
    CompiledSlave result{
        .address = slave.address,
        .maxDiagBytes = slave.frame.diagnosisBytes.value_or(std::clamp(device.maxDiagBytes, 6, gsd::maxTelegramBytes)),
        .failSafe = device.failSafe,
        .frame = slave.frame};
    Bytes user = slave.bytesAt(-1);
    result.dpv1 = slave.dpv1 && device.dpv1 && !user.empty();
    overlayStatusBytes(slave, user);
    const bool base1ms = (device.dpv1 || device.watchdog1msSupported) && !user.empty() && bitSet(user[0], wdBase1msBit);
    for (int i = 0; i < std::ssize(slave.slots); ++i) {
        const gsd::Module& module = slave.moduleAt(i);
        result.modules.push_back({{result.inputBytes, module.inputBytes}, {result.outputBytes, module.outputBytes}});
        result.inputBytes += module.inputBytes;
        result.outputBytes += module.outputBytes;
        append(result.chkCfg, module.cfg);
        append(user, slave.bytesAt(i));
    }
    const int baseMs = base1ms ? 1 : 10;
    const auto factors =
        watchdogFactors(slave.watchdogMs.value_or(bus.watchdogMs), baseMs).value_or(WatchdogFactors{255, 255});
    const int status = 1 << lockReqBit | int(device.syncSupported) << syncReqBit |
                       int(device.freezeSupported) << freezeReqBit | int(slave.watchdog) << wdOnBit;
    result.setPrm = {uint8_t(status),
                     uint8_t(slave.watchdog ? factors.first : 1),
                     uint8_t(slave.watchdog ? factors.second : 1),
                     uint8_t(slave.minTsdr.value_or(bus.minTsdr)),
                     highByte(device.ident),
                     lowByte(device.ident),
                     uint8_t(slave.groups)};
    append(result.setPrm, user);
    overlay(slave.kept, result.setPrm);
    result.watchdogMs = slave.watchdog ? result.setPrm[WdFact1Byte] * result.setPrm[WdFact2Byte] * baseMs : 0;
    result.usage = usageOf(device, result, limits);
    return result;
}

QString Usage::name() const {
    switch (what) {
    case Of::Modules:
        return Tr::tr("Modules");
    case Of::Inputs:
        return Tr::tr("Input bytes");
    case Of::Outputs:
        return Tr::tr("Output bytes");
    case Of::Data:
        return Tr::tr("I/O bytes");
    case Of::Parameters:
        return Tr::tr("Parameter bytes");
    case Of::Configuration:
        break;
    }
    return Tr::tr("Identifier bytes");
}

Compiled compile(const Project& project, const MasterLimits& limits) {
    Compiled compiled;
    compiled.bus = computeTiming(project, compiled.problems);
    for (const int index : project.indexesByAddress()) {
        compiled.slaves.push_back(compileSlave(project.slaves[index], compiled.bus, limits));
        compiled.slaves.back().index = index;
    }
    append(compiled.problems, checkProject(project, compiled, limits));
    compiled.problems = errorsFirst(std::move(compiled.problems));
    return compiled;
}

} // namespace pb::project
