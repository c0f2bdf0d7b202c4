// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/capture/packet.h"
#include "take_over/learn.h"
#include "tests/support/fixtures.h"

/// Captures that tests make from real downloads to the simulator, and then spoil.
namespace pb::test {

/// One request, and what the gateway answered.
struct Talk {
    transport::Function function = transport::Function::ReadHolding;
    int first = 0;
    Words words;
};

using Conversation = std::vector<Talk>;

/// A download, with a poll before it and one after it.
Conversation conversationOf(const project::Project& project);
/// The same for a tool that sends these frames, whatever the board answers.
Conversation conversationOf(const board::Configuration& configuration, const std::vector<board::Frame>& frames,
                            const board::Profile& gatewayProfile = board::builtInProfile());

struct MadePacket {
    Bytes ethernet;
    bool isRequest = false;
    qint64 timeUs = 0;
    size_t keptBytes = SIZE_MAX;
    bool isOnLoopback = false;
};

using MadePackets = std::vector<MadePacket>;

struct CaptureStyle {
    enum class Writes { AsSent, Function6, Function23 };

    bool reconnects = false; ///< For each conversation.
    bool hasHandshake = true, hasAcknowledgements = true, numbersTransactions = true;
    Writes writes = Writes::AsSent;
};

MadePackets packetsOf(const std::vector<Conversation>& conversations, const CaptureStyle& style = {});
/// With an Ethernet and a loopback interface.
QByteArray pcapngOf(const MadePackets& packets);
take_over::Lesson learnFrom(const MadePackets& packets,
                            take_over::WhichDownload which = take_over::WhichDownload::Last);
/// All that a download of it sends, in hex.
QString downloadText(const project::Project& project);

} // namespace pb::test
