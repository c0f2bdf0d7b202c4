// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/product.h"

#include "gsd/gsdml.h"
#include "text/xml.h"

#include <set>

namespace pb::profinet {
namespace {

constexpr const char* productRoot = "pbstudio-profinet-product";

QStringList typeNames() {
    return u"Unsigned8 Unsigned16 Unsigned32 Integer8 Integer16 Integer32 Float32 OctetString"_s.split(u' ');
}

Field wideField(const QString& key, const QString& label, qint64& value) {
    const auto set = [label, &value](const QString& text) {
        value = parseRanged(label, text, std::numeric_limits<qint32>::min(), std::numeric_limits<quint32>::max());
    };
    return {Field::Kind::Text, key, label, [&value] { return QString::number(value); }, set};
}

void checkModule(const ProductModule& module, const std::function<void(const QString&)>& error) {
    if (module.name.trimmed().isEmpty())
        error(Tr::tr("It needs a name."));
    if (const int bytes = module.bytes(Flow::Input) + module.bytes(Flow::Output); bytes > maxCardIoBytes)
        error(Tr::tr("It has %1 input and output bytes, and the card holds %2.", bytes, maxCardIoBytes));
    if (const size_t bytes = module.defaultRecord().size(); bytes > maxCardParameterBytes)
        error(Tr::tr("It has %1 parameter bytes, and the card holds %2.", bytes, maxCardParameterBytes));
    for (const DataItem& item : module.items)
        if (item.name.trimmed().isEmpty())
            error(Tr::tr("A data item or parameter has no name."));
    for (const ProductParameter& p : module.parameters) {
        const qint64 count = qint64(1) << 8 * p.bytes();
        const qint64 lowest = p.type >= DataType::Integer8 ? -count / 2 : 0;
        if (p.name.trimmed().isEmpty())
            error(Tr::tr("A data item or parameter has no name."));
        if (p.min < lowest || p.max >= lowest + count || p.defaultValue < p.min || p.defaultValue > p.max)
            error(
                Tr::tr("\"%1\" has minimum %2, default %3 and maximum %4. They must be in that order, within %5 to %6.",
                       p.name, p.min, p.defaultValue, p.max, lowest, lowest + count - 1));
    }
}

} // namespace

QString typeName(DataType type) {
    return typeNames()[int(type)];
}

int DataItem::bytes() const {
    return type == DataType::OctetString ? length : gsd::gsdmlTypeBytes(typeName(type));
}

int ProductModule::bytes(Flow flow) const {
    int sum = 0;
    for (const DataItem& item : items)
        sum += item.flow == flow ? item.bytes() : 0;
    return sum;
}

Bytes ProductModule::defaultRecord() const {
    Bytes record;
    for (const ProductParameter& parameter : parameters)
        for (int i = parameter.bytes() - 1; i >= 0; --i)
            record.push_back(uint8_t(parameter.defaultValue >> 8 * i));
    return record;
}

Fields fieldsOf(Product& product) {
    return {textField(u"vendor"_s, Tr::tr("Vendor"), product.vendor, 200),
            textField(u"name"_s, Tr::tr("Product name"), product.name, 200),
            hexField(u"vendor-id"_s, Tr::tr("Vendor ID"), product.vendorId),
            hexField(u"device-id"_s, Tr::tr("Device ID"), product.deviceId),
            textField(u"order-number"_s, Tr::tr("Order number"), product.orderNumber, 20),
            textField(u"info"_s, Tr::tr("Description"), product.info),
            integerField(u"slots"_s, Tr::tr("Slots"), product.slots, 1, maxCardSlots)};
}

Fields fieldsOf(ProductModule& module) {
    return {textField(u"name"_s, Tr::tr("Module"), module.name, 200),
            hexField(u"ident"_s, Tr::tr("Ident number"), module.ident)};
}

Fields fieldsOf(DataItem& item) {
    return {textField(u"name"_s, Tr::tr("Data item"), item.name, 200),
            enumField(u"direction"_s, Tr::tr("Direction"), item.flow,
                      {{u"in"_s, Tr::tr("Input")}, {u"out"_s, Tr::tr("Output")}}),
            enumField(u"type"_s, Tr::tr("Type"), item.type, plainChoices(typeNames())),
            integerField(u"length"_s, Tr::tr("String length"), item.length, 1, maxCardIoBytes)};
}

Fields fieldsOf(ProductParameter& parameter) {
    return {
        textField(u"name"_s, Tr::tr("Parameter"), parameter.name, 200),
        enumField(u"type"_s, Tr::tr("Type"), parameter.type, plainChoices(typeNames().first(int(DataType::Float32)))),
        wideField(u"default"_s, Tr::tr("Default"), parameter.defaultValue),
        wideField(u"min"_s, Tr::tr("Minimum"), parameter.min), wideField(u"max"_s, Tr::tr("Maximum"), parameter.max)};
}

ProductModule parseModule(const QString& text) {
    if (text.count(u':') < 2)
        throw Error(Tr::tr("\"%1\" is not a module in the form NAME:IN:OUT.", text), Error::Kind::Usage);
    ProductModule module{withoutControls(text.section(u':', 0, -3)).left(200)};
    for (const Flow flow : {Flow::Input, Flow::Output})
        if (const auto bytes =
                int(parseRanged(module.name, text.section(u':', int(flow) - 2, int(flow) - 2), 0, maxCardIoBytes));
            bytes > 0)
            module.items.push_back(
                {flow == Flow::Input ? u"Inputs"_s : u"Outputs"_s, flow, DataType::OctetString, bytes});
    return module;
}

void numberModules(Product& product) {
    int highest = 0x100; // The access point has a number below it.
    for (const ProductModule& module : product.modules)
        highest = std::max(highest, module.ident);
    for (ProductModule& module : product.modules)
        if (module.ident == 0)
            module.ident = ++highest;
}

Product exampleProduct() {
    using enum DataType;
    return {u"Example Automation"_s,
            u"FC-10 flow controller"_s,
            u"EX-FC-10"_s,
            u"A fictional device"_s,
            0xFFF0,
            0x0001,
            8,
            {{u"Control"_s,
              {{u"Status word"_s, Flow::Input, Unsigned16}, {u"Control word"_s, Flow::Output, Unsigned16}},
              {{u"Time-out (s)"_s, Unsigned8, 5, 1, 60}},
              0x101},
             {u"Flow"_s,
              {{u"Actual flow"_s, Flow::Input, Float32}, {u"Set point"_s, Flow::Output, Float32}},
              {{u"Range (l/h)"_s, Unsigned16, 1000, 10, 5000}},
              0x102}}};
}

Problems checkProduct(const Product& product) {
    Problems problems;
    if (product.vendor.trimmed().isEmpty() || product.name.trimmed().isEmpty())
        problems.push_back({Severity::Error, Tr::tr("The vendor and the product name must not be empty.")});
    if (product.vendorId == 0)
        problems.push_back(
            {Severity::Error, Tr::tr("The vendor ID must not be 0. PROFIBUS & PROFINET International assigns it.")});
    std::set<QString> names;
    std::set<int> idents{0, 1};
    for (int i = 0; i < std::ssize(product.modules); ++i) {
        const ProductModule& module = product.modules[i];
        const auto error = [&](const QString& message) {
            problems.push_back(
                {Severity::Error, Tr::tr("Module %1 (%2): %3", i + 1, module.name, message), {.item = i}});
        };
        checkModule(module, error);
        if (!names.insert(module.name).second)
            error(Tr::tr("Another module has the same name."));
        if (!idents.insert(module.ident).second || module.ident > 0xFFFF)
            error(Tr::tr("It needs an ident number of its own, from 2 on."));
    }
    if (hasErrors(problems))
        return problems;
    try {
        requireAllModulesFit(product);
    } catch (const Error& error) {
        problems.push_back({Severity::Warning, error.message()});
    }
    return problems;
}

void requireAllModulesFit(const Product& product) {
    qint64 io = 0;
    size_t parameters = 0;
    for (const ProductModule& module : product.modules) {
        io += module.bytes(Flow::Input) + module.bytes(Flow::Output);
        parameters += module.defaultRecord().size();
    }
    if (std::ssize(product.modules) > product.slots || io > maxCardIoBytes || parameters > maxCardParameterBytes)
        throw Error(Tr::tr("Together the modules take %1 slots, %2 I/O bytes and %3 parameter bytes, but the card "
                           "holds %4, %5 and %6.",
                           product.modules.size(), io, parameters, product.slots, maxCardIoBytes,
                           maxCardParameterBytes));
}

QByteArray toXml(const Product& product) {
    Product copy = product;
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, productRoot, 1);
    writeFields(root, fieldsOf(copy));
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
    const pugi::xml_node root = xml.versionedRoot(productRoot, 1);
    Product product;
    xml.read(root, fieldsOf(product), {u"version"_s});
    xml.allowChildren(root, {u"module"_s});
    for (const pugi::xml_node node : root.children("module")) {
        ProductModule& module = product.modules.emplace_back();
        xml.read(node, fieldsOf(module));
        xml.allowChildren(node, {u"item"_s, u"parameter"_s});
        for (const pugi::xml_node item : node.children("item"))
            xml.read(item, fieldsOf(module.items.emplace_back()));
        for (const pugi::xml_node parameter : node.children("parameter"))
            xml.read(parameter, fieldsOf(module.parameters.emplace_back()));
    }
    numberModules(product);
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
