// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/files.h"

#include <memory>

class QLockFile;

namespace pb {

/// One of the XML formats that users edit.
struct DocumentKind {
    const char* suffix; ///< Without its dot.
    qint64 maxBytes;
    /// Parses content and writes it anew, which shows what saving keeps of it. Throws Error.
    QByteArray (*rewrite)(QByteArrayView content, const QString& fileName);
};

/// Another program has written the file since it was read or saved here.
class ChangedOnDisk : public Error {
public:
    using Error::Error;
};

/// A document's file, for pbctl and every editor. It is a value, so a copy can do the work on another thread.
class DocumentFile {
public:
    enum class Replace { IfUnchanged, Always };
    using Lock = std::shared_ptr<QLockFile>;

    /// Without a path, the document was never saved.
    explicit DocumentFile(const DocumentKind& kind, const QString& path = {}) : m_kind(kind), m_path(realPath(path)) {}

    const DocumentKind& kind() const { return m_kind; }

    /// The real one, behind any symbolic link.
    const QString& path() const { return m_path; }

    /// Keeps our other programs from saving while the result lives. Null if one of them holds the lock.
    [[nodiscard]] Lock tryLock();
    /// Waits for the lock, so it is not for the GUI thread. Throws Error after a minute, or when `job` is cancelled
    /// while the lock is held elsewhere.
    [[nodiscard]] Lock lock(const Job& job = {});
    /// Throws Error.
    QByteArray read();
    /// Atomic. Refuses to replace another kind of file, and throws ChangedOnDisk as `replace` says. If the old file
    /// held something that the format does not keep, it stays as a backup, and the result tells the user so.
    /// It waits as lock() does.
    [[nodiscard]] QString save(const QByteArray& content, Replace replace = Replace::IfUnchanged, const Job& job = {});

private:
    bool wouldLosePartOf(const QByteArray& old) const;
    QString keepBackup(const QByteArray& old) const;

    DocumentKind m_kind;
    QString m_path;
    QByteArray m_digest; ///< Of the content as it was last read or saved here.
    std::weak_ptr<QLockFile> m_lock;
};

} // namespace pb
