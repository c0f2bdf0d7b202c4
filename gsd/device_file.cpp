// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/device_file.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QRegularExpression>

#include "text/encoding_choice.h"
#include "text/near_name.h"

namespace pb::gsd {

DeviceFilePtr makeDeviceFile(const QString& path, QString text) {
    if (text.count(u'\n') < 2)
        text.replace(u'\r', u'\n');
    // Editors trim lines, and that must not change the digest of a file embedded in a project.
    static const QRegularExpression trailingBlanks(uR"((?<![ \t])[ \t]++$)"_s, QRegularExpression::MultilineOption);
    text = withoutControls(std::move(text)).remove(trailingBlanks);
    const QByteArray utf8 = text.toUtf8();
    ParseResult parsed = parseGsd(utf8, path, Encoding::Utf8);
    throwFirstError(parsed.problems);
    if (parsed.device.isMaster())
        throw Error(Tr::tr("%1 describes a master, which cannot be added as a slave.", path));
    const QString id = QString::fromLatin1(QCryptographicHash::hash(utf8, QCryptographicHash::Sha256).toHex().left(16));
    return std::make_shared<DeviceFile>(DeviceFile{QFileInfo(path).fileName(), text, id, std::move(parsed.device)});
}

DeviceFilePtr loadDeviceFile(const QString& path, Encoding encoding) {
    if (path.endsWith(u".xml", Qt::CaseInsensitive))
        throw Error(Tr::tr("%1 is a PROFINET device file (GSDML). It cannot be used on a PROFIBUS line.", path));
    return makeDeviceFile(path, decodeText(readFile(path, maxGsdBytes), encoding));
}

Encoding encodingOfFile(const QString& path, Encoding general) {
    QFile file(path);
    const bool hasChoice = general != Encoding::Auto && file.open(QIODevice::ReadOnly) &&
                           chosenEncoding(file.read(maxGsdBytes)) != Encoding::Auto;
    return hasChoice ? Encoding::Auto : general;
}

ParseResult readGsd(const QString& path, Encoding encoding) {
    try {
        return parseGsd(readFile(path, maxGsdBytes), path, encoding);
    } catch (const std::exception&) {
        return {{}, {currentError().problem()}};
    }
}

int findModule(const Device& device, const QString& nameOrNumber) {
    const QString wanted = nameOrNumber.trimmed();
    const auto& modules = device.modules;
    if (const auto exact = std::ranges::find(modules, wanted, &Module::name); exact != modules.end()) {
        const auto twin = std::find_if(exact, modules.end(),
                                       [&](const Module& m) { return m.name == wanted && m.cfg != exact->cfg; });
        if (twin != modules.end())
            throw Error(Tr::tr("Several modules are named \"%1\", such as #%2 (%3) and #%4 (%5). Give the number.",
                               wanted, exact - modules.begin() + 1, spacedHex(exact->cfg), twin - modules.begin() + 1,
                               spacedHex(twin->cfg)));
        return int(exact - modules.begin());
    }
    if (wanted.startsWith(u'#'))
        return int(parseRanged(Tr::tr("Module number"), wanted.mid(1), 1, std::ssize(modules))) - 1;
    QStringList names;
    for (const Module& module : modules)
        names << module.name;
    const Error error(Tr::tr("%1 has no module \"%2\".", device.model, wanted));
    if (const auto nearest = nearestName(wanted, names))
        throw error.followedBy(Tr::tr("Did you mean \"%1\" (#%2)?", names[*nearest], *nearest + 1));
    throw error.followedBy(Tr::tr("The catalog lists its modules."));
}

} // namespace pb::gsd
