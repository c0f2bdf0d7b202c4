// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/gateway_check.h"

#include "board/fitting/pipe_trial.h"
#include "board/fitting/window_search.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/process_image.h"
#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

using FitResult = GatewayFinding::Result;

/// Past the Board, which would find its way around a refusal. Empty if the gateway refuses.
std::optional<Words> readPlainly(Board& board, const Profile& profile, Address address, int count,
                                 Profile::ReadFunction function) {
    const RegisterPlace place = registerOf(profile, address);
    std::optional<Words> words;
    board.link().open();
    gatewayTakes([&] {
        words = board.link().read(function == Profile::ReadFunction::Input ? transport::Function::ReadInput
                                                                           : transport::Function::ReadHolding,
                                  place.number, count, chunkingOf(profile.window, place.addressesPerRegister));
    });
    return words;
}

bool showsData(const std::optional<Words>& words) {
    return words && std::ranges::any_of(*words, [](uint16_t word) { return word != 0; });
}

/// Returns whether the board was found.
bool fitMapping(Board& board, GatewayFit& fit) {
    const QString subject = Tr::tr("Register mapping");
    const std::optional<Profile::Window> window = searchWindow(board);
    if (!window) {
        fit.note(subject, FitResult::Misfit,
                 Tr::tr("No register shows a master board. Check the address and the unit number."));
        return false;
    }
    // What was confirmed under another mapping was confirmed on another kind of gateway.
    if (windowElement(*window) != windowElement(fit.profile.window))
        for (auto& [element, isConfirmed] : fit.profile.confirmed)
            isConfirmed = false;
    fit.profile.window = *window;
    const bool byByte = window->addressing == Profile::Addressing::Byte;
    fit.note(subject, FitResult::Observed,
             Tr::tr("The board's memory starts at register %1 and is read with function %2.", window->base,
                    window->readFunction == Profile::ReadFunction::Input ? 4 : 3) +
                 u' ' + (byByte ? Tr::tr("Register numbers count bytes.") : Tr::tr("Register numbers count words.")) +
                 (window->swapBytes ? u' ' + Tr::tr("The two bytes of each register are swapped.") : QString()));
    return true;
}

void fitReads(Board& board, GatewayFit& fit) {
    constexpr int mostWordsOfARead = 125;
    Profile::Window& window = fit.profile.window;
    window.maxRead = mostWordsOfARead;
    window.maxRead = board.measureReadLimit(window);
    fit.note(Tr::tr("Reads"), FitResult::Observed, Tr::tr("A request reads at most %1 registers.", window.maxRead));

    window.skipsReserved = false;
    for (Address address{}; address < reg::generalPipe && !window.skipsReserved; address = wordsAfter(address, 1))
        window.skipsReserved = isReserved(address) && !readPlainly(board, fit.profile, address, 1, window.readFunction);
    fit.note(Tr::tr("Reserved words"), FitResult::Observed,
             window.skipsReserved ? Tr::tr("The gateway refuses them, so they are left out.")
                                  : Tr::tr("The gateway reads them."));
}

/// Zeros under function 3 prove nothing alone. They do if function 4 shows data there, or serves only the inputs.
bool needsFunction4ForInputs(Board& board, const Profile& profile) {
    using enum Profile::ReadFunction;
    if (profile.inputRegister || profile.window.readFunction == Input)
        return false;
    const auto startOfInputs = [&](Profile::ReadFunction function) {
        std::optional<Words> words;
        greatestTaken(profile.window.maxRead, [&](int count) {
            const std::optional<Words> found = readPlainly(board, profile, Address(profile.inputBase), count, function);
            if (found)
                words = found;
            return found.has_value();
        });
        return words;
    };
    const std::optional<Words> byFunction4 = startOfInputs(Input);
    const std::optional<Words> byFunction3 = startOfInputs(Holding);
    if (!byFunction4 && !byFunction3)
        return profile.window.inputsByFunction4;
    if (!byFunction4 || showsData(byFunction3))
        return false;
    return !byFunction3 || showsData(byFunction4) || !readPlainly(board, profile, reg::firmwareId, 1, Input);
}

void fitOutputReading(Board& fitted, int inputBytes, int outputBytes, GatewayFit& fit) {
    const QString subject = Tr::tr("Reading outputs");
    fit.outputReadingIsKnown = true;
    if (outputBytes == 0 && inputBytes == fit.profile.limits.inputBytes) {
        fit.profile.outputsReadable = false;
        fit.note(subject, FitResult::Observed, Tr::tr("The gateway refuses to read the outputs."));
    } else if (showsData(fitted.read(Address(fit.profile.outputBase), outputBytes / 2))) {
        fit.profile.outputsReadable = true;
        fit.note(subject, FitResult::Observed, Tr::tr("The gateway shows data where the outputs are assumed."));
    } else {
        fit.outputReadingIsKnown = false;
        fit.note(subject, FitResult::Open,
                 Tr::tr("No output reads as on, so it is unknown whether the gateway shows the outputs. Test that with "
                        "one output on a bench. If it reads as zero while it is on, state here that the gateway does "
                        "not show the outputs."));
    }
}

void noteBoard(const Status& status, GatewayFit& fit) {
    const DeviceStatus& device = status.device;
    fit.boardId = device.id;
    fit.note(Tr::tr("Board"), FitResult::Observed,
             Tr::tr("Hardware %1, firmware %2, boot firmware %3.", device.hardwareVersion, device.workingVersion.text(),
                    device.bootVersion.text()));
    constexpr int secondMs = 1000, minuteMs = 60000;
    if (device.clock.millisecond >= secondMs && device.clock.millisecond < minuteMs) {
        fit.profile.clockSpan = Profile::ClockSpan::Minute;
        fit.setConfirmed(u"clock", true);
    }
}

