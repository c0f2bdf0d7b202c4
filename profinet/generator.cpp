// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/generator.h"

#include "profinet/ascii_names.h"
#include "profinet/c_header.h"
#include "text/files.h"
#include "text/xml.h"

#include <QDir>

namespace pb::profinet {
namespace {

using Attributes = std::initializer_list<std::pair<const char*, QString>>;

pugi::xml_node element(pugi::xml_node parent, const char* name, Attributes attributes = {}) {
    pugi::xml_node node = parent.append_child(name);
    for (const auto& [key, value] : attributes)
        setAttribute(node, key, value);
    return node;
}

/// Elements are added strictly in the schema's order.
class GsdmlWriter {
public:
    explicit GsdmlWriter(const Product& product) : m_product(product) {}

    QByteArray write() {
        const QString space = u"http://www.profibus.com/GSDML/2003/11/DeviceProfile"_s;
        const pugi::xml_node root =
            element(m_document, "ISO15745Profile",
                    {{"xmlns", space},
                     {"xmlns:xsi", u"http://www.w3.org/2001/XMLSchema-instance"_s},
                     {"xsi:schemaLocation", space + uR"( ..\xsd\GSDML-DeviceProfile-V2.35.xsd)"_s}});
        writeHeader(element(root, "ProfileHeader"));
        const pugi::xml_node body = element(root, "ProfileBody");
        const pugi::xml_node identity =
            element(body, "DeviceIdentity",
                    {{"VendorID", hexNumber(m_product.vendorId)}, {"DeviceID", hexNumber(m_product.deviceId)}});
        element(identity, "InfoText", {{"TextId", text(description())}});
        element(identity, "VendorName", {{"Value", m_product.vendor}});
        element(element(body, "DeviceFunction"), "Family",
                {{"MainFamily", u"I/O"_s}, {"ProductFamily", m_product.name}});
        const pugi::xml_node process = element(body, "ApplicationProcess");
        writeAccessPoint(element(process, "DeviceAccessPointList"));
        const pugi::xml_node modules = m_product.modules.empty() ? pugi::xml_node() : element(process, "ModuleList");
        for (size_t i = 0; i < m_product.modules.size(); ++i)
            writeModule(modules, i);
        const pugi::xml_node texts = element(element(process, "ExternalTextList"), "PrimaryLanguage");
        for (int i = 0; i < m_texts.size(); ++i)
            element(texts, "Text", {{"TextId", u"T%1"_s.arg(i + 1)}, {"Value", m_texts[i]}});
        return toXmlText(m_document);
    }

private:
    QString description() const { return m_product.info.isEmpty() ? m_product.name : m_product.info; }

    QString text(const QString& value) {
        m_texts << value;
        return u"T%1"_s.arg(m_texts.size());
    }

    /// The standard fixes these values.
    static void writeHeader(pugi::xml_node header) {
        for (const auto& [name, value] : {std::pair{"ProfileIdentification", "PROFINET Device Profile"},
                                          {"ProfileRevision", "1.00"},
                                          {"ProfileName", "Device Profile for PROFINET Devices"},
                                          {"ProfileSource", "PROFIBUS Nutzerorganisation e. V. (PNO)"},
                                          {"ProfileClassID", "Device"}})
            header.append_child(name).text() = value;
        pugi::xml_node reference = header.append_child("ISO15745Reference");
        for (const auto& [name, value] :
             {std::pair{"ISO15745Part", "4"}, {"ISO15745Edition", "1"}, {"ProfileTechnology", "GSDML"}})
            reference.append_child(name).text() = value;
    }

    pugi::xml_node writeInfo(pugi::xml_node parent, const QString& name, const QString& info) {
        const pugi::xml_node node = element(parent, "ModuleInfo");
        element(node, "Name", {{"TextId", text(name)}});
        element(node, "InfoText", {{"TextId", text(info)}});
        return node;
    }

    static pugi::xml_node virtualSubmodule(pugi::xml_node module, const QString& id) {
        return element(element(module, "VirtualSubmoduleList"), "VirtualSubmoduleItem",
                       {{"ID", id}, {"SubmoduleIdentNumber", hexNumber(1, 8)}, {"MayIssueProcessAlarm", u"false"_s}});
    }

