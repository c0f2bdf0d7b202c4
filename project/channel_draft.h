// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"

namespace pb::project {

/// Lays channels one behind the other. Without a name, each gets one from its type and place.
class ChannelDraft {
public:
    explicit ChannelDraft(Direction direction) : m_direction(direction) {}

    bool isOutput() const { return m_direction == Direction::Output; }

    int bytes() const { return m_bytes; }

    const Channels& channels() const { return m_channels; }

    Channel& add(SignalType type, const QString& name = {});
    /// The next byte is the status of the channel before it.
    void addStatus();
    /// Whole bytes of bits, of which those beyond `used` are spare.
    void addBits(int used);
    /// These two go on up to the offset `end`.
    void fillWithBytes(int end);
    void fillWithWords(int end);
    /// A drive's control or status word.
    void addDriveWord();
    /// A drive's set point or actual value, in percent.
    void addDriveValue();

private:
    Direction m_direction;
    int m_bytes = 0;
    Channels m_channels;
};

/// "Input 0.1", "Output word 2" and the like.
QString nameByPlace(const Signal& signal);

} // namespace pb::project
