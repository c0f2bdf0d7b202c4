// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/files.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStandardPaths>

#include <cerrno>
#include <system_error>

namespace pb {
namespace {

/// Qt 6.4 calls some failed writes "Unknown error".
QString causeOf(const QFileDevice& file) {
    return errno == ENOSPC || errno == EFBIG ? QString::fromStdString(std::generic_category().message(errno))
                                             : file.errorString();
}

} // namespace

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
    saveFileInParts(path, [&](const ByteSink& sink) { sink(content); });
}

void saveFileInParts(const QString& path, const std::function<void(const ByteSink&)>& write) {
    QSaveFile file(path);
    const auto require = [&](bool done) {
        if (!done)
            throw Error(Tr::tr("Cannot save %1: %2. An earlier file of that name is unchanged.", path, causeOf(file)));
    };
    errno = 0;
    require(file.open(QIODevice::WriteOnly));
    write([&](QByteArrayView part) { require(file.write(part.data(), part.size()) == part.size()); });
    // Qt 6.4 commits even when its last buffer could not be written, so that is checked first.
    require(file.flush() && file.commit());
}

QString realPath(const QString& path) {
    const QFileInfo file(path);
    if (path.isEmpty() || file.exists())
        return file.canonicalFilePath();
    return file.isSymbolicLink() ? file.symLinkTarget() : file.absoluteFilePath();
}

QString chosenHome() {
    return QDir::fromNativeSeparators(qEnvironmentVariable("PBSTUDIO_HOME"));
}

QString userFolderPath(const QString& name) {
    const QString home = chosenHome();
    return (home.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) : home) + u'/' + name;
}

QString userFolder(const QString& name) {
    QString path = userFolderPath(name);
    QDir().mkpath(path);
    return path;
}

QString safeFileName(const QString& text) {
    static const QRegularExpression forbidden(uR"([\x00-\x1F<>:"/\\|?*]|^\.|[. ]$)"_s);
    static const QRegularExpression device(uR"(^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    // File systems count bytes, and saving adds to the name for a moment.
    constexpr qsizetype maxNameBytes = 200;
    QString name = text.right(120);
    while (name.toUtf8().size() > maxNameBytes || (!name.isEmpty() && name[0].isLowSurrogate()))
        name.remove(0, 1);
    name.replace(forbidden, u"_"_s);
    return name.isEmpty() || device.match(name).hasMatch() ? u'_' + name : name;
}

} // namespace pb
