// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "online/known_gateways.h"
#include "online/user_folders.h"
#include "outcome/tr.h"
#include "project/settings.h"

namespace pb::cli {

namespace {

online::GatewayStore gatewayStore() {
    return online::GatewayStore(online::gatewayFile());
}

ExitStatus listGateways(const Call& call) {
    const online::KnownGateways gateways = gatewayStore().list();
    call.print({{u"gateways"_s, toJson(gateways)}}, {gatewayTable(gateways)});
    return Done;
}

/// By --gateway-name, or else the last one that was met at --host.
online::KnownGateway chosenGateway(const Call& call) {
    const online::KnownGateways gateways = gatewayStore().list();
    if (call.has(u"gateway-name"_s))
        return gatewayNamed(gateways, call.text(u"gateway-name"_s));
    const transport::TcpSettings link = gatewayOf(call);
    const online::KnownGateway* known = gatewayAt(gateways, link);
    return known ? *known : online::KnownGateway{.host = link.host, .port = link.port, .unit = link.unit};
}

ExitStatus nameGateway(const Call& call) {
    gatewayStore().rename(chosenGateway(call), call.text(u"name"_s));
    call.done(Tr::tr("Done."));
    return Done;
}

ExitStatus forgetGateway(const Call& call) {
    const online::KnownGateway gateway = chosenGateway(call);
    if (std::ranges::count(gatewayStore().list(), gateway) == 0)
        throw Error(Tr::tr("This PC knows no gateway at %1.", gateway.addressText()));
    gatewayStore().forget(gateway);
    call.done(Tr::tr("Done."));
    return Done;
}

} // namespace

Commands gatewayCommands() {
    const Options which = optionsFor<project::Connection>() +
                          value(u"gateway-name"_s, Tr::tr("A gateway that this PC knows, by its name")) + jsonOption();
    return {
        {u"gateways"_s, Tr::tr("The gateways that this PC knows")},
        {u"gateways list"_s, Tr::tr("List them with board, firmware and last download"), jsonOption(), listGateways},
        {u"gateways name"_s, Tr::tr("Name a gateway on this PC, without connecting"),
         argument(u"name"_s, Tr::tr("Name")) + which, nameGateway},
        {u"gateways forget"_s, Tr::tr("Take one off the list"), which, forgetGateway}};
}

} // namespace pb::cli
