// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/encoding.h"

#include <QByteArrayList>

namespace pb::gsd {

constexpr int maxCatalogFiles = 50000;

/// Enough of a device file to list and find it. The file is read again when it is used.
struct CatalogEntry {
    enum class Kind { Slave, Master, Profinet, Broken };

    Kind kind = Kind::Broken;
    QString path;         ///< The variant that best fits the catalog's language.
    QStringList variants; ///< All files of this device.
    QString vendor, model, revision, orderNumber, info;
    int ident = -1; ///< The device ID for PROFINET.
    int family = 0;
    QStringList subfamilies;
    QString bitmapPath;
    bool setAddressSupported = false;
    Problems problems;
    Problems remarks; ///< See ParseResult.

    QByteArray deviceWords, moduleWords; ///< What a search looks through: a line of searchForm() for each text.
};

/// A search, in which blanks, dashes and letter case do not matter.
class CatalogQuery {
public:
    explicit CatalogQuery(const QString& text);

    /// Every word is in the names, the family, the order number, the file name or the hex ident.
    bool matchesDevice(const CatalogEntry& entry) const;
    /// That, or the rest of the words stand together in one of its modules.
    bool matches(const CatalogEntry& entry) const;

private:
    QByteArrayList m_words;
};

struct CatalogSource {
    QStringList folders;                ///< Searched with their subfolders.
    QString language;                   ///< Two letters, such as "en".
    Encoding encoding = Encoding::Auto; ///< For GSD files that have no choice of their own.
};

using Catalog = std::vector<CatalogEntry>;

/// A broken file becomes a Broken entry and never hides others. Entries are sorted by vendor and model.
Catalog scanCatalog(const CatalogSource& source, const Job& job = {});
/// The first slave with this ident number, or null.
const CatalogEntry* findByIdent(const Catalog& catalog, int ident);

/// The user's own folder, which imports go into.
QString userGsdFolder();
/// By the file name alone: .gsd, .gse and so on, or GSDML*.xml.
bool isDeviceFileName(const QString& path);
/// The device files in `folder` and below, sorted. Throws Error past maxCatalogFiles.
QStringList findDeviceFiles(const QString& folder, const Job& job = {});

} // namespace pb::gsd
