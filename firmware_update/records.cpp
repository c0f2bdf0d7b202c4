// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/records.h"

#include "firmware_update/image.h"
#include "text/encoding.h"

#include <QRegularExpression>

#include <map>
#include <numeric>

namespace pb::firmware {
namespace {

/// Collects data by address.
class Chunks {
public:
    void add(qint64 address, ByteView data) {
        if (data.empty())
            return;
        const auto after = m_chunks.upper_bound(address);
        const auto before = after == m_chunks.begin() ? m_chunks.end() : std::prev(after);
        const qint64 endBefore = before == m_chunks.end() ? -1 : before->first + std::ssize(before->second);
        if (endBefore > address || (after != m_chunks.end() && after->first < address + std::ssize(data)))
            throw Error(Tr::tr("Two records hold data for the same address."));
        append(endBefore == address ? before->second : m_chunks[address], data);
        const auto& [lastAddress, lastData] = *m_chunks.rbegin();
        if (lastAddress + std::ssize(lastData) - m_chunks.begin()->first > maxImageBytes)
            throw Error(Tr::tr("The data spans more than the limit of %1 MB.", maxImageBytes / mebibyte));
    }

    Bytes image() const {
        Bytes bytes;
        for (const auto& [address, data] : m_chunks) {
            bytes.resize(address - m_chunks.begin()->first, 0xFF);
            append(bytes, data);
        }
        return bytes;
    }

private:
    std::map<qint64, Bytes> m_chunks;
};

void requireSum(ByteView record, uint8_t expected) {
    if (uint8_t(std::accumulate(record.begin(), record.end(), 0)) != expected)
        throw Error(Tr::tr("The record's check sum is wrong."));
}

/// What a record says of the file's end.
enum class Ending { NotYet, Allowed, Here };

void forEachRecord(const QString& text, const QString& fileName, const std::function<Ending(const QString&)>& take) {
    int number = 0;
    Ending ending = Ending::NotYet;
    try {
        for (const QStringView line : QStringView(text).tokenize(QChar(text.contains(u'\n') ? u'\n' : u'\r'))) {
            ++number;
            const QString record = withoutControls(line.toString()).trimmed();
            if (record.isEmpty() || record[0] == u';' || record[0] == u'#' || record.startsWith(u"//"))
                continue;
            if (ending == Ending::Here)
                throw Error(Tr::tr("There is more after the end record."));
            ending = take(record);
        }
        if (ending == Ending::NotYet)
            throw Error(Tr::tr("The end record is missing, so the file may be cut off."));
    } catch (const Error& error) {
        throw Error({Severity::Error, error.message(), {fileName, number}});
    }
}

} // namespace

Bytes parseIntelHex(const QString& text, const QString& fileName) {
    enum Byte { Count, AddressHigh, AddressLow, Type, Data };

    enum Record { DataRecord, EndOfFile, SegmentAddress, StartSegment, LinearAddress, StartLinear };

    static const QRegularExpression shape(u"^:(?:[0-9A-Fa-f]{2}){5,260}$"_s);
    Chunks chunks;
    qint64 base = 0;
    forEachRecord(text, fileName, [&](const QString& line) {
        const Bytes record = toBytes(QByteArray::fromHex(line.toLatin1()));
        if (!shape.match(line).hasMatch() || record.size() != Data + record[Count] + 1U)
            throw Error(Tr::tr("This is not an Intel HEX record."));
        requireSum(record, 0);
        const ByteView data = ByteView(record).subspan(Data, record[Count]);
        const bool setsBase = record[Type] == SegmentAddress || record[Type] == LinearAddress;
        if (record[Type] > StartLinear || (setsBase && data.size() != 2))
            throw Error(Tr::tr("This is not an Intel HEX record."));
        if (record[Type] == DataRecord)
            chunks.add(base + makeWord(record[AddressHigh], record[AddressLow]), data);
        if (setsBase)
            base = qint64(makeWord(data[0], data[1])) << (record[Type] == SegmentAddress ? 4 : 16);
        return record[Type] == EndOfFile ? Ending::Here : Ending::NotYet;
    });
    return chunks.image();
}

Bytes parseSRecords(const QString& text, const QString& fileName) {
    constexpr std::array<size_t, 10> addressBytesOfType{2, 2, 3, 4, 0, 2, 3, 4, 3, 2};
    constexpr int firstDataType = 1, firstCountType = 5, firstEndType = 7;
    static const QRegularExpression shape(u"^[Ss][0-35-9](?:[0-9A-Fa-f]{2}){4,256}$"_s);
    Chunks chunks;
    qint64 dataRecords = 0;
    forEachRecord(text, fileName, [&](const QString& line) {
        const Bytes record = toBytes(QByteArray::fromHex(line.mid(2).toLatin1()));
        const int type = shape.match(line).hasMatch() ? line[1].digitValue() : -1;
        if (type < 0 || record.size() != record[0] + 1U || record[0] <= addressBytesOfType[type])
            throw Error(Tr::tr("This is not an S-record."));
        requireSum(record, 0xFF);
        const ByteView body = ByteView(record).subspan(1, record[0] - 1);
        qint64 address = 0;
        for (const uint8_t byte : body.first(addressBytesOfType[type]))
            address = address << 8 | byte;
        if (type >= firstEndType)
            return Ending::Here;
        if (type >= firstCountType) {
            if (address != dataRecords)
                throw Error(Tr::tr("The file counts %1 data records, but holds %2.", address, dataRecords));
            return Ending::Allowed;
        }
        if (type >= firstDataType) {
            chunks.add(address, body.subspan(addressBytesOfType[type]));
            ++dataRecords;
        }
        return Ending::NotYet;
    });
    return chunks.image();
}

} // namespace pb::firmware
