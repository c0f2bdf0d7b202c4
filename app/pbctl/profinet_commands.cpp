// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/command_line/os_terminal.h"
#include "app/pbctl/commands.h"
#include "app/pbctl/plc_bytes_option.h"
#include "app/pbctl/product_command.h"
#include "profinet/card.h"
#include "profinet/indicators.h"

#include <cerrno>

namespace pb::cli {

namespace {

ExitStatus listPorts(const Call& call) {
    Table table{{}, {Tr::tr("Serial port"), Tr::tr("Description")}};
    for (const transport::PortInfo& port : transport::serialPorts())
        table.add({port.path, port.description});
    call.print(table);
    return Done;
}

ExitStatus explainCardLeds(const Call& call) {
    call.print(profinet::cardLedTable());
    return Done;
}

ExitStatus explainCardStraps(const Call& call) {
    const int baud = call.number(u"baud"_s, 1, std::numeric_limits<int>::max());
    call.print(profinet::cardStrapTable(baud));
    if (call.has(u"baud"_s))
        printMessage(profinet::strapAdvice(baud));
    return Done;
}

ExitStatus runCardBench(const Call& call) {
    profinet::CardSettings settings{call.text(u"serial"_s)};
    std::optional<gsd::Gsdml> gsdml;
    if (call.has(u"gsdml"_s))
        takeIdentityOf(gsdml.emplace(gsd::loadGsdml(call.text(u"gsdml"_s))), settings);
    else if (!call.has(u"vendor-id"_s) || !call.has(u"device-id"_s))
        throw Error(Tr::tr("Give --gsdml, or --vendor-id and --device-id."), Error::Kind::Usage);
    call.apply(fieldsOf(settings));
    if (gsdml)
        requireIdentityOf(*gsdml, settings);
    transport::RtuLink link(rtuSettings(settings));
    profinet::CardHost host(link, settings, gsdml);
    const Bytes inputs = plcBytesOption(call, u"inputs"_s);
    host.setInputs(0, inputs);
    call.confirm(Tr::tr("The PC writes the identity and the inputs to the card, and a PLC may act on them."));
    const Job job = terminalJob();
    link.setJob(job);
    link.open();
    outliveTerminal(); // A closed pipe or terminal must not keep the host from leaving.
    takeHangUpAsInterrupt();
    profinet::CardView view;
    QString shown;
    host.runThenLeave([&] {
        repeatCycles(call, job, 0, [&] {
            view = host.step();
            const QString text =
                toPlainText(stateTable(view)) + (view.slots.empty() ? QString() : toPlainText(slotTable(view))) + u'\n';
            errno = 0;
            if (call.has(u"json"_s))
                printJson(toJson(view));
            else if (text != std::exchange(shown, text))
                printText(text);
            return !readerIsGone();
        });
    });
    if (view.exchanging && inputs.size() > view.inputs.size())
        throw Error(Tr::tr("The PLC's configuration has %n input bytes, so the rest of --inputs was not sent.", nullptr,
                           view.inputs.size()));
    return view.exchanging ? Done : view.stage == profinet::CardView::Stage::NoAnswer ? Unreachable : Failed;
}

} // namespace

Commands profinetCommands() {
    return {{u"profinet"_s, Tr::tr("Work with the M1-PN-V20 card and the RBCM gateway")},
            {u"profinet ports"_s, Tr::tr("List the serial ports"), jsonOption(), listPorts},
            productCommand(),
            {u"profinet card"_s, Tr::tr("Act as the card's host: handshake, then cyclic data"),
             required(value(u"serial"_s, Tr::tr("Serial port"))) + optionsFor<profinet::CardSettings>() +
                 value(u"gsdml"_s, Tr::tr("Check the identity and the slots against this GSDML")) +
                 value(u"inputs"_s, Tr::tr("Hex bytes")) + cycleOptions() + yesOption() + jsonOption(),
             runCardBench},
            {u"profinet leds"_s, Tr::tr("Explain the card's LEDs"), jsonOption(), explainCardLeds},
            {u"profinet straps"_s, Tr::tr("Show the card's strap pins for each baud rate"),
             value(u"baud"_s, Tr::tr("Baud rate")) + jsonOption(), explainCardStraps}};
}

} // namespace pb::cli
