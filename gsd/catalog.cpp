// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/catalog.h"

#include "gsd/device_file.h"
#include "gsd/gsdml.h"
#include "gsd/parameters.h"
#include "text/near_name.h"

#include <QDirIterator>
#include <QHash>

#include <map>

namespace pb::gsd {
namespace {

struct ScannedFile {
    CatalogEntry entry;
    QString bitmap;
    size_t bytesDigest = 0; ///< Equal for language variants, which differ only in their strings.
};

void scanGsdml(CatalogEntry& entry, const QString& language) {
    const Gsdml device = loadGsdml(entry.path, language);
    entry.kind = CatalogEntry::Kind::Profinet;
    entry.vendor = device.vendor;
    entry.model = device.accessPoints.front().name;
    entry.orderNumber = device.accessPoints.front().orderNumber;
    entry.info = device.info;
    entry.ident = device.deviceId;
    entry.problems = device.problems;
    for (const Gsdml::Module& module : device.modules)
        entry.moduleWords += searchForm(module.name).toUtf8() + '\n' + searchForm(module.orderNumber).toUtf8() + '\n';
    // The standard file name starts with the schema version and ends with the release date.
    const QStringList parts = QFileInfo(entry.path).completeBaseName().split(u'-');
    entry.revision = parts.size() > 3 ? parts[1] + u' ' + parts.back().trimmed() : parts.join(u'-');
}

ScannedFile scanFile(const QString& path, const CatalogSource& source) {
    ScannedFile file{{.path = path, .variants = {path}, .model = QFileInfo(path).fileName()}};
    CatalogEntry& entry = file.entry;
    if (isGsdmlPath(path)) {
        try {
            scanGsdml(entry, source.language);
        } catch (const std::exception&) {
            entry.problems = {currentError().problem()};
        }
        return file;
    }
    const auto [device, problems, remarks] = readGsd(path, encodingOfFile(path, source.encoding));
    entry.problems = problems;
    entry.remarks = remarks;
    if (hasErrors(problems))
        return file;
    entry.kind = device.isMaster() ? CatalogEntry::Kind::Master : CatalogEntry::Kind::Slave;
    entry.vendor = device.vendor;
    entry.model = device.model.isEmpty() ? entry.model : device.model;
    entry.revision = device.revision;
    entry.orderNumber = device.orderNumber;
    entry.info = device.info;
    entry.ident = device.ident;
    entry.family = device.family;
    entry.subfamilies = device.subfamilies;
    entry.setAddressSupported = device.setAddressSupported;
    file.bitmap = device.bitmap;
    Bytes all = encodeBlock(device, device.prm);
    for (const Module& module : device.modules) {
        append(all, module.cfg);
        entry.moduleWords += searchForm(module.name).toUtf8() + '\n' + searchForm(module.info).toUtf8() + '\n';
    }
    file.bytesDigest = qHashBits(all.data(), all.size());
    return file;
}

QByteArray deviceWordsOf(const CatalogEntry& entry) {
    QStringList texts{entry.vendor, entry.model, entry.orderNumber, entry.path.section(u'/', -1),
                      entry.ident < 0 ? QString() : hexNumber(entry.ident)};
    if (entry.kind == CatalogEntry::Kind::Slave)
        texts << familyName(entry.family) << entry.subfamilies;
    for (QString& text : texts)
        text = searchForm(text);
    return texts.join(u'\n').toUtf8();
}

/// Lower is better: the wanted language, English, the neutral file, German, any other.
int languageRank(const QString& path, const QString& language) {
    static const QHash<QString, QChar> letters{{u"de"_s, u'g'}, {u"fr"_s, u'f'}, {u"it"_s, u'i'},
                                               {u"es"_s, u's'}, {u"pt"_s, u'p'}, {u"zh"_s, u'c'}};
    // A Chinese vendor writes its Chinese texts into the neutral file.
    const QString order = letters.value(language, u'e') + (language == u"zh" ? u"deg"_s : u"edg"_s);
    const qsizetype rank = order.indexOf(path.back().toLower());
    return int(rank < 0 ? order.size() : rank);
}

/// Finds bitmaps whatever their letter case, listing each folder once.
class BitmapFinder {
public:
    QString find(const QString& gsdPath, const QString& name) {
        const QDir folder = QFileInfo(gsdPath).dir();
        const auto [listing, isNew] = m_folders.try_emplace(folder.path());
        if (isNew)
            for (const QFileInfo& file : folder.entryInfoList({u"*.bmp"_s, u"*.dib"_s}, QDir::Files))
                listing->second[file.completeBaseName().toLower()] = file.filePath();
        return listing->second.value(name.toLower(),
                                     listing->second.value(QFileInfo(name).completeBaseName().toLower()));
    }

private:
    std::map<QString, QHash<QString, QString>> m_folders;
};

} // namespace

CatalogQuery::CatalogQuery(const QString& text) {
    for (const QString& word : text.simplified().split(u' '))
        m_words << searchForm(word).toUtf8();
}

bool CatalogQuery::matchesDevice(const CatalogEntry& entry) const {
    return std::ranges::all_of(m_words, [&](const QByteArray& word) { return entry.deviceWords.contains(word); });
}

bool CatalogQuery::matches(const CatalogEntry& entry) const {
    QByteArray rest;
    for (const QByteArray& word : m_words)
        if (!entry.deviceWords.contains(word))
            rest += word;
    const auto isInAModule = [&](const QByteArray& words) {
        return std::string_view(entry.moduleWords.constData(), entry.moduleWords.size()).find(words.constData()) !=
               std::string_view::npos;
    };
    const QByteArray whole = m_words.join();
    return rest.isEmpty() || isInAModule(rest) || (whole != rest && isInAModule(whole));
}

bool isDeviceFileName(const QString& path) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    return (suffix.size() == 3 && suffix.startsWith(u"gs")) ||
           (isGsdmlPath(path) && file.fileName().contains(u"gsdml", Qt::CaseInsensitive));
}

