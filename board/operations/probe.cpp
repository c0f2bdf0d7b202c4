// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/probe.h"

#include "board/operations/gateway_settings.h"
#include "board/operations/names.h"
#include "board/operations/system_log.h"
#include "board/protocol/async_pipes.h"
#include "board/protocol/status.h"

namespace pb::board {
namespace {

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
        Profile::Window fitting = profile.window;
        fitting.maxRead = board.measureReadLimit(profile.window);
        if (fitting.maxRead == profile.window.maxRead)
            return plausible(true, QString::number(fitting.maxRead));
        return plausible(false, Tr::tr("The gateway reads at most %1 registers. Put this line into the profile: %2",
                                       fitting.maxRead, windowElement(fitting)));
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
                           Tr::tr("%n entries, %1 with a valid date", nullptr, entries.size(), valid)};
    });
    check(Tr::tr("Gateway settings"), [&] {
        const auto settings = readGatewaySettings(board);
        return settings ? plausible(true, settings->name +
                                              (settings->simulated ? u" ("_s + Tr::tr("Simulated") + u')' : QString()))
                        : Observation{Tone::Muted, Tr::tr("not found, so they stay untouched")};
    });
    for (const auto& [assumption, name] : {std::pair{Tr::tr("Checksum"), element::pipe},
                                           {Tr::tr("Places in the process image"), element::image},
                                           {u"DP-V1"_s, element::dpv1},
                                           {Tr::tr("Sync and freeze"), element::groups},
                                           {Tr::tr("Set slave address"), element::setAddress},
                                           {Tr::tr("Firmware fragment"), element::firmware}}) {
        if (profile.isConfirmed(name))
            table.add({assumption, Tr::tr("confirmed"), Tr::tr("The profile says so.")});
        else
            table.add({assumption, Tr::tr("undecided"), Tr::tr("This needs a write.")}, Tone::Muted);
    }
    return table;
}

} // namespace pb::board
