// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/describe.h"

#include "gsd/parameters.h"

namespace pb::gsd {
namespace {

QJsonArray itemsJson(const std::vector<Gsdml::DataItem>& items) {
    QJsonArray list;
    for (const Gsdml::DataItem& item : items)
        list.append(QJsonObject{{u"name"_s, item.name}, {u"type"_s, item.type}, {u"bytes"_s, item.bytes}});
    return list;
}

QJsonObject recordJson(const Gsdml::Record& record) {
    QJsonArray parameters;
    for (const Gsdml::Parameter& parameter : record.parameters) {
        QJsonObject values;
        for (const auto& [value, text] : parameter.valueTexts)
            values[value] = text;
        parameters.append(QJsonObject{{u"name"_s, parameter.name},
                                      {u"type"_s, parameter.type},
                                      {u"offset"_s, parameter.byteOffset},
                                      {u"bit_offset"_s, parameter.bitOffset},
                                      {u"bit_length"_s, parameter.bitLength},
                                      {u"default"_s, parameter.defaultValue},
                                      {u"allowed"_s, parameter.allowedValues},
                                      {u"values"_s, values}});
    }
    return {{u"name"_s, record.name},
            {u"index"_s, record.index},
            {u"length"_s, record.length},
            {u"parameters"_s, parameters}};
}

QJsonArray modulesJson(const std::vector<Gsdml::Module>& modules) {
    QJsonArray list;
    for (const Gsdml::Module& module : modules) {
        QJsonArray submodules;
        for (const Gsdml::Submodule& submodule : module.submodules) {
            QJsonArray records;
            for (const Gsdml::Record& record : submodule.records)
                records.append(recordJson(record));
            submodules.append(QJsonObject{{u"id"_s, submodule.id},
                                          {u"name"_s, submodule.name},
                                          {u"ident"_s, submodule.ident},
                                          {u"optional"_s, submodule.optional},
                                          {u"inputs"_s, itemsJson(submodule.inputs)},
                                          {u"outputs"_s, itemsJson(submodule.outputs)},
                                          {u"records"_s, records}});
        }
        list.append(QJsonObject{{u"id"_s, module.id},
                                {u"name"_s, module.name},
                                {u"ident"_s, module.ident},
                                {u"order_number"_s, module.orderNumber},
                                {u"input_bytes"_s, module.inputBytes()},
                                {u"output_bytes"_s, module.outputBytes()},
                                {u"submodules"_s, submodules}});
    }
    return list;
}

Table modulesTable(const QString& title, const std::vector<Gsdml::Module>& modules) {
    Table table{title, {Tr::tr("Name"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Details")}};
    for (const Gsdml::Module& module : modules) {
        table.add({module.name, QString::number(module.inputBytes()), QString::number(module.outputBytes()),
                   module.orderNumber});
        for (const Gsdml::Submodule& submodule : module.submodules) {
            table.add({u"  "_s + submodule.name,
                       {},
                       {},
                       submodule.optional ? Tr::tr("optional submodule") : Tr::tr("submodule")},
                      Tone::Muted);
            for (const Gsdml::DataItem& item : submodule.inputs)
                table.add({u"    "_s + item.name, QString::number(item.bytes), {}, item.type}, Tone::Muted);
            for (const Gsdml::DataItem& item : submodule.outputs)
                table.add({u"    "_s + item.name, {}, QString::number(item.bytes), item.type}, Tone::Muted);
            for (const Gsdml::Record& record : submodule.records)
                for (const Gsdml::Parameter& parameter : record.parameters) {
                    QStringList values;
                    for (const auto& [value, text] : parameter.valueTexts)
                        values << value + u" = "_s + text;
                    const QString allowed = values.isEmpty() ? parameter.allowedValues : values.join(u", ").left(200);
                    table.add({u"    "_s + parameter.name,
                               {},
                               {},
                               Tr::tr("Record %1, default %2 (%3)", record.index, parameter.defaultValue, allowed)},
                              Tone::Muted);
                }
        }
    }
    return table;
}

} // namespace

std::vector<Table> describe(const Device& device) {
    QStringList rates;
    for (int i = 0; i < rateCount; ++i)
        if (device.rateSupported[i])
            rates << rateChoices()[i].key;
    QStringList features;
    for (const auto& [supported, name] : {std::pair{device.dpv1, u"DP-V1"_s},
                                          {device.syncSupported, Tr::tr("Sync")},
                                          {device.freezeSupported, Tr::tr("Freeze")},
                                          {device.failSafe, Tr::tr("Fail-safe")},
                                          {device.identMaintenance, u"I&M"_s},
                                          {device.setAddressSupported, Tr::tr("Set slave address")}})
        if (supported)
            features << name;
    Table identity = propertyTable(device.model);
    identity.add({Tr::tr("Vendor"), device.vendor});
    identity.add({Tr::tr("Order number"), device.orderNumber});
    identity.add({Tr::tr("Ident number"), hexNumber(device.ident)});
    identity.add({Tr::tr("Revision"), device.revision});
    identity.add({Tr::tr("Hardware / software"), device.hardwareRelease + u" / "_s + device.softwareRelease});
    identity.add({Tr::tr("Kind"), device.isMaster() ? Tr::tr("Master")
                                  : device.modular  ? Tr::tr("Modular slave")
                                                    : Tr::tr("Compact slave")});
    identity.add({Tr::tr("Baud rates"), rates.join(u' ')});
    identity.add({Tr::tr("Features"), features.join(u", ")});
    identity.add({Tr::tr("Description"), device.info});
    Table modules{Tr::tr("Modules"), {u"#"_s, Tr::tr("Name"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Identifier")}};
    for (const Module& module : device.modules)
        modules.add({QString::number(modules.rows.size() + 1), module.name, QString::number(module.inputBytes),
                     QString::number(module.outputBytes), spacedHex(module.cfg)},
                    module.defect.isEmpty() ? Tone::Plain : Tone::Bad);
    return {identity, modules};
}

std::vector<Table> describe(const Gsdml& device) {
    Table identity = propertyTable(device.accessPoints.front().name);
    identity.add({Tr::tr("Vendor"), device.vendor});
    identity.add({Tr::tr("Vendor ID"), hexNumber(device.vendorId)});
    identity.add({Tr::tr("Device ID"), hexNumber(device.deviceId)});
    identity.add({Tr::tr("Family"), device.family + u" / "_s + device.productFamily});
    identity.add({Tr::tr("Description"), device.info});
    return {identity, modulesTable(Tr::tr("Access points"), device.accessPoints),
            modulesTable(Tr::tr("Modules"), device.modules)};
}

QJsonObject toJson(const Device& device) {
    QJsonArray modules;
    for (const Module& module : device.modules) {
        QJsonObject entry{{u"name"_s, module.name},
                          {u"cfg"_s, toHex(module.cfg)},
                          {u"input_bytes"_s, module.inputBytes},
                          {u"output_bytes"_s, module.outputBytes},
                          {u"prm"_s, QJsonValue::Null},
                          {u"preset"_s, module.preset}};
        // A PROFIsafe block depends on addresses that have no usable default, so it goes under its own key.
        entry[module.prm.safetyOffset < 0 ? u"prm"_s : u"profisafe_prm"_s] = toHex(encodeBlock(device, module.prm));
        if (!module.defect.isEmpty())
            entry[u"defect"] = module.defect;
        modules.append(entry);
    }
    return {{u"vendor"_s, device.vendor},
            {u"model"_s, device.model},
            {u"ident"_s, device.ident},
            {u"revision"_s, device.revision},
            {u"order_number"_s, device.orderNumber},
            {u"master"_s, device.isMaster()},
            {u"modular"_s, device.modular},
            {u"dpv1"_s, device.dpv1},
            {u"prm"_s, toHex(encodeBlock(device, device.prm))},
            {u"modules"_s, modules}};
}

QJsonObject toJson(const Gsdml& device) {
    return {{u"vendor"_s, device.vendor},
            {u"vendor_id"_s, device.vendorId},
            {u"device_id"_s, device.deviceId},
            {u"languages"_s, QJsonArray::fromStringList(device.languages)},
            {u"access_points"_s, modulesJson(device.accessPoints)},
            {u"modules"_s, modulesJson(device.modules)}};
}

} // namespace pb::gsd
