// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/import.h"

#include "gsd/archive.h"
#include "gsd/catalog.h"
#include "gsd/gsdml.h"
#include "gsd/parser.h"

#include <QCryptographicHash>
#include <QDir>
#include <QDirIterator>
#include <QHash>
#include <QRegularExpression>

namespace pb::gsd {
namespace {

constexpr qint64 maxArchiveBytes = 512 * mebibyte;
constexpr qint64 maxUnpackedBytes = 1024 * mebibyte;

bool isBitmapName(const QString& name) {
    return name.endsWith(u".bmp", Qt::CaseInsensitive) || name.endsWith(u".dib", Qt::CaseInsensitive);
}

bool isArchiveName(const QString& name) {
    return archiveSuffixes().contains(QFileInfo(name).suffix(), Qt::CaseInsensitive);
}

/// Most programs in a vendor's archive or folder are no archives, and that is no fault.
bool isProgramName(const QString& name) {
    return name.endsWith(u".exe", Qt::CaseInsensitive);
}

qint64 sizeLimitOf(const QString& name) {
    return isArchiveName(name) ? maxArchiveBytes : isGsdmlPath(name) ? maxGsdmlBytes : maxGsdBytes;
}

bool isWanted(const Archive::Entry& entry) {
    const bool isMacResource = entry.name.startsWith(u"._");
    const bool isHugeProgram = isProgramName(entry.name) && entry.bytes > maxArchiveBytes;
    return !isMacResource && !isHugeProgram &&
           (isDeviceFileName(entry.name) || isBitmapName(entry.name) || isArchiveName(entry.name));
}

/// A GSD names its bitmap in any letter case, and mostly without a suffix.
QString bitmapKey(const QString& name) {
    return QFileInfo(name).completeBaseName().toLower();
}

class Importer {
public:
    Importer(const QString& folder, Encoding encoding, const Job& job)
        : m_folder(folder), m_encoding(encoding), m_job(job) {}

    ImportResult run(const QStringList& sources) {
        for (const QString& source : sources) {
            const auto outcomes = [this] {
                return m_result.files.size() +
                       std::ranges::count(m_result.problems, Severity::Error, &Problem::severity);
            };
            const auto before = outcomes();
            attempt([&] { importSource(source); });
            if (outcomes() == before)
                m_result.problems.push_back({Severity::Error, Tr::tr("%1 holds no device file.", source)});
        }
        return {m_result.files, errorsFirst(m_result.problems)};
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
        if (isStep7ProjectName(source))
            throw Error({Severity::Error, step7ProjectAdvice(), {source}});
        if (!QFileInfo(source).isDir()) {
            importFile(source);
            return;
        }
        QStringList paths = findDeviceFiles(source, m_job);
        QStringList archives;
        for (QDirIterator files(source, QDir::Files, QDirIterator::Subdirectories); files.hasNext(); m_job.check())
            if (const QString path = files.next(); isArchiveName(path) && !isProgramName(path))
                archives << path;
        archives.sort();
        for (const QString& path : paths + archives)
            attempt([&] { importFile(path); });
    }

    void importFile(const QString& path) {
        const QByteArray content = readFile(path, sizeLimitOf(path));
        if (isArchiveName(path) || Archive::mayBeOne(content)) {
            importArchive(content, path);
            return;
        }
        const auto [stored, bitmap] = storeDevice(path, content);
        if (bitmap.isEmpty())
            return;
        for (const QFileInfo& file : bitmapsNear(QFileInfo(path).dir()))
            if (bitmapKey(file.fileName()) == bitmapKey(bitmap))
                storeBitmap(QFileInfo(stored).dir(), file.fileName(), readFile(file.filePath(), maxGsdBytes));
    }

