// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/gsdml.h"

#include "text/xml.h"

#include <QHash>

namespace pb::gsd {
namespace {

constexpr int maxGsdmlWarnings = 100;
/// References multiply submodules, so a small file could otherwise fill the memory.
constexpr int maxGsdmlItems = 2000000;

class GsdmlReader {
public:
    GsdmlReader(QByteArrayView content, const QString& fileName) : m_xml(content, fileName) {
        m_result.problems = m_xml.doubts();
    }

    Gsdml read(const QString& language) {
        const pugi::xml_node body = m_xml.root().child("ProfileBody");
        const pugi::xml_node identity = body.child("DeviceIdentity");
        if (!identity.attribute("VendorID"))
            m_xml.fail(m_xml.root(), Tr::tr("This is not a GSDML file: it has no DeviceIdentity with a VendorID."));
        const pugi::xml_node process = body.child("ApplicationProcess");
        readTexts(process.child("ExternalTextList"), language);
        for (const pugi::xml_node item : process.child("ValueList").children("ValueItem"))
            m_valueLists[attribute(item, "ID")] = item;
        for (const pugi::xml_node item : process.child("SubmoduleList").children())
            m_submodules[attribute(item, "ID")] = item;
        m_result.vendorId = int(m_xml.integer(identity, "VendorID", 0, 0xFFFF));
        m_result.deviceId = int(m_xml.integer(identity, "DeviceID", 0, 0xFFFF));
        m_result.vendor = attribute(identity.child("VendorName"), "Value");
        m_result.info = text(identity.child("InfoText"));
        m_result.family = attribute(body.child("DeviceFunction").child("Family"), "MainFamily");
        m_result.productFamily = attribute(body.child("DeviceFunction").child("Family"), "ProductFamily");
        for (const pugi::xml_node item : process.child("DeviceAccessPointList").children("DeviceAccessPointItem"))
            m_result.accessPoints.push_back(module(item));
        for (const pugi::xml_node item : process.child("ModuleList").children("ModuleItem"))
            m_result.modules.push_back(module(item));
        if (m_result.accessPoints.empty())
            m_xml.fail(body, Tr::tr("The file defines no device access point."));
        m_result.texts = m_texts;
        return std::move(m_result);
    }

private:
    void warn(pugi::xml_node node, const QString& message) {
        if (m_result.problems.size() < maxGsdmlWarnings)
            m_result.problems.push_back({Severity::Warning, message, m_xml.placeOf(node)});
    }

    void count(pugi::xml_node node) {
        if (++m_items > maxGsdmlItems)
            m_xml.fail(node,
                       Tr::tr("The file has more than %1 blocks of this kind, which is the limit.", maxGsdmlItems));
    }

    void readTexts(pugi::xml_node list, const QString& language) {
        const auto take = [&](pugi::xml_node texts) {
            for (const pugi::xml_node entry : texts.children("Text"))
                m_texts[attribute(entry, "TextId")] = attribute(entry, "Value");
        };
        take(list.child("PrimaryLanguage"));
        for (const pugi::xml_node other : list.children("Language")) {
            m_result.languages << attribute(other, "xml:lang");
            if (!language.isEmpty() &&
                m_result.languages.back().left(2).compare(language.left(2), Qt::CaseInsensitive) == 0)
                take(other);
        }
    }

    QString text(pugi::xml_node node) {
        count(node);
        QString id = attribute(node, "TextId");
        if (const auto found = m_texts.constFind(id); found != m_texts.constEnd())
            return *found;
        if (!id.isEmpty())
            warn(node, Tr::tr("The text \"%1\" is not in the file.", id));
        return id;
    }

    static int smallNumber(pugi::xml_node node, const char* name) {
        return int(std::clamp<qint64>(parseInteger(attribute(node, name)).value_or(0), 0, 0xFFFF));
    }

    std::vector<Gsdml::DataItem> dataItems(pugi::xml_node direction) {
        std::vector<Gsdml::DataItem> items;
        for (const pugi::xml_node node : direction.children("DataItem")) {
            Gsdml::DataItem item{text(node), attribute(node, "DataType")};
            item.bytes = gsdmlTypeBytes(item.type) > 0 ? gsdmlTypeBytes(item.type) : smallNumber(node, "Length");
            if (item.bytes == 0)
                warn(node, Tr::tr("The length of data type \"%1\" is unknown.", item.type));
            items.push_back(item);
        }
        return items;
    }

    Gsdml::Record record(pugi::xml_node node) {
        Gsdml::Record result{text(node.child("Name")), smallNumber(node, "Index"), smallNumber(node, "Length")};
        for (const pugi::xml_node ref : node.children("Ref")) {
            Gsdml::Parameter parameter{text(ref), attribute(ref, "DataType"), attribute(ref, "DefaultValue"),
                                       attribute(ref, "AllowedValues"), smallNumber(ref, "ByteOffset")};
            for (const pugi::xml_node assign :
                 m_valueLists.value(attribute(ref, "ValueItemTarget")).child("Assignments").children("Assign"))
                parameter.valueTexts.emplace_back(attribute(assign, "Content"), text(assign));
            if (parameter.type == u"Bit" || parameter.type == u"BitArea") {
                parameter.bitOffset = smallNumber(ref, "BitOffset");
                parameter.bitLength = std::max(1, smallNumber(ref, "BitLength"));
            }
            result.parameters.push_back(std::move(parameter));
        }
        return result;
    }

