// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/configuration.h"

namespace pb::board {
namespace {

MasterRegisters registersFor(const project::Project& project, const project::BusTiming& bus) {
    const project::Master& master = project.master;
    const int autoMode =
        int(master.geSafeMode) << 3 | int(master.startFromLocal) << 2 | int(master.autoRun) << 1 | int(master.autoStop);
    MasterRegisters registers{{makeWord(master.address, master.hsa), uint16_t(int(master.rate) + 1),
                               makeWord(bus.gap, bus.retries), uint16_t(bus.tslot), uint16_t(bus.tid1),
                               uint16_t(bus.tid2), uint16_t(bus.ttr >> 16), uint16_t(bus.ttr), uint16_t(autoMode)}};
    for (int i = 0; i < project::groupCount; ++i)
        registers.slaves[0] |= makeWord(int(project.groups[i]) & 1, int(project.groups[i]) >> 1) << i;
    for (const project::Slave& slave : project.slaves)
        registers.slaves[1 + slave.address / 16] |= 1 << slave.address % 16;
    return registers;
}

QString numberList(int first, int count, const std::function<bool(int)>& included) {
    QStringList numbers;
    for (int i = 0; i < count; ++i)
        if (included(i))
            numbers << QString::number(first + i);
    return numbers.isEmpty() ? Tr::tr("None") : numbers.join(u", ");
}

} // namespace

std::optional<gsd::Rate> MasterRegisters::rate() const {
    const int code = bus[1] & 0x0F;
    return code >= 1 && code <= gsd::rateCount ? std::optional(gsd::Rate(code - 1)) : std::nullopt;
}

std::vector<std::pair<QString, QString>> MasterRegisters::describe() const {
    const auto number = [](qint64 value) { return QString::number(value); };
    const auto known = rate();
    return {{Tr::tr("Master address"), number(masterAddress())},
            {u"HSA"_s, number(lowByte(bus[0]))},
            {Tr::tr("Baud rate"), known ? gsd::rateText(*known) : Tr::tr("None")},
            {Tr::tr("Gap update factor"), number(highByte(bus[2]))},
            {Tr::tr("Retry limit"), number(lowByte(bus[2]))},
            {u"Tslot"_s, number(bus[3])},
            {u"Tid1"_s, number(bus[4])},
            {u"Tid2"_s, number(bus[5])},
            {u"Ttr"_s, number(qint64(bus[6]) << 16 | bus[7])},
            {u"AUTO RUN"_s, yesNo(autoRun())},
            {u"AUTO STOP"_s, yesNo(autoStop())},
            {Tr::tr("Start from the local configuration"), yesNo(bitSet(bus[8], 2))},
            {Tr::tr("GE safe mode"), yesNo(bitSet(bus[8], 3))},
            {Tr::tr("Sync groups"), numberList(1, 8, [&](int i) { return bitSet(slaves[0], 8 + i); })},
            {Tr::tr("Freeze groups"), numberList(1, 8, [&](int i) { return bitSet(slaves[0], i); })},
            {Tr::tr("Configured addresses"), numberList(0, 128, [&](int i) { return isConfigured(i); })}};
}

QStringList describeMismatch(const MasterRegisters& board, const MasterRegisters& project) {
    if (board == project)
        return {};
    const auto has = board.describe();
    const auto wanted = project.describe();
    QStringList lines;
    for (size_t i = 0; i < has.size(); ++i)
        if (has[i] != wanted[i])
            lines << Tr::tr("%1 is %2 on the board and %3 in the project.", has[i].first, has[i].second,
                            wanted[i].second);
    return lines;
}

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
    for (const PlacedSlave& slave : slaves) {
        const int timeout = sourceOf(slave).device().class1Timeout10ms;
        list.push_back(slaveFrame(slave, timeout > 0 ? timeout : profile.dpv1DefaultTimeout10ms));
    }
    list.push_back(endFrame());
    return list;
}

uint16_t Configuration::redundancyBits() const {
    const project::Master& master = project.master;
    if (master.redundancy == project::Redundancy::None)
        return 0x0008;
    return (master.redundancy == project::Redundancy::BusMonitoring ? 0x0004 : 0x0010) |
           (master.preferred ? 0x0008 : 0);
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
    result->mark = LayoutMark::of(result->frames());
    return result;
}

} // namespace pb::board
