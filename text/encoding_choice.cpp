// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/encoding_choice.h"

#include "text/files.h"

#include <QCryptographicHash>
#include <QDir>

namespace pb {
namespace {

/// One for each file size, so that hardly any file has to be hashed to learn that it has no choice.
QDir choiceFolder(QByteArrayView content) {
    return userFolderPath(u"encodings/"_s + QString::number(content.size()));
}

QString choicePath(QByteArrayView content) {
    const QByteArray digest = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
    return choiceFolder(content).filePath(QString::fromLatin1(digest.left(32)));
}

} // namespace

Encoding chosenEncoding(QByteArrayView content) {
    if (!choiceFolder(content).exists())
        return Encoding::Auto;
    QFile file(choicePath(content));
    const QByteArray name = file.open(QIODevice::ReadOnly) ? file.read(40).trimmed() : QByteArray();
    return Encoding(encodingNames().indexOf(QString::fromLatin1(name)) + 1);
}

void chooseEncoding(QByteArrayView content, Encoding encoding) {
    if (encoding == Encoding::Auto) {
        QFile::remove(choicePath(content));
        return;
    }
    choiceFolder(content).mkpath(u"."_s);
    saveFile(choicePath(content), encodingNames()[int(encoding) - 1].toLatin1());
}

} // namespace pb
