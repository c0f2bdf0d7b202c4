// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/flash.h"

#include "text/files.h"
#include "text/xml.h"
#include "transport/request.h"

#include <QCryptographicHash>
#include <QDir>

#include <random>

namespace pb::simulator {
namespace {

constexpr std::string_view imageMarker = "PBSIMFW1";
constexpr size_t digestAt = 14, imageHeaderBytes = digestAt + 32;
constexpr const char* stateRoot = "pbsim-state";

Bytes payloadDigest(ByteView image) {
    return toBytes(QCryptographicHash::hash(toByteArray(image.subspan(imageHeaderBytes)), QCryptographicHash::Sha256));
}

QString statePath(const QString& folder) {
    return QDir(folder).filePath(u"board.xml"_s);
}

} // namespace

Bytes makeFirmwareImage(uint16_t version, size_t bytes) {
    bytes = std::max(bytes, imageHeaderBytes);
    Bytes image(imageMarker.begin(), imageMarker.end());
    append(image, transport::wordsToWire(Words{version, uint16_t(bytes >> 16), uint16_t(bytes)}));
    for (std::minstd_rand filler(version); image.size() < bytes;)
        image.push_back(uint8_t(filler()));
    std::ranges::copy(payloadDigest(image), image.begin() + digestAt);
    return image;
}

Flash Flash::load(const QString& folder) {
    Flash flash;
    if (folder.isEmpty() || !QFile::exists(statePath(folder)))
        return flash;
    const XmlReader xml(readFile(statePath(folder), mebibyte), statePath(folder));
    const pugi::xml_node root = xml.versionedRoot(stateRoot, 1);
    const auto words = [](pugi::xml_node node) { return transport::wordsFromWire(parseHex(textOf(node))); };
    flash.firmwareValid = xml.integer(root, "firmware-valid", 0, 1) == 1;
    flash.firmwareVersion = uint16_t(xml.integer(root, "firmware-version", 0, 0xFFFF));
    xml.at(root, [&] {
        flash.registers = words(root.child("registers"));
        flash.gatewaySettings = words(root.child("gateway"));
        flash.criticalLog = words(root.child("log"));
        for (const pugi::xml_node slave : root.children("slave"))
            flash.slaves.push_back(words(slave));
    });
    return flash;
}

void Flash::save(const QString& folder) const {
    if (folder.isEmpty())
        return;
    pugi::xml_document document;
    pugi::xml_node root = addVersionedRoot(document, stateRoot, 1);
    root.append_attribute("firmware-valid") = int(firmwareValid);
    setAttribute(root, "firmware-version", hexNumber(firmwareVersion));
    const auto add = [&](const char* name, const Words& words) {
        root.append_child(name).text() = spacedHex(words).toLatin1().constData();
    };
    add("registers", registers);
    add("gateway", gatewaySettings);
    add("log", criticalLog);
    for (const Words& slave : slaves)
        add("slave", slave);
    QDir().mkpath(folder);
    saveFile(statePath(folder), toXmlText(document));
}

uint16_t FirmwareLoader::take(uint16_t id, ByteView data, size_t fragmentBytes, Flash& flash) {
    constexpr uint16_t badLength = 2, outOfOrder = 3;
    constexpr uint16_t decoyBits = 0x7000, bootParameterFlag = 0x8000;
    if (data.empty() || data.size() % 4 != 0)
        return badLength;
    if (id & decoyBits)
        return 0; // Such a fragment is dropped.
    if (id & bootParameterFlag) {
        m_closed = m_next > 0;
        return m_closed ? 0 : outOfOrder;
    }
    if (data.size() > fragmentBytes)
        return badLength;
    if (id == 0) {
        *this = {};
        flash.firmwareValid = false;
    }
    if (id != m_next || m_closed)
        return outOfOrder;
    append(m_image, data);
    ++m_next;
    m_closed = data.size() < fragmentBytes;
    return 0;
}

void FirmwareLoader::finish(bool orderly, Flash& flash) {
    if (std::exchange(m_next, 0) == 0)
        return;
    if (m_image.size() < imageHeaderBytes || !std::equal(imageMarker.begin(), imageMarker.end(), m_image.begin())) {
        // Nothing in a foreign image can be checked, and it names no version.
        flash.firmwareValid = orderly || m_closed;
        return;
    }
    const Words head = transport::wordsFromWire(ByteView(m_image).subspan(imageMarker.size(), 6));
    const size_t length = size_t(head[1]) << 16 | head[2];
    flash.firmwareValid =
        length >= imageHeaderBytes && length <= m_image.size() && m_image.size() - length < 4 &&
        std::ranges::equal(payloadDigest(ByteView(m_image).first(length)), ByteView(m_image).subspan(digestAt, 32));
    if (flash.firmwareValid)
        flash.firmwareVersion = head[0];
}

} // namespace pb::simulator
