// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/gsdml_template.h"

#include "gsd/gsdml.h"
#include "profinet/gsdml_writer.h"
#include "profinet/product_check.h"
#include "text/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pb::profinet {

namespace {

constexpr double oldestTemplateVersion = 2.3; // That of the card maker's own.

/// Removes the submodules, values, pictures, categories and texts to which nothing refers any more.
void dropUnused(pugi::xml_node body) {
    const auto isNoReference = [](pugi::xml_node node, std::string_view name) {
        return name == "ID" || node.name() == std::string_view("Text");
    };
    const auto prune = [&](pugi::xml_node list, const char* key) {
        const std::set<QString> used = attributeValues(body, isNoReference);
        for (pugi::xml_node next = list.first_child(); next;)
            if (const pugi::xml_node item = std::exchange(next, next.next_sibling());
                !used.contains(attribute(item, key).simplified()))
                list.remove_child(item);
        if (!list.first_child() && list.name() != std::string_view("PrimaryLanguage"))
            list.parent().remove_child(list);
    };
    const pugi::xml_node process = body.child("ApplicationProcess");
    for (const char* list : {"SubmoduleList", "ValueList", "GraphicsList", "CategoryList"})
        prune(process.child(list), "ID");
    for (pugi::xml_node next = process.child("ExternalTextList").first_child(); next;)
        prune(std::exchange(next, next.next_sibling()), "TextId");
}

class TemplateFiller {
public:
    TemplateFiller(const Product& product, const QByteArray& content)
        : m_product(product), m_read(gsd::parseGsdml(content, product.templatePath)),
          m_xml(content, product.templatePath), m_body(m_xml.root().child("ProfileBody")),
          m_process(m_body.child("ApplicationProcess")) {}

    GsdmlFile fill() {
        m_file.warnings = m_xml.doubts();
        readVersion();
        if (!m_process.child("ExternalTextList").child("PrimaryLanguage"))
            m_xml.fail(m_process, Tr::tr("The template has no list of texts."));
        const ModuleStyle style = moduleStyle();
        const auto points = m_process.child("DeviceAccessPointList").children("DeviceAccessPointItem");
        for (pugi::xml_node point : points) {
            checkSlots(point);
            for (const ProductModule& module : m_product.modules)
                checkModule(point, module);
            point.remove_child("UseableModules");
        }
        m_process.remove_child("ModuleList");
        m_body.child("DeviceIdentity").remove_children();
        dropUnused(m_body);
        warnOfWhatStays();

        GsdmlWriter writer(m_product, m_body);
        writer.writeIdentity();
        if (m_product.adaptAccessPoint)
            for (const pugi::xml_node point : points)
                writer.describeAccessPoint(point, m_file.version.toDouble() >= 2.35);
        writer.writeModules(style);
        pugi::xml_document document;
        pugi::xml_node root = document.append_copy(m_xml.root());
        while (const pugi::xml_node signature = root.child("ProfileBody").next_sibling())
            root.remove_child(signature); // It would no longer hold.
        m_file.text = toXmlText(document);
        m_file.slots = m_product.slots;
        return m_file;
    }

private:
    void warn(const QString& message) { m_file.warnings.push_back({Severity::Warning, message}); }

    static QString adaptHint() {
        return Tr::tr("Switch on \"Adapt its access point\" (--adapt-access-point on) to change that.");
    }

    void readVersion() {
        static const QRegularExpression named(uR"(GSDML-(?:DeviceProfile-)?V(\d\.\d{1,2})\b)"_s,
                                              QRegularExpression::CaseInsensitiveOption);
        m_file.version = named
                             .match(QFileInfo(m_product.templatePath).fileName() + u' ' +
                                    attribute(m_xml.root(), "xsi:schemaLocation"))
                             .captured(1);
        if (m_file.version.isEmpty())
            m_xml.fail(
                m_xml.root(),
                Tr::tr(
                    "The template does not tell its GSDML version. Give it back its name, such as GSDML-V2.3-….xml."));
        if (m_file.version.toDouble() < oldestTemplateVersion)
            m_xml.fail(m_xml.root(), Tr::tr("The template is GSDML V%1, and modules are written for V2.3 and later.",
                                            m_file.version));
    }

