// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/gsdml_writer.h"

#include "profinet/ascii_names.h"

namespace pb::profinet {

pugi::xml_node addElement(pugi::xml_node parent, const char* name, Attributes attributes) {
    const pugi::xml_node node = parent.append_child(name);
    replaceAttributes(node, attributes);
    return node;
}

void replaceAttributes(pugi::xml_node node, Attributes attributes) {
    for (const auto& [key, value] : attributes) {
        node.remove_attribute(key);
        setAttribute(node, key, value);
    }
}

pugi::xml_node childInOrder(pugi::xml_node parent, const char* name, const QStringList& earlier) {
    if (const pugi::xml_node found = parent.child(name))
        return found;
    for (pugi::xml_node child = parent.last_child(); child; child = child.previous_sibling())
        if (earlier.contains(QString::fromUtf8(child.name())))
            return parent.insert_child_after(name, child);
    return parent.prepend_child(name);
}

std::set<QString> attributeValues(pugi::xml_node node,
                                  const std::function<bool(pugi::xml_node, std::string_view name)>& isLeftOut) {
    std::set<QString> values;
    node.find_node([&](pugi::xml_node inner) {
        for (const pugi::xml_attribute entry : inner.attributes())
            if (!isLeftOut(inner, entry.name()))
                values.insert(QString::fromUtf8(entry.value()).simplified());
        return false;
    });
    return values;
}

GsdmlWriter::GsdmlWriter(const Product& product, pugi::xml_node body)
    : m_product(product), m_body(body), m_process(body.child("ApplicationProcess")),
      m_texts(m_process.child("ExternalTextList")),
      m_ids(attributeValues(body,
                            [](pugi::xml_node, std::string_view name) { return name != "ID" && name != "TextId"; })) {}

QString GsdmlWriter::freshId(const QString& wanted) {
    QString id = wanted;
    while (!m_ids.insert(id).second)
        id += u'_';
    return id;
}

QString GsdmlWriter::text(const QString& value, const QString& chinese) {
    QString id = freshId(u"T%1"_s.arg(++m_textCount));
    addElement(m_texts.child("PrimaryLanguage"), "Text", {{"TextId", id}, {"Value", value}});
    if (chinese.isEmpty() && !hasChinese(value))
        return id;
    pugi::xml_node list = m_texts.find_child_by_attribute("Language", "xml:lang", "zh");
    if (!list)
        list = addElement(m_texts, "Language", {{"xml:lang", u"zh"_s}});
    addElement(list, "Text", {{"TextId", id}, {"Value", chinese.isEmpty() ? value : chinese}});
    return id;
}

QString GsdmlWriter::description() const {
    return m_product.info.isEmpty() ? m_product.name : m_product.info;
}

void GsdmlWriter::writeIdentity() {
    pugi::xml_node identity = childInOrder(m_body, "DeviceIdentity", {});
    replaceAttributes(identity,
                      {{"VendorID", hexNumber(m_product.vendorId)}, {"DeviceID", hexNumber(m_product.deviceId)}});
    identity.remove_children();
    addElement(identity, "InfoText", {{"TextId", text(description())}});
    addElement(identity, "VendorName", {{"Value", m_product.vendor}});
    const pugi::xml_node family =
        childInOrder(childInOrder(m_body, "DeviceFunction", {u"DeviceIdentity"_s}), "Family", {});
    if (!family.attribute("MainFamily"))
        setAttribute(family, "MainFamily", u"I/O"_s);
    replaceAttributes(family, {{"ProductFamily", m_product.name}});
    addElement(m_texts.child("PrimaryLanguage"), "Text",
               {{"TextId", freshId(deviceTypeTextId.toString())}, {"Value", hexNumber(m_product.deviceType)}});
}

pugi::xml_node GsdmlWriter::writeInfo(pugi::xml_node parent, const QString& nameId, const QString& infoId) {
    pugi::xml_node info = childInOrder(parent, "ModuleInfo", {u"IOData"_s, u"RecordDataList"_s});
    replaceAttributes(childInOrder(info, "Name", {}), {{"TextId", nameId}});
    replaceAttributes(childInOrder(info, "InfoText", {u"Name"_s}), {{"TextId", infoId}});
    return info;
}

pugi::xml_node GsdmlWriter::writeProductInfo(pugi::xml_node parent) {
    const QString nameId = text(m_product.name, m_product.chineseName);
    return writeInfo(parent, nameId, text(description()));
}

void GsdmlWriter::describeAccessPoint(pugi::xml_node point, bool withApplicationLengths) {
    QString station = asciiWords(m_product.name, u"-"_s, u"device"_s).toLower();
    if (station[0].isDigit() || station.startsWith(u"port-"))
        station.prepend(u"pn-");
    replaceAttributes(point, {{"PhysicalSlots", u"0..%1"_s.arg(m_product.slots)}, {"DNS_CompatibleName", station}});
    const pugi::xml_node info = writeProductInfo(point);
    replaceAttributes(childInOrder(info, "VendorName", {u"InfoText"_s, u"Family"_s}), {{"Value", m_product.vendor}});
    const QString shortName = QString::fromStdU32String(m_product.name.toStdU32String().substr(0, 20));
    replaceAttributes(childInOrder(info, "OrderNumber", {u"VendorName"_s}),
                      {{"Value", m_product.orderNumber.isEmpty() ? shortName : m_product.orderNumber}});

    // The older limits also count status bytes: in each direction up to two for each submodule.
    constexpr int accessPointSubmodules = 4;
    const int statusBytes = 2 * (m_product.slots + accessPointSubmodules);
    const QString oneWay = QString::number(maxCardIoBytes + statusBytes);
    const QString net = QString::number(maxCardIoBytes);
    pugi::xml_node limits =
        childInOrder(point, "IOConfigData", {u"ModuleInfo"_s, u"CertificationInfo"_s, u"SubslotList"_s});
    limits.remove_attributes();
    replaceAttributes(limits, {{"MaxInputLength", oneWay},
                               {"MaxOutputLength", oneWay},
                               {"MaxDataLength", QString::number(maxCardIoBytes + 2 * statusBytes)}});
    if (withApplicationLengths)
        replaceAttributes(limits, {{"MaxApplicationInputLength", net},
                                   {"MaxApplicationOutputLength", net},
                                   {"MaxApplicationDataLength", net}});
}

} // namespace pb::profinet
