// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/image.h"

#include "firmware_update/records.h"
#include "text/encoding.h"

#include <QRegularExpression>

namespace pb::firmware {
namespace {

using namespace std::string_view_literals;

/// The name of a container that is known by its first bytes, or nothing.
QString containerName(QByteArrayView content) {
    constexpr std::array<std::pair<std::string_view, const char*>, 13> signatures{{{"PK\x03\x04"sv, "zip"},
                                                                                   {"PK\x05\x06"sv, "zip"},
                                                                                   {"Rar!\x1A\x07"sv, "RAR"},
                                                                                   {"7z\xBC\xAF\x27\x1C"sv, "7z"},
                                                                                   {"\x1F\x8B\x08"sv, "gzip"},
                                                                                   {"\xFD\x37zXZ\0"sv, "xz"},
                                                                                   {"BZh9"sv, "bzip2"},
                                                                                   {"\x7F\x45LF"sv, "ELF"},
                                                                                   {"MZ\x90\0"sv, "EXE"},
                                                                                   {"%PDF-"sv, "PDF"},
                                                                                   {"DfuSe"sv, "DFU"},
                                                                                   {"UF2\n"sv, "UF2"},
                                                                                   {"\x89PNG"sv, "PNG"}}};
    const std::string_view bytes(content.data(), size_t(content.size()));
    for (const auto& [signature, name] : signatures)
        if (bytes.starts_with(signature))
            return QString::fromLatin1(name);
    constexpr size_t tarMagicOffset = 257;
    return bytes.size() > tarMagicOffset && bytes.substr(tarMagicOffset).starts_with("ustar") ? u"tar"_s : QString();
}

/// Machine code is full of control bytes, and erased flash of FF; text has neither.
bool isText(QByteArrayView content) {
    const Encoding encoding = guessEncoding(content.first(std::min<qsizetype>(content.size(), 4096))).encoding;
    const bool isWide = encoding == Encoding::Utf16;
    const QString text = decodeText(content, isWide ? encoding : Encoding::Windows1252);
    const auto controls = std::ranges::count_if(text, [](QChar c) { return c < u' ' && !c.isSpace() && c != u'\x1A'; });
    const auto ascii = std::ranges::count_if(text, [](QChar c) { return c.unicode() < 0x7F; });
    const bool hasLines = text.contains(u'\n') || text.contains(u'\r');
    const bool isWellFormed = !isWide && content.isValidUtf8();
    return !text.isEmpty() && controls <= text.size() / 1000 &&
           (isWellFormed || ascii > text.size() / 2 || (!isWide && hasLines && !content.contains('\xFF')));
}

Error notAnImage(const QString& fileName, const QString& format) {
    return Error(Tr::tr("%1 is no firmware image, but a file of the kind \"%2\". Take the binary, Intel HEX or "
                        "S-record file that it holds or was made for.",
                        fileName, format));
}

Bytes parseTextImage(const QString& text, const QString& fileName) {
    static const QRegularExpression firstRecord(uR"((?:^|[\r\n])[ \t]*(:|[Ss]\d)[0-9A-Fa-f]{8})"_s);
    static const QRegularExpression tiAddress(uR"(^\s*@[0-9A-Fa-f]{4})"_s);
    if (text.left(400).contains(u"<pbstudio-firmware"))
        throw Error(Tr::tr("%1 is a firmware package already.", fileName));
    if (const auto record = firstRecord.match(text); record.hasMatch())
        return record.captured(1) == u":" ? parseIntelHex(text, fileName) : parseSRecords(text, fileName);
    throw notAnImage(fileName, tiAddress.match(text).hasMatch() ? u"TI-TXT"_s : Tr::tr("text"));
}

} // namespace

Bytes parseImage(QByteArrayView content, const QString& fileName) {
    static const QRegularExpression textName(uR"(\.(i?hex|srec|s19|s28|s37|mot)$)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression textStart(uR"(^\s*(:|S\d)[0-9A-Fa-f]{10})"_s);
    if (const QString container = containerName(content); !container.isEmpty())
        throw notAnImage(fileName, container);
    // Records with damaged bytes among them must not pass for a binary either.
    const bool claimsText =
        textName.match(fileName).hasMatch() ||
        textStart.match(decodeText(content.first(std::min<qsizetype>(content.size(), 200)))).hasMatch();
    Bytes image = !content.isEmpty() && (claimsText || isText(content)) ? parseTextImage(decodeText(content), fileName)
                                                                        : toBytes(content);
    if (image.empty())
        throw Error(Tr::tr("%1 holds no data.", fileName));
    if (std::ssize(image) > maxImageBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", fileName, maxImageBytes / mebibyte));
    return image;
}

Bytes loadImage(const QString& path) {
    return parseImage(readFile(path, maxFirmwareFileBytes), path);
}

} // namespace pb::firmware
