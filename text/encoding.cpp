// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/encoding.h"

#include <QStringDecoder>

#include <algorithm>
#include <bit>

#include "text/code_page_guess.h"
#include "text/encoding_choice.h"
#include "text/os_code_page.h"

namespace pb {
namespace {

struct CodePage {
    Encoding encoding;
    const char* icuName;
    unsigned number;
    const char* declaredAs; ///< In lower case, without dashes and underscores.
};

constexpr std::array<CodePage, 6> codePages{
    {{Encoding::Gbk, "GB18030", 54936, "gbk gb2312 gb18030 cp936 windows936"},
     {Encoding::Windows1250, "windows-1250", 1250, "windows1250 cp1250"},
     {Encoding::Windows1251, "windows-1251", 1251, "windows1251 cp1251"},
     {Encoding::Big5, "windows-950", 950, "big5 cp950 windows950"},
     {Encoding::ShiftJis, "windows-932", 932, "shiftjis sjis cp932 windows932 windows31j"},
     {Encoding::Windows949, "windows-949", 949, "euckr ksc56011987 cp949 windows949"}}};

struct Utf8Count {
    qsizetype valid = 0, broken = 0; ///< Sequences of several bytes, and stray bytes.
};

Utf8Count countUtf8(QByteArrayView data) {
    Utf8Count count;
    for (qsizetype i = nextHighByte(data, 0); i < data.size(); i = nextHighByte(data, i)) {
        const qsizetype length = std::min<qsizetype>(std::countl_one(uint8_t(data[i])), data.size() - i);
        const bool ok = data.sliced(i, length).isValidUtf8();
        ++(ok ? count.valid : count.broken);
        i += ok ? length : 1;
    }
    return count;
}

bool steersOutput(QChar c) {
    const bool reorders = (c >= QChar(0x202A) && c <= QChar(0x202E)) || (c >= QChar(0x2066) && c <= QChar(0x2069));
    return reorders || c.category() == QChar::Other_Control || c == QChar::LineSeparator ||
           c == QChar::ParagraphSeparator;
}

bool hasUtf16Mark(QByteArrayView data) {
    return data.startsWith("\xFF\xFE") || data.startsWith("\xFE\xFF");
}

/// Zero bytes at even (0) or odd (1) offsets of the first lines.
int zerosAt(QByteArrayView data, int parity) {
    int zeros = 0;
    for (qsizetype i = parity; i < std::min<qsizetype>(data.size(), 200); i += 2)
        zeros += data[i] == 0 ? 1 : 0;
    return zeros;
}

} // namespace

const QStringList& encodingNames() {
    static const QStringList names =
        u"UTF-8 UTF-16 Windows-1252 GBK Windows-1250 Windows-1251 Big5 Shift-JIS Windows-949"_s.split(u' ');
    return names;
}

Problems EncodingGuess::doubts(const QString& fileName) const {
    if (isSure)
        return {};
    return {{Severity::Warning,
             Tr::tr("The text was read as %1, which is a guess. If it is garbled, choose the encoding of this file.",
                    encodingNames()[int(encoding) - 1]),
             {fileName}}};
}

EncodingGuess guessEncoding(QByteArrayView data, Encoding wanted) {
    if (data.startsWith("\xEF\xBB\xBF"))
        return {Encoding::Utf8, wanted != Encoding::Auto || data.isValidUtf8()};
    if (hasUtf16Mark(data))
        return {Encoding::Utf16};
    if (wanted != Encoding::Auto)
        return {wanted};
    if (std::abs(zerosAt(data, 0) - zerosAt(data, 1)) > std::min<qsizetype>(data.size(), 200) / 8)
        return {Encoding::Utf16};
    const Utf8Count utf8 = countUtf8(data);
    if (utf8.valid + utf8.broken == 0)
        return {Encoding::Utf8};
    if (const Encoding chosen = chosenEncoding(data); chosen != Encoding::Auto)
        return {chosen};
    // A few damaged bytes do not make UTF-8 another encoding: those seldom form valid sequences by chance.
    if (utf8.valid >= 4 * utf8.broken)
        return {Encoding::Utf8, utf8.broken == 0};
    EncodingGuess guess = guessCodePage(data);
    const bool isLatin = guess.encoding == Encoding::Windows1252 || guess.encoding == Encoding::Windows1250;
    if (utf8.valid >= utf8.broken && (isLatin || !guess.isSure))
        return {Encoding::Utf8, false};
    guess.isSure = guess.isSure && utf8.valid < utf8.broken;
    return guess;
}

QString decodeWindows1252(QByteArrayView data) {
    static constexpr char16_t row80[] = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(data);
    for (qsizetype i = nextHighByte(data, 0); i < data.size(); i = nextHighByte(data, i + 1))
        if (uint8_t(data[i]) < 0xA0)
            text[i] = row80[uint8_t(data[i]) - 0x80];
    return text;
}

QString decodeText(QByteArrayView data, Encoding wanted) {
    const Encoding encoding = guessEncoding(data, wanted).encoding;
    if (const auto* page = std::ranges::find(codePages, encoding, &CodePage::encoding); page != codePages.end()) {
        const bool endsInCtrlZ = data.endsWith('\x1A');
        if (const auto text = decodeCodePage(data.chopped(endsInCtrlZ ? 1 : 0), page->icuName, page->number))
            return *text;
        return decodeWindows1252(data);
    }
    switch (encoding) {
    case Encoding::Utf16: {
        const bool bigEndian = hasUtf16Mark(data) ? data.startsWith("\xFE") : zerosAt(data, 0) > zerosAt(data, 1);
        return QStringDecoder(bigEndian ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE).decode(data);
    }
    case Encoding::Windows1252:
        return decodeWindows1252(data);
    default:
        return QStringDecoder(QStringDecoder::Utf8).decode(data);
    }
}

std::optional<QString> decodeDeclared(QByteArrayView data, const QByteArray& name) {
    const QByteArray plain = name.toLower().replace('-', "").replace('_', "");
    if (QByteArrayList{"iso88591", "latin1", "windows1252", "cp1252"}.contains(plain))
        return decodeWindows1252(data);
    for (const CodePage& page : codePages)
        if (QByteArray(page.declaredAs).split(' ').contains(plain))
            return decodeCodePage(data, page.icuName, page.number);
    constexpr unsigned iso8859Pages = 28590;
    return decodeCodePage(data, name.constData(),
                          plain.startsWith("iso8859") ? iso8859Pages + plain.mid(7).toUInt() : 0);
}

QString withoutControls(QString text) {
    text.removeIf([](QChar c) {
        return (c < u' ' && c != u'\t' && c != u'\n') || c == QChar::ByteOrderMark || c.unicode() >= 0xFFFE;
    });
    return text;
}

QString oneLine(QString text) {
    std::replace_if(text.begin(), text.end(), steersOutput, u' ');
    return text;
}

QString printable(QString text) {
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c != u'\n' && c != u'\t' && steersOutput(c); }, u' ');
    return text;
}

} // namespace pb
