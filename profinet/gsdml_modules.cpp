// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/gsdml_writer.h"

namespace pb::profinet {

namespace {

QString allowedValues(const ProductParameter& parameter) {
    std::set<qint64> values;
    for (const NamedValue& choice : parameter.choices)
        values.insert(choice.value);
    QStringList parts;
    for (const qint64 value : values)
        parts << QString::number(value);
    if (!parts.isEmpty())
        return parts.join(u' ');
    const QString lowest = numberText(parameter.lowest());
    return parameter.lowest() == parameter.highest() ? lowest : lowest + u".."_s + numberText(parameter.highest());
}

/// PLC projects may refer to the ID as well as to the ident, so it does not depend on the module's position.
QString moduleId(const ProductModule& module) {
    return module.ident > identBase ? u"M%1"_s.arg(module.ident - identBase) : u"M_%1"_s.arg(module.ident);
}

} // namespace

void GsdmlWriter::writeModules(const ModuleStyle& style) {
    for (const ProductModule& module : m_product.modules) {
        const QString id = freshId(moduleId(module));
        const QString nameId = text(module.name, module.chineseName);
        writeUse(module, id);
        const pugi::xml_node node =
            addElement(childInOrder(m_process, "ModuleList", {u"DeviceAccessPointList"_s}), "ModuleItem",
                       {{"ID", id}, {"ModuleIdentNumber", hexNumber(module.ident, 8)}});
        writeInfo(node, nameId, nameId);
        const pugi::xml_node submodule =
            addElement(addElement(node, "VirtualSubmoduleList"), "VirtualSubmoduleItem",
                       {{"ID", freshId(id + u"_S"_s)}, {"SubmoduleIdentNumber", hexNumber(style.submoduleIdent, 8)}});
        if (style.statesProcessAlarms)
            setAttribute(submodule, "MayIssueProcessAlarm", u"false"_s);
        writeData(addElement(submodule, "IOData"), module);
        if (!module.parameters.empty()) {
            const pugi::xml_node record =
                addElement(addElement(submodule, "RecordDataList"), "ParameterRecordDataItem",
                           {{"Index", QString::number(m_product.recordIndex.value_or(style.recordIndex))},
                            {"Length", QString::number(module.defaultRecord().size())}});
            addElement(record, "Name", {{"TextId", nameId}});
            const std::vector<ParameterPlace> places = placeParameters(module.parameters);
            for (size_t i = 0; i < places.size(); ++i)
                writeParameter(record, module.parameters[i], places[i]);
        }
        writeInfo(submodule, nameId, nameId);
    }
}

void GsdmlWriter::writeUse(const ProductModule& module, const QString& id) {
    SlotSet free = possibleSlots(m_product, module);
    std::erase_if(free, [&](int slot) { return module.fixedSlots.contains(slot); });
    for (const pugi::xml_node point : m_process.child("DeviceAccessPointList").children("DeviceAccessPointItem")) {
        const pugi::xml_node use = addElement(childInOrder(point, "UseableModules", {u"IOConfigData"_s}),
                                              "ModuleItemRef", {{"ModuleItemTarget", id}});
        for (const auto& [name, slots] : {std::pair{"AllowedInSlots", free},
                                          {"UsedInSlots", module.defaultSlots},
                                          {"FixedInSlots", module.fixedSlots}})
            if (!slots.empty())
                setAttribute(use, name, slotListText(slots));
    }
}

void GsdmlWriter::writeData(pugi::xml_node data, const ProductModule& module) {
    for (const Flow flow : {Flow::Input, Flow::Output}) {
        if (module.bytes(flow) == 0)
            continue;
        const pugi::xml_node direction =
            addElement(data, flow == Flow::Input ? "Input" : "Output", {{"Consistency", u"All items consistency"_s}});
        for (const DataItem& item : module.items) {
            if (item.flow != flow)
                continue;
            const pugi::xml_node entry =
                addElement(direction, "DataItem",
                           {{"DataType", typeName(item.type)}, {"TextId", text(item.name, item.chineseName)}});
            if (item.type == DataType::OctetString)
                setAttribute(entry, "Length", QString::number(item.length));
        }
    }
}

void GsdmlWriter::writeParameter(pugi::xml_node record, const ProductParameter& parameter, ParameterPlace place) {
    const pugi::xml_node ref = addElement(record, "Ref",
                                          {{"DataType", typeName(parameter.type)},
                                           {"ByteOffset", QString::number(place.byte)},
                                           {"DefaultValue", numberText(parameter.defaultValue)},
                                           {"AllowedValues", allowedValues(parameter)},
                                           {"TextId", text(parameter.name, parameter.chineseName)}});
    if (parameter.bitLength() > 0)
        setAttribute(ref, "BitOffset", QString::number(place.bit));
    if (parameter.type == DataType::BitArea)
        setAttribute(ref, "BitLength", QString::number(parameter.bits));
    if (parameter.choices.empty())
        return;
    const QString id = freshId(u"V%1"_s.arg(++m_valueCount));
    setAttribute(ref, "ValueItemTarget", id);
    const pugi::xml_node list = childInOrder(m_process, "ValueList", {u"ModuleList"_s, u"SubmoduleList"_s});
    const pugi::xml_node names = addElement(addElement(list, "ValueItem", {{"ID", id}}), "Assignments");
    for (const NamedValue& choice : parameter.choices)
        addElement(names, "Assign",
                   {{"Content", QString::number(choice.value)}, {"TextId", text(choice.name, choice.chineseName)}});
}

} // namespace pb::profinet
