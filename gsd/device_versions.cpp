// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/device_versions.h"

#include "outcome/tr.h"

#include <QRegularExpression>

#include <map>

namespace pb::gsd {

namespace {

/// Vendors write "V2.10", "Rev. 3" or a date. The numbers decide, from the left; in a date, from the right.
std::vector<qint64> numbersOf(const QString& revision) {
    static const QRegularExpression number(uR"(\d{1,9})"_s), date(uR"(\b\d\d?[./]\d\d?[./](19|20)\d\d\b)"_s);
    std::vector<qint64> numbers;
    const QString day = date.match(revision).captured();
    for (const QRegularExpressionMatch& match : number.globalMatch(QString(revision).remove(date)))
        numbers.push_back(match.captured().toLongLong());
    const auto firstOfDate = std::ssize(numbers);
    for (const QRegularExpressionMatch& match : number.globalMatch(day))
        numbers.insert(numbers.begin() + firstOfDate, match.captured().toLongLong());
    return numbers;
}

QString languageOfFile(const QString& path) {
    switch (path.back().toLower().unicode()) {
    case u'e':
        return Tr::tr("English");
    case u'g':
        return Tr::tr("German");
    case u'f':
        return Tr::tr("French");
    case u'i':
        return Tr::tr("Italian");
    case u's':
        return Tr::tr("Spanish");
    case u'p':
        return Tr::tr("Portuguese");
    default:
        return {};
    }
}

} // namespace

QString DeviceVersion::label() const {
    QStringList parts{entry->revision, languageOfFile(path)};
    parts.removeAll(QString());
    return u"%1 (%2)"_s.arg(parts.join(u", "), path.section(u'/', -1)).trimmed();
}

std::vector<std::vector<const CatalogEntry*>> groupByDevice(const Catalog& catalog) {
    std::vector<std::vector<const CatalogEntry*>> groups;
    std::map<std::tuple<int, QString>, size_t> known;
    for (const CatalogEntry& entry : catalog) {
        const bool isSlave = entry.kind == CatalogEntry::Kind::Slave;
        const size_t index =
            isSlave ? known.try_emplace({entry.ident, entry.model.simplified().toLower()}, groups.size()).first->second
                    : groups.size();
        (index == groups.size() ? groups.emplace_back() : groups[index]).push_back(&entry);
    }
    for (std::vector<const CatalogEntry*>& group : groups)
        std::ranges::stable_sort(group, std::greater(), [](const CatalogEntry* entry) {
            // A newer file that the user cannot read does not come first.
            const bool isForeign = u"gfisp"_s.contains(entry->path.back().toLower());
            return std::tuple(!isForeign, numbersOf(entry->revision), entry->revision);
        });
    return groups;
}

std::vector<DeviceVersion> versionsOf(const std::vector<const CatalogEntry*>& revisions) {
    std::vector<DeviceVersion> versions;
    for (const CatalogEntry* entry : revisions) {
        versions.push_back({entry, entry->path});
        for (const QString& path : entry->variants)
            if (path != entry->path)
                versions.push_back({entry, path});
    }
    return versions;
}

} // namespace pb::gsd
