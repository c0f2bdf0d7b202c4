// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/catalog_store.h"

#include "simulator/demo.h"
#include "translations/language.h"

#include "gsd/device_file.h"
#include "views/parts/preferences.h"

namespace pb::views {

void CatalogStore::reload() {
    const gsd::CatalogSource source{QStringList{simulator::demoGsdFolder(), gsd::userGsdFolder()} + extraFolders(),
                                    currentLanguage(), encoding()};
    auto result = std::make_shared<gsd::Catalog>();
    m_worker.start([=](const Job& job, const Worker::Post&) { *result = scanCatalog(source, job); },
                   [this, result](const Error* error) {
                       m_failure = error ? error->message() : QString();
                       if (!error)
                           m_catalog = result;
                       Q_EMIT changed();
                   });
    Q_EMIT changed();
}

QStringList CatalogStore::extraFolders() {
    return Preferences().value("catalog/folders").toStringList();
}

void CatalogStore::setExtraFolders(const QStringList& folders) {
    Preferences().setValue("catalog/folders", folders);
    reload();
}

Encoding CatalogStore::encoding() {
    return Encoding(std::clamp(Preferences().value("catalog/encoding").toInt(), 0, int(encodingNames().size())));
}

Encoding CatalogStore::encodingOf(const QString& path) {
    return gsd::encodingOfFile(path, encoding());
}

void CatalogStore::setEncoding(Encoding encoding) {
    Preferences().setValue("catalog/encoding", int(encoding));
    reload();
}

bool CatalogStore::showsVendorKeywords() {
    return Preferences().value("catalog/vendor-keywords").toBool();
}

void CatalogStore::setShowsVendorKeywords(bool on) {
    Preferences().setValue("catalog/vendor-keywords", on);
}

} // namespace pb::views
