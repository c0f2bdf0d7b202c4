// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/configuration.h"

#include <QFileInfo>

namespace pb::board {
namespace {

MasterRegisters registersFor(const project::Project& project, const project::BusTiming& bus) {
    const project::Master& master = project.master;
    MasterRegisters registers{.tsa = master.address,
                              .hsa = master.hsa,
                              .baudRateCode = MasterRegisters::codeOf(master.rate),
                              .gapFactor = bus.gap,
                              .retryTimes = bus.retries,
                              .tslBits = bus.tslot,
                              .tid1Bits = bus.tid1,
                              .tid2Bits = bus.tid2,
                              .ttrBits = bus.ttr,
                              .autoMod = {.autoClear = master.autoStop,
                                          .autoOperate = master.autoRun,
                                          .autoLConf = master.startFromLocal,
                                          .autoGeSafe = master.geSafeMode}};
    for (int group = 0; group < project::groupCount; ++group) {
        using enum project::GroupMode;
        const project::GroupMode mode = project.groups[group];
        registers.groups.syncGroups |= bitIf(mode == Sync || mode == Both, group);
        registers.groups.freezeGroups |= bitIf(mode == Freeze || mode == Both, group);
    }
    for (const project::Slave& slave : project.slaves)
        registers.configured.add(slave.address);
    return registers;
}

bool carriesStaleProfile(const project::Connection& connection, const Profile& profile) {
    const bool isOfNamedFile =
        !profile.path.isEmpty() && QFileInfo(profile.path).fileName() == QFileInfo(connection.profilePath).fileName();
    return isOfNamedFile && !connection.profileText.isEmpty() && connection.profileText.toUtf8() != toXml(profile);
}

} // namespace

const PlacedSlave* Configuration::slaveAt(int address) const {
    const auto found = std::ranges::lower_bound(slaves, address, {}, &PlacedSlave::address);
    return found != slaves.end() && found->address == address ? &*found : nullptr;
}

std::vector<PlacedSignal> Configuration::signalsOf(const PlacedSlave& slave) const {
    std::vector<PlacedSignal> list;
    const auto& slots = sourceOf(slave).slots;
    for (int position = 0; position < std::ssize(slots); ++position)
        for (int i = 0; i < std::ssize(slots[position].signals); ++i) {
            const project::Signal& signal = slots[position].signals[i];
            list.push_back(
                {signal, position, i, slave.modules[position].span(signal.direction).offset + signal.byteOffset});
        }
    return list;
}

gsd::DiagnosisContext Configuration::diagnosisContext(int address) const {
    const PlacedSlave* slave = slaveAt(address);
    if (!slave)
        return {};
    gsd::DiagnosisContext context{&sourceOf(*slave).device(), {}, slave->dpv1};
    for (const project::Slot& slot : sourceOf(*slave).slots)
        context.modules.push_back(slot.module);
    return context;
}

std::vector<Frame> Configuration::frames() const {
    if (hasErrors(problems))
        return {};
    std::vector<Frame> list{startFrame()};
    for (const PlacedSlave& slave : slaves)
        list.push_back(slaveFrame(slave, dpv1Timeout10ms(sourceOf(slave).device(), profile)));
    list.push_back(endFrame());
    return list;
}

ConfCtrl Configuration::startCommand() const {
    const project::Redundancy redundancy = project.master.redundancy;
    return {.hConf = true,
            .redunBusDetec = redundancy == project::Redundancy::BusMonitoring,
            .preP = redundancy == project::Redundancy::None || project.master.preferred,
            .redunDualDp = redundancy == project::Redundancy::DualLine};
}

ConfigurationPtr configure(project::Project project, Profile profile) {
    project::Compiled compiled = project::compile(project, profile.limits);
    const MasterRegisters registers = registersFor(project, compiled.bus);
    auto result = std::make_shared<Configuration>(Configuration{
        std::move(project), std::move(profile), compiled.bus, {}, std::move(compiled.problems), registers});
    const auto padded = [&](int bytes) {
        return result->profile.packing == Profile::Packing::Word ? bytes + bytes % 2 : bytes;
    };
    for (project::CompiledSlave& slave : compiled.slaves) {
        const PlacedSlave& placed = result->slaves.emplace_back(
            PlacedSlave{std::move(slave), result->inputImageBytes, result->outputImageBytes});
        result->inputImageBytes += padded(placed.inputBytes);
        result->outputImageBytes += padded(placed.outputBytes);
    }
    const project::MasterLimits& limits = result->profile.limits;
    if (!hasErrors(result->problems) &&
        (result->inputImageBytes > limits.inputBytes || result->outputImageBytes > limits.outputBytes))
        result->problems.push_back({Severity::Error, Tr::tr("With each slave starting on a word, the process image is "
                                                            "larger than the master's. Remove modules.")});
    if (carriesStaleProfile(result->project.connection, result->profile))
        result->problems.push_back(
            {Severity::Warning,
             Tr::tr(
                 "%1 is used, but differs from the gateway profile that the project carries. To put the file into the "
                 "project, choose it again in the connection settings. To use the project's own, rename the file.",
                 result->profile.path)});
    result->digest = LayoutMark::digestOf(result->frames());
    result->mark = LayoutMark::of(result->digest);
    return result;
}

} // namespace pb::board
