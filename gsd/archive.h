// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <memory>
#include <optional>

struct archive;

namespace pb::gsd {

/// In lower case, without the dot.
const QStringList& archiveSuffixes();

/// Reads a zip, 7z, RAR, cab, ISO or tar archive from memory, entry by entry. It may be compressed as a whole, or stand
/// behind the program that unpacks it. That program is never run.
class Archive {
public:
    struct Entry {
        QString name;     ///< Only the last part of its path, so that no entry can leave a folder.
        QString folder;   ///< The rest of that path.
        qint64 bytes = 0; ///< As the archive announces it.
    };

    /// Whether it starts as an archive or a Windows program does.
    static bool mayBeOne(QByteArrayView content);

    /// Throws Error unless it is an archive. `content` must outlive it, and `path` serves messages.
    Archive(QByteArrayView content, QString path);

    /// Empty at the end. Throws Error if the archive is damaged from here on.
    std::optional<Entry> next();
    /// The entry that next() gave last. Throws Error if it cannot be unpacked, or is larger than `limit` bytes.
    QByteArray unpack(qint64 limit);
    /// Whether entries must be unpacked even to be skipped.
    bool isSolid() const;

    QString pathOf(const Entry& entry) const { return m_path + u'/' + entry.name; }

private:
    /// Reads the first header. False if there is no archive here.
    bool open(QByteArrayView content);
    bool readHeader();
    QString causeOfFailure() const;

    QString m_path;
    std::unique_ptr<archive, int (*)(archive*)> m_reader;
    std::optional<Entry> m_entry;
    bool m_isEncrypted = false, m_hasHandedOut = false;
};

} // namespace pb::gsd
