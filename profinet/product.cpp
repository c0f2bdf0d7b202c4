// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/product.h"

#include "gsd/gsdml.h"
#include "profinet/ascii_names.h"
#include "profinet/stable_names.h"
#include "text/encoding.h"

namespace pb::profinet {

int DataItem::bytes() const {
    return type == DataType::OctetString ? length : gsd::gsdmlTypeBytes(typeName(type));
}

int ProductModule::bytes(Flow flow) const {
    int sum = 0;
    for (const DataItem& item : items)
        sum += item.flow == flow ? item.bytes() : 0;
    return sum;
}

Fields fieldsOf(Product& product) {
    return {textField(u"vendor"_s, Tr::tr("Vendor"), product.vendor, 200),
            textField(u"name"_s, Tr::tr("Product name"), product.name, 200),
            chineseNameField(product.chineseName),
            hexField(u"vendor-id"_s, Tr::tr("Vendor ID"), product.vendorId),
            hexField(u"device-id"_s, Tr::tr("Device ID"), product.deviceId),
            hexField(u"device-type"_s, Tr::tr("Device type"), product.deviceType),
            textField(u"order-number"_s, Tr::tr("Order number"), product.orderNumber, 20),
            textField(u"info"_s, Tr::tr("Description"), product.info),
            integerField(u"slots"_s, Tr::tr("Slots"), product.slots, 1, maxCardSlots),
            autoField(u"record-index"_s, Tr::tr("Record index"), product.recordIndex, 0, 0x7FFF),
            textField(u"template"_s, Tr::tr("Template GSDML"), product.templatePath, 4096),
            flagField(u"adapt-access-point"_s, Tr::tr("Adapt its access point"), product.adaptAccessPoint)};
}

Fields fieldsOf(ProductModule& module) {
    return {nameField(Tr::tr("Module"), module.name, module.cName),
            hexField(u"ident"_s, Tr::tr("Ident number"), module.ident),
            slotsField(u"fixed-slots"_s, Tr::tr("Fixed slots"), module.fixedSlots),
            slotsField(u"default-slots"_s, Tr::tr("Default slots"), module.defaultSlots),
            slotsField(u"allowed-slots"_s, Tr::tr("Allowed slots"), module.allowedSlots),
            cNameField(module.cName),
            chineseNameField(module.chineseName)};
}

Fields fieldsOf(DataItem& item) {
    using enum DataType;
    return {
        nameField(Tr::tr("Data item"), item.name, item.cName),
        enumField(u"direction"_s, Tr::tr("Direction"), item.flow,
                  {{u"in"_s, Tr::tr("Input")}, {u"out"_s, Tr::tr("Output")}}),
        typeField(item.type, {Unsigned8, Unsigned16, Unsigned32, Integer8, Integer16, Integer32, Float32, OctetString}),
        integerField(u"length"_s, Tr::tr("String length"), item.length, 1, maxCardIoBytes),
        cNameField(item.cName),
        chineseNameField(item.chineseName)};
}

ProductModule parseModule(const QString& text) {
    if (text.count(u':') < 2)
        throw Error(Tr::tr("\"%1\" is not a module in the form NAME:IN:OUT.", text), Error::Kind::Usage);
    ProductModule module{withoutControls(text.section(u':', 0, -3)).left(200)};
    const auto add = [&](const QString& name, Flow flow, const QString& length) {
        if (const auto bytes = int(parseRanged(module.name, length, 0, maxCardIoBytes)); bytes > 0)
            module.items.push_back({name, flow, DataType::OctetString, bytes});
    };
    add(u"Inputs"_s, Flow::Input, text.section(u':', -2, -2));
    add(u"Outputs"_s, Flow::Output, text.section(u':', -1));
    return module;
}

Product exampleProduct() {
    using enum DataType;
    Product product{u"Example Automation"_s,
                    u"FC-10 flow controller"_s,
                    u"EX-FC-10"_s,
                    u"A fictional device"_s,
                    0xFFF0,
                    0x0001,
                    8,
                    {{u"Control"_s,
                      {{u"Status word"_s, Flow::Input, Unsigned16}, {u"Control word"_s, Flow::Output, Unsigned16}},
                      {{u"Time-out (s)"_s, Unsigned8, 5, 1, 60}}},
                     {u"Flow"_s,
                      {{u"Actual flow"_s, Flow::Input, Float32}, {u"Set point"_s, Flow::Output, Float32}},
                      {{u"Range (l/h)"_s, Unsigned16, 1000, 10, 5000}}}}};
    settleNames(product);
    return product;
}

SlotSet possibleSlots(const Product& product, const ProductModule& module) {
    SlotSet slots = module.allowedSlots;
    if (slots.empty() && module.fixedSlots.empty())
        for (int slot = 1; slot <= product.slots; ++slot)
            slots.insert(slot);
    slots.insert(module.defaultSlots.begin(), module.defaultSlots.end());
    for (const ProductModule& other : product.modules)
        for (const int slot : other.fixedSlots)
            slots.erase(slot);
    slots.insert(module.fixedSlots.begin(), module.fixedSlots.end());
    return slots;
}

std::map<int, int> presetSlots(const Product& product) {
    std::map<int, int> modules;
    for (int i = 0; i < std::ssize(product.modules); ++i)
        for (const SlotSet* slots : {&product.modules[i].fixedSlots, &product.modules[i].defaultSlots})
            for (const int slot : *slots)
                modules.emplace(slot, i);
    return modules;
}

} // namespace pb::profinet
