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

/// The byte addresses of the registers that a project is made of.
std::vector<int> projectRegisters() {
    std::vector<int> addresses{int(reg::configControl), int(reg::class2Timeout)};
    for (int i = 0; i < board::MasterRegisters::busWordCount; ++i)
        addresses.push_back(int(wordsAfter(reg::busParameters, i)));
    for (int i = 0; i < board::MasterRegisters::slaveWordCount; ++i)
        addresses.push_back(int(wordsAfter(reg::groupConfig, i)));
    return addresses;
}

QString gapInDownload(const PacketPlace& place) {
    return Tr::tr("The last download has a gap at packet %1: a part of it is not in the capture.", place.number);
}

} // namespace

void RegisterSet::add(int first, int count) {
    m_isTouched.resize(std::max<size_t>(m_isTouched.size(), first + count));
    std::fill_n(m_isTouched.begin() + first, count, true);
}

std::set<int> RegisterSet::numbers() const {
    std::set<int> touched;
    for (int number = 0; number < std::ssize(m_isTouched); ++number)
        if (m_isTouched[number])
            touched.insert(touched.end(), number);
    return touched;
}

void Replay::take(const Access& access) {
    const bool writes = isWrite(access.function);
    const int address = (access.first - window.base) * (window.addressing == Profile::Addressing::Word ? 2 : 1);
    const bool inWindow = address >= 0 && address % 2 == 0 && address + 2 * access.count <= dpramEnd;
    int& longest = writes ? window.maxWrite : window.maxRead;
    longest = std::max(longest, access.count);
    sawAnswer = sawAnswer || access.isAnswered;
    sawFunction16 = sawFunction16 || (access.function == transport::Function::WriteRegisters && !access.isCombined);

    Footprint& footprint = writes                                              ? written
                           : access.function == transport::Function::ReadInput ? readAsInput
                                                                               : readAsHolding;
    if (inWindow)
        footprint.inWindow.add(address / 2, access.count);
    // Input registers may be a space of their own, so those are noted in both ways.
    if (!inWindow || &footprint == &readAsInput)
        footprint.outside.add(access.first, access.count);
    constexpr std::array<uint16_t, 2> settingsSignature{0x5042, 0x5831};
    if (!writes && access.words.size() >= 2 &&
        std::equal(settingsSignature.begin(), settingsSignature.end(), access.words.begin()))
        settingsBlock = access.first;

    const bool isProcessData = address >= int(wordsAfter(reg::generalPipe, board::pipeWords)) &&
                               address + 2 * access.count <= int(reg::masterMailbox);
    if (!inWindow || isProcessData)
        return;
    const Words words = window.swapBytes ? transport::wordsFromWire(board::unpackBytes(access.words)) : access.words;
    if (!writes)
        noteRead(access, address, words);
    for (int i = 0; writes && i < access.count; ++i)
        write(address + 2 * i, i < std::ssize(words) ? std::optional(words[i]) : std::nullopt, access.place);
}

void Replay::take(const Loss& loss) {
    const bool isJoin = loss.bytes == 0;
    // A connection that was open before the capture may have begun this download, so older registers do not count.
    if (isJoin) {
        for (auto& [address, last] : m_registers)
            if (last.place.number <= m_lastStart.number && last.lossesBefore <= m_lossesAtLastDownload)
                last = {std::nullopt, loss.place};
        if (loss.lacksHandshake && download && m_phase == Phase::Idle && obstacle.isEmpty())
            obstacle =
                Tr::tr("The capture lacks the start of the connection at packet %1, which may have carried a later "
                       "download.",
                       loss.place.number);
        return;
    }
    ++m_losses;
    m_lastLoss = loss.place;
    if (m_phase == Phase::Frames)
        noteFlaw(loss.place);
    else
        noteHiddenBytes(loss.bytes, loss.place);
}

void Replay::noteFlaw(const PacketPlace& place) {
    m_flaw = m_flaw.value_or(place);
}

void Replay::noteHiddenBytes(qint64 bytes, const PacketPlace& place) {
    constexpr qint64 shortestDownloadBytes = 66; // The start and the end frame, each with its ring.
    m_hiddenBytes += bytes;
    if (m_hiddenBytes >= shortestDownloadBytes && obstacle.isEmpty())
        obstacle = Tr::tr("The capture has a gap at packet %1, which is long enough to hide a download.", place.number);
}