QStringList findDeviceFiles(const QString& folder, const Job& job) {
    QStringList paths;
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        job.check();
        if (const QString path = files.next(); isDeviceFileName(path))
            paths << path;
        if (paths.size() > maxCatalogFiles)
            throw Error(Tr::tr("%1 holds more than %2 device files, which is the limit.", folder, maxCatalogFiles));
    }
    paths.sort();
    return paths;
}

Catalog scanCatalog(const CatalogSource& source, const Job& job) {
    QStringList paths;
    for (const QString& folder : source.folders)
        paths << findDeviceFiles(folder, job);
    paths.removeDuplicates();
    std::vector<ScannedFile> files(paths.size());
    job.report(Tr::tr("Reading %n device files", nullptr, paths.size()));
    forEachInParallel(files.size(), job.stop, [&](size_t i) { files[i] = scanFile(paths.at(qsizetype(i)), source); });
    job.check();
    std::ranges::stable_sort(files, {},
                             [&](const ScannedFile& file) { return languageRank(file.entry.path, source.language); });

    Catalog catalog;
    BitmapFinder bitmaps;
    std::map<std::tuple<QString, int, QString, size_t>, size_t> devices;
    for (ScannedFile& file : files) {
        CatalogEntry& entry = file.entry;
        const bool hasVariants = entry.kind == CatalogEntry::Kind::Slave || entry.kind == CatalogEntry::Kind::Master;
        const QString stem = hasVariants ? entry.path.chopped(1).toLower() : entry.path;
        const auto [known, isNew] =
            devices.try_emplace({stem, entry.ident, entry.revision, file.bytesDigest}, catalog.size());
        if (!isNew) {
            catalog[known->second].variants << entry.path;
            continue;
        }
        if (!file.bitmap.isEmpty())
            entry.bitmapPath = bitmaps.find(entry.path, file.bitmap);
        entry.deviceWords = deviceWordsOf(entry);
        catalog.push_back(std::move(entry));
    }
    std::ranges::sort(catalog, {}, [](const CatalogEntry& entry) {
        return std::tuple(entry.vendor.toLower(), entry.model.toLower(), entry.revision, entry.path);
    });
    return catalog;
}

const CatalogEntry* findByIdent(const Catalog& catalog, int ident) {
    const auto found = std::ranges::find_if(catalog, [=](const CatalogEntry& entry) {
        return entry.kind == CatalogEntry::Kind::Slave && entry.ident == ident;
    });
    return found == catalog.end() ? nullptr : &*found;
}

QString userGsdFolder() {
    return userFolder(u"gsd"_s);
}

} // namespace pb::gsd
