// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/catalog.h"
#include "views/parts/worker.h"

namespace pb::views {

/// The device catalog, read in the background from the built-in examples, the user's folder and any further ones.
class CatalogStore : public QObject {
    Q_OBJECT

public:
    /// Never null.
    const std::shared_ptr<const gsd::Catalog>& catalog() const { return m_catalog; }

    bool isLoading() const { return m_worker.isRunning(); }

    /// Why the last reading failed as a whole; usually empty.
    const QString& failure() const { return m_failure; }

    void reload();

    // Settings that last. Changing one reads the catalog again.
    static QStringList extraFolders();
    void setExtraFolders(const QStringList& folders);
    static Encoding encoding();
    static Encoding encodingOf(const QString& path);
    void setEncoding(Encoding encoding);
    static bool showsVendorKeywords();
    static void setShowsVendorKeywords(bool on);

Q_SIGNALS:
    void changed();

private:
    std::shared_ptr<const gsd::Catalog> m_catalog = std::make_shared<gsd::Catalog>();
    QString m_failure;
    Worker m_worker;
};

} // namespace pb::views