void Replay::noteRead(const Access& access, int address, const Words& words) {
    namespace frame = board::frame;
    const int idIndex = (int(reg::firmwareId) - address) / 2;
    const bool showsId =
        address <= int(reg::firmwareId) && idIndex < std::ssize(words) && board::knownFirmware(words[idIndex]);
    const bool showsReply =
        address == int(reg::generalPipe) && !words.empty() && words[0] == (frame::configuration | frame::replyBit);
    if (showsReply && m_awaitsReply && words.size() > board::frameHeadWords) {
        m_awaitsReply = false;
        const uint16_t code = words[board::frameHeadWords];
        const bool isAccepted =
            code == frame::startAccepted || code == frame::slaveAccepted || code == frame::endAccepted;
        ++(isAccepted ? m_running.framesAccepted : m_running.framesRefused);
    }
    // Without any reply, the function by which the client reads the pipe is the best guess.
    const bool isGuess = !sawReadFunction && !access.isAnswered && address == int(reg::generalPipe);
    if (!showsId && !showsReply && !isGuess)
        return;
    sawReadFunction = sawReadFunction || !isGuess;
    window.readFunction = access.function == transport::Function::ReadInput ? Profile::ReadFunction::Input
                                                                            : Profile::ReadFunction::Holding;
}

void Replay::noteStep(DownloadStep step) {
    if (std::ranges::count(m_running.steps, step) == 0)
        m_running.steps.push_back(step);
}

void Replay::write(int address, std::optional<uint16_t> word, const PacketPlace& place) {
    if (address == int(reg::masterMailbox))
        takeFrame(place);
    else if (liesIn(address, reg::generalPipe, board::pipeWords))
        m_pipe[(address - int(reg::generalPipe)) / 2] = word;
    if (address >= int(reg::generalPipe))
        return;

    // A write that the capture has out of its time may belong to an earlier download.
    Write& last = m_registers[address];
    if (place.timeSeconds < std::max(last.place.timeSeconds, m_running.begin.timeSeconds))
        m_isOutOfTime = true;
    last = {word, place, m_losses};
    if (address == int(reg::operationControl)) {
        m_wentOffline = word == uint16_t(board::Mode::Offline) ? std::optional(place) : std::nullopt;
        if (m_wentOffline)
            noteStep(DownloadStep::Offline);
    }
    if (address == int(reg::busParameters) || address == int(reg::configuredSlaves)) {
        noteStep(address == int(reg::busParameters) ? DownloadStep::BusRegisters : DownloadStep::SlaveRegisters);
        m_latestBeginSeconds = std::max(m_latestBeginSeconds, m_phase == Phase::AwaitsStart ? 0 : place.timeSeconds);
        if (m_phase == Phase::Idle)
            obstacle = Tr::tr("A download begins at packet %1, but the capture lacks its end.", place.number);
    }
    constexpr qint64 startRepeatPackets = 8; // A client may repeat the command at once.
    const bool mayStart = address == int(reg::configControl) && (!word || board::ConfCtrl::fromWord(*word).hConf);
    if (mayStart && m_phase == Phase::AwaitsStart) {
        noteStep(DownloadStep::Start);
        m_lastStart = place;
        completeDownload();
    } else if (mayStart && m_phase == Phase::Idle && obstacle.isEmpty() &&
               place.number > m_lastStart.number + startRepeatPackets) {
        obstacle =
            Tr::tr("The master is started at packet %1, but the capture lacks the download before that.", place.number);
    }
}