    /// Those in the folder first, then those in its subfolders.
    const QFileInfoList& bitmapsNear(const QDir& folder) {
        const auto [known, isNew] = m_bitmapsByFolder.try_emplace(folder.absolutePath());
        if (isNew) {
            const QStringList patterns{u"*.bmp"_s, u"*.dib"_s};
            known->second = folder.entryInfoList(patterns, QDir::Files);
            for (const QFileInfo& subfolder : folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
                known->second += QDir(subfolder.filePath()).entryInfoList(patterns, QDir::Files);
        }
        return known->second;
    }

    using EntryHandler = std::function<void(Archive&, const Archive::Entry&)>;

    /// Goes into the archives inside too. `visit` sees every entry before it is unpacked.
    void walk(Archive& archive, int depth, const EntryHandler& visit, Problems& failures) {
        constexpr int maxDepth = 2;
        const auto tryTo = [&](bool reportsFailure, const std::function<void()>& step) {
            try {
                step();
            } catch (const Error& error) {
                if (reportsFailure)
                    failures.push_back(error.problem());
            }
        };
        for (;;) {
            m_job.check();
            std::optional<Archive::Entry> next;
            tryTo(true, [&] { next = archive.next(); });
            if (!next)
                return;
            const Archive::Entry& entry = *next;
            visit(archive, entry);
            if (!isWanted(entry) || !isArchiveName(entry.name))
                continue;
            QByteArray content;
            std::optional<Archive> inner;
            tryTo(!isProgramName(entry.name), [&] {
                if (depth == maxDepth)
                    throw Error(Tr::tr("%1 lies too deep in other archives. Unpack it, and import it by itself.",
                                       archive.pathOf(entry)));
                content = archive.unpack(maxArchiveBytes);
                inner.emplace(content, archive.pathOf(entry));
            });
            if (inner)
                walk(*inner, depth + 1, visit, failures);
        }
    }

    void importArchive(const QByteArray& content, const QString& path) {
        const auto walkAll = [&](const EntryHandler& visit) {
            Archive archive(content, path);
            Problems failures;
            walk(archive, 0, visit, failures);
            return failures;
        };
        // The limits are checked first, so that nothing of a refused archive stays.
        qint64 files = 0;
        qint64 bytes = 0;
        bool hasBitmaps = false;
        bool hasStep7Project = false;
        const Problems failures = walkAll([&](const Archive& archive, const Archive::Entry& entry) {
            constexpr qint64 bytesOfAnyEntry = 512, bytesOfUnknownSize = maxGsdBytes;
            const bool hidesItsSize = entry.bytes == 0 && isWanted(entry) && archive.isSolid();
            files += int(isWanted(entry));
            bytes += hidesItsSize                           ? bytesOfUnknownSize
                     : isWanted(entry) || archive.isSolid() ? entry.bytes + bytesOfAnyEntry
                                                            : 0;
            hasBitmaps = hasBitmaps || isBitmapName(entry.name);
            hasStep7Project = hasStep7Project || isStep7ProjectName(entry.name);
            if (files > maxCatalogFiles || bytes >= maxUnpackedBytes)
                throw Error(Tr::tr("%1 holds more than %2 files or %3 MB, which is the limit.", path, maxCatalogFiles,
                                   maxUnpackedBytes / mebibyte));
        });
        append(m_result.problems, failures);
        if (hasStep7Project)
            m_result.problems.push_back({Severity::Warning, step7ProjectAdvice(), {path}});

        BitmapUsers users;
        walkAll([&](Archive& archive, const Archive::Entry& entry) {
            if (isWanted(entry) && isDeviceFileName(entry.name))
                attempt([&] {
                    const auto [stored, bitmap] =
                        storeDevice(archive.pathOf(entry), archive.unpack(sizeLimitOf(entry.name)));
                    users.insert({bitmapKey(bitmap), {entry.folder, QFileInfo(stored).absolutePath()}});
                });
        });
        if (hasBitmaps && !users.empty())
            walkAll([&](Archive& archive, const Archive::Entry& entry) {
                if (isWanted(entry) && isBitmapName(entry.name))
                    attempt([&] { storeForUsers(entry, archive.unpack(maxGsdBytes), users); });
            });
    }

    /// A device file that names a bitmap.
    struct BitmapUser {
        QString folderInArchive, folderInCatalog;
    };

    using BitmapUsers = std::multimap<QString, BitmapUser>; ///< By bitmapKey().

    /// Revisions of a GSD often have bitmaps of one name, each in the folder of its own revision or below it.
    void storeForUsers(const Archive::Entry& entry, const QByteArray& content, const BitmapUsers& users) const {
        QStringList all;
        QStringList neighbours;
        for (auto [user, end] = users.equal_range(bitmapKey(entry.name)); user != end; ++user) {
            all << user->second.folderInCatalog;
            if ((entry.folder + u'/').startsWith(user->second.folderInArchive + u'/'))
                neighbours << user->second.folderInCatalog;
        }
        if (all.isEmpty())
            all << m_folder.absolutePath();
        for (const QString& folder : neighbours.isEmpty() ? all : neighbours)
            storeBitmap(QDir(folder), entry.name, content);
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
    std::map<QString, QFileInfoList> m_bitmapsByFolder;
    QDir m_folder;
    Encoding m_encoding;
    const Job& m_job;
    ImportResult m_result;
};

} // namespace

QString ImportResult::summary(const QString& folder) const {
    return Tr::tr("Device files imported into %1: %2.", folder, files.size()) + u' ' + problemCounts(problems);
}

ImportResult importDeviceFiles(const QStringList& sources, const QString& folder, Encoding encoding, const Job& job) {
    return Importer(folder, encoding, job).run(sources);
}

bool isStep7ProjectName(const QString& path) {
    static const QRegularExpression suffix(uR"(\.(s7p|z?ap\d\d(_\d)?)$)"_s, QRegularExpression::CaseInsensitiveOption);
    return suffix.match(path).hasMatch();
}

QString step7ProjectAdvice() {
    return Tr::tr("A project of STEP 7 or TIA Portal cannot be read here. In STEP 7, open HW Config, choose Station → "
                  "Export, and import the .cfg file.");
}

} // namespace pb::gsd
