// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/memory.h"

#include <QDateTime>

namespace pb::simulator {
namespace {

constexpr int entryWords = 5;
constexpr int stationWord = 7; ///< SLAVE_DIAGLEN_ADDR of a diagnosis frame.

Words asyncFrame(uint16_t type, Words head, ByteView bytes) {
    for (size_t i = 0; i < bytes.size(); i += 2)
        head.push_back(uint16_t(bytes[i] | (i + 1 < bytes.size() ? bytes[i + 1] << 8 : 0)));
    head.insert(head.begin(), {type, uint16_t(head.size())});
    return head;
}

} // namespace

Bytes pipeBytes(WordView words, size_t count) {
    Bytes bytes;
    for (size_t i = 0; i < count; ++i)
        bytes.push_back(uint8_t(words[i / 2] >> (i % 2 == 0 ? 0 : 8)));
    return bytes;
}

void Memory::clear() {
    std::ranges::fill(m_words, 0);
    m_waiting.clear();
    m_nextLogEntry = 0;
    updateClock();
}

void Memory::count(int address) {
    uint16_t& counter = (*this)[address];
    constexpr uint16_t countMask = 0x7FFF, overflowFlag = 0x8000;
    counter = (counter & countMask) == countMask ? overflowFlag : counter + 1;
}

Bytes Memory::outputs(int offset, int bytes) const {
    Bytes data;
    for (int i = offset; i < offset + bytes; ++i)
        data.push_back(uint8_t(m_words[(m_profile.outputBase + i) / 2] >> shiftOf(i)));
    return data;
}

void Memory::storeImage(int base, int offset, ByteView bytes) {
    for (const uint8_t byte : bytes) {
        uint16_t& word = (*this)[base + offset];
        word = uint16_t((word & ~(0xFF << shiftOf(offset))) | byte << shiftOf(offset));
        ++offset;
    }
}

void Memory::updateClock() {
    const QDateTime now = QDateTime::fromMSecsSinceEpoch(m_timebase.epochMs() + m_clockOffsetMs);
    const QDate date = now.date();
    const QTime time = now.time();
    const int span = m_profile.clockSpan == board::Profile::ClockSpan::Minute ? 60000 : 1000;
    store(RunTime, Words{uint16_t(date.year()), makeWord(date.month(), date.day()),
                         makeWord(time.hour(), time.minute()), uint16_t(time.msecsSinceStartOfDay() % span)});
}

bool Memory::setClock(WordView words) {
    enum ClockWord { Year, MonthAndDay, HourAndMinute, MsOfMinute };

    const QDate date(words[Year], highByte(words[MonthAndDay]), lowByte(words[MonthAndDay]));
    const QTime time(highByte(words[HourAndMinute]), lowByte(words[HourAndMinute]), words[MsOfMinute] / 1000,
                     words[MsOfMinute] % 1000);
    if (!date.isValid() || !time.isValid())
        return false;
    m_clockOffsetMs = QDateTime(date, time).toMSecsSinceEpoch() - m_timebase.epochMs();
    updateClock();
    log(LogEvent::ClockSet);
    return true;
}

void Memory::log(LogEvent event) {
    Words entry = words(RunTime, 4);
    entry.push_back(uint16_t(event));
    restoreLog(entry);
}

void Memory::restoreLog(WordView entries) {
    for (; entries.size() >= entryWords; entries = entries.subspan(entryWords)) {
        store(m_profile.logAddress + 2 * entryWords * m_nextLogEntry, entries.first(entryWords));
        m_nextLogEntry = (m_nextLogEntry + 1) % m_profile.logEntries;
    }
}

Words Memory::criticalLog() const {
    Words critical;
    for (int i = 0; i < m_profile.logEntries; ++i)
        if (const Words entry = words(
                m_profile.logAddress + 2 * entryWords * ((m_nextLogEntry + i) % m_profile.logEntries), entryWords);
            entry[0] != 0 && entry[4] < 0x13)
            append(critical, entry);
    return critical;
}

void Memory::postDiagnosis(int address, uint16_t flags, ByteView diagnosis) {
    Words head = words(RunTime, 4);
    append(head, Words{flags, makeWord(diagnosis.size(), address)});
    const auto older = std::ranges::find_if(m_waiting, [=](const Words& frame) {
        return frame[0] == DiagnosisFrame && lowByte(frame[stationWord]) == address;
    });
    (older == m_waiting.end() ? m_waiting.emplace_back() : *older) = asyncFrame(DiagnosisFrame, head, diagnosis);
}

void Memory::postAnswer(int address, int dpv1Class, int result, ByteView pdu) {
    constexpr size_t mostWaiting = 256;
    if (m_waiting.size() < mostWaiting)
        m_waiting.push_front(asyncFrame(AnswerFrame, {makeWord(address, dpv1Class), uint16_t(result)}, pdu));
}

std::optional<int> Memory::pipeFor(const Words& frame, Clock::time_point now, bool atOnce) {
    std::optional<int> free;
    std::optional<int> oldest;
    for (int pipe = asyncPipeCount - 1; pipe >= 0; --pipe) {
        const Words head = words(asyncPipeAt(pipe), stationWord + 1);
        if (head[0] == 0)
            free = pipe;
        if (head[0] != DiagnosisFrame)
            continue;
        const bool sameStation =
            frame[0] == DiagnosisFrame && lowByte(head[stationWord]) == lowByte(frame[stationWord]);
        if (sameStation && !atOnce)
            return pipe;
        const bool hadItsTime = atOnce || now - m_deliveredAt[pipe] > 300ms;
        if (hadItsTime && (!oldest || m_deliveryNumber[pipe] < m_deliveryNumber[*oldest]))
            oldest = pipe;
    }
    return free ? free : oldest;
}

void Memory::deliver(Clock::time_point now, bool atOnce) {
    for (; !m_waiting.empty(); m_waiting.pop_front()) {
        const std::optional<int> pipe = pipeFor(m_waiting.front(), now, atOnce);
        if (!pipe && !atOnce)
            return;
        if (!pipe)
            continue;
        store(asyncPipeAt(*pipe), m_waiting.front());
        m_deliveredAt[*pipe] = now;
        m_deliveryNumber[*pipe] = ++m_deliveries;
        (*this)[HostMailbox] = 1;
    }
}

} // namespace pb::simulator
