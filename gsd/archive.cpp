// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/archive.h"

#include "text/encoding.h"
#include "text/files.h"

#include <zip.h>

namespace pb::gsd {

Archive::Archive(QByteArray content, QString path)
    : m_content(std::move(content)), m_path(std::move(path)), m_zip(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(m_content.constData(), m_content.size(), 0, nullptr);
    m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_zip) {
        zip_source_free(source);
        throw Error(Tr::tr("%1 is not a zip archive, or it is damaged.", m_path));
    }
}

std::vector<Archive::Entry> Archive::entries() const {
    constexpr zip_uint64_t beyondAnyLimit = zip_uint64_t(1) << 40;
    std::vector<Entry> list;
    const zip_int64_t count = zip_get_num_entries(m_zip.get(), 0);
    for (zip_int64_t i = 0; i < count; ++i)
        if (zip_stat_t entry; zip_stat_index(m_zip.get(), i, ZIP_FL_ENC_RAW, &entry) == 0)
            list.push_back({i, decodeText(entry.name).replace(u'\\', u'/').section(u'/', -1),
                            qint64(std::min(entry.size, beyondAnyLimit))});
    return list;
}

QByteArray Archive::unpack(const Entry& entry, qint64 limit) const {
    if (entry.bytes > limit)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", pathOf(entry), limit / mebibyte));
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_zip.get(), entry.index, 0),
                                                                  zip_fclose);
    QByteArray data(entry.bytes + 1, '\0'); // Reading past the end makes libzip check the CRC.
    if (!file || zip_fread(file.get(), data.data(), data.size()) != entry.bytes ||
        zip_fread(file.get(), data.data() + entry.bytes, 1) != 0)
        throw Error(Tr::tr("Cannot unpack %1: it is damaged or has a password.", pathOf(entry)));
    data.chop(1);
    return data;
}

} // namespace pb::gsd
