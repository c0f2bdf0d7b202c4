// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/take_over/made_capture.h"

#include "board/operations/download.h"

#include <QBuffer>
#include <QDataStream>

namespace pb::test {
namespace {

using transport::Function;

Conversation overhear(Rig& rig, TestTime& time, const board::ConfigurationPtr& configuration,
                      const std::function<void()>& work) {
    Conversation talks;
    rig.link.setTap([&](const transport::Exchange& exchange) {
        time.sleep(1ms);
        if (exchange.failure.isEmpty())
            talks.push_back({exchange.function, exchange.address, {exchange.words.begin(), exchange.words.end()}});
    });
    rig.monitor.poll(rig.board, {});
    work();
    time.sleep(1s);
    rig.monitor.poll(rig.board, {configuration});
    rig.link.setTap({});
    return talks;
}

Bytes joined(std::initializer_list<Bytes> parts) {
    Bytes all;
    for (const Bytes& part : parts)
        append(all, part);
    return all;
}

Bytes field(size_t value) {
    return {highByte(uint16_t(value)), lowByte(uint16_t(value))};
}

/// Each a request and its reply, from the function code on, as the Modbus application protocol has them.
std::vector<std::array<Bytes, 2>> pdusOf(const Talk& talk, CaptureStyle::Writes writes) {
    const Bytes range = joined({field(talk.first), field(talk.words.size())});
    const Bytes data = joined({{uint8_t(2 * talk.words.size())}, transport::wordsToWire(talk.words)});
    if (!isWrite(talk.function))
        return {{joined({{uint8_t(talk.function)}, range}), joined({{uint8_t(talk.function)}, data})}};
    if (writes == CaptureStyle::Writes::Function23 && talk.words.size() <= 121)
        return {{joined({{23}, field(0), field(1), range, data}), hex("17 02 0000")}};
    if (writes == CaptureStyle::Writes::AsSent)
        return {{joined({{16}, range, data}), joined({{16}, range})}};
    std::vector<std::array<Bytes, 2>> singles;
    const size_t count = std::ranges::count(talk.words, 0) > 100 ? 10 : talk.words.size(); // Spares zeroing the image.
    for (size_t i = 0; i < count; ++i) {
        const Bytes pdu = joined({{6}, field(talk.first + i), field(talk.words[i])});
        singles.push_back({pdu, pdu});
    }
    return singles;
}

} // namespace

Conversation conversationOf(const project::Project& project) {
    TestTime time;
    Rig rig(project, quickProfile(), {}, {}, {}, time);
    rig.commission();
    return overhear(rig, time, rig.configuration, [&] { download(rig.board, *rig.configuration); });
}

Conversation conversationOf(const board::Configuration& configuration, const std::vector<board::Frame>& frames,
                            const board::Profile& gatewayProfile) {
    namespace reg = board::reg;
    TestTime time;
    Rig rig(configuration.project, gatewayProfile, {}, {}, {}, time);
    return overhear(rig, time, nullptr, [&] {
        board::Board& board = rig.board;
        board.write(reg::busParameters, configuration.registers.busWords());
        board.write(reg::groupConfig, configuration.registers.slaveWords());
        for (const board::Frame& frame : frames) {
            board.write(reg::generalPipe, encodeFrame(frame, configuration.profile));
            board.writeWord(reg::masterMailbox, 1);
            board.read(reg::generalPipe, 4);
        }
        board.writeWord(reg::configControl, configuration.startCommand().word());
        board.write(board::Address(gatewayProfile.outputBase), Words((configuration.outputImageBytes + 1) / 2));
        board.read(board::Address(gatewayProfile.inputBase), (configuration.inputImageBytes + 1) / 2);
    });
}

MadePackets packetsOf(const std::vector<Conversation>& conversations, const CaptureStyle& style) {
    std::array<take_over::Endpoint, 2> ends{{{{10, 0, 0, 1}, false, 50000}, {{10, 0, 0, 2}, false, 502}}};
    std::array<uint32_t, 2> sequences{0xFFFFF000, 7000};
    MadePackets packets;
    const auto send = [&](size_t side, const Bytes& data) {
        const bool opens = data.empty();
        const bool acknowledges = style.hasAcknowledgements && !(opens && side == 0);
        const take_over::TcpSegment segment{
            ends[side], ends[1 - side], sequences[side],
            opens,      data,           acknowledges ? std::optional(sequences[1 - side]) : std::nullopt};
        packets.push_back({encodePacket(segment), side == 0, 1000 * std::ssize(packets)});
        sequences[side] += opens ? 1 : uint32_t(data.size());
    };
    size_t transaction = 0;
    for (const Conversation& conversation : conversations) {
        if (packets.empty() || style.reconnects) {
            ++ends[0].port;
            for (size_t side = 0; side < 2 && style.hasHandshake; ++side)
                send(side, {});
        }
        for (const Talk& talk : conversation)
            for (const std::array<Bytes, 2>& pdus : pdusOf(talk, style.writes)) {
                transaction += size_t(style.numbersTransactions);
                for (size_t side = 0; side < 2; ++side)
                    send(side, joined({field(transaction), field(0), field(1 + pdus[side].size()), {1}, pdus[side]}));
            }
    }
    return packets;
}

QByteArray pcapngOf(const MadePackets& packets) {
    QByteArray file;
    QDataStream out(&file, QIODevice::WriteOnly);
    const auto block = [&](quint32 type, std::initializer_list<quint32> fields, Bytes data) {
        data.resize((data.size() + 3) / 4 * 4);
        const auto length = quint32(12 + 4 * fields.size() + data.size());
        out << type << length;
        for (const quint32 value : fields)
            out << value;
        out.writeRawData(toByteArray(data).constData(), int(data.size()));
        out << length;
    };
    constexpr quint32 ethernet = 1, loopback = 0;
    block(0x0A0D0D0A, {0x1A2B3C4D, 1 << 16, 0xFFFFFFFF, 0xFFFFFFFF}, {});
    for (const quint32 linkType : {ethernet, loopback})
        block(1, {linkType << 16, 0}, {});
    for (const MadePacket& packet : packets) {
        constexpr int ethernetHeadBytes = 14;
        Bytes bytes =
            packet.isOnLoopback
                ? joined({hex("02000000"), {packet.ethernet.begin() + ethernetHeadBytes, packet.ethernet.end()}})
                : packet.ethernet;
        const auto wholeBytes = quint32(bytes.size());
        bytes.resize(std::min(bytes.size(), packet.keptBytes));
        block(6, {quint32(packet.isOnLoopback), 0, quint32(packet.timeUs), quint32(bytes.size()), wholeBytes}, bytes);
    }
    return file;
}

take_over::Lesson learnFrom(const MadePackets& packets, take_over::WhichDownload which) {
    QBuffer file;
    file.setData(pcapngOf(packets));
    file.open(QIODevice::ReadOnly);
    return take_over::learn(file, u"made.pcapng"_s, {}, {}, which);
}

QString downloadText(const project::Project& project) {
    const board::ConfigurationPtr configuration = board::configure(project);
    QStringList lines{spacedHex(configuration->registers.busWords()), spacedHex(configuration->registers.slaveWords()),
                      hexNumber(configuration->startCommand().word()), QString::number(project.master.class2TimeoutMs)};
    for (const board::Frame& frame : configuration->frames())
        lines << spacedHex(frame.data);
    return lines.join(u'\n');
}

} // namespace pb::test
