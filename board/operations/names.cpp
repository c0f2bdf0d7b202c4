// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/names.h"

#include "board/protocol/registers.h"
#include "project/project.h"

namespace pb::board {
namespace {

QString numberList(int first, int count, const std::function<bool(int)>& included) {
    std::vector<int> numbers;
    for (int i = 0; i < count; ++i)
        if (included(i))
            numbers.push_back(first + i);
    return numbers.empty() ? Tr::tr("None") : numberRanges(numbers);
}

QString faultName(SysState::Fault fault) {
    using enum SysState::Fault;
    switch (fault) {
    case TooLowVlt:
        return Tr::tr("Supply voltage too low");
    case TooHighVlt:
        return Tr::tr("Supply voltage too high");
    case TooLowTemp:
        return Tr::tr("Temperature too low");
    case TooHighTemp:
        return Tr::tr("Temperature too high");
    case PbUartErr:
        return Tr::tr("UART self-test failed");
    case DpramErr:
        return Tr::tr("DPRAM self-test failed");
    case ConfRomErr:
        return Tr::tr("EEPROM self-test failed");
    case LConfErr:
        return Tr::tr("Local configuration invalid");
    case SelfTestErr:
        return Tr::tr("Self-test failed");
    }
    return {};
}

} // namespace

QString modeName(Mode mode) {
    switch (mode) {
    case Mode::Offline:
        return Tr::tr("Offline");
    case Mode::Stop:
        return Tr::tr("Stop");
    case Mode::Clear:
        return Tr::tr("Clear");
    case Mode::Operate:
        return Tr::tr("Operate");
    case Mode::Unknown:
        break;
    }
    return Tr::tr("Unknown");
}

QStringList faultNames(SysState state) {
    QStringList names;
    for (int bit = 0; bit <= int(SysState::Fault::SelfTestErr); ++bit)
        if (const auto fault = SysState::Fault(bit); state.has(fault))
            names << faultName(fault);
    return names;
}

QString stallNotice() {
    return Tr::tr("The board's processor stands still: its clock and its access counter do not move.");
}

QString offlineAdvice(const MasterStatus& master) {
    if (master.waitsForLocalStart())
        return Tr::tr("Its local configuration waits to be started. Use the command \"Start local configuration\".");
    return Tr::tr("If it stays offline, check that the gateway's offline switch is off.");
}

QString redundancyCaveat(RedundancyState state) {
    switch (state) {
    case RedundancyState::Backup:
        return Tr::tr(
            "This master is the backup: the primary one drives the outputs, and nothing sent here reaches them.");
    case RedundancyState::Failed:
        return Tr::tr("This master is in the redundancy error state, and nothing sent here reaches the outputs.");
    case RedundancyState::Init:
    case RedundancyState::Primary:
        break;
    }
    return {};
}

QString numberRanges(const std::vector<int>& ascending) {
    constexpr size_t shortestRange = 4;
    QStringList parts;
    for (size_t first = 0; first < ascending.size();) {
        size_t end = first + 1;
        while (end < ascending.size() && ascending[end] == ascending[end - 1] + 1)
            ++end;
        const bool isRange = end - first >= shortestRange;
        parts << (isRange ? u"%1-%2"_s.arg(ascending[first]).arg(ascending[end - 1])
                          : QString::number(ascending[first]));
        first = isRange ? end : first + 1;
    }
    return parts.join(u", ");
}

QString redundancyModeName(ConfCtrl command) {
    if (!command.isRedundant())
        return Tr::tr("None");
    const QString mode = command.redunDualDp ? Tr::tr("dual line") : Tr::tr("bus monitoring");
    return command.preP ? Tr::tr("%1, preferred", mode) : mode;
}

std::vector<NamedValue> namedValues(const MasterRegisters& registers) {
    const auto number = [](qint64 value) { return QString::number(value); };
    const auto groups = [](uint8_t mask) {
        return numberList(1, project::groupCount, [=](int i) { return bitSet(mask, i); });
    };
    const auto rate = registers.rate();
    return {{Tr::tr("Master address"), number(registers.tsa)},
            {u"HSA"_s, number(registers.hsa)},
            {Tr::tr("Baud rate"), rate ? gsd::rateText(*rate) : Tr::tr("None")},
            {Tr::tr("Gap update factor"), number(registers.gapFactor)},
            {Tr::tr("Retry limit"), number(registers.retryTimes)},
            {u"Tslot"_s, number(registers.tslBits)},
            {u"Tid1"_s, number(registers.tid1Bits)},
            {u"Tid2"_s, number(registers.tid2Bits)},
            {u"Ttr"_s, number(registers.ttrBits)},
            {u"AUTO RUN"_s, yesNo(registers.autoMod.autoOperate)},
            {u"AUTO STOP"_s, yesNo(registers.autoMod.autoClear)},
            {Tr::tr("Start from the local configuration"), yesNo(registers.autoMod.autoLConf)},
            {Tr::tr("GE safe mode"), yesNo(registers.autoMod.autoGeSafe)},
            {Tr::tr("Sync groups"), groups(registers.groups.syncGroups)},
            {Tr::tr("Freeze groups"), groups(registers.groups.freezeGroups)},
            {Tr::tr("Configured addresses"), numberList(0, AddressBits::wordCount * AddressBits::perWord,
                                                        [&](int i) { return registers.configured.has(i); })}};
}

QStringList describeMismatch(const MasterRegisters& board, const MasterRegisters& project) {
    if (board == project)
        return {};
    const auto has = namedValues(board);
    const auto wanted = namedValues(project);
    QStringList lines;
    // The stations come first, since the other differences mostly follow from them.
    for (int address = 0; address < stationCount; ++address) {
        if (project.configured.has(address) && !board.configured.has(address))
            lines << Tr::tr("Station %1 is in the project, but not on the board.", address);
        if (board.configured.has(address) && !project.configured.has(address))
            lines << Tr::tr("The board serves station %1, which is not in the project.", address);
    }
    const size_t valuesBeforeAddresses = has.size() - (lines.isEmpty() ? 0 : 1);
    for (size_t i = 0; i < valuesBeforeAddresses; ++i)
        if (has[i].value != wanted[i].value)
            lines << Tr::tr("%1 is %2 on the board and %3 in the project.", has[i].name, has[i].value, wanted[i].value);
    return lines;
}

} // namespace pb::board
