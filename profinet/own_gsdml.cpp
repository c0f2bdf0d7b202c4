// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/own_gsdml.h"

#include "profinet/gsdml_writer.h"

namespace pb::profinet {

namespace {

/// The standard fixes these values.
void writeProfileHeader(pugi::xml_node header) {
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

void writeInterfaceAndPorts(GsdmlWriter& writer, pugi::xml_node system) {
    const pugi::xml_node network = addElement(system, "InterfaceSubmoduleItem",
                                              {{"ID", u"DAP1_X1"_s},
                                               {"SubmoduleIdentNumber", hexNumber(0x8000, 8)},
                                               {"SubslotNumber", u"32768"_s},
                                               {"TextId", writer.text(u"X1"_s)},
                                               {"SupportedRT_Classes", u"RT_CLASS_1"_s},
                                               {"SupportedProtocols", u"SNMP;LLDP"_s},
                                               {"NetworkComponentDiagnosisSupported", u"false"_s},
                                               {"PTP_BoundarySupported", u"true"_s},
                                               {"DCP_BoundarySupported", u"true"_s}});
    addElement(addElement(network, "ApplicationRelations", {{"StartupMode", u"Advanced;Legacy"_s}}), "TimingProperties",
               {{"SendClock", u"32"_s}, {"ReductionRatio", u"1 2 4 8 16 32 64 128 256 512"_s}});
    for (int port = 1; port <= 2; ++port) {
        const pugi::xml_node item = addElement(system, "PortSubmoduleItem",
                                               {{"ID", u"DAP1_P%1"_s.arg(port)},
                                                {"SubmoduleIdentNumber", hexNumber(0x8000 + port, 8)},
                                                {"SubslotNumber", QString::number(0x8000 + port)},
                                                {"TextId", writer.text(u"X1 P%1"_s.arg(port))},
                                                {"MAUTypes", u"16"_s}});
        addElement(addElement(item, "MAUTypeList"), "MAUTypeItem", {{"Value", u"16"_s}});
    }
}

void writeAccessPoint(GsdmlWriter& writer, pugi::xml_node list) {
    const QString yes = u"true"_s;
    const QString no = u"false"_s;
    list.append_child(pugi::node_comment)
        .set_value(" This access point is a guess. It was not taken from the card maker's template. ");
    const pugi::xml_node point = addElement(list, "DeviceAccessPointItem",
                                            {{"ID", u"DAP1"_s},
                                             {"PNIO_Version", u"V2.35"_s},
                                             {"ModuleIdentNumber", hexNumber(1, 8)},
                                             {"MinDeviceInterval", u"32"_s},
                                             {"FixedInSlots", u"0"_s},
                                             {"ObjectUUID_LocalIndex", u"1"_s},
                                             {"DeviceAccessSupported", no},
                                             {"MultipleWriteSupported", yes},
                                             {"CheckDeviceID_Allowed", yes},
                                             {"NameOfStationNotTransferable", no},
                                             {"LLDP_NoD_Supported", yes},
                                             {"ResetToFactoryModes", u"2"_s}});
    addElement(point, "CertificationInfo",
               {{"ConformanceClass", u"B"_s}, {"ApplicationClass", {}}, {"NetloadClass", u"I"_s}});
    writer.describeAccessPoint(point, true);
    const pugi::xml_node head = addElement(addElement(point, "VirtualSubmoduleList"), "VirtualSubmoduleItem",
                                           {{"ID", u"DAP1_S"_s},
                                            {"SubmoduleIdentNumber", hexNumber(1, 8)},
                                            {"MayIssueProcessAlarm", no},
                                            {"Writeable_IM_Records", u"1 2 3"_s}});
    addElement(head, "IOData");
    writer.writeProductInfo(head);
    writeInterfaceAndPorts(writer, addElement(point, "SystemDefinedSubmoduleList"));
}

} // namespace

QByteArray gsdmlText(const Product& product) {
    const QString space = u"http://www.profibus.com/GSDML/2003/11/DeviceProfile"_s;
    pugi::xml_document document;
    const pugi::xml_node root =
        addElement(document, "ISO15745Profile",
                   {{"xmlns", space},
                    {"xmlns:xsi", u"http://www.w3.org/2001/XMLSchema-instance"_s},
                    {"xsi:schemaLocation", space + uR"( ..\xsd\GSDML-DeviceProfile-V2.35.xsd)"_s}});
    writeProfileHeader(addElement(root, "ProfileHeader"));
    const pugi::xml_node body = addElement(root, "ProfileBody");
    const pugi::xml_node process = addElement(body, "ApplicationProcess");
    const pugi::xml_node points = addElement(process, "DeviceAccessPointList");
    addElement(addElement(process, "ExternalTextList"), "PrimaryLanguage");
    GsdmlWriter writer(product, body);
    writer.writeIdentity();
    writeAccessPoint(writer, points);
    writer.writeModules({});
    return toXmlText(document);
}

QString accessPointGuess() {
    return Tr::tr("Without a template, the access point, its ident numbers and the record index are guesses, and a "
                  "real card may refuse them. Use the GSDML that came with the card as the template.");
}

} // namespace pb::profinet
