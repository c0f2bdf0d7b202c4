// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/recovery.h"

#include "views/parts/listen.h"

#include <QDateTime>
#include <QDir>
#include <QUuid>
#include <QXmlStreamReader>

namespace pb::views {
namespace {

QDir recoveryFolder() {
    return userFolder(u"recovery"_s);
}

QString originPath(const QString& copyPath) {
    return copyPath + u".origin"_s;
}

QString lockPath(const QString& copyPath) {
    return copyPath + u".lock"_s;
}

} // namespace

bool Recovery::Leftover::isOlderThanOriginal() const {
    return QFileInfo(originalPath).lastModified() > QFileInfo(copyPath).lastModified();
}

QString Recovery::Leftover::title() const {
    QFile copy(copyPath);
    QXmlStreamReader start(copy.open(QIODevice::ReadOnly) ? copy.read(4096) : QByteArray());
    const QString name = start.readNextStartElement() ? start.attributes().value(u"name"_s).toString() : QString();
    return name.isEmpty() ? Tr::tr("Untitled") : name;
}

Recovery::Recovery(EditedFile& edited, Milliseconds delay)
    : m_edited(edited), m_copyPath(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + u'.' +
                                                             QLatin1StringView(edited.file.kind().suffix))),
      m_lock(lockPath(m_copyPath)) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    listen(&m_timer, &QTimer::timeout, this, &Recovery::update);
    const auto schedule = [this] {
        if (!m_timer.isActive())
            m_timer.start();
    };
    listen(&edited.undoStack(), &QUndoStack::indexChanged, this, schedule);
    listen(&edited.undoStack(), &QUndoStack::cleanChanged, this, schedule);
}

Recovery::~Recovery() {
    m_worker.reset(); // A write under way must not bring the copy back.
    discard({m_copyPath});
}

void Recovery::update() {
    if (m_worker->isRunning()) {
        m_timer.start();
    } else if (m_edited.undoStack().isClean()) {
        discard({m_copyPath});
    } else {
        if (!m_lock.isLocked())
            m_lock.tryLock();
        const auto write = [content = m_edited.frozenContent(), original = m_edited.file.path(),
                            copy = m_copyPath](const Job&, const Worker::Post&) {
            saveFile(originPath(copy), original.toUtf8());
            saveFile(copy, content());
        };
        m_worker->start(write, [this](const Error* error) {
            if (!std::exchange(m_failing, error != nullptr) && error)
                Q_EMIT failed(Tr::tr("Autosave does not work, so save your work yourself. %1", error->message()));
        });
    }
}

std::vector<Recovery::Leftover> Recovery::leftovers() const {
    std::vector<Leftover> found;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList(
             {u"*."_s + QLatin1StringView(m_edited.file.kind().suffix)}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockPath(copy.filePath()));
        lock.setStaleLockTime(0); // Only a dead owner frees it, not age.
        QFile origin(originPath(copy.filePath()));
        if (lock.tryLock())
            found.push_back(
                {copy.filePath(), origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString()});
    }
    return found;
}

void Recovery::discard(const Leftover& leftover) {
    QFile::remove(leftover.copyPath);
    QFile::remove(originPath(leftover.copyPath));
}

void Recovery::restore(const Leftover& leftover) {
    DocumentFile original(m_edited.file.kind(), leftover.originalPath);
    // Left unread, a newer original counts as changed by another program, and saving asks first.
    if (QFile::exists(original.path()) && !leftover.isOlderThanOriginal())
        original.read();
    m_edited.parse(readFile(leftover.copyPath, original.kind().maxBytes), leftover.copyPath, original)();
    m_edited.undoStack().resetClean();
    // The copy becomes ours, so that a second crash loses nothing either.
    discard({m_copyPath});
    m_lock.tryLock();
    QFile::rename(originPath(leftover.copyPath), originPath(m_copyPath));
    QFile::rename(leftover.copyPath, m_copyPath);
}

} // namespace pb::views
