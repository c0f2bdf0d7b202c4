// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <memory>

struct zip;

namespace pb::gsd {

/// A zip archive in memory, since Qt opens any path on any platform and libzip does not.
class Archive {
public:
    struct Entry {
        qint64 index = 0;
        QString name; ///< Only the last part of its path, so that no entry can leave a folder.
        qint64 bytes = 0;
    };

    /// Throws Error unless it is an archive. `path` serves messages.
    Archive(QByteArray content, QString path);

    std::vector<Entry> entries() const;

    QString pathOf(const Entry& entry) const { return m_path + u'/' + entry.name; }

    /// Throws Error if the entry is damaged or larger than `limit` bytes.
    QByteArray unpack(const Entry& entry, qint64 limit) const;

private:
    QByteArray m_content;
    QString m_path;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
};

} // namespace pb::gsd
