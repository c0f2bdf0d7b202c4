// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/command.h"
#include "app/command_line/os_terminal.h"
#include "project/project_file.h"
#include "simulator/card_model.h"
#include "simulator/control.h"
#include "simulator/demo.h"
#include "simulator/rtu_line.h"
#include "simulator/simulator.h"
#include "text/file_kind.h"
#include "transport/host_name.h"

#include <deque>

namespace pb::cli {
namespace {

/// Lines from stdin. Reading cannot be interrupted, so it happens on a thread that is left behind at the end.
class InputLines {
public:
    InputLines() {
        std::thread([shared = m_shared] {
            std::string line;
            // Unbuffered and without stdio, whose lock the exit of the program would wait for.
            for (char c = 0; readInput(c);) {
                line += c;
                if (c != '\n')
                    continue;
                const std::scoped_lock lock(shared->mutex);
                shared->lines.push_back(std::exchange(line, {}));
            }
        }).detach();
    }

    std::deque<std::string> take() {
        const std::scoped_lock lock(m_shared->mutex);
        return std::exchange(m_shared->lines, {});
    }

private:
    struct Shared {
        std::mutex mutex;
        std::deque<std::string> lines;
    };

    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
};

/// Announces the server, then obeys commands until "quit" or Ctrl-C. The end of stdin does not end it.
ExitStatus serve(const Call& call, const QString& where, const std::function<QString(const QString&)>& control) {
    const Job job = terminalJob();
    for (const QString& command : call.list(u"do"_s))
        control(command);
    printText(u"listening on "_s + where + u'\n');
    for (InputLines input; !job.stop.stop_requested(); std::this_thread::sleep_for(20ms))
        for (const std::string& line : input.take()) {
            const QString command = QString::fromStdString(line).trimmed();
            if (command == u"quit")
                return Done;
            try {
                if (!command.isEmpty())
                    printText(control(command));
            } catch (const Error& error) {
                printText(u"error: "_s + error.message() + u'\n');
            }
        }
    return Done;
}

ExitStatus simulateSerial(const Call& call) {
    simulator::CardHabits habits = call.has(u"unkind"_s) ? simulator::CardHabits::unkind() : simulator::CardHabits();
    call.apply(fieldsOf(habits));
    simulator::RtuLine line(call.has(u"plan"_s)
                                ? simulator::makePlanDevices(profinet::loadPlan(call.text(u"plan"_s)))
                                : simulator::makeCard(call.has(u"product"_s)
                                                          ? profinet::loadProduct(call.text(u"product"_s))
                                                          : profinet::exampleProduct(),
                                                      habits));
    return serve(call, line.pty().path(), [&](const QString& command) {
        line.control(command);
        return u"ok\n"_s;
    });
}

ExitStatus simulate(const Call& call) {
    if (call.has(u"make-image"_s)) {
        refuseOtherKind(call.text(u"make-image"_s), {});
        saveFile(call.text(u"make-image"_s),
                 toByteArray(simulator::makeFirmwareImage(uint16_t(call.number(u"image-version"_s, 0, 0xFFFF, 0x0201)),
                                                          call.number(u"image-bytes"_s, 64, 4 * mebibyte, 16384))));
        return Done;
    }
    if (call.has(u"card"_s) || call.has(u"product"_s) || call.has(u"plan"_s))
        return simulateSerial(call);
    simulator::SimulatorOptions options{
        call.has(u"plant"_s) ? simulator::plantOf(project::loadProject(call.text(u"plant"_s))) : simulator::demoPlant(),
        board::loadProfile(call.text(u"profile"_s))};
    options.port = call.number(u"port"_s, 0, 65535, options.profile.port);
    options.stateFolder = call.text(u"state"_s);
    options.serial = uint16_t(call.number(u"serial"_s, 0, 0xFFFF, options.serial));
    if (call.has(u"unkind"_s))
        options.mood = simulator::Mood::unkind();
    call.apply(fieldsOf(options.mood));
    if (call.has(u"listen"_s))
        options.address = transport::canonicalHost(call.text(u"listen"_s));
    simulator::Simulator server(options);
    return serve(call, options.address + u':' + QString::number(server.port()), [&](const QString& command) {
        return server.with([&](simulator::BoardModel& board) { return control(board, command); });
    });
}

Commands simulatorCommands() {
    return {{{},
             Tr::tr("A simulated gateway, board and plant. While it runs, type \"help\" for its commands."),
             value(u"port"_s, Tr::tr("TCP port; 0 picks a free one")) +
                 value(u"listen"_s, Tr::tr("An address other than 127.0.0.1")) +
                 value(u"plant"_s, Tr::tr("The project whose devices are on the bus")) +
                 value(u"state"_s, Tr::tr("Folder for the board's non-volatile memory")) +
                 value(u"profile"_s, Tr::tr("Gateway profile file")) +
                 value(u"serial"_s, Tr::tr("The last word of the board's DEVICE_ID")) +
                 flag(u"unkind"_s, Tr::tr("Take the worst reading of the manual everywhere")) +
                 optionsFor<simulator::Mood>() + repeated(u"do"_s, Tr::tr("A command to carry out at the start")) +
                 flag(u"card"_s, Tr::tr("Be an M1-PN-V20 card on a serial port instead")) +
                 value(u"product"_s, Tr::tr("The product file that the card's PLC expects")) +
                 optionsFor<simulator::CardHabits>() +
                 value(u"plan"_s, Tr::tr("Be the devices of an RBCM plan on a serial port instead")) +
                 value(u"make-image"_s, Tr::tr("Only write a firmware image for the simulator")) +
                 value(u"image-version"_s, Tr::tr("Its version, such as 0x0201 for 2.1")) +
                 value(u"image-bytes"_s, Tr::tr("Its size")),
             simulate}};
}

} // namespace
} // namespace pb::cli

int main(int argc, char** argv) {
    return pb::cli::runProgram(argc, argv, "pbsim", pb::cli::simulatorCommands);
}
