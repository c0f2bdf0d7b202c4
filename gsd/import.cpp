// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/import.h"

#include "gsd/catalog.h"
#include "gsd/gsdml.h"
#include "gsd/parser.h"

#include <QDir>

#include <zip.h>

#include <memory>

namespace pb::gsd {
namespace {

constexpr qint64 maxArchiveBytes = 512 * mebibyte;
constexpr qint64 maxUnpackedBytes = 1024 * mebibyte;

bool isBitmapName(const QString& name) {
    return name.endsWith(u".bmp", Qt::CaseInsensitive) || name.endsWith(u".dib", Qt::CaseInsensitive);
}

qint64 sizeLimitOf(const QString& name) {
    return isGsdmlPath(name) ? maxGsdmlBytes : maxGsdBytes;
}

class Importer {
public:
    Importer(const QString& folder, Encoding encoding, const Job& job)
        : m_folder(folder), m_encoding(encoding), m_job(job) {}

    ImportResult run(const QStringList& sources) {
        for (const QString& source : sources) {
            const auto before = m_result.files.size() + m_result.problems.size();
            attempt([&] { importSource(source); });
            if (m_result.files.size() + m_result.problems.size() == before)
                m_result.problems.push_back({Severity::Error, Tr::tr("%1 holds no device file.", source)});
        }
        return m_result;
    }

private:
    /// One bad file does not stop the others.
    void attempt(const std::function<void()>& step) {
        m_job.check();
        try {
            step();
        } catch (const Error& error) {
            if (error.kind() == Error::Kind::Cancelled)
                throw;
            m_result.problems.push_back(error.problem());
        }
    }

    void importSource(const QString& source) {
        if (QFileInfo(source).isDir()) {
            for (const QString& path : findDeviceFiles(source, m_job))
                attempt([&] { importFile(path); });
        } else if (source.endsWith(u".zip", Qt::CaseInsensitive)) {
            importArchive(source);
        } else {
            importFile(source);
        }
    }

    void importFile(const QString& path) {
        const auto [stored, bitmap] = storeDevice(path, readFile(path, sizeLimitOf(path)));
        if (bitmap.isEmpty())
            return;
        for (const QFileInfo& file : QFileInfo(path).dir().entryInfoList({u"*.bmp"_s, u"*.dib"_s}, QDir::Files))
            if (file.completeBaseName().compare(QFileInfo(bitmap).completeBaseName(), Qt::CaseInsensitive) == 0)
                storeBitmap(QFileInfo(stored).dir(), file.fileName(), readFile(file.filePath(), maxGsdBytes));
    }

    void importArchive(const QString& path) {
        // Read through Qt, which opens any path on any platform.
        const QByteArray content = readFile(path, maxArchiveBytes);
        zip_source_t* source = zip_source_buffer_create(content.constData(), content.size(), 0, nullptr);
        const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
            source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr, zip_discard);
        if (!archive) {
            zip_source_free(source);
            throw Error(Tr::tr("%1 is not a zip archive, or it is damaged.", path));
        }
        const zip_int64_t count = zip_get_num_entries(archive.get(), 0);
        qint64 unpacked = 0;
        for (zip_int64_t i = 0; i < count; ++i) {
            zip_stat_t entry;
            if (zip_stat_index(archive.get(), i, ZIP_FL_ENC_RAW, &entry) != 0)
                continue;
            // Only the last part of the name is used, so no entry can leave the folder.
            const QString name = decodeText(entry.name).replace(u'\\', u'/').section(u'/', -1);
            if ((!isDeviceFileName(name) && !isBitmapName(name)) || name.startsWith(u"._"))
                continue;
            const qint64 size = qint64(std::min<zip_uint64_t>(entry.size, maxUnpackedBytes));
            unpacked += size;
            if (count > maxCatalogFiles || unpacked >= maxUnpackedBytes)
                throw Error(Tr::tr("%1 holds more than %2 files or %3 MB, which is the limit.", path, maxCatalogFiles,
                                   maxUnpackedBytes / mebibyte));
            const QString shown = path + u'/' + name;
            attempt([&] {
                if (size > sizeLimitOf(name))
                    throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", shown, sizeLimitOf(name) / mebibyte));
                const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive.get(), i, 0),
                                                                              zip_fclose);
                QByteArray data(size + 1, '\0'); // Reading past the end makes libzip check the CRC.
                if (!file || zip_fread(file.get(), data.data(), data.size()) != size ||
                    zip_fread(file.get(), data.data() + size, 1) != 0)
                    throw Error(Tr::tr("Cannot unpack %1: it is damaged or has a password.", shown));
                data.chop(1);
                if (isBitmapName(name))
                    storeBitmap(m_folder, name, data);
                else
                    storeDevice(shown, data);
            });
        }
    }

    /// Returns the stored path and the name of the device's bitmap.
    std::pair<QString, QString> storeDevice(const QString& origin, const QByteArray& content) {
        QString name = safeFileName(QFileInfo(origin).fileName());
        m_job.report(Tr::tr("Importing %1", name));
        QString bitmap;
        if (isGsdmlPath(name)) {
            parseGsdml(content, origin);
        } else {
            const ParseResult parsed = parseGsd(content, origin, m_encoding);
            throwFirstError(parsed.problems);
            bitmap = parsed.device.bitmap;
        }
        if (!isDeviceFileName(name))
            name = isGsdmlPath(name) ? u"GSDML-"_s + name : name + u".gsd"_s;
        QString target = m_folder.filePath(name);
        for (int copy = 2; QFile::exists(target) && readFile(target, maxGsdmlBytes) != content; ++copy)
            target = m_folder.filePath(QString::number(copy) + u'/' + name);
        m_folder.mkpath(QFileInfo(target).absolutePath());
        if (!QFile::exists(target))
            saveFile(target, content);
        m_result.files << target;
        return {target, bitmap};
    }

    static void storeBitmap(const QDir& folder, const QString& name, const QByteArray& content) {
        folder.mkpath(u"."_s);
        if (const QString target = folder.filePath(safeFileName(name)); !QFile::exists(target))
            saveFile(target, content);
    }

    QDir m_folder;
    Encoding m_encoding;
    const Job& m_job;
    ImportResult m_result;
};

} // namespace

ImportResult importDeviceFiles(const QStringList& sources, const QString& folder, Encoding encoding, const Job& job) {
    return Importer(folder, encoding, job).run(sources);
}

} // namespace pb::gsd
