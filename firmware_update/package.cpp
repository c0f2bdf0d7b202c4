// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/package.h"

#include "text/xml.h"

#include <QCryptographicHash>

namespace pb::firmware {
namespace {

constexpr const char* packageRoot = "pbstudio-firmware";

void writeBase64(pugi::xml_node node, ByteView bytes) {
    const QByteArray encoded = toByteArray(bytes).toBase64();
    QByteArray text = "\n";
    for (qsizetype i = 0; i < encoded.size(); i += 100)
        text += encoded.mid(i, 100) + '\n';
    node.text() = text.constData();
}

Bytes readBase64(const XmlReader& xml, pugi::xml_node node) {
    const auto decoded = QByteArray::fromBase64Encoding(textOf(node).simplified().remove(u' ').toLatin1(),
                                                        QByteArray::AbortOnBase64DecodingErrors);
    if (!decoded)
        xml.fail(node, Tr::tr("The package is damaged: this is not Base64."));
    return toBytes(*decoded);
}

} // namespace

QString Package::digest() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const QString head =
        u"%1 %2 %3 %4\n"_s
            .arg(version ? version->text() : u"-"_s, hardwareVersion ? QString::number(*hardwareVersion) : u"-"_s)
            .arg(image.size())
            .arg(bootParameters.size());
    for (const QByteArray& part : {head.toLatin1(), toByteArray(image), toByteArray(bootParameters)})
        hash.addData(part);
    return QString::fromLatin1(hash.result().toHex());
}

board::Version parseVersion(const QString& text) {
    const QStringList parts = text.split(u'.');
    if (parts.size() != 2)
        throw Error(Tr::tr("\"%1\" is not a version such as 2.1.", text));
    return {int(parseRanged(Tr::tr("Version"), parts[0], 0, 255)),
            int(parseRanged(Tr::tr("Version"), parts[1], 0, 255))};
}

QByteArray toXml(const Package& package) {
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, packageRoot, 1);
    setAttribute(root, "firmware-version", package.version.value_or(board::Version()).text());
    if (package.hardwareVersion)
        root.append_attribute("hardware-version") = *package.hardwareVersion;
    setAttribute(root, "sha256", package.digest());
    root.append_child("notes").text() = withoutControls(package.notes).toUtf8().constData();
    if (!package.bootParameters.empty())
        writeBase64(root.append_child("boot-parameters"), package.bootParameters);
    writeBase64(root.append_child("image"), package.image);
    return toXmlText(document);
}

Package parsePackage(QByteArrayView content, const QString& fileName) {
    const XmlReader xml(content, fileName);
    const pugi::xml_node root = xml.versionedRoot(packageRoot, 1);
    xml.allowChildren(root, {u"notes"_s, u"boot-parameters"_s, u"image"_s});
    Package package{readBase64(xml, root.child("image")),
                    readBase64(xml, root.child("boot-parameters")),
                    {},
                    {},
                    textOf(root.child("notes"))};
    const QString version = xml.required(root, "firmware-version");
    xml.at(root, [&] { package.version = parseVersion(version); });
    if (root.attribute("hardware-version"))
        package.hardwareVersion = int(xml.integer(root, "hardware-version", 0, 255));
    if (xml.required(root, "sha256").toLower() != package.digest())
        xml.fail(root, Tr::tr("The package is damaged: its content does not match its SHA-256 digest."));
    return package;
}

Package loadPackage(const QString& path, bool allowRaw) {
    const QByteArray content = readFile(path, maxFirmwareFileBytes);
    // A damaged package must never pass for a raw image.
    if (path.endsWith(u".pbfw", Qt::CaseInsensitive) ||
        decodeText(content.left(400)).contains(QLatin1StringView(packageRoot)))
        return parsePackage(content, path);
    if (!allowRaw)
        throw Error(
            Tr::tr("%1 is not a firmware package. Make a package of it, or have it sent as a raw image.", path));
    return {loadImage(path)};
}

Table packageTable(const Package& package) {
    Table table = propertyTable(Tr::tr("Firmware package"));
    table.add({Tr::tr("Version"), package.version ? package.version->text() : Tr::tr("Unknown")});
    table.add({Tr::tr("Hardware version"),
               package.hardwareVersion ? QString::number(*package.hardwareVersion) : Tr::tr("any")});
    table.add({Tr::tr("Image"), Tr::tr("%n bytes", nullptr, package.image.size())});
    table.add({Tr::tr("Boot parameters"), Tr::tr("%n bytes", nullptr, package.bootParameters.size())});
    table.add({u"SHA-256"_s, package.digest()});
    table.add({Tr::tr("Notes"), package.notes});
    return table;
}

QString userFirmwareFolder() {
    return userFolder(u"firmware"_s);
}

} // namespace pb::firmware
