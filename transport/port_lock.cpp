// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/port_lock.h"

#include "text/files.h"
#include "transport/register_link.h"

#include <QDir>

namespace pb::transport {

/// Linux lets two programs open one port, and they would then get each other's replies.
std::unique_ptr<QLockFile> lockPort(const QString& port) {
    const QString canonical = QFileInfo(port).canonicalFilePath();
    auto lock = std::make_unique<QLockFile>(
        QDir::temp().filePath(safeFileName(u"pbstudio-%1.lock"_s.arg(canonical.isEmpty() ? port : canonical))));
    lock->setStaleLockTime(0);
    if (!lock->tryLock() && lock->error() == QLockFile::LockFailedError)
        throw LinkFailure(LinkFailure::Cause::Unreachable,
                          Tr::tr("Cannot open the serial port %1: %2.", port, Tr::tr("another program is using it")));
    return lock;
}

} // namespace pb::transport
