// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"
#include "text/xml.h"

namespace pb::profinet {

/// The manual does not say where a GSDML holds the device type, so ours keep it as the text with this ID.
constexpr QStringView deviceTypeTextId = u"M1PN_DeviceType";

using Attributes = std::initializer_list<std::pair<const char*, QString>>;

pugi::xml_node addElement(pugi::xml_node parent, const char* name, Attributes attributes = {});
/// Sets attributes that the node may have already.
void replaceAttributes(pugi::xml_node node, Attributes attributes);
/// The child of that name. A missing one is added behind the last of the children `earlier`, or else first.
pugi::xml_node childInOrder(pugi::xml_node parent, const char* name, const QStringList& earlier);

/// How the modules of a file are written.
struct ModuleStyle {
    int recordIndex = 1;
    qint64 submoduleIdent = 1;
    bool statesProcessAlarms = true; ///< Newer schemas demand the attribute, and older ones do not know it.
};

/// Writes a product into the ProfileBody of a GSDML that has its access points, in the schema's order.
class GsdmlWriter {
public:
    /// The IDs that `body` has now are not given again.
    GsdmlWriter(const Product& product, pugi::xml_node body);

    /// Adds a text and returns its ID. Chinese also goes into the list for "zh".
    QString text(const QString& value, const QString& chinese = {});
    void writeIdentity();
    /// The product's name and description, in the ModuleInfo of `parent`.
    pugi::xml_node writeProductInfo(pugi::xml_node parent);
    /// Gives an access point the product's vendor, names and slots, and the card's lengths.
    void describeAccessPoint(pugi::xml_node point, bool withApplicationLengths);
    /// The file must have no modules yet. Every access point takes them.
    void writeModules(const ModuleStyle& style);

private:
    QString freshId(const QString& wanted);
    QString description() const;
    pugi::xml_node writeInfo(pugi::xml_node parent, const QString& nameId, const QString& infoId);
    void writeUse(const ProductModule& module, const QString& id);
    void writeData(pugi::xml_node data, const ProductModule& module);
    void writeParameter(pugi::xml_node record, const ProductParameter& parameter, ParameterPlace place);

    const Product& m_product;
    pugi::xml_node m_body, m_process, m_texts;
    std::set<QString> m_ids;
    int m_textCount = 0, m_valueCount = 0;
};

/// The values of all attributes in and below `node`, except those that `isLeftOut`.
std::set<QString> attributeValues(pugi::xml_node node,
                                  const std::function<bool(pugi::xml_node, std::string_view name)>& isLeftOut);

} // namespace pb::profinet
