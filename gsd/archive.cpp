// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/archive.h"

#include "text/encoding.h"
#include "text/files.h"

#include <QFileInfo>

#include <archive.h>
#include <archive_entry.h>

namespace pb::gsd {
namespace {

constexpr QByteArrayView programMark = "MZ", gzipMark = "\x1F\x8B";

/// Those that a self-extracting program has somewhere behind its code. A zip is found from its end.
const QByteArrayList& embeddedMarks() {
    static const QByteArrayList marks{"7z\xBC\xAF\x27\x1C", "Rar!\x1A\x07", QByteArray("MSCF\0\0\0\0", 8)};
    return marks;
}

QString entryPath(archive_entry* entry) {
    const char* utf8 = archive_entry_pathname_utf8(entry);
    if (utf8 && QByteArrayView(utf8).isValidUtf8())
        return QString::fromUtf8(utf8);
    const char* bytes = archive_entry_pathname(entry);
    return bytes ? decodeFileName(bytes) : QString();
}

} // namespace

const QStringList& archiveSuffixes() {
    static const QStringList suffixes = u"zip 7z rar exe cab iso tar gz tgz bz2 xz"_s.split(u' ');
    return suffixes;
}

bool Archive::mayBeOne(QByteArrayView content) {
    constexpr qsizetype tarMarkOffset = 257;
    const auto startsWith = [&](QByteArrayView mark) { return content.startsWith(mark); };
    const std::array<QByteArrayView, 6> marks{"PK\x03\x04", "PK\x05\x06", programMark, gzipMark, "BZh", "\xFD\x37zXZ"};
    return std::ranges::any_of(marks, startsWith) || std::ranges::any_of(embeddedMarks(), startsWith) ||
           (content.size() > tarMarkOffset && content.sliced(tarMarkOffset).startsWith("ustar"));
}

Archive::Archive(QByteArrayView content, QString path) : m_path(std::move(path)), m_reader(nullptr, archive_read_free) {
    constexpr int mostTries = 8; // The program's own code holds the mark too.
    if (open(content))
        return;
    const bool needsPassword =
        archive_format(m_reader.get()) != 0 && archive_read_has_encrypted_entries(m_reader.get()) > 0;
    if (!content.startsWith(programMark))
        throw Error(needsPassword ? Tr::tr("Cannot unpack %1: it has a password.", m_path)
                                  : Tr::tr("%1 is not an archive that can be read here, or it is damaged.", m_path));
    for (const QByteArray& mark : embeddedMarks()) {
        qsizetype at = content.indexOf(mark);
        for (int tries = 0; at > 0 && tries < mostTries; ++tries, at = content.indexOf(mark, at + 1))
            if (open(content.sliced(at)) && m_entry)
                return;
    }
    throw Error(Tr::tr("%1 is a program without an archive that can be read here. Install it, and import the folder "
                       "with its GSD files.",
                       m_path));
}

bool Archive::open(QByteArrayView content) {
    m_reader.reset(archive_read_new());
    // Each filter is named, since libarchive would start other programs for those that it lacks.
    for (const auto support :
         {archive_read_support_format_zip, archive_read_support_format_7zip, archive_read_support_format_rar,
          archive_read_support_format_rar5, archive_read_support_format_cab, archive_read_support_format_iso9660,
          archive_read_support_format_tar, archive_read_support_filter_gzip, archive_read_support_filter_xz})
        support(m_reader.get());
    if (archive_bzlib_version())
        archive_read_support_filter_bzip2(m_reader.get());
    if (content.startsWith(gzipMark))
        archive_read_support_format_raw(m_reader.get());
    return archive_read_open_memory(m_reader.get(), content.data(), size_t(content.size())) == ARCHIVE_OK &&
           readHeader();
}

bool Archive::readHeader() {
    m_entry.reset();
    archive_entry* header = nullptr;
    const int result = archive_read_next_header(m_reader.get(), &header);
    if (result == ARCHIVE_EOF)
        return true;
    if (result < ARCHIVE_WARN)
        return false;
    const bool isBareFile = archive_format(m_reader.get()) == ARCHIVE_FORMAT_RAW;
    const QString path = isBareFile ? QFileInfo(m_path).completeBaseName() : entryPath(header).replace(u'\\', u'/');
    const bool isFile = isBareFile || archive_entry_filetype(header) == AE_IFREG;
    m_entry = {isFile ? path.section(u'/', -1) : QString(), path.section(u'/', 0, -2),
               std::clamp<qint64>(archive_entry_size(header), 0, qint64(1) << 40)};
    m_isEncrypted = archive_entry_is_encrypted(header) != 0;
    return true;
}

std::optional<Archive::Entry> Archive::next() {
    if (m_hasHandedOut && m_entry && !readHeader())
        throw Error(Tr::tr("%1 is damaged or cut off, so the rest of it is not read.", m_path));
    m_hasHandedOut = true;
    return m_entry;
}

bool Archive::isSolid() const {
    return archive_format(m_reader.get()) != ARCHIVE_FORMAT_ZIP || archive_filter_count(m_reader.get()) > 1;
}

QString Archive::causeOfFailure() const {
    const QString detail = QString::fromLatin1(archive_error_string(m_reader.get()));
    if (m_isEncrypted)
        return Tr::tr("It has a password.");
    const bool isUnsupported = detail.contains(u"support", Qt::CaseInsensitive) || detail.contains(u"Unexpected codec");
    if (!isUnsupported)
        return Tr::tr("It is damaged.");
    const QString method = detail.contains(u"deflation-64") ? u"Deflate64"_s : detail;
    return Tr::tr("It is packed by a method that cannot be read here (%1).", method) + u' ' +
           Tr::tr("Unpack the archive with another program, and import the folder.");
}

QByteArray Archive::unpack(qint64 limit) {
    const Entry entry = m_entry.value_or(Entry());
    const auto tooLarge = [&] {
        return Error(Tr::tr("%1 is larger than the limit of %2 MB.", pathOf(entry), limit / mebibyte));
    };
    if (entry.bytes > limit)
        throw tooLarge();
    QByteArray data;
    QByteArray block(0x10000, Qt::Uninitialized);
    while (const la_ssize_t got = archive_read_data(m_reader.get(), block.data(), size_t(block.size()))) {
        if (got < 0)
            throw Error(Tr::tr("Cannot unpack %1.", pathOf(entry))).followedBy(causeOfFailure());
        if (data.size() + got > limit)
            throw tooLarge();
        data.append(block.constData(), got);
    }
    return data;
}

} // namespace pb::gsd
