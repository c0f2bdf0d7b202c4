// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/replay.h"

#include "board/protocol/board.h"

namespace pb::take_over {
namespace {

namespace reg = board::reg;
using board::Profile;

constexpr int dpramEnd = 0x8000;

bool liesIn(int address, board::Address start, int words) {
    return address >= int(start) && address < int(wordsAfter(start, words));
}

} // namespace

void Replay::take(const Access& access) {
    const bool writes = isWrite(access.function);
    const int count = int(access.words.size());
    const int address = (access.first - window.base) * (window.addressing == Profile::Addressing::Word ? 2 : 1);
    const bool inWindow = address >= 0 && address % 2 == 0 && address + 2 * count <= dpramEnd;
    int& longest = writes ? window.maxWrite : window.maxRead;
    longest = std::max(longest, count);
    Footprint& footprint = writes                                              ? written
                           : access.function == transport::Function::ReadInput ? readAsInput
                                                                               : readAsHolding;
    // Input registers may be a space of their own, so those are noted in both ways.
    for (int i = 0; i < count; ++i) {
        if (inWindow)
            footprint.inWindow.insert(address / 2 + i);
        if (!inWindow || &footprint == &readAsInput)
            footprint.outside.insert(access.first + i);
    }
    constexpr std::array<uint16_t, 2> settingsSignature{0x5042, 0x5831};
    if (!writes && count >= 2 && std::equal(settingsSignature.begin(), settingsSignature.end(), access.words.begin()))
        settingsBlock = access.first;
    if (!inWindow)
        return;
    const Words words = window.swapBytes ? transport::wordsFromWire(board::unpackBytes(access.words)) : access.words;
    if (!writes)
        noteRead(access, address, words);
    for (int i = 0; writes && i < count; ++i)
        write(address + 2 * i, words[i]);
}

void Replay::noteRead(const Access& access, int address, const Words& words) {
    const int idIndex = (int(reg::firmwareId) - address) / 2;
    const bool showsId =
        address <= int(reg::firmwareId) && idIndex < std::ssize(words) && board::knownFirmware(words[idIndex]);
    const bool showsReply =
        address == int(reg::generalPipe) && words[0] == (board::frame::configuration | board::frame::replyBit);
    if (!showsId && !showsReply)
        return;
    sawReadFunction = true;
    window.readFunction = access.function == transport::Function::ReadInput ? Profile::ReadFunction::Input
                                                                            : Profile::ReadFunction::Holding;
}

void Replay::noteStep(DownloadStep step) {
    std::vector<DownloadStep>& steps = m_awaitsStart && download ? download->steps : m_running.steps;
    if (std::ranges::count(steps, step) == 0)
        steps.push_back(step);
}

void Replay::write(int address, uint16_t word) {
    if (address == int(reg::masterMailbox))
        takeFrame();
    else if (liesIn(address, reg::generalPipe, board::pipeWords))
        m_pipe[(address - int(reg::generalPipe)) / 2] = word;
    if (address >= int(reg::generalPipe))
        return;
    m_running.registers[address] = word;
    if (m_awaitsStart && download)
        download->registers[address] = word;
    if (address == int(reg::operationControl) && word == uint16_t(board::Mode::Offline))
        noteStep(DownloadStep::Offline);
    if (address == int(reg::busParameters))
        noteStep(DownloadStep::BusRegisters);
    if (address == int(reg::configuredSlaves))
        noteStep(DownloadStep::SlaveRegisters);
    if (address == int(reg::configControl) && board::ConfCtrl::fromWord(word).hConf) {
        noteStep(DownloadStep::Start);
        m_awaitsStart = false;
    }
}

void Replay::takeFrame() {
    Words words;
    for (const auto& [index, word] : std::exchange(m_pipe, {}))
        if (index == std::ssize(words))
            words.push_back(word);
    if (words.size() < board::frameHeadWords || words[board::lengthWord] > words.size() - board::frameHeadWords)
        return;
    const auto dataEnd = words.begin() + board::frameHeadWords + words[board::lengthWord];
    const SeenFrame seen{{words[board::typeWord], {words.begin() + board::frameHeadWords, dataEnd}},
                         {dataEnd, words.end()}};
    const board::Frame& frame = seen.frame;
    if (frame.type != board::frame::configuration) {
        constexpr uint16_t bootParameterBit = 0x8000;
        if (frame.type == board::frame::firmware && (frame.data.size() < 2 || frame.data[1] >= bootParameterBit))
            return;
        firmwareFragments += frame.type == board::frame::firmware ? 1 : 0;
        if (board::Frame& longest = otherFrames[frame.type]; frame.data.size() >= longest.data.size())
            longest = frame;
        return;
    }
    constexpr size_t maxFrames = 1000;
    if (frame.data == board::startFrame().data) {
        m_awaitsStart = false;
        m_running.frames.clear();
        noteStep(DownloadStep::Frames);
    } else if (m_running.frames.empty() || m_running.frames.size() > maxFrames) {
        return;
    }
    m_running.frames.push_back(seen);
    if (frame.data == board::endFrame().data) {
        download = std::exchange(m_running, {.registers = m_running.registers});
        m_awaitsStart = true;
    }
}

} // namespace pb::take_over
