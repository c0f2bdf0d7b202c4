// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/inspection.h"

#include "board/async_pipes.h"
#include "board/gateway_settings.h"
#include "board/status.h"
#include "board/system_log.h"

namespace pb::board {
namespace {

QString pipeFrameText(Address address, const Words& words, const Profile& profile) {
    const int word = wordsBetween(reg::generalPipe, address);
    if (word < 0 || word % pipeWords != 0 || word > asyncPipeCount * pipeWords || words.size() < 2 || words[0] == 0)
        return {};
    if (word == 0 && (words[0] & frame::replyBit) && words.size() > 2)
        return Tr::tr("Reply to \"%1\", code %2", frameName(words[0], profile), hexNumber(words[2]));
    if (word == 0)
        return Tr::tr("Command \"%1\", %2 data words", frameName(words[0], profile), int(words[1]));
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

using Observation = std::pair<Tone, QString>;

Observation plausible(bool ok, const QString& found) {
    return {ok ? Tone::Good : Tone::Bad, found};
}

Observation observeClock(Board& board, const BoardTime& time) {
    const bool valid = QDate(time.year, time.month, time.day).isValid() && time.hour < 24 && time.minute < 60;
    const bool inMinute = board.profile().clockSpan == Profile::ClockSpan::Minute;
    if (valid && time.millisecond < 1000)
        return {Tone::Muted, time.text()}; // This value fits both readings.
    return plausible(valid && inMinute && time.millisecond < 60000, time.text());
}

Observation observeAsyncPipes(Board& board) {
    Observation result{Tone::Muted, {}};
    for (int i = 0; i < asyncPipeCount; ++i) {
        const Words words = board.read(wordsAfter(reg::asyncPipes, i * pipeWords), pipeWords);
        result.second += spacedHex(WordView(words).first(words[0] == 0 ? 1 : 11)) + u"; "_s;
        if (words[0] != 0 && result.first != Tone::Bad)
            result.first = decodeAsyncFrame(words).index() == 0 ? Tone::Bad : Tone::Good;
    }
    result.second.chop(2);
    return result;
}

} // namespace

QStringList trafficColumns() {
    return {Tr::tr("Time"), Tr::tr("Request"), Tr::tr("Register"), Tr::tr("Count"),
            u"ms"_s,        Tr::tr("Meaning"), Tr::tr("Data")};
}

Row trafficRow(const transport::Exchange& exchange, const Profile& profile) {
    const Profile::Window& window = profile.window;
    const auto address =
        Address((exchange.address - window.base) * (window.addressing == Profile::Addressing::Byte ? 1 : 2));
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

Table readRegisters(Board& board, const QString& filter) {
    std::vector<RegisterInfo> wanted = registerMap();
    std::erase_if(wanted,
                  [&](const RegisterInfo& info) { return !info.name.contains(filter.trimmed(), Qt::CaseInsensitive); });
    const auto readable = [](const RegisterInfo& info) { return info.access <= Access::ReadWrite; };
    const QStringList accessNames{Tr::tr("read only"), Tr::tr("read and write"), Tr::tr("write only"),
                                  Tr::tr("cleared by reading")};
    Table table{Tr::tr("Registers"),
                {Tr::tr("Name"), u"DPRAM"_s, Tr::tr("Register"), Tr::tr("Access"), Tr::tr("Hex"), Tr::tr("Value")}};
    for (size_t first = 0, end = 1; first < wanted.size(); first = end++) {
        while (end < wanted.size() && readable(wanted[first]) && readable(wanted[end]) &&
               wanted[end].address == wordsAfter(wanted[end - 1].address, 1))
            ++end;
        const Words values = readable(wanted[first]) ? board.read(wanted[first].address, int(end - first)) : Words();
        for (size_t i = first; i < end; ++i)
            table.add({wanted[i].name, hexNumber(int(wanted[i].address)),
                       QString::number(modbusRegister(board.profile().window, wanted[i].address)),
                       accessNames[int(wanted[i].access)], values.empty() ? QString() : hexNumber(values[i - first]),
                       values.empty() ? QString() : QString::number(values[i - first])},
                      values.empty() ? Tone::Muted : Tone::Plain, values.empty() ? -1 : values[i - first]);
    }
    return table;
}

void writeRegister(Board& board, const QString& name, uint16_t value) {
    const auto found = std::ranges::find(registerMap(), name.trimmed().toUpper(), &RegisterInfo::name);
    if (found == registerMap().end() || (found->access != Access::Write && found->access != Access::ReadWrite))
        throw Error(Tr::tr("\"%1\" is not a register that the host can write.", name));
    board.writeWord(found->address, value);
}

QString registerWarning(const QString& name, uint16_t value) {
    return Tr::tr("%1 is written to %2 without any check. It can stop or start the bus.", hexNumber(value), name);
}

Table probe(Board& board) {
    const Profile& profile = board.profile();
    Table table{Tr::tr("Probe of %1 with the profile \"%2\"", board.link().peer(), profile.name),
                {Tr::tr("Assumption"), Tr::tr("Result"), Tr::tr("Found")}};
    const auto check = [&](const QString& assumption, const std::function<Observation()>& observe) {
        Observation result;
        try {
            result = observe();
        } catch (const Error& error) {
            if (error.kind() == Error::Kind::Cancelled || (table.rows.empty() && error.kind() == Error::Kind::Link))
                throw;
            result = {Tone::Bad, error.message()};
        }
        table.add({assumption,
                   result.first == Tone::Good  ? Tr::tr("fits")
                   : result.first == Tone::Bad ? Tr::tr("DOES NOT FIT")
                                               : Tr::tr("undecided"),
                   result.second},
                  result.first);
        return result.first != Tone::Bad;
    };
    Status status;
    if (!check(Tr::tr("DPRAM window"), [&] {
            return plausible(true, hexNumber(int(board.identify())) + u", "_s + windowElement(profile.window));
        }))
        return table;
    if (!check(Tr::tr("Status registers"), [&] {
            status = readStatus(board);
            return plausible(status.master.mode != Mode::Unknown,
                             Tr::tr("firmware %1, hardware %2, master in %3", status.device.workingVersion.text(),
                                    status.device.hardwareVersion, modeName(status.master.mode)));
        }))
        return table;
    const DeviceStatus& device = status.device;
    check(Tr::tr("Voltage and temperature"), [&] {
        return plausible(device.voltageMv.now > 1000 && device.voltageMv.now < 40000 &&
                             std::abs(device.temperatureC.now) < 130,
                         u"%1 mV, %2 °C"_s.arg(device.voltageMv.now).arg(device.temperatureC.now));
    });
    check(Tr::tr("Clock"), [&] { return observeClock(board, device.clock); });
    check(Tr::tr("Longest read request"), [&] {
        return plausible(true, QString::number(board.read(Address(profile.inputBase), profile.window.maxRead).size()));
    });
    check(Tr::tr("Process image"), [&] {
        return Observation{Tone::Muted,
                           Tr::tr("outputs %1, inputs %2", spacedHex(board.read(Address(profile.outputBase), 8)),
                                  spacedHex(board.read(Address(profile.inputBase), 8)))};
    });
    check(Tr::tr("General pipe"), [&] { return Observation{Tone::Muted, spacedHex(board.read(reg::generalPipe, 8))}; });
    check(Tr::tr("Asynchronous pipes"), [&] { return observeAsyncPipes(board); });
    check(Tr::tr("System log"), [&] {
        const auto entries = readLog(board);
        const auto valid = std::ranges::count_if(
            entries, [](const LogEntry& e) { return QDate(e.time.year, e.time.month, e.time.day).isValid(); });
        return Observation{entries.empty()                ? Tone::Muted
                           : valid == std::ssize(entries) ? Tone::Good
                                                          : Tone::Bad,
                           Tr::tr("%1 entries, %2 with a valid date", entries.size(), valid)};
    });
    check(Tr::tr("Gateway settings"), [&] {
        const auto settings = readGatewaySettings(board);
        return settings ? plausible(true, settings->name +
                                              (settings->simulated ? u" ("_s + Tr::tr("Simulated") + u')' : QString()))
                        : Observation{Tone::Muted, Tr::tr("not found, so they stay untouched")};
    });
    table.add(
        {Tr::tr("Check word, DP-V1, address change, firmware"), Tr::tr("undecided"), Tr::tr("These need a write.")},
        Tone::Muted);
    return table;
}

} // namespace pb::board
