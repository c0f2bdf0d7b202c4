// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "profinet/card.h"
#include "profinet/generator.h"

namespace pb::cli {
namespace {

ExitStatus listPorts(const Call& call) {
    Table table{{}, {Tr::tr("Serial port"), Tr::tr("Description")}};
    for (const transport::PortInfo& port : transport::serialPorts())
        table.add({port.path, port.description});
    call.print(table);
    return Done;
}

void applyAssignments(const Fields& fields, const QString& text) {
    for (const QString& part : text.split(u','))
        setField(fields, part.section(u'=', 0, 0).trimmed(), part.section(u'=', 1));
}

/// "MODULE,key=value,..." adds to the module of that name.
template <class Member>
void addMembers(const Call& call, const QString& option, profinet::Product& product,
                std::vector<Member> profinet::ProductModule::*list) {
    for (const QString& text : call.list(option)) {
        const QString name = text.section(u',', 0, 0);
        const auto module = std::ranges::find(product.modules, name, &profinet::ProductModule::name);
        if (module == product.modules.end())
            throw Error(Tr::tr("%1 has no module \"%2\".", product.name, name));
        applyAssignments(fieldsOf(((*module).*list).emplace_back()), text.section(u',', 1));
    }
}

ExitStatus generateGsdml(const Call& call) {
    const bool described =
        call.has(u"vendor-id"_s) && call.has(u"device-id"_s) && call.has(u"vendor"_s) && call.has(u"name"_s);
    if ((!described && !call.has(u"from"_s)) || (!call.has(u"out"_s) && !call.has(u"save"_s)))
        throw Error(
            Tr::tr("Give --from, or all of --vendor-id, --device-id, --vendor and --name; and --out or --save."),
            Error::Kind::Usage);
    DocumentFile saved(profinet::productKind(), call.text(u"save"_s));
    const DocumentFile::Lock lock = call.has(u"save"_s) ? saved.lock() : nullptr; // It may be --from as well.
    profinet::Product product = call.has(u"from"_s) ? profinet::loadProduct(call.text(u"from"_s)) : profinet::Product();
    call.apply(fieldsOf(product));
    for (const QString& name : call.list(u"remove-module"_s))
        if (std::erase_if(product.modules,
                          [&](const profinet::ProductModule& module) { return module.name == name; }) == 0)
            throw Error(Tr::tr("%1 has no module \"%2\".", product.name, name));
    for (const QString& text : call.list(u"module"_s))
        product.modules.push_back(profinet::parseModule(text));
    addMembers(call, u"item"_s, product, &profinet::ProductModule::items);
    addMembers(call, u"parameter"_s, product, &profinet::ProductModule::parameters);
    numberModules(product);
    const Problems problems = checkProduct(product);
    printProblems(problems);
    if (hasErrors(problems))
        return Failed;
    if (call.has(u"save"_s))
        saveDocument(saved, toXml(product), DocumentFile::Replace::Always);
    if (!call.has(u"out"_s))
        return Done;
    const QStringList paths = generateFiles(product, call.text(u"out"_s));
    if (call.has(u"json"_s))
        printJson({{u"gsdml"_s, paths[0]}, {u"header"_s, paths[1]}});
    else
        printText(paths.join(u'\n') + u'\n');
    return Done;
}

ExitStatus runCardBench(const Call& call) {
    profinet::CardSettings settings{call.text(u"serial"_s)};
    std::optional<gsd::Gsdml> gsdml;
    if (call.has(u"gsdml"_s))
        gsdml = gsd::loadGsdml(call.text(u"gsdml"_s));
    else if (!call.has(u"vendor-id"_s) || !call.has(u"device-id"_s))
        throw Error(Tr::tr("Give --gsdml, or --vendor-id and --device-id."), Error::Kind::Usage);
    if (gsdml)
        std::tie(settings.vendorId, settings.deviceId) = std::pair(gsdml->vendorId, gsdml->deviceId);
    call.apply(fieldsOf(settings));
    if (gsdml)
        requireIdentityOf(*gsdml, settings);
    transport::RtuLink link(rtuSettings(settings));
    profinet::CardHost host(link, settings);
    host.setInputs(0, call.bytes(u"inputs"_s));
    call.confirm(Tr::tr("The PC writes the identity and the inputs to the card, and a PLC may act on them."));
    link.setJob(terminalJob());
    link.open();
    profinet::CardView view;
    QString shown;
    repeatCycles(call, link.job(), 0, [&] {
        view = host.step();
        const QString text =
            toPlainText(stateTable(view)) + (view.slots.empty() ? QString() : toPlainText(slotTable(view))) + u'\n';
        if (call.has(u"json"_s))
            printJson(toJson(view));
        else if (text != std::exchange(shown, text))
            printText(text);
        return true;
    });
    if (view.exchanging && call.bytes(u"inputs"_s).size() > view.inputs.size())
        throw Error(Tr::tr("The PLC's configuration has %1 input bytes, so the rest of --inputs was not sent.",
                           view.inputs.size()));
    return view.exchanging ? Done : view.stage == profinet::CardView::Stage::NoAnswer ? Unreachable : Failed;
}

} // namespace

Commands profinetCommands() {
    return {{u"profinet"_s, Tr::tr("Work with the M1-PN-V20 card and the RBCM gateway")},
            {u"profinet ports"_s, Tr::tr("List the serial ports"), jsonOption(), listPorts},
            {u"profinet gsdml"_s, Tr::tr("Write a GSDML and a C header for an M1-PN-V20 product"),
             optionsFor<profinet::Product>() + repeated(u"module"_s, u"NAME:IN:OUT"_s) +
                 repeated(u"item"_s, u"MODULE,name=...,direction=in|out,type=...[,length=N]"_s) +
                 repeated(u"parameter"_s, u"MODULE,name=...,type=...,default=N,min=N,max=N"_s) +
                 repeated(u"remove-module"_s, Tr::tr("Name")) +
                 value(u"from"_s, Tr::tr("Start from this product file")) +
                 value(u"save"_s, Tr::tr("Save the product file")) +
                 value(u"out"_s, Tr::tr("Folder for the generated files")) + jsonOption(),
             generateGsdml},
            {u"profinet card"_s, Tr::tr("Act as the card's host: handshake, then cyclic data"),
             required(value(u"serial"_s, Tr::tr("Serial port"))) + optionsFor<profinet::CardSettings>() +
                 value(u"gsdml"_s, Tr::tr("Check the identity against this GSDML")) +
                 value(u"inputs"_s, Tr::tr("Hex bytes")) + cycleOptions() + yesOption() + jsonOption(),
             runCardBench}};
}

} // namespace pb::cli