    ModuleStyle moduleStyle() {
        std::set<int> indexes;
        std::set<qint64> idents;
        for (const gsd::Gsdml::Module& module : m_read.modules)
            for (const gsd::Gsdml::Submodule& submodule : module.submodules) {
                idents.insert(submodule.ident);
                for (const gsd::Gsdml::Record& record : submodule.records)
                    indexes.insert(record.index);
            }
        ModuleStyle style;
        style.recordIndex = indexes.empty() ? style.recordIndex : *indexes.begin();
        style.submoduleIdent = idents.size() == 1 ? *idents.begin() : style.submoduleIdent;
        style.statesProcessAlarms =
            m_file.version.toDouble() >= 2.35 ||
            !m_body.find_node([](pugi::xml_node node) { return !node.attribute("MayIssueProcessAlarm").empty(); })
                 .empty();
        const bool hasParameters = std::ranges::any_of(
            m_product.modules, [](const ProductModule& module) { return !module.parameters.empty(); });
        if (hasParameters && indexes.size() != 1 && !m_product.recordIndex)
            warn(Tr::tr("The template's modules do not show one record index, so %1 is a guess.", style.recordIndex));
        return style;
    }

    void checkSlots(pugi::xml_node point) {
        const SlotSet physical = slotsInList(attribute(point, "PhysicalSlots"));
        if (attribute(point, "FixedInSlots").trimmed() != u"0" || !point.child("IOConfigData"))
            m_xml.fail(
                point,
                Tr::tr("This access point is not one for the card, which sits in slot 0 and states its lengths."));
        int slots = 0;
        while (physical.contains(slots + 1))
            ++slots;
        if (m_product.adaptAccessPoint || slots >= m_product.slots)
            return;
        const QString limit = Tr::tr("The template's access point has %n slots.", nullptr, slots) + u' ' + adaptHint();
        m_product.slots = slots;
        m_xml.at(point, [&] {
            for (const Problem& problem : checkProduct(m_product))
                if (problem.severity == Severity::Error)
                    throw Error(problem.message).followedBy(limit);
        });
        warn(limit);
    }

    void checkModule(pugi::xml_node point, const ProductModule& module) {
        if (parseInteger(attribute(point, "ModuleIdentNumber")) == module.ident)
            m_xml.fail(point, Tr::tr("The access point has the ident number of the module %1.", module.name));
        const pugi::xml_node limits = point.child("IOConfigData");
        const int in = module.bytes(Flow::Input);
        const int out = module.bytes(Flow::Output);
        // In each direction, one for each of the access point's submodules and one for each direction of the module.
        const auto statusBytes = int(point.select_nodes("VirtualSubmoduleList/*|SystemDefinedSubmoduleList/*").size()) +
                                 (in > 0 ? 1 : 0) + (out > 0 ? 1 : 0);
        for (const auto& [name, needed] : {std::pair{"MaxInputLength", in + statusBytes},
                                           {"MaxOutputLength", out + statusBytes},
                                           {"MaxDataLength", in + out + 2 * statusBytes},
                                           {"MaxApplicationInputLength", in},
                                           {"MaxApplicationOutputLength", out},
                                           {"MaxApplicationDataLength", in + out}})
            if (!m_product.adaptAccessPoint && limits.attribute(name).as_int(needed) < needed)
                m_xml.fail(limits, Tr::tr("The module %1 needs %2 of %3, and the template has %4.", module.name,
                                          QString::fromLatin1(name), needed, attribute(limits, name)) +
                                       u' ' + adaptHint());
    }

    void warnOfWhatStays() {
        const gsd::Gsdml::Module& point = m_read.accessPoints.front();
        if (!m_product.adaptAccessPoint && point.name != m_product.name)
            warn(Tr::tr("The access point is the template's, so a PLC's catalog lists the product as \"%1\".",
                        point.name) +
                 u' ' + adaptHint());
        if (std::ranges::any_of(point.uses, [](const gsd::Gsdml::ModuleUse& use) { return !use.fixedSlots.isEmpty(); }))
            warn(Tr::tr("The template has fixed modules, which are replaced like the others. Check that the card does "
                        "not need them."));
        QStringList pictures;
        for (const pugi::xml_node item : m_process.child("GraphicsList").children("GraphicItem"))
            pictures << attribute(item, "GraphicFile");
        if (!pictures.isEmpty())
            warn(Tr::tr("Copy the template's pictures beside the new GSDML: %1.", pictures.join(u", ")));
    }

    Product m_product;
    gsd::Gsdml m_read;
    XmlReader m_xml;
    pugi::xml_node m_body, m_process;
    GsdmlFile m_file;
};

} // namespace

GsdmlFile fillTemplate(const Product& product) {
    return TemplateFiller(product, readFile(product.templatePath, gsd::maxGsdmlBytes)).fill();
}

} // namespace pb::profinet