void fitSettingsBlock(Board& fitted, GatewayFit& fit) {
    // Registers without a signature read as something whether they are right or not.
    if (fit.profile.gateway.mode != Profile::SettingsMode::Block)
        return;
    const std::optional<GatewaySettings> settings = readGatewaySettings(fitted);
    fit.setConfirmed(element::gatewaySettings, settings.has_value());
    const QString subject = Tr::tr("Gateway settings");
    if (!settings)
        fit.note(subject, FitResult::Open, Tr::tr("They were not found, so they stay untouched."));
    else if (settings->simulated)
        fit.note(subject, FitResult::Observed, Tr::tr("They say that this gateway is simulated."));
    else
        fit.note(subject, FitResult::Observed, Tr::tr("They are where the profile expects them."));
}

/// Why frame 0x0003 cannot be sent; empty if it can.
QString obstacleToPipe(Board& fitted, const Status& status) {
    if (fitted.link().isReadOnly())
        return Tr::tr("The connection is read-only, so writes and the checksum were not tried.");
    if (status.device.firmware == Firmware::Boot)
        return Tr::tr("The board runs its boot firmware, so writes and the checksum were not tried.");
    if (isStalled(fitted, status))
        return Tr::tr("The board's processor hangs, so writes and the checksum were not tried.");
    return {};
}

/// A profile that was written for other registers can contradict the mapping that was found.
void noteInconsistency(GatewayFit& fit) {
    try {
        requireConsistent(fit.profile);
    } catch (const Error& error) {
        fit.note(Tr::tr("Gateway profile"), FitResult::Misfit, error.message());
    }
}

} // namespace

void fitImageAccess(Board& board, GatewayFit& fit) {
    Profile& profile = fit.profile;
    profile.window.inputsByFunction4 = needsFunction4ForInputs(board, profile);
    Board fitted = board.under(profile);
    const int inputBytes = mappedImageBytes(fitted, project::Direction::Input);
    const int outputBytes = mappedImageBytes(fitted, project::Direction::Output);
    // An image of a round size is a fixed one. As a limit, it makes a larger project fail before any plant is stopped.
    const auto isRound = [](int bytes) { return bytes > 0 && bytes % 256 == 0; };
    if (isRound(inputBytes) && isRound(outputBytes)) {
        profile.limits.inputBytes = inputBytes;
        profile.limits.outputBytes = outputBytes;
    }
    const bool isWhole =
        inputBytes == profile.limits.inputBytes && (outputBytes == 0 || outputBytes == profile.limits.outputBytes);
    profile.imageExtent = isWhole ? Profile::Extent::Whole : Profile::Extent::Configured;
    QString text = Tr::tr("The gateway maps %1 bytes of inputs and %2 bytes of outputs.", inputBytes, outputBytes);
    if (!isWhole)
        text += u' ' + Tr::tr("The profile assumes that the image grows with the configuration.");
    if (inputBytes == 0)
        text +=
            u' ' + Tr::tr("Without a configuration it is undecided whether inputs need function 4, so they may read "
                          "as zero. Check again after a download.");
    if (profile.window.inputsByFunction4)
        text += u' ' + Tr::tr("Only function 4 shows the inputs.");
    fit.note(Tr::tr("Size of the process image"), isWhole ? FitResult::Observed : FitResult::Open, text);
    fitOutputReading(fitted, inputBytes, outputBytes, fit);
}

GatewayFit checkGateway(Board& board, const transport::TcpSettings& where) {
    GatewayFit fit{board.profile()};
    fit.profile.path.clear();
    if (board.profile().path.isEmpty())
        fit.profile.name = Tr::tr("Checked gateway");
    board.job().report(Tr::tr("Looking for the board's registers"));
    if (!fitMapping(board, fit))
        return fit;
    fit.profile.port = where.port;
    fit.profile.unit = where.unit;
    fit.setConfirmed(element::link, true);

    board.job().report(Tr::tr("Trying reads"));
    fitReads(board, fit);
    Board fitted = board.under(fit.profile);
    const Status status = readStatus(fitted);
    noteBoard(status, fit);
    fitSettingsBlock(fitted, fit);
    fitImageAccess(fitted, fit);
    if (!fit.profile.isConfirmed(element::image))
        fit.note(Tr::tr("Places in the process image"), FitResult::Open,
                 Tr::tr("They are assumed. Confirm them with one input on each of two slaves before you write "
                        "outputs."));

    if (const QString obstacle = obstacleToPipe(fitted, status); obstacle.isEmpty())
        fitPipe(board, status, fit);
    else
        fit.note(Tr::tr("Checksum"), FitResult::Open, obstacle);
    if (fit.profile.imageExtent == Profile::Extent::Configured && !status.master.exchangesData())
        fit.setConfirmed(element::window, false); // The function that reads the inputs belongs to it.
    noteInconsistency(fit);
    return fit;
}

QString gatewayCheckNotice() {
    return Tr::tr("The check reads registers and asks the board for the counters of a slave, with several checksums. "
                  "It changes no output and no configuration, so a plant runs on. A PLC that uses the board's pipe "
                  "may have to repeat a command.");
}

} // namespace pb::board