void Replay::takeFrame(const PacketPlace& place) {
    const std::map<int, std::optional<uint16_t>> pipe = std::exchange(m_pipe, {});
    Words words;
    for (const auto& [index, word] : pipe)
        if (word && index == std::ssize(words))
            words.push_back(*word);
    const bool isWhole =
        words.size() >= board::frameHeadWords && words[board::lengthWord] <= words.size() - board::frameHeadWords;
    const bool mayConfigure = words.empty() || words[board::typeWord] == board::frame::configuration;
    if (!isWhole) {
        const bool lacksWords = std::ranges::any_of(pipe, [](const auto& entry) { return !entry.second; });
        if (mayConfigure && m_phase == Phase::Frames && !pipe.empty())
            noteFlaw(place);
        else if (mayConfigure && lacksWords)
            noteHiddenBytes(2 * qint64(ModbusMessage::readRequestBytes + pipe.size()), place);
        return;
    }
    const auto dataEnd = words.begin() + board::frameHeadWords + words[board::lengthWord];
    const SeenFrame seen{{words[board::typeWord], {words.begin() + board::frameHeadWords, dataEnd}},
                         {dataEnd, words.end()}};
    if (!mayConfigure) {
        takeOtherFrame(seen.frame);
        return;
    }
    constexpr size_t longestChecksumWords = 2;
    const bool lacksChecksum = seen.trailer.size() < longestChecksumWords && pipe.contains(int(words.size()));
    takeConfigurationFrame(seen, place);
    if (lacksChecksum)
        noteFlaw(place);
}

void Replay::takeOtherFrame(const board::Frame& frame) {
    constexpr uint16_t bootParameterBit = 0x8000;
    if (frame.type == board::frame::firmware && (frame.data.size() < 2 || frame.data[1] >= bootParameterBit))
        return;
    firmwareFragments += frame.type == board::frame::firmware ? 1 : 0;
    if (board::Frame& longest = otherFrames[frame.type]; frame.data.size() >= longest.data.size())
        longest = frame;
}

void Replay::takeConfigurationFrame(const SeenFrame& seen, const PacketPlace& place) {
    constexpr size_t mostFrames = 1000;
    const bool starts = seen.frame.data == board::startFrame().data;
    const bool ends = seen.frame.data == board::endFrame().data;
    lastFramePacket = place.number;
    if (ends && m_phase == Phase::AwaitsStart)
        return; // It was sent again.
    if (m_phase == Phase::AwaitsStart)
        completeDownload();
    if (starts || m_phase == Phase::Idle) {
        m_running = {.begin = place, .steps = m_running.steps};
        m_latestBeginSeconds = std::max(m_latestBeginSeconds, place.timeSeconds);
        m_flaw = starts ? std::nullopt : std::optional(place);
        m_phase = Phase::Frames;
        noteStep(DownloadStep::Frames);
    }
    if (m_running.frames.size() < mostFrames)
        m_running.frames.push_back(seen);
    else
        noteFlaw(place);
    m_running.end = place;
    m_awaitsReply = true;
    if (ends)
        m_phase = Phase::AwaitsStart;
}

void Replay::collectRegisters() {
    for (const int address : projectRegisters()) {
        const auto found = m_registers.find(address);
        const Write last = found == m_registers.end() ? Write{0, {}, m_lossesAtLastDownload} : found->second;
        if (!last.word)
            noteFlaw(last.place);
        else if (last.lossesBefore != m_losses)
            noteFlaw(m_lastLoss);
        else if (found != m_registers.end())
            m_running.registers[address] = *last.word;
    }
}

void Replay::completeDownload() {
    collectRegisters();
    const bool isOutOfOrder = m_isOutOfTime || m_running.end.timeSeconds < m_latestBeginSeconds;
    if (m_flaw) {
        obstacle = gapInDownload(*m_flaw);
    } else {
        download = m_running;
        obstacle.clear();
    }
    if (!m_flaw && isOutOfOrder)
        obstacle =
            Tr::tr("The times of the packets run backwards at the download of packet %1, so it may not be the last "
                   "one. If files were joined, sort the packets by time with Wireshark's reordercap.",
                   m_running.begin.number);
    m_isOutOfTime = false;
    m_wentOffline.reset();
    m_running = {};
    m_flaw.reset();
    m_phase = Phase::Idle;
    m_lossesAtLastDownload = m_losses;
    m_hiddenBytes = 0;
}

void Replay::finish() {
    if (m_phase == Phase::AwaitsStart)
        completeDownload();
    else if (m_phase == Phase::Frames)
        obstacle =
            m_flaw ? gapInDownload(*m_flaw)
                   : Tr::tr("A download begins at packet %1, but the capture lacks its end.", m_running.begin.number);
    else if (download && m_wentOffline && obstacle.isEmpty())
        obstacle =
            Tr::tr("The capture ends after the master was set offline at packet %1, which is how a download begins.",
                   m_wentOffline->number);
}

} // namespace pb::take_over
