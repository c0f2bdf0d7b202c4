// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/operations/device_control.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/register_browser.h"
#include "board/reports/questions.h"
#include "board/reports/result_tables.h"

namespace pb::cli {
namespace {

ExitStatus setBoardClock(const Call& call) {
    const QDateTime given = QDateTime::fromString(call.text(u"time"_s), Qt::ISODateWithMs);
    if (call.has(u"time"_s) && !given.isValid())
        throw Error(Tr::tr("%1: write a time as 2026-03-01 or 2026-03-01 14:30.", u"--time"_s), Error::Kind::Usage);
    Target target(call);
    target.confirm(board::clockQuestion(given.isValid() ? given : QDateTime::currentDateTime()));
    setClock(target.board(), given.isValid() ? given : QDateTime::currentDateTime());
    call.done(readStatus(target.board()).device.clock.text());
    return Done;
}

ExitStatus resetBoard(const Call& call) {
    Target target(call);
    target.confirm(board::restartWarning());
    restart(target.board());
    call.done(Tr::tr("The board has restarted"));
    return Done;
}

ExitStatus testMemory(const Call& call) {
    Target target(call);
    target.confirm(board::selfTestWarning());
    runSelfTest(target.board());
    call.done(Tr::tr("The DPRAM self-test passed."));
    return Done;
}

ExitStatus gatewaySettings(const Call& call) {
    Target target(call);
    board::GatewaySettings settings = requireGatewaySettings(target.board());
    if (call.apply(fieldsOf(settings))) {
        checkGatewaySettings(settings);
        target.confirm(gatewaySettingsWarning(target.board().profile()));
        writeGatewaySettings(target.board(), settings);
        printMessage(Tr::tr("The settings are written.") + u' ' + board::networkSettingsAdvice());
    }
    QJsonObject json = toJson(fieldsOf(settings));
    json[u"simulated"] = settings.simulated;
    call.print(json, {fieldTable(Tr::tr("Gateway"), fieldsOf(settings))});
    return Done;
}

ExitStatus showRegisters(const Call& call) {
    Target target(call);
    call.print(registerTable(readRegisters(target.board(), call.text(u"filter"_s)), target.board().profile()));
    return Done;
}

ExitStatus setRegister(const Call& call) {
    const auto word = uint16_t(call.number(u"value"_s, 0, 0xFFFF));
    Target target(call);
    target.confirm(board::registerWarning(call.text(u"name"_s), word));
    writeRegister(target.board(), call.text(u"name"_s), word);
    call.done(Tr::tr("Done."));
    return Done;
}

} // namespace

Commands deviceCommands() {
    const Options changing = linkOptions() + projectOption() + yesOption();
    return {{u"device"_s, Tr::tr("Work on the board and its gateway")},
            {u"device set-clock"_s, Tr::tr("Set the board's clock from this PC"),
             changing + value(u"time"_s, Tr::tr("Another time, as in ISO 8601")), setBoardClock},
            {u"device reset"_s, Tr::tr("Restart the board"), changing, resetBoard},
            {u"device self-test"_s, Tr::tr("DPRAM self-test"), changing, testMemory},
            {u"device settings"_s, Tr::tr("Show or change the gateway's name and network settings"),
             changing + optionsFor<board::GatewaySettings>(), gatewaySettings},
            {u"registers"_s, Tr::tr("Read and write registers by name")},
            {u"registers read"_s, Tr::tr("Read registers"),
             argument(u"filter"_s, Tr::tr("Part of the name"), false) + linkOptions() + projectOption(), showRegisters},
            {u"registers write"_s, Tr::tr("Write one register"),
             argument(u"name"_s, Tr::tr("Name")) + argument(u"value"_s, Tr::tr("Value")) + changing, setRegister}};
}

} // namespace pb::cli
