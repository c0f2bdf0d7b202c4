// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/import.h"

#include "gsd/archive.h"
#include "gsd/catalog.h"
#include "gsd/gsdml.h"
#include "gsd/parser.h"

#include <QCryptographicHash>
#include <QDir>
#include <QHash>

namespace pb::gsd {
namespace {

constexpr qint64 maxArchiveBytes = 512 * mebibyte;
constexpr qint64 maxUnpackedBytes = 1024 * mebibyte;

bool isBitmapName(const QString& name) {
    return name.endsWith(u".bmp", Qt::CaseInsensitive) || name.endsWith(u".dib", Qt::CaseInsensitive);
}

bool isArchiveName(const QString& name) {
    return name.endsWith(u".zip", Qt::CaseInsensitive);
}

qint64 sizeLimitOf(const QString& name) {
    return isArchiveName(name) ? maxArchiveBytes : isGsdmlPath(name) ? maxGsdmlBytes : maxGsdBytes;
}

bool isWanted(const Archive::Entry& entry) {
    const bool isMacResource = entry.name.startsWith(u"._");
    return !isMacResource && (isDeviceFileName(entry.name) || isBitmapName(entry.name) || isArchiveName(entry.name));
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
        } else if (isArchiveName(source)) {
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

    using EntryHandler = std::function<void(const Archive&, const Archive::Entry&)>;

    /// Goes into the archives inside too. `visit` sees their entries before they are unpacked.
    void walk(const Archive& archive, int depth, const EntryHandler& visit, bool reportsFailures) {
        constexpr int maxDepth = 2;
        for (const Archive::Entry& entry : archive.entries()) {
            m_job.check();
            if (!isWanted(entry))
                continue;
            visit(archive, entry);
            if (!isArchiveName(entry.name))
                continue;
            std::optional<Archive> inner;
            try {
                if (depth == maxDepth)
                    throw Error(Tr::tr("%1 lies too deep in other archives. Unpack it, and import it by itself.",
                                       archive.pathOf(entry)));
                inner.emplace(archive.unpack(entry, maxArchiveBytes), archive.pathOf(entry));
            } catch (const Error& error) {
                if (reportsFailures)
                    m_result.problems.push_back(error.problem());
            }
            if (inner)
                walk(*inner, depth + 1, visit, reportsFailures);
        }
    }

    void importArchive(const QString& path) {
        const Archive archive(readFile(path, maxArchiveBytes), path);
        // The limits are checked first, so that nothing of a refused archive stays.
        qint64 files = 0;
        qint64 bytes = 0;
        const auto count = [&](const Archive&, const Archive::Entry& entry) {
            bytes += entry.bytes;
            if (++files > maxCatalogFiles || bytes >= maxUnpackedBytes)
                throw Error(Tr::tr("%1 holds more than %2 files or %3 MB, which is the limit.", path, maxCatalogFiles,
                                   maxUnpackedBytes / mebibyte));
        };
        walk(archive, 0, count, false);
        const auto store = [&](const Archive& owner, const Archive::Entry& entry) {
            attempt([&] {
                if (isBitmapName(entry.name))
                    storeBitmap(m_folder, entry.name, owner.unpack(entry, maxGsdBytes));
                else if (!isArchiveName(entry.name))
                    storeDevice(owner.pathOf(entry), owner.unpack(entry, sizeLimitOf(entry.name)));
            });
        };
        walk(archive, 0, store, true);
    }

    /// The file of this name and content, or else a free place for it. Each namesake is read only once.
    QString placeFor(const QString& name, const QByteArray& content) {
        const auto digest = [](const QByteArray& data) {
            return QCryptographicHash::hash(data, QCryptographicHash::Sha256);
        };
        Namesakes& known = m_namesakes[name];
        for (const QByteArray wanted = digest(content); !known.paths.contains(wanted); ++known.nextCopy) {
            QString path =
                m_folder.filePath(known.nextCopy == 1 ? name : QString::number(known.nextCopy) + u'/' + name);
            if (!QFile::exists(path))
                return path;
            known.paths.insert(digest(readFile(path, maxGsdmlBytes)), path);
        }
        return known.paths[digest(content)];
    }

    /// Returns the stored path and the name of the device's bitmap.
    std::pair<QString, QString> storeDevice(const QString& origin, const QByteArray& content) {
        QString name = safeFileName(QFileInfo(origin).fileName());
        m_job.report(Tr::tr("Importing %1", name));
        QString bitmap;
        if (isGsdmlPath(origin)) {
            parseGsdml(content, origin);
        } else {
            const ParseResult parsed = parseGsd(content, origin, m_encoding);
            throwFirstError(parsed.problems);
            append(m_result.problems, guessEncoding(content, m_encoding).doubts(origin));
            bitmap = parsed.device.bitmap;
        }
        if (!isDeviceFileName(name))
            name = isGsdmlPath(name) ? u"GSDML-"_s + name : name + u".gsd"_s;
        const QString target = placeFor(name, content);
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

    struct Namesakes {
        QHash<QByteArray, QString> paths; ///< By the digest of their content.
        int nextCopy = 1;
    };

    QHash<QString, Namesakes> m_namesakes;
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
