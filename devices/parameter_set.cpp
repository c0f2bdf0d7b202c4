// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/parameter_set.h"

#include "text/files.h"
#include "text/xml.h"

#include <QSet>

namespace pb::devices {

namespace {

constexpr const char* parameterSetRoot = "pbstudio-parameters";
constexpr int parameterSetVersion = 1;

Fields headFields(ParameterSet& set) {
    return {enumField(u"kind"_s, u"kind"_s, set.kind, plainChoices({u"drive"_s, u"instrument"_s})),
            textField(u"station"_s, Tr::tr("Station"), set.station),
            textField(u"model"_s, Tr::tr("Model"), set.device.model),
            textField(u"ident"_s, u"ident"_s, set.device.ident), textField(u"type"_s, Tr::tr("Type"), set.device.own)};
}

Fields parameterFields(SavedParameter& parameter) {
    return {textField(u"key"_s, u"key"_s, parameter.key),
            textField(u"name"_s, Tr::tr("Name"), parameter.name),
            textField(u"value"_s, Tr::tr("Value"), parameter.value, 2000),
            textField(u"low"_s, u"low"_s, parameter.low),
            textField(u"high"_s, u"high"_s, parameter.high),
            autoField(u"format"_s, u"format"_s, parameter.format, 0, 0xFF),
            flagField(u"read-only"_s, u"read-only"_s, parameter.isReadOnly)};
}

} // namespace

QString DeviceType::text() const {
    QStringList parts{model, ident, own};
    parts.removeAll(QString());
    return parts.join(u", ");
}

bool DeviceType::contradicts(const DeviceType& other) const {
    const auto differ = [](const QString& a, const QString& b) { return !a.isEmpty() && !b.isEmpty() && a != b; };
    return differ(ident, other.ident) || differ(own, other.own);
}

QByteArray toXml(ParameterSet set) {
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, parameterSetRoot, parameterSetVersion);
    writeFields(root, headFields(set));
    setAttribute(root, "time", set.time.toUTC().toString(Qt::ISODate));
    for (SavedParameter& parameter : set.parameters) {
        pugi::xml_node node = root.append_child("parameter");
        writeFields(node, parameterFields(parameter));
        for (const char* name : {"name", "low", "high"})
            if (attribute(node, name).isEmpty())
                node.remove_attribute(name);
        if (!parameter.format)
            node.remove_attribute("format");
        if (!parameter.isReadOnly)
            node.remove_attribute("read-only");
    }
    return toXmlText(document);
}

ParameterSet parseParameterSet(QByteArrayView content, const QString& fileName) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(parameterSetRoot, parameterSetVersion);
    ParameterSet set{.time = QDateTime::fromString(attribute(root, "time"), Qt::ISODate)};
    xml.required(root, "kind");
    xml.allowChildren(root, {u"parameter"_s});
    xml.read(root, headFields(set), {u"version"_s, u"time"_s});
    QSet<QString> keys;
    for (const pugi::xml_node node : root.children("parameter")) {
        SavedParameter& parameter = set.parameters.emplace_back();
        xml.required(node, "key");
        xml.required(node, "value");
        xml.read(node, parameterFields(parameter));
        if (keys.contains(parameter.key))
            xml.fail(node, Tr::tr("The parameter %1 is listed twice.", parameter.key));
        keys.insert(parameter.key);
    }
    if (keys.isEmpty())
        xml.fail(root, Tr::tr("The backup holds no parameter."));
    return set;
}

ParameterSet loadParameterSet(const QString& path) {
    return parseParameterSet(readFile(path, 16 * mebibyte), path);
}

} // namespace pb::devices
