// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/image.h"

#include "text/encoding.h"

#include <QRegularExpression>
#include <map>
#include <numeric>

namespace pb::firmware {
namespace {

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
    const QByteArray content = readFile(path, maxFirmwareFileBytes);
    const bool isHex =
        path.endsWith(u".hex", Qt::CaseInsensitive) || firstRecord.match(decodeText(content.left(200))).hasMatch();
    Bytes image = isHex ? parseIntelHex(content, path) : toBytes(content);
    if (image.empty())
        throw Error(Tr::tr("%1 holds no data.", path));
    if (std::ssize(image) > maxImageBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", path, maxImageBytes / mebibyte));
    return image;
}

} // namespace pb::firmware