    Gsdml::Submodule submodule(pugi::xml_node node, bool optional) {
        const pugi::xml_node name = node.child("ModuleInfo").child("Name");
        Gsdml::Submodule result{attribute(node, "ID"),
                                text(name ? name : node),
                                parseInteger(attribute(node, "SubmoduleIdentNumber")).value_or(0),
                                optional,
                                dataItems(node.child("IOData").child("Input")),
                                dataItems(node.child("IOData").child("Output"))};
        for (const pugi::xml_node item : node.child("RecordDataList").children("ParameterRecordDataItem"))
            result.records.push_back(record(item));
        return result;
    }

    Gsdml::Module module(pugi::xml_node node) {
        const pugi::xml_node info = node.child("ModuleInfo");
        Gsdml::Module result{attribute(node, "ID"), text(info.child("Name")), text(info.child("InfoText")),
                             attribute(info.child("OrderNumber"), "Value"),
                             parseInteger(attribute(node, "ModuleIdentNumber")).value_or(0)};
        for (const char* list : {"VirtualSubmoduleList", "SystemDefinedSubmoduleList"})
            for (const pugi::xml_node item : node.child(list).children())
                result.submodules.push_back(submodule(item, false));
        for (const pugi::xml_node ref : node.child("UseableModules").children("ModuleItemRef"))
            result.uses.push_back({attribute(ref, "ModuleItemTarget"), attribute(ref, "AllowedInSlots"),
                                   attribute(ref, "UsedInSlots"), attribute(ref, "FixedInSlots")});
        for (const pugi::xml_node ref : node.child("UseableSubmodules").children("SubmoduleItemRef")) {
            const QString target = attribute(ref, "SubmoduleItemTarget");
            if (m_submodules.contains(target))
                result.submodules.push_back(submodule(m_submodules[target], !ref.attribute("FixedInSubslots") &&
                                                                                !ref.attribute("UsedInSubslots")));
            else
                warn(ref, Tr::tr("The submodule \"%1\" is not in the file.", target));
        }
        return result;
    }

    XmlReader m_xml;
    Gsdml m_result;
    int m_items = 0;
    QHash<QString, QString> m_texts;
    QHash<QString, pugi::xml_node> m_valueLists;
    QHash<QString, pugi::xml_node> m_submodules;
};

int sumOfItems(const Gsdml::Module& module, std::vector<Gsdml::DataItem> Gsdml::Submodule::*direction) {
    qint64 bytes = 0;
    for (const Gsdml::Submodule& submodule : module.submodules)
        for (const Gsdml::DataItem& item : submodule.*direction)
            bytes += submodule.optional ? 0 : item.bytes;
    return int(std::min<qint64>(bytes, std::numeric_limits<int>::max()));
}

} // namespace

int Gsdml::Module::inputBytes() const {
    return sumOfItems(*this, &Submodule::inputs);
}

int Gsdml::Module::outputBytes() const {
    return sumOfItems(*this, &Submodule::outputs);
}

int Gsdml::Module::parameterBytes() const {
    qint64 bytes = 0;
    for (const Submodule& submodule : submodules)
        for (const Record& record : submodule.records)
            bytes += submodule.optional ? 0 : record.length;
    return int(std::min<qint64>(bytes, std::numeric_limits<int>::max()));
}

int gsdmlTypeBytes(const QString& type) {
    static const QHash<QString, int> sizes = [] {
        QHash<QString, int> table;
        const auto add = [&](int bytes, const QString& names) {
            for (const QString& name : names.split(u' '))
                table[name] = bytes;
        };
        add(1, u"Integer8 Unsigned8 Boolean"_s);
        add(2,
            u"Integer16 Unsigned16 Unsigned8+Unsigned8 Unsigned16_S Integer16_S N2 V2 L2 R2 T2 D2 E2 X2 Unipolar2.16"_s);
        add(3, u"OctetString2+Unsigned8"_s);
        add(4, u"Integer32 Unsigned32 Float32 F_MessageTrailer4Byte N4 T4 C4 X4"_s);
        add(5, u"Float32+Unsigned8 Float32+Status8 F_MessageTrailer5Byte"_s);
        add(7, u"Date"_s);
        add(8, u"Integer64 Unsigned64 Float64 NetworkTime NetworkTimeDifference"_s);
        return table;
    }();
    return sizes.value(type);
}

Gsdml parseGsdml(QByteArrayView content, const QString& fileName, const QString& language) {
    return GsdmlReader(content, fileName).read(language);
}

Gsdml loadGsdml(const QString& path, const QString& language) {
    return parseGsdml(readFile(path, maxGsdmlBytes), path, language);
}

bool isGsdmlPath(const QString& path) {
    return path.endsWith(u".xml", Qt::CaseInsensitive);
}

} // namespace pb::gsd
