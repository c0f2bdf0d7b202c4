// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"
#include "outcome/job.h"

#include <QDateTime>

namespace pb::board {

namespace frame {
constexpr uint16_t configuration = 0x0001, counters = 0x0003, dpv1Class1 = 0x0004, setClock = 0x0006, firmware = 0x0007,
                   selfTest = 0x0009;
constexpr uint16_t selfTestReply = 0x8008; ///< As the manual has it, although the command is 0x0009.
constexpr uint16_t replyBit = 0x8000;
/// The codes in the replies to the three kinds of configuration frame.
constexpr uint16_t startAccepted = 0x0A, slaveAccepted = 0x0B, endAccepted = 0x0C;
} // namespace frame

/// Every frame starts with FRAMTYPE and USRDATA_LENGTH.
constexpr size_t typeWord = 0, lengthWord = 1, frameHeadWords = 2;

/// A command for the general pipe, without its length and check words.
struct Frame {
    uint16_t type = 0;
    Words data;
};

/// First byte in the low half, padded with 00.
Words packBytes(ByteView bytes);
Bytes unpackBytes(WordView words);

/// Over all of `words`.
Words checkWords(WordView words, Profile::Check check);
/// What follows a frame's type, length and data under this profile.
Words checkOfFrame(WordView frame, const Profile& profile);
/// The frame as it stands in the pipe.
Words encodeFrame(const Frame& frame, const Profile& profile);
QString frameName(uint16_t type, const Profile& profile);

Frame startFrame();
Frame endFrame();
int dpv1Timeout10ms(const gsd::Device& device, const Profile& profile);
/// `dpv1Timeout10ms` is sent only for a slave that runs as DP-V1.
Frame slaveFrame(const project::CompiledSlave& slave, int dpv1Timeout10ms);

/// The board's clock has no time zone.
struct BoardTime {
    int year = 0, month = 0, day = 0, hour = 0, minute = 0, millisecond = 0;

    /// From the four words in which registers, log entries and diagnoses carry it.
    static BoardTime fromWords(WordView words);
    /// "2026-03-01T12:00:05.250", also for a date that cannot be.
    QString iso() const;
    /// The same with a blank for the T.
    QString text() const;
    /// Empty if either is a date that cannot be.
    std::optional<Milliseconds> since(const BoardTime& earlier) const;
    auto operator<=>(const BoardTime&) const = default;
};

Frame clockFrame(const QDateTime& time, Profile::ClockSpan span);

} // namespace pb::board
