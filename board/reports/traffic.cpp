// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/traffic.h"

#include "board/protocol/async_pipes.h"

namespace pb::board {
namespace {

QString pipeFrameText(Address address, const Words& words, const Profile& profile) {
    const int word = wordsBetween(reg::generalPipe, address);
    if (word < 0 || word % pipeWords != 0 || word > asyncPipeCount * pipeWords || words.size() < 2 || words[0] == 0)
        return {};
    if (word == 0 && (words[0] & frame::replyBit) && words.size() > 2)
        return Tr::tr("Reply to \"%1\", code %2", frameName(words[0], profile), hexNumber(words[2]));
    if (word == 0)
        return Tr::tr("Command \"%1\", %n data words", nullptr, int(words[1]), frameName(words[0], profile));
    const AsyncFrame decoded = decodeAsyncFrame(words);
    if (const auto* diagnosis = std::get_if<DiagnosisFrame>(&decoded))
        return Tr::tr("Diagnosis of station %1: %2", diagnosis->address, spacedHex(diagnosis->data));
    if (const auto* answer = std::get_if<Dpv1Answer>(&decoded))
        return Tr::tr("DP-V1 answer of station %1, result %2: %3", answer->address, answer->result,
                      spacedHex(answer->pdu));
    return Tr::tr("Frame type %1", hexNumber(words[0]));
}

QString areaName(Address address, const Profile& profile) {
    const auto within = [&](int base, int bytes) { return int(address) >= base && int(address) < base + bytes; };
    if (within(profile.outputBase, profile.limits.outputBytes))
        return Tr::tr("Outputs") + u" +"_s + QString::number(int(address) - profile.outputBase);
    if (within(profile.inputBase, profile.limits.inputBytes))
        return Tr::tr("Inputs") + u" +"_s + QString::number(int(address) - profile.inputBase);
    return within(profile.logAddress, 10 * profile.logEntries) ? Tr::tr("System log") : addressName(address);
}

} // namespace

QStringList trafficColumns() {
    return {Tr::tr("Time"), Tr::tr("Request"), Tr::tr("Register"), Tr::tr("Count"),
            u"ms"_s,        Tr::tr("Meaning"), Tr::tr("Data")};
}

Row trafficRow(const transport::Exchange& exchange, const Profile& profile) {
    const Profile::Window& window = profile.window;
    const Address address = addressOf(profile, exchange.function, exchange.address);
    Words words(exchange.words.begin(), exchange.words.end());
    if (window.swapBytes)
        words = transport::wordsFromWire(unpackBytes(words));
    const QString frameText = pipeFrameText(address, words, profile);
    const bool failed = !exchange.failure.isEmpty();
    return {{QTime::currentTime().toString(u"HH:mm:ss.zzz"),
             (isWrite(exchange.function) ? Tr::tr("Write (FC %1)", int(exchange.function))
                                         : Tr::tr("Read (FC %1)", int(exchange.function))),
             QString::number(exchange.address), QString::number(exchange.count),
             QString::number(std::chrono::duration<double, std::milli>(exchange.took).count(), 'f', 1),
             areaName(address, profile) + (frameText.isEmpty() ? QString() : u": "_s + frameText),
             failed ? exchange.failure : spacedHex(exchange.words)},
            failed                       ? Tone::Bad
            : isWrite(exchange.function) ? Tone::Warning
            : frameText.isEmpty()        ? Tone::Muted
                                         : Tone::Plain};
}

} // namespace pb::board
