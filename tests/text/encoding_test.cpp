// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "text/encoding_choice.h"
#include "text/xml.h"

namespace pb::test {
namespace {

struct EncodedText {
    Encoding encoding;
    const char* text;
    const char* bytes; ///< From Python's codecs.
};

const std::vector<EncodedText> encodedTexts{
    {Encoding::Gbk, "数字量输入模块", "cafdd7d6c1bfcae4c8ebc4a3bfe9"},
    {Encoding::Gbk, "阀门 1 开到位", "b7a7c3c5203120bfaab5bdcebb"},
    {Encoding::Gbk, "冷却水温度", "c0e4c8b4cbaecec2b6c8"},
    {Encoding::Big5, "數位輸入模組", "bcc6a6ecbfe9a44abcd2b2d5"},
    {Encoding::Big5, "冷卻水溫度", "a74eab6fa4f4b7c5abd7"},
    {Encoding::ShiftJis, "デジタル入力", "83668357835e838b93fc97cd"},
    {Encoding::ShiftJis, "冷却水の温度", "97e28b70908582cc89b79378"},
    {Encoding::Windows949, "디지털 입력 모듈", "b5f0c1f6c5d020c0d4b7c220b8f0b5e2"},
    {Encoding::Windows949, "냉각수 온도", "b3c3b0a2bcf620bfc2b5b5"},
    {Encoding::Windows1251, "Модуль ввода", "cceee4f3ebfc20e2e2eee4e0"},
    {Encoding::Windows1251, "ОБРЫВ ЛИНИИ", "cec1d0dbc220cbc8cdc8c8"},
    {Encoding::Windows1251, "Насос 1", "cde0f1eef12031"},
    {Encoding::Windows1250, "Moduł wejść", "4d6f6475b32077656a9ce6"},
    {Encoding::Windows1250, "Přerušení vodiče", "50f86572759a656eed20766f6469e865"},
    {Encoding::Windows1252, "Größe in µs", "4772f6df6520696e20b573"},
    {Encoding::Windows1252, "Entrée à 20 °C", "456e7472e96520e020323020b043"},
};

QByteArray bytesOf(const EncodedText& sample) {
    return "Model_Name=\"" + QByteArray::fromHex(sample.bytes) + "\"\n";
}

} // namespace

TEST(Encoding, EachCodePageIsRecognised) {
    for (const EncodedText& sample : encodedTexts) {
        EXPECT_EQ(guessEncoding(bytesOf(sample)).encoding, sample.encoding) << sample.text;
        EXPECT_TRUE(says(decodeText(bytesOf(sample), sample.encoding), sample.text));
    }
}

TEST(Encoding, AStrayByteInUtf8IsToldOfAndAChoiceEndsTheDoubt) {
    const QByteArray content = "Größe \xB0 stray";
    EXPECT_TRUE(says(decodeText(content), "Größe"));
    EXPECT_TRUE(says(allMessages(guessEncoding(content).doubts({})), "read as UTF-8"));
    chooseEncoding(content, Encoding::Windows1251);
    EXPECT_TRUE(guessEncoding(content).isSure && guessEncoding(content).encoding == Encoding::Windows1251);
    chooseEncoding(content, Encoding::Auto);
    EXPECT_FALSE(guessEncoding(content).isSure);
}

TEST(Encoding, RareKoreanSyllablesAreNotSurelyChinese) {
    const EncodingGuess guess = guessEncoding(QByteArray::fromHex("bbf5b1d8beb820b3b6bac5"));
    EXPECT_TRUE(guess.encoding == Encoding::Windows949 || !guess.isSure);
}

TEST(Encoding, AnXmlDeclarationIsObeyed) {
    const auto nameIn = [](const QByteArray& encoding, const QByteArray& name) {
        return attribute(XmlReader("<?xml version='1.0' encoding='" + encoding + "'?><a n='" + name + "'/>", {}).root(),
                         "n");
    };
    EXPECT_EQ(nameIn("windows-1251", "a\xE4z"), u"aдz"_s);
    EXPECT_EQ(nameIn("ISO-8859-2", "\xB1"), u"ą"_s);
    EXPECT_EQ(nameIn("iso-8859-1", "ü"), u"ü"_s) << "saved again as UTF-8";
    EXPECT_TRUE(refuses([&] { nameIn("no-such", "\xE4"); }, "unknown"));
}

TEST(Encoding, TheCorpusStaysWesternWithoutDoubt) {
    SKIP_WITHOUT_CORPUS();
    for (const QJsonObject& expected : readJsonLines(corpusPath(u"gsd-expected.jsonl"_s))) {
        const QString name = expected[u"file"].toString();
        const QByteArray content = readFile(corpusPath(u"gsd/"_s + name), gsd::maxGsdBytes);
        const EncodingGuess guess = guessEncoding(content);
        EXPECT_EQ(guess.encoding, content.isValidUtf8() ? Encoding::Utf8 : Encoding::Windows1252) << name.toStdString();
        EXPECT_TRUE(guess.isSure) << name.toStdString();
    }
}

} // namespace pb::test
