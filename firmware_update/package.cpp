// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/package.h"

#include "text/xml.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <numeric>

namespace pb::firmware {
namespace {

constexpr const char* packageRoot = "pbstudio-firmware";
constexpr qint64 maxPackageBytes = 8 * maxImageBytes;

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

/// Collects the data records of an Intel HEX file by address.
class HexRecords {
public:
    bool ended() const { return m_ended; }

    void take(const QString& line) {
        static const QRegularExpression shape(u"^:(?:[0-9A-Fa-f]{2}){5,260}$"_s);
        if (m_ended)
            throw Error(Tr::tr("There is more after the end record."));
        const Bytes r = toBytes(QByteArray::fromHex(line.toLatin1()));
        if (!shape.match(line).hasMatch() || r.size() != r[0] + 5U)
            throw Error(Tr::tr("This is not an Intel HEX record."));
        if (uint8_t(std::accumulate(r.begin(), r.end(), 0)) != 0)
            throw Error(Tr::tr("The record's check sum is wrong."));
        const int type = r[3];
        if (type == 0 && r[0] > 0 &&
            !m_chunks.try_emplace(m_base + makeWord(r[1], r[2]), r.begin() + 4, r.end() - 1).second)
            throw Error(Tr::tr("Two records hold data for the same address."));
        if (type > 5 || ((type == 2 || type == 4) && r[0] != 2))
            throw Error(Tr::tr("This is not an Intel HEX record."));
        if (type == 2 || type == 4)
            m_base = qint64(makeWord(r[4], r[5])) << (type == 2 ? 4 : 16);
        m_ended = type == 1;
    }

    Bytes image() const {
        Bytes bytes;
        for (const auto& [address, data] : m_chunks) {
            const qint64 offset = address - m_chunks.begin()->first;
            if (offset < std::ssize(bytes))
                throw Error(Tr::tr("Two records hold data for the same address."));
            if (offset + std::ssize(data) > maxImageBytes)
                throw Error(Tr::tr("The data spans more than the limit of %1 MB.", maxImageBytes / mebibyte));
            bytes.resize(offset, 0xFF);
            append(bytes, data);
        }
        return bytes;
    }

private:
    std::map<qint64, Bytes> m_chunks;
    qint64 m_base = 0;
    bool m_ended = false;
};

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

Bytes parseIntelHex(QByteArrayView content, const QString& fileName) {
    HexRecords records;
    int number = 0;
    try {
        QString text = decodeText(content);
        for (const QString& line :
             text.replace(text.contains(u'\n') ? u"\r"_s : u"\n"_s, QString()).replace(u'\r', u'\n').split(u'\n')) {
            ++number;
            if (const QString record = withoutControls(line).trimmed(); !record.isEmpty())
                records.take(record);
        }
        if (!records.ended())
            throw Error(Tr::tr("The end record is missing, so the file may be cut off."));
        number = 0;
        return records.image();
    } catch (const Error& error) {
        throw Error({Severity::Error, error.message(), {fileName, number}});
    }
}

Bytes loadImage(const QString& path) {
    static const QRegularExpression firstRecord(uR"(^\s*:[0-9A-Fa-f]{10})"_s);
    const QByteArray content = readFile(path, maxPackageBytes);
    const bool isHex =
        path.endsWith(u".hex", Qt::CaseInsensitive) || firstRecord.match(decodeText(content.left(200))).hasMatch();
    Bytes image = isHex ? parseIntelHex(content, path) : toBytes(content);
    if (image.empty())
        throw Error(Tr::tr("%1 holds no data.", path));
    if (std::ssize(image) > maxImageBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", path, maxImageBytes / mebibyte));
    return image;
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
    const QByteArray content = readFile(path, maxPackageBytes);
    // A damaged package must never pass for a raw image.
    if (path.endsWith(u".pbfw", Qt::CaseInsensitive) ||
        decodeText(content.left(400)).contains(QLatin1StringView(packageRoot)))
        return parsePackage(content, path);
    if (!allowRaw)
        throw Error(Tr::tr("%1 is not a firmware package. Make one with \"pbctl firmware pack\", or send the file as "
                           "it is with --raw.",
                           path));
    return {loadImage(path)};
}

Table packageTable(const Package& package) {
    Table table = propertyTable(Tr::tr("Firmware package"));
    table.add({Tr::tr("Version"), package.version ? package.version->text() : Tr::tr("Unknown")});
    table.add({Tr::tr("Hardware version"),
               package.hardwareVersion ? QString::number(*package.hardwareVersion) : Tr::tr("any")});
    table.add({Tr::tr("Image"), Tr::tr("%1 bytes", package.image.size())});
    table.add({Tr::tr("Boot parameters"), Tr::tr("%1 bytes", package.bootParameters.size())});
    table.add({u"SHA-256"_s, package.digest()});
    table.add({Tr::tr("Notes"), package.notes});
    return table;
}

QString userFirmwareFolder() {
    return userFolder(u"firmware"_s);
}

} // namespace pb::firmware
