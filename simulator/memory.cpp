// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/memory.h"

#include <QDateTime>

namespace pb::simulator {
namespace {

constexpr int entryWords = 5;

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
    counter = (counter & 0x7FFF) == 0x7FFF ? 0x8000 : counter + 1;
}

Bytes Memory::outputs(int offset, int bytes) const {
    Bytes data;
    for (int i = offset; i < offset + bytes; ++i)
        data.push_back(uint8_t(m_words[(m_profile.outputBase + i) / 2] >> shiftOf(i)));
    return data;
}

void Memory::storeInputs(int offset, ByteView bytes) {
    for (const uint8_t byte : bytes) {
        uint16_t& word = (*this)[m_profile.inputBase + offset];
        word = uint16_t((word & ~(0xFF << shiftOf(offset))) | byte << shiftOf(offset));
        ++offset;
    }
}

void Memory::updateClock() {
    const QDateTime now = QDateTime::currentDateTime().addMSecs(m_clockOffsetMs);
    const QDate date = now.date();
    const QTime time = now.time();
    const int span = m_profile.clockSpan == board::Profile::ClockSpan::Minute ? 60000 : 1000;
    store(RunTime, Words{uint16_t(date.year()), makeWord(date.month(), date.day()),
                         makeWord(time.hour(), time.minute()), uint16_t(time.msecsSinceStartOfDay() % span)});
}

bool Memory::setClock(WordView words) {
    const QDate date(words[0], words[1] >> 8, words[1] & 0xFF);
    const QTime time(words[2] >> 8, words[2] & 0xFF, words[3] / 1000, words[3] % 1000);
    if (!date.isValid() || !time.isValid())
        return false;
    m_clockOffsetMs = QDateTime::currentDateTime().msecsTo(QDateTime(date, time));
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
    const auto older = std::ranges::find_if(
        m_waiting, [=](const Words& frame) { return frame[0] == 1 && lowByte(frame[7]) == address; });
    (older == m_waiting.end() ? m_waiting.emplace_back() : *older) = asyncFrame(1, head, diagnosis);
}

void Memory::postAnswer(int address, int dpv1Class, int result, ByteView pdu) {
    std::erase_if(m_waiting, [](const Words& frame) { return frame[0] == 2; });
    m_waiting.push_front(asyncFrame(2, {makeWord(address, dpv1Class), uint16_t(result)}, pdu));
}

void Memory::deliver(Clock::time_point now) {
    const auto pipeAt = [](int i) { return AsyncPipes + 0x200 * i; };
    for (; !m_waiting.empty(); m_waiting.pop_front()) {
        const Words& frame = m_waiting.front();
        int best = -1;
        int bestRank = 0;
        for (int i = 0; i < 3; ++i) {
            const uint16_t type = (*this)[pipeAt(i)];
            const bool sameStation =
                type == 1 && frame[0] == 1 && lowByte((*this)[pipeAt(i) + 14]) == lowByte(frame[7]);
            const int rank = sameStation ? 3 : type == 0 ? 2 : type == 1 && now - m_deliveredAt[i] > 300ms ? 1 : 0;
            if (rank > bestRank || (rank == 1 && bestRank == 1 && m_deliveredAt[i] < m_deliveredAt[best])) {
                best = i;
                bestRank = rank;
            }
        }
        if (best < 0)
            return;
        store(pipeAt(best), frame);
        m_deliveredAt[best] = now;
        (*this)[HostMailbox] = 1;
    }
}

} // namespace pb::simulator
