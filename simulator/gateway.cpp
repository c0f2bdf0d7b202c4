// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/gateway.h"

#include "simulator/modbus_pdu.h"

namespace pb::simulator {
namespace {

using board::Profile;
using transport::Function;

constexpr int settingsBlockWords = 64, settingsHeadWords = 3;

Words factorySettings() {
    Words block{0x5042, 0x5831, 0x0001, 0, 0xC0A8, 0x010A, 0xFFFF, 0xFF00, 0, 0, 0xC0A8, 0x020A, 0xFFFF, 0xFF00, 0, 0};
    append(block, transport::wordsFromWire(toBytes("Simulated gateway")));
    block.resize(settingsBlockWords);
    return block;
}

/// The index into the settings block that a holding register stands for, or -1.
int settingsIndex(const Profile::GatewayRegisters& at, int number) {
    if (at.mode == Profile::SettingsMode::Block)
        return number >= at.base && number < at.base + settingsBlockWords ? number - at.base : -1;
    if (at.mode == Profile::SettingsMode::Absent)
        return -1;
    int index = settingsHeadWords;
    for (const auto& [start, words] :
         {std::pair{at.portMode, 1}, {at.port1, 6}, {at.port2, 6}, {at.name, 16}, {at.description, 32}}) {
        if (start && number >= *start && number < *start + words)
            return index + number - *start;
        index += words;
    }
    return -1;
}

ModbusException accessSettings(BoardModel& board, Function function, int first, Words& values) {
    if (function == Function::ReadInput)
        return ModbusException::Address;
    Words block = board.gatewaySettings().size() == settingsBlockWords ? board.gatewaySettings() : factorySettings();
    for (int i = 0; i < std::ssize(values); ++i) {
        const int index = settingsIndex(board.profile().gateway, first + i);
        if (index < (isWrite(function) ? settingsHeadWords : 0))
            return ModbusException::Address;
        if (isWrite(function))
            block[index] = values[i];
        values[i] = block[index];
    }
    board.gatewaySettings() = block;
    if (isWrite(function))
        board.saveFlash();
    return ModbusException::None;
}

/// The byte address of registers that show the process image outside the window.
std::optional<int> relocatedAddress(const Profile& profile, Function function, int first, int count) {
    const auto holds = [&](std::optional<int> start, int bytes) {
        return start && first >= *start && first + count <= *start + bytes / 2;
    };
    const Function forInputs =
        profile.inputFunction == Profile::ReadFunction::Input ? Function::ReadInput : Function::ReadHolding;
    if (function == forInputs && holds(profile.inputRegister, profile.limits.inputBytes))
        return profile.inputBase + 2 * (first - *profile.inputRegister);
    if (function != Function::ReadInput && holds(profile.outputRegister, profile.limits.outputBytes))
        return profile.outputBase + 2 * (first - *profile.outputRegister);
    return std::nullopt;
}

/// The gaps in the manual's register tables, and between its areas.
bool isReserved(int address) {
    constexpr std::array<std::pair<int, int>, 9> gaps{{{0x16, 0x16},
                                                       {0x1C, 0x24},
                                                       {0x3E, 0x3E},
                                                       {0x52, 0x52},
                                                       {0x76, 0x76},
                                                       {0x8A, 0x8C},
                                                       {0xB4, 0xBE},
                                                       {0x2F4, 0x2FE},
                                                       {0xB00, 0xFFE}}};
    return std::ranges::any_of(gaps, [=](const auto& gap) { return address >= gap.first && address <= gap.second; });
}

bool isAnInput(const Profile& profile, int address) {
    return address >= profile.inputBase && address < profile.inputBase + profile.limits.inputBytes;
}

bool isAnOutput(const Profile& profile, int address) {
    return address >= profile.outputBase && address < profile.outputBase + profile.limits.outputBytes;
}

// A gateway has each of these habits if either its profile or the mood says so.

bool showsInputsByFunction4(const BoardModel& board) {
    return board.mood.inputsByFunction4 || board.profile().window.inputsByFunction4;
}

bool takesOnlyFunction6(const BoardModel& board) {
    return board.mood.onlyFunction6 || board.profile().window.writeFunction == Profile::WriteFunction::Single;
}

bool refusesWord(const BoardModel& board, Function function, int address) {
    const Profile& profile = board.profile();
    const bool smallImage = board.mood.smallImage || profile.imageExtent == Profile::Extent::Configured;
    if (isAnInput(profile, address))
        return smallImage && address >= profile.inputBase + board.master().inputImageBytes();
    if (isAnOutput(profile, address))
        return smallImage && address >= profile.outputBase + board.master().outputImageBytes();
    if (address == HostTest)
        return board.mood.refusesHostTest && isWrite(function);
    return (board.mood.refusesReserved || profile.window.skipsReserved) && isReserved(address);
}

bool readsAsZero(const BoardModel& board, Function function, int address) {
    const Profile& profile = board.profile();
    if (isAnInput(profile, address))
        return showsInputsByFunction4(board) && !profile.inputRegister && function != Function::ReadInput;
    return isAnOutput(profile, address) && (board.mood.outputsReadZero || !profile.outputsReadable);
}

bool windowIsReadBy(const BoardModel& board, Function function, int address) {
    const bool byFunction4 = function == Function::ReadInput;
    if (byFunction4 && showsInputsByFunction4(board) && isAnInput(board.profile(), address))
        return true;
    return byFunction4 == (board.profile().window.readFunction == Profile::ReadFunction::Input);
}

Words readMemory(BoardModel& board, Function function, int address, int count) {
    Words values = board.read(address, count);
    for (int i = 0; i < count; ++i)
        if (readsAsZero(board, function, address + 2 * i))
            values[i] = 0;
    return values;
}

ModbusException accessWindow(BoardModel& board, Function function, int first, Words& values) {
    const Profile::Window& window = board.profile().window;
    const int count = int(values.size());
    if (count > (isWrite(function) ? window.maxWrite : window.maxRead))
        return ModbusException::Value;
    const std::optional<int> relocated = relocatedAddress(board.profile(), function, first, count);
    const int address =
        relocated.value_or((first - window.base) * (window.addressing == Profile::Addressing::Word ? 2 : 1));
    if (address < 0 || address + 2 * count > MemoryEnd)
        return accessSettings(board, function, first, values);
    if (address % 2 != 0)
        return ModbusException::Address;
    if (!isWrite(function) && !relocated && !windowIsReadBy(board, function, address))
        return ModbusException::Function;
    for (int i = 0; i < count; ++i)
        if (refusesWord(board, function, address + 2 * i))
            return ModbusException::Address;
    if (!isWrite(function))
        values = readMemory(board, function, address, count);
    if (window.swapBytes)
        for (uint16_t& value : values)
            value = uint16_t(value << 8 | value >> 8);
    return !isWrite(function) || board.write(address, values) ? ModbusException::None : ModbusException::Address;
}

} // namespace

Bytes answerAsGateway(BoardModel& board, int unit, ByteView request) {
    ++board.statistics().requests;
    return answerPdu(request, [&](Function function, int first, Words& values) {
        const Mood& mood = board.mood;
        if (mood.busyEvery > 0 && board.statistics().requests % mood.busyEvery == 0)
            return ModbusException::Busy;
        if (mood.readLimit > 0 && !isWrite(function) && std::ssize(values) > mood.readLimit)
            return ModbusException::Value;
        board.statistics().writes += isWrite(function) ? 1 : 0;
        if (unit != board.profile().unit)
            return ModbusException::NoSuchUnit;
        if (function == Function::WriteRegisters && takesOnlyFunction6(board))
            return ModbusException::Function;
        return isBitFunction(function) ? ModbusException::Function : accessWindow(board, function, first, values);
    });
}

} // namespace pb::simulator
