// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/gateway_settings.h"

#include <QRegularExpression>

namespace pb::board {
namespace {

constexpr std::array<uint16_t, 2> blockSignature{0x5042, 0x5831};
constexpr int portWords = 6, nameWords = 16, descriptionWords = 32;

struct SettingsRegisters {
    int portMode, port1, port2, name, description;
};

SettingsRegisters settingsRegisters(const Profile::GatewayRegisters& g) {
    if (g.mode == Profile::SettingsMode::Block)
        return {g.base + 3, g.base + 4, g.base + 10, g.base + 16, g.base + 32};
    return {g.portMode.value_or(0), g.port1.value_or(0), g.port2.value_or(0), g.name.value_or(0),
            g.description.value_or(0)};
}

QString ipText(quint32 ip) {
    return u"%1.%2.%3.%4"_s.arg(ip >> 24).arg(ip >> 16 & 0xFF).arg(ip >> 8 & 0xFF).arg(ip & 0xFF);
}

Field ipField(const QString& key, const QString& label, quint32& ip) {
    const auto set = [label, &ip](const QString& text) {
        static const QRegularExpression shape(uR"(^\d{1,3}(\.\d{1,3}){3}$)"_s);
        if (!shape.match(text.trimmed()).hasMatch())
            throw Error(Tr::tr("%1: \"%2\" is not an IPv4 address.", label, text));
        quint32 value = 0;
        for (const QString& part : text.split(u'.'))
            value = value << 8 | quint32(parseRanged(label, part, 0, 255));
        ip = value;
    };
    return {Field::Kind::Text, key, label, [&ip] { return ipText(ip); }, set};
}

Words textWords(const QString& text, int words) {
    Bytes bytes = toBytes(text.toUtf8());
    bytes.resize(size_t(2) * words);
    return transport::wordsFromWire(bytes);
}

QString wordsText(WordView words) {
    return withoutControls(QString::fromUtf8(toByteArray(transport::wordsToWire(words)).constData()));
}

transport::Chunking settingsChunking(const Board& board) {
    transport::Chunking chunking = chunkingOf(board.profile().window);
    chunking.maxRead = board.readLimit();
    return chunking;
}

} // namespace

Fields fieldsOf(GatewaySettings& settings) {
    Fields fields{textField(u"name"_s, Tr::tr("Name"), settings.name),
                  textField(u"description"_s, Tr::tr("Description"), settings.description),
                  enumField(u"port-mode"_s, Tr::tr("Ethernet ports"), settings.portMode,
                            {{u"switched"_s, Tr::tr("Switched (one address)")},
                             {u"independent"_s, Tr::tr("Independent (two addresses)")}})};
    for (int i = 1; i <= 2; ++i) {
        GatewaySettings::Port& port = settings.ports[i - 1];
        append(fields, Fields{ipField(u"ip%1"_s.arg(i), Tr::tr("ETH%1 address", i), port.address),
                              ipField(u"mask%1"_s.arg(i), Tr::tr("ETH%1 subnet mask", i), port.mask),
                              ipField(u"router%1"_s.arg(i), Tr::tr("ETH%1 router", i), port.router)});
    }
    return fields;
}

void checkGatewaySettings(const GatewaySettings& settings) {
    if (settings.name.toUtf8().size() > qsizetype(2) * nameWords ||
        settings.description.toUtf8().size() > qsizetype(2) * descriptionWords)
        throw Error(Tr::tr("The name holds %1 bytes and the description %2. A Chinese character takes three.",
                           2 * nameWords, 2 * descriptionWords));
    const bool independent = settings.portMode == GatewaySettings::PortMode::Independent;
    for (int i = 0; i < (independent ? 2 : 1); ++i) {
        const auto& [address, mask, router] = settings.ports[i];
        const quint32 hostBits = ~mask;
        if (mask == 0 || hostBits < 3 || (hostBits & (hostBits + 1)) != 0)
            throw Error(Tr::tr("%1 is not a usable subnet mask.", ipText(mask)));
        if ((address & hostBits) == 0 || (address & hostBits) == hostBits || address >> 24 == 0 ||
            address >> 24 == 127 || address >> 24 >= 224)
            throw Error(Tr::tr("%1 is not an address that a device can have.", ipText(address)));
        if (router != 0 && ((router ^ address) & mask) != 0)
            throw Error(Tr::tr("The router %1 is outside the subnet of %2. Use 0.0.0.0 for none.", ipText(router),
                               ipText(address)));
    }
    const auto& [first, second] = settings.ports;
    if (independent && ((first.address ^ second.address) & first.mask & second.mask) == 0)
        throw Error(Tr::tr("Independent ports must be in different subnets, but %1 and %2 share one.",
                           ipText(first.address), ipText(second.address)));
}

std::optional<GatewaySettings> readGatewaySettings(Board& board) {
    const Profile::GatewayRegisters& gateway = board.profile().gateway;
    if (gateway.mode == Profile::SettingsMode::Absent)
        return std::nullopt;
    board.identify(); // Also reopens a connection that the gateway has closed.
    const auto read = [&](int address, int count) {
        return board.link().read(transport::Function::ReadHolding, address, count, settingsChunking(board));
    };
    GatewaySettings settings;
    if (gateway.mode == Profile::SettingsMode::Block) {
        try {
            constexpr int flagsWord = 2, simulatedBit = 0;
            const Words head = read(gateway.base, flagsWord + 1);
            if (!std::equal(blockSignature.begin(), blockSignature.end(), head.begin()))
                return std::nullopt;
            settings.simulated = bitSet(head[flagsWord], simulatedBit);
        } catch (const transport::LinkFailure& failure) {
            if (failure.cause() != transport::LinkFailure::Cause::Exception)
                throw;
            return std::nullopt;
        }
    }
    const SettingsRegisters at = settingsRegisters(gateway);
    settings.portMode = GatewaySettings::PortMode(read(at.portMode, 1)[0] & 1);
    for (int i = 0; i < 2; ++i) {
        const Words w = read(i == 0 ? at.port1 : at.port2, portWords);
        settings.ports[i] = {quint32(w[0]) << 16 | w[1], quint32(w[2]) << 16 | w[3], quint32(w[4]) << 16 | w[5]};
    }
    settings.name = wordsText(read(at.name, nameWords));
    settings.description = wordsText(read(at.description, descriptionWords));
    return settings;
}

GatewaySettings requireGatewaySettings(Board& board) {
    auto settings = readGatewaySettings(board);
    if (!settings)
        throw Error(Tr::tr("This gateway's settings are not where the profile expects them."));
    return *settings;
}

void writeGatewaySettings(Board& board, const GatewaySettings& settings) {
    checkGatewaySettings(settings);
    board.link().requireWritable();
    requireGatewaySettings(board);
    const SettingsRegisters at = settingsRegisters(board.profile().gateway);
    const auto write = [&](int address, const Words& words) {
        board.link().write(address, words, settingsChunking(board));
    };
    try {
        write(at.name, textWords(settings.name, nameWords));
        write(at.description, textWords(settings.description, descriptionWords));
        for (int i = 0; i < 2; ++i) {
            Words words;
            for (const quint32 ip : {settings.ports[i].address, settings.ports[i].mask, settings.ports[i].router})
                append(words, std::array{uint16_t(ip >> 16), uint16_t(ip)});
            write(i == 0 ? at.port1 : at.port2, words);
        }
        write(at.portMode, {uint16_t(settings.portMode)});
        const bool readsBack = board.awaitCopy([&] {
            auto found = readGatewaySettings(board);
            if (found)
                found->simulated = settings.simulated;
            return found == settings;
        });
        if (!readsBack)
            throw Error(Tr::tr("The gateway does not read back the settings that were written."));
    } catch (const Error& error) {
        throw error.followedBy(
            Tr::tr("The settings may be half written. Write them again before you cycle the power."));
    }
}

} // namespace pb::board
