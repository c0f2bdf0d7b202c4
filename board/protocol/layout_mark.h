// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/frames.h"

namespace pb::board {

/// A board cannot upload its slaves' modules and parameters. So a download leaves a digest of them in the host's test
/// register, where any PC can read it until the board restarts.
class LayoutMark {
public:
    LayoutMark() = default;

    static QByteArray digestOf(const std::vector<Frame>& frames);
    static LayoutMark of(const QByteArray& digest);

    /// Absent unless the word has the tag, since other hosts write test patterns there.
    static LayoutMark fromWord(uint16_t word) { return LayoutMark((word & 0xF000) == tag ? word : 0); }

    /// Stands in the register while a download is under way, and stays if that breaks off.
    static LayoutMark incomplete() { return LayoutMark(tag); }

    /// A user's confirmation has the same digest under a tag of its own, so that it never passes for a download's mark.
    static LayoutMark fromConfirmationWord(uint16_t word) {
        return LayoutMark((word & 0xF000) == confirmationTag ? (word & 0x0FFF) | tag : 0);
    }

    uint16_t confirmationWord() const { return (m_word & 0x0FFF) | confirmationTag; }

    bool isPresent() const { return m_word != 0; }

    uint16_t word() const { return m_word; }

    bool operator==(const LayoutMark&) const = default;

private:
    static constexpr uint16_t tag = 0x9000, confirmationTag = 0x6000;

    explicit LayoutMark(uint16_t word) : m_word(word) {}

    uint16_t m_word = 0;
};

} // namespace pb::board