    void writeAccessPoint(pugi::xml_node list) {
        const QString yes = u"true"_s;
        const QString no = u"false"_s;
        QString station = asciiWords(m_product.name, u"-"_s, u"device"_s).toLower();
        if (station[0].isDigit() || station.startsWith(u"port-"))
            station.prepend(u"pn-");
        const pugi::xml_node point = element(list, "DeviceAccessPointItem",
                                             {{"ID", u"DAP1"_s},
                                              {"PNIO_Version", u"V2.35"_s},
                                              {"PhysicalSlots", u"0..%1"_s.arg(m_product.slots)},
                                              {"ModuleIdentNumber", hexNumber(1, 8)},
                                              {"MinDeviceInterval", u"32"_s},
                                              {"DNS_CompatibleName", station},
                                              {"FixedInSlots", u"0"_s},
                                              {"ObjectUUID_LocalIndex", u"1"_s},
                                              {"DeviceAccessSupported", no},
                                              {"MultipleWriteSupported", yes},
                                              {"CheckDeviceID_Allowed", yes},
                                              {"NameOfStationNotTransferable", no},
                                              {"LLDP_NoD_Supported", yes},
                                              {"ResetToFactoryModes", u"2"_s}});
        const pugi::xml_node info = writeInfo(point, m_product.name, description());
        element(info, "VendorName", {{"Value", m_product.vendor}});
        element(info, "OrderNumber",
                {{"Value", m_product.orderNumber.isEmpty() ? m_product.name.left(20) : m_product.orderNumber}});
        element(point, "CertificationInfo",
                {{"ConformanceClass", u"B"_s}, {"ApplicationClass", {}}, {"NetloadClass", u"I"_s}});
        const QString limit = QString::number(maxCardIoBytes);
        // A PLC tool may count status bytes against these, which errs on the card's safe side.
        element(point, "IOConfigData",
                {{"MaxInputLength", limit}, {"MaxOutputLength", limit}, {"MaxDataLength", limit}});
        const pugi::xml_node useable = m_product.modules.empty() ? pugi::xml_node() : element(point, "UseableModules");
        for (size_t i = 0; i < m_product.modules.size(); ++i)
            element(useable, "ModuleItemRef",
                    {{"ModuleItemTarget", u"M%1"_s.arg(i + 1)},
                     {"AllowedInSlots", m_product.slots == 1 ? u"1"_s : u"1..%1"_s.arg(m_product.slots)}});
        const pugi::xml_node head = virtualSubmodule(point, u"DAP1_S"_s);
        setAttribute(head, "Writeable_IM_Records", u"1 2 3"_s);
        element(head, "IOData");
        writeInfo(head, m_product.name, description());
        const pugi::xml_node system = element(point, "SystemDefinedSubmoduleList");
        const pugi::xml_node network = element(system, "InterfaceSubmoduleItem",
                                               {{"ID", u"DAP1_X1"_s},
                                                {"SubmoduleIdentNumber", hexNumber(0x8000, 8)},
                                                {"SubslotNumber", u"32768"_s},
                                                {"TextId", text(u"X1"_s)},
                                                {"SupportedRT_Classes", u"RT_CLASS_1"_s},
                                                {"SupportedProtocols", u"SNMP;LLDP"_s},
                                                {"NetworkComponentDiagnosisSupported", no},
                                                {"PTP_BoundarySupported", yes},
                                                {"DCP_BoundarySupported", yes}});
        element(element(network, "ApplicationRelations", {{"StartupMode", u"Advanced;Legacy"_s}}), "TimingProperties",
                {{"SendClock", u"32"_s}, {"ReductionRatio", u"1 2 4 8 16 32 64 128 256 512"_s}});
        for (int port = 1; port <= 2; ++port) {
            const pugi::xml_node item = element(system, "PortSubmoduleItem",
                                                {{"ID", u"DAP1_P%1"_s.arg(port)},
                                                 {"SubmoduleIdentNumber", hexNumber(0x8000 + port, 8)},
                                                 {"SubslotNumber", QString::number(0x8000 + port)},
                                                 {"TextId", text(u"X1 P%1"_s.arg(port))},
                                                 {"MAUTypes", u"16"_s}});
            element(element(item, "MAUTypeList"), "MAUTypeItem", {{"Value", u"16"_s}});
        }
    }

    void writeModule(pugi::xml_node list, size_t index) {
        const ProductModule& module = m_product.modules[index];
        const pugi::xml_node node = element(
            list, "ModuleItem", {{"ID", u"M%1"_s.arg(index + 1)}, {"ModuleIdentNumber", hexNumber(module.ident, 8)}});
        writeInfo(node, module.name, module.name);
        const pugi::xml_node submodule = virtualSubmodule(node, u"M%1_S"_s.arg(index + 1));
        const pugi::xml_node data = element(submodule, "IOData");
        for (const Flow flow : {Flow::Input, Flow::Output}) {
            if (module.bytes(flow) == 0)
                continue;
            const pugi::xml_node direction =
                element(data, flow == Flow::Input ? "Input" : "Output", {{"Consistency", u"All items consistency"_s}});
            for (const DataItem& item : module.items) {
                if (item.flow != flow)
                    continue;
                const pugi::xml_node entry =
                    element(direction, "DataItem", {{"DataType", typeName(item.type)}, {"TextId", text(item.name)}});
                if (item.type == DataType::OctetString)
                    setAttribute(entry, "Length", QString::number(item.length));
            }
        }
        if (!module.parameters.empty())
            writeRecord(element(submodule, "RecordDataList"), module);
        writeInfo(submodule, module.name, module.name);
    }

    void writeRecord(pugi::xml_node list, const ProductModule& module) {
        const pugi::xml_node record =
            element(list, "ParameterRecordDataItem",
                    {{"Index", u"1"_s}, {"Length", QString::number(module.defaultRecord().size())}});
        element(record, "Name", {{"TextId", text(module.name)}});
        int offset = 0;
        for (const ProductParameter& p : module.parameters) {
            element(record, "Ref",
                    {{"DataType", typeName(p.type)},
                     {"ByteOffset", QString::number(offset)},
                     {"DefaultValue", QString::number(p.defaultValue)},
                     {"AllowedValues", p.min == p.max ? QString::number(p.min) : u"%1..%2"_s.arg(p.min).arg(p.max)},
                     {"TextId", text(p.name)}});
            offset += p.bytes();
        }
    }

    const Product& m_product;
    pugi::xml_document m_document;
    QStringList m_texts;
};

} // namespace

QByteArray gsdmlText(const Product& product) {
    return GsdmlWriter(product).write();
}

QStringList generateFiles(const Product& product, const QString& folder, QDate date) {
    throwFirstError(checkProduct(product));
    const QDir target(folder);
    target.mkpath(u"."_s);
    const QString name = asciiName(product);
    QStringList paths{target.filePath(u"GSDML-V2.35-%1-%2-%3.xml"_s.arg(asciiWords(product.vendor, u"_"_s, u"Vendor"_s),
                                                                        name, date.toString(u"yyyyMMdd"))),
                      target.filePath(u"pn_%1.h"_s.arg(name.toLower()))};
    saveFile(paths[0], gsdmlText(product));
    saveFile(paths[1], headerText(product));
    return paths;
}

} // namespace pb::profinet
