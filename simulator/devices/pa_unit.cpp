// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/devices/pa_unit.h"

#include <bit>

namespace pb::simulator {

namespace {

// Each block starts at this index of its slot. The transducer shares slot 1 with the directory and a function block.
constexpr int blockStart = 16, transducerStart = 100, blockLength = 45;
constexpr int revisionIndex = 1, targetModeIndex = 5, modeIndex = 6, writeLockIndex = 18;
constexpr uint8_t automatic = 0x08, outOfService = 0x80, goodStatus = 0x80, outOfServiceStatus = 0x1C;

Bytes paFloat(float value) {
    const auto bits = std::bit_cast<uint32_t>(value);
    return {uint8_t(bits >> 24), uint8_t(bits >> 16), uint8_t(bits >> 8), uint8_t(bits)};
}

Bytes paText(const QString& text, int length) {
    return toBytes(text.toLatin1().leftJustified(length, ' ', true));
}

Bytes paScale(float atHundred, std::optional<int> unit = {}) {
    Bytes bytes = paFloat(atHundred);
    append(bytes, paFloat(0));
    if (unit)
        append(bytes, Bytes{highByte(*unit), lowByte(*unit), 2});
    return bytes;
}

} // namespace

PaUnit::PaUnit(const project::Slave& hardware) {
    addPhysicalBlock(hardware);
    addHead(1, transducerStart, {3, 1, 1}, {});
    project::Span inputs, outputs;
    for (int position = 0; position < std::ssize(hardware.slots); ++position) {
        const gsd::Module& module = hardware.moduleAt(position);
        inputs = {inputs.offset + inputs.bytes, module.inputBytes};
        outputs = {outputs.offset + outputs.bytes, module.outputBytes};
        const bool isTotaliser = inputs.bytes == 5 && std::ranges::count(module.cfg, 0x85) > 0 && outputs.bytes < 5;
        std::optional<Function> function;
        if (isTotaliser)
            function = Function::Totaliser;
        else if (outputs.bytes >= 2)
            function = outputs.bytes >= 5 ? Function::AnalogOut : Function::DiscreteOut;
        else if (inputs.bytes == 5 || inputs.bytes == 2)
            function = inputs.bytes == 5 ? Function::AnalogIn : Function::DiscreteIn;
        if (function)
            addFunctionBlock(m_blocks.emplace_back(Block{*function, position + 1, inputs, outputs}));
    }
    addDirectory();
}

void PaUnit::add(int slot, int index, Bytes bytes, Access access) {
    m_records[{slot, index}] = {std::move(bytes), access};
}

void PaUnit::addHead(int slot, int start, const Bytes& sortAndClasses, const QString& tag) {
    Bytes object{250};
    append(object, sortAndClasses);
    object.resize(20);
    add(slot, start, object, Access::Read);
    add(slot, start + revisionIndex, {0, 0}, Access::Read);
    add(slot, start + 2, paText(tag, 32));
    add(slot, start + targetModeIndex, {automatic});
    add(slot, start + modeIndex, {automatic, 0x98, automatic}, Access::Read);
    add(slot, start + 7, Bytes(8), Access::Read);
}

void PaUnit::addPhysicalBlock(const project::Slave& hardware) {
    addHead(0, blockStart, {1, 1, 250}, u"TAG-%1"_s.arg(hardware.address));
    for (const auto& [index, bytes] :
         std::map<int, Bytes>{{8, paText(u"1.0"_s, 16)},
                              {9, paText(u"1"_s, 16)},
                              {10, {0xFF, 0xF0}},
                              {11, paText(hardware.device().model, 16)},
                              {12, paText(u"SIM-%1"_s.arg(hardware.address, 6, 10, QChar(u'0')), 16)},
                              {13, Bytes(4)}})
        add(0, blockStart + index, bytes, Access::Read);
    add(0, blockStart + writeLockIndex, {0x09, 0x99});
}

void PaUnit::addFunctionBlock(const Block& block) {
    constexpr int bar = 1137, percent = 1342;
    const Bytes zero = paFloat(0), highest = paFloat(std::numeric_limits<float>::max()),
                lowest = paFloat(std::numeric_limits<float>::lowest());

    struct Layout {
        Bytes classes;
        std::map<int, Bytes> readings, settings;
    };

    const std::map<Function, Layout> layouts{
        {Function::AnalogIn,
         {{2, 1, 1},
          {{10, Bytes(5)}},
          {{11, paScale(100)},
           {12, paScale(100, bar)},
           {16, zero},
           {17, {1}},
           {18, zero},
           {19, paFloat(0.5)},
           {21, highest},
           {23, highest},
           {25, lowest},
           {27, lowest},
           {34, Bytes(6)}}}},
        {Function::AnalogOut,
         {{2, 2, 1},
          {{9, Bytes(5)}, {12, Bytes(5)}, {31, Bytes(2)}, {33, Bytes(3)}, {37, Bytes(5)}},
          {{11, paScale(100, percent)},
           {23, zero},
           {24, {0}},
           {25, zero},
           {35, Bytes(6)},
           {38, paScale(100, percent)}}}},
        {Function::DiscreteIn, {{2, 1, 2}, {{10, Bytes(2)}}, {{15, {0}}, {20, {1}}, {21, {0}}, {24, Bytes(3)}}}},
        {Function::DiscreteOut,
         {{2, 2, 2},
          {{9, Bytes(2)}, {10, Bytes(2)}, {12, Bytes(2)}, {33, Bytes(3)}},
          {{18, {0}}, {19, zero}, {20, {0}}, {21, {0}}, {24, Bytes(3)}}}},
        {Function::Totaliser,
         {{2, 5, 8},
          {{10, Bytes(5)}},
          {{11, {0x04, 0x0A}},
           {13, {0}},
           {14, {0}},
           {15, {0}},
           {16, zero},
           {17, zero},
           {18, highest},
           {19, highest},
           {20, lowest},
           {21, lowest}}}}};
    const Layout& layout = layouts.at(block.function);
    addHead(block.slot, blockStart, layout.classes, {});
    for (const auto& [index, bytes] : layout.readings)
        add(block.slot, blockStart + index, bytes, Access::Read);
    for (const auto& [index, bytes] : layout.settings)
        add(block.slot, blockStart + index, bytes);
}

/// In two records, although its header counts one, as some real devices have it.
void PaUnit::addDirectory() {
    const auto functions = uint8_t(m_blocks.size());
    add(1, 0, {0, 0, 0, 1, 0, 1, 0, uint8_t(5 + functions), 0, 1, 0, 3}, Access::Read);
    add(1, 1, {1, 4, 0, 1, 2, 5, 0, 1, 2, 6, 0, functions, 0, blockStart, 0, blockLength}, Access::Read);
    Bytes rest{1, transducerStart, 0, 8};
    for (const Block& block : m_blocks)
        append(rest, Bytes{uint8_t(block.slot), blockStart, 0, blockLength});
    add(1, 2, rest, Access::Read);
}

Bytes& PaUnit::parameter(const Block& block, int relativeIndex) {
    return m_records.at({block.slot, blockStart + relativeIndex}).bytes;
}

void PaUnit::serveInput(const Block& block, Bytes& inputs) {
    const auto own = std::span(inputs).subspan(block.inputs.offset, block.inputs.bytes);
    if (block.function == Function::DiscreteIn)
        own[0] &= 1;
    if (block.function != Function::Totaliser) {
        const Bytes& simulation = parameter(block, block.function == Function::AnalogIn ? 34 : 24);
        if (simulation.back() != 0) {
            std::copy(simulation.begin() + 1, simulation.end() - 1, own.begin());
            own.back() = simulation.front();
        }
    }
    if (parameter(block, modeIndex)[0] == outOfService)
        own.back() = outOfServiceStatus;
    parameter(block, 10).assign(own.begin(), own.end());
}

/// A set point that is not good is rejected, and the valve goes to its fail-safe value.
void PaUnit::serveOutput(const Block& block, ByteView outputs, Bytes& inputs) {
    constexpr uint8_t goToFailSafe = 0xA0, closed = 1, open = 2, between = 3;
    const bool isAnalog = block.function == Function::AnalogOut;
    const size_t length = isAnalog ? 5 : 2;
    Bytes& setPoint = parameter(block, 9);
    setPoint.assign(length, 0);
    if (!outputs.empty())
        std::ranges::copy(outputs.subspan(block.outputs.offset, length), setPoint.begin());
    const bool isTaken =
        setPoint.back() >= goodStatus && setPoint.back() != goToFailSafe && parameter(block, modeIndex)[0] == automatic;
    Bytes position = isTaken ? Bytes(setPoint.begin(), setPoint.end() - 1) : parameter(block, isAnalog ? 25 : 21);
    const uint8_t discrete = position == paFloat(0) ? closed : position == paFloat(100) ? open : between;
    position.push_back(goodStatus);
    parameter(block, isAnalog ? 37 : 10) = position;
    if (const Bytes& simulation = parameter(block, isAnalog ? 35 : 24); simulation.back() != 0) {
        position.assign(simulation.begin() + 1, simulation.end() - 1);
        position.push_back(simulation.front());
    }
    parameter(block, 12) = position;

    // Each read-back comes first, then an analog valve's position, and last the check-back.
    Bytes own;
    while (own.size() + length <= size_t(block.inputs.bytes) && block.inputs.bytes - own.size() != 3 &&
           own.size() < size_t(block.outputs.bytes))
        append(own, position);
    if (isAnalog)
        parameter(block, 31) = {discrete, goodStatus};
    if (const size_t left = block.inputs.bytes - own.size(); isAnalog && (left == 2 || left == 5))
        append(own, parameter(block, 31));
    own.resize(block.inputs.bytes);
    std::ranges::copy(own, inputs.begin() + block.inputs.offset);
}

void PaUnit::exchange(ByteView outputs, Bytes& inputs) {
    for (const Block& block : m_blocks) {
        if (block.function == Function::AnalogOut || block.function == Function::DiscreteOut)
            serveOutput(block, outputs, inputs);
        else
            serveInput(block, inputs);
    }
}

const Bytes* PaUnit::read(int slot, int index) const {
    const auto found = m_records.find({slot, index});
    return found == m_records.end() ? nullptr : &found->second.bytes;
}

PaUnit::Outcome PaUnit::write(int slot, int index, ByteView data) {
    const auto found = m_records.find({slot, index});
    if (found == m_records.end())
        return Outcome::NoSuchRecord;
    const std::pair lock(0, blockStart + writeLockIndex);
    const bool isLocked = m_records.at(lock).bytes == Bytes{0, 0} && found->first != lock;
    if (found->second.access == Access::Read || isLocked)
        return Outcome::Denied;
    if (data.size() != found->second.bytes.size())
        return Outcome::WrongLength;
    const int start = index >= transducerStart ? transducerStart : blockStart;
    if (index == start + targetModeIndex) {
        Bytes& mode = m_records.at({slot, start + modeIndex}).bytes;
        if (!std::has_single_bit(data[0]) || (data[0] & mode[1]) == 0)
            return Outcome::OutOfRange;
        mode[0] = data[0];
    }
    found->second.bytes.assign(data.begin(), data.end());
    ++m_records.at({slot, start + revisionIndex}).bytes[1];
    return Outcome::Done;
}

} // namespace pb::simulator
