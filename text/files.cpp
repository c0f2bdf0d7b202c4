// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/files.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStandardPaths>

namespace pb {

QByteArray readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw Error(Tr::tr("Cannot read %1: %2.", path, file.errorString()));
    QByteArray content;
    if (file.size() <= limit)
        content = file.read(file.size() > 0 ? file.size() : limit + 1); // A pipe has no size.
    if (file.size() > limit || content.size() > limit)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", path, limit / mebibyte));
    if (file.error() != QFile::NoError)
        throw Error(Tr::tr("Cannot read %1: %2.", path, file.errorString()));
    return content;
}

void saveFile(const QString& path, QByteArrayView content) {
    QSaveFile file(path);
    // Qt 6.4 commits even when its last buffer could not be written, so that is checked first.
    if (!file.open(QIODevice::WriteOnly) || file.write(content.data(), content.size()) != content.size() ||
        !file.flush() || !file.commit())
        throw Error(Tr::tr("Cannot save %1: %2. An earlier file of that name is unchanged.", path, file.errorString()));
}

QString userFolderPath(const QString& name) {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + u'/' + name;
}

QString userFolder(const QString& name) {
    QString path = userFolderPath(name);
    QDir().mkpath(path);
    return path;
}

QString safeFileName(const QString& text) {
    static const QRegularExpression forbidden(uR"([\x00-\x1F<>:"/\\|?*]|^\.|[. ]$)"_s);
    static const QRegularExpression device(uR"(^(con|prn|aux|nul|com\d|lpt\d)(\.|$))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    const QString name = text.right(120).replace(forbidden, u"_"_s);
    return name.isEmpty() || device.match(name).hasMatch() ? u'_' + name : name;
}

} // namespace pb
