// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/file_kind.h"

#include "text/encoding.h"

#include <QFileInfo>
#include <QHash>
#include <QRegularExpression>

namespace pb {
namespace {

constexpr qsizetype kindHeadBytes = 65536;

} // namespace

QString suffixOfContent(QByteArrayView content) {
    static const QRegularExpression xmlRoot(uR"(^\s*(?>(?:<\?.*?\?>|<!--.*?-->)\s*)*<([\w-]+))"_s,
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression gsdMarker(uR"((^|[\r\n])[ \t]*#Profibus_DP\s)"_s,
                                              QRegularExpression::CaseInsensitiveOption);
    static const QHash<QString, QString> suffixOfRoot{
        {u"pbstudio-project"_s, u"pbproj"_s},        {u"pbstudio-rbcm-plan"_s, u"pbplan"_s},
        {u"pbstudio-profinet-product"_s, u"pbpn"_s}, {u"pbstudio-loop-check"_s, u"pbloop"_s},
        {u"pbstudio-firmware"_s, u"pbfw"_s},         {u"pbstudio-profile"_s, u"xml"_s},
        {u"pbstudio-parameters"_s, u"pbpar"_s},      {u"ISO15745Profile"_s, u"gsdml"_s}};
    const QString head = decodeText(content.first(std::min(content.size(), kindHeadBytes)));
    if (content.startsWith("SQLite format 3") || head.startsWith(uR"({"format":"pbstudio-recording")"))
        return u"pbrec"_s;
    if (const auto root = xmlRoot.match(head); root.hasMatch())
        return suffixOfRoot.value(root.captured(1));
    return gsdMarker.match(head).hasMatch() ? u"gsd"_s : QString();
}

void refuseOtherKind(const QString& path, const QString& suffix) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return;
    if (const QString found = suffixOfContent(file.read(kindHeadBytes)); !found.isEmpty() && found != suffix)
        throw Error(
            Tr::tr("%1 holds another kind of file (%2), which would be lost. Choose another name.", path, found),
            Error::Kind::Usage);
}

} // namespace pb
