// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/product.h"
#include "profinet/stable_names.h"
#include "text/files.h"
#include "text/xml.h"

#include <QDir>
#include <QFileInfo>

namespace pb::profinet {

namespace {

constexpr const char* productRoot = "pbstudio-profinet-product";
constexpr int productVersion = 2;
constexpr size_t maxProductModules = 2000;

/// With what only the file holds.
Fields storedFieldsOf(Product& product) {
    Fields fields = fieldsOf(product);
    std::set<QString>& spent = product.spentCNames;
    fields.push_back(hexField(u"last-ident"_s, u"last-ident"_s, product.lastIdent));
    fields.push_back({Field::Kind::Text,
                      u"spent-c-names"_s,
                      {},
                      [&spent] { return QStringList(spent.begin(), spent.end()).join(u' '); },
                      [&spent](const QString& text) {
                          for (const QString& name : text.split(u' ', Qt::SkipEmptyParts))
                              spent.insert(name);
                      }});
    return fields;
}

QString locateTemplate(const QString& path, const QString& productPath) {
    if (path.isEmpty() || productPath.isEmpty())
        return path;
    const QDir folder = QFileInfo(realPath(productPath)).dir();
    const QString stated = folder.filePath(path);
    const QString beside = folder.filePath(QString(path).replace(u'\\', u'/').section(u'/', -1));
    return !QFileInfo::exists(stated) && QFileInfo::exists(beside) ? beside : stated;
}

} // namespace

QByteArray toXml(const Product& product) {
    Product copy = product;
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, productRoot, productVersion);
    writeFields(root, storedFieldsOf(copy));
    for (ProductModule& module : copy.modules) {
        pugi::xml_node node = root.append_child("module");
        writeFields(node, fieldsOf(module));
        for (DataItem& item : module.items)
            writeFields(node.append_child("item"), fieldsOf(item));
        for (ProductParameter& parameter : module.parameters)
            writeFields(node.append_child("parameter"), fieldsOf(parameter));
    }
    return toXmlText(document);
}

Product parseProduct(QByteArrayView content, const QString& fileName) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(productRoot, productVersion);
    Product product;
    xml.read(root, storedFieldsOf(product), {u"version"_s});
    xml.allowChildren(root, {u"module"_s});
    for (const pugi::xml_node node : root.children("module")) {
        if (product.modules.size() >= maxProductModules)
            xml.fail(node,
                     Tr::tr("The file has more than %1 blocks of this kind, which is the limit.", maxProductModules));
        ProductModule& module = product.modules.emplace_back();
        xml.read(node, fieldsOf(module));
        xml.allowChildren(node, {u"item"_s, u"parameter"_s});
        for (const pugi::xml_node item : node.children("item"))
            xml.read(item, fieldsOf(module.items.emplace_back()));
        for (const pugi::xml_node parameter : node.children("parameter"))
            xml.read(parameter, fieldsOf(module.parameters.emplace_back()));
    }
    product.templatePath = locateTemplate(product.templatePath, fileName);
    settleNames(product);
    return product;
}

const DocumentKind& productKind() {
    static const DocumentKind kind{"pbpn", 4 * mebibyte, [](QByteArrayView content, const QString& fileName) {
                                       return toXml(parseProduct(content, fileName));
                                   }};
    return kind;
}

Product loadProduct(const QString& path) {
    return parseProduct(readFile(path, productKind().maxBytes), path);
}

} // namespace pb::profinet
