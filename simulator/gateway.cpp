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
    if (!isWrite(function) && !relocated &&
        (function == Function::ReadInput) != (window.readFunction == Profile::ReadFunction::Input))
        return ModbusException::Function;
    if (!isWrite(function))
        values = board.read(address, count);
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
        return isBitFunction(function) ? ModbusException::Function : accessWindow(board, function, first, values);
    });
}

} // namespace pb::simulator
