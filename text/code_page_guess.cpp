// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/code_page_guess.h"

#include <QRegularExpression>
#include <algorithm>
#include <cstring>

namespace pb {
namespace {

// Points for one character of two bytes; a character of one byte gets half.
constexpr int commonPoints = 8, usualPoints = 2, rarePoints = -2, impossiblePoints = -8;

/// The bytes around those outside ASCII. A row of one repeated byte is a drawn line, and is left out.
QByteArray sampleOf(QByteArrayView data) {
    constexpr qsizetype maxSampleBytes = 8192, contextBytes = 2;
    QByteArray sample;
    for (qsizetype i = nextHighByte(data, 0); i < data.size() && sample.size() < maxSampleBytes;
         i = nextHighByte(data, i)) {
        const qsizetype first = i;
        qsizetype last = i;
        for (; i < data.size() && i <= last + 2 * contextBytes && i - first < maxSampleBytes; ++i)
            last = uint8_t(data[i]) >= 0x80 ? i : last;
        const QByteArrayView run = data.sliced(first, last + 1 - first);
        const qsizetype from = std::max<qsizetype>(0, first - contextBytes);
        if (run.size() < 4 || run.count(run[0]) < run.size() - 1)
            sample.append(data.sliced(from, std::min(last + 1 + contextBytes, data.size()) - from)).append("  ");
    }
    return sample;
}

bool isLatinLetter(QChar c) {
    return c.isLetter() && c.script() == QChar::Script_Latin;
}

/// An alphabet's code page.
struct Alphabet {
    Encoding encoding;
    QChar::Script script;
    QStringView letters; ///< Its usual ones outside ASCII, in lower case.
};

int scoreAlphabet(const Alphabet& alphabet, const QByteArray& sample) {
    constexpr QStringView signs = u"°µ²³©®´±§ºª×½¼¾·–—‘’“”„…«»™€№\u00A0";
    const QString text = u"  "_s + decodeText(sample, alphabet.encoding) + u"  "_s;
    const bool isLatin = alphabet.script == QChar::Script_Latin;
    int score = 0;
    for (qsizetype i = 2; i < text.size() - 2; ++i) {
        const QChar c = text[i];
        if (c.unicode() < 0x80)
            continue;
        const QChar before = text[i - 1];
        const QChar after = text[i + 1];
        const bool amidHighBytes = before.unicode() >= 0x80 && after.unicode() >= 0x80;
        const bool besideHighByte = before.unicode() >= 0x80 || after.unicode() >= 0x80;
        const bool besideLatin = isLatinLetter(before) || isLatinLetter(after);
        const bool breaksCase = c.isUpper() && (before.isLower() || (before.isUpper() && after.isLower()));
        if (signs.contains(c)) {
            const bool splitsWord = c.isNumber() && c != u'²' && isLatinLetter(before) && isLatinLetter(after);
            score += (splitsWord || besideHighByte ? rarePoints : commonPoints) / 2;
        } else if (!alphabet.letters.contains(c.toLower()) || breaksCase) {
            score += (c.isLetter() ? 2 * rarePoints : impossiblePoints) / 2;
        } else if (isLatin) {
            const bool hasAsciiLetterNear = std::ranges::any_of(QStringView(text).sliced(i - 2, 5), [](QChar near) {
                return near.unicode() < 0x80 && near.isLetter();
            });
            score += (!besideHighByte                        ? commonPoints
                      : amidHighBytes || !hasAsciiLetterNear ? rarePoints
                                                             : usualPoints) /
                     2;
        } else {
            score += (besideLatin ? impossiblePoints : besideHighByte ? commonPoints - usualPoints : 0) / 2;
        }
    }
    return score;
}

/// Windows-1250 and 1252 share most letters. These bytes are letters in both, but stand where no Western word has them.
int centralEuropeanHints(const QByteArray& sample) {
    static const QRegularExpression unlikeWestern(
        u"[ìº](?=[a-z])|õ(?=[a-df-z])|ã(?=[a-df-np-z])|[øè]í|œ(?![uiUI])|(?<=[a-ln-z])³|(?<=[a-z])[¹¿]"_s);
    return int(decodeWindows1252(sample).count(unlikeWestern));
}

/// A code page of two bytes a character. Each has a first level of everyday characters, between two codes.
struct Ideographs {
    Encoding encoding;
    uint16_t firstUsual, lastUsual, firstSign, lastSign;
    uint8_t lowestTrail;
    QStringView common; ///< Frequent in device files and signal names.
};

int scoreIdeographs(const Ideographs& page, const QByteArray& sample) {
    const auto at = [&](qsizetype i) { return i >= 0 && i < sample.size() ? uint8_t(sample[i]) : uint8_t(0); };
    int score = 0;
    for (qsizetype i = nextHighByte(sample, 0); i < sample.size(); i = nextHighByte(sample, i + 2)) {
        const int code = at(i) << 8 | at(i + 1);
        const bool standsAlone = at(i - 1) < 0x80 && at(i - 2) < 0x80 && at(i + 2) < 0x80;
        const bool followsWord = at(i - 1) >= 'a' && at(i - 1) <= 'z';
        const bool isUsual = at(i + 1) >= page.lowestTrail && ((code >= page.firstUsual && code <= page.lastUsual) ||
                                                               (code >= page.firstSign && code <= page.lastSign));
        if (at(i + 1) < 0x40)
            score += impossiblePoints;
        else if (standsAlone && (at(i + 1) < 0x80 || followsWord))
            score -= commonPoints; // Just how an accented letter looks.
        else
            score += isUsual ? usualPoints : rarePoints;
    }
    for (const QChar c : decodeText(sample, page.encoding)) {
        const bool isKana = c.script() == QChar::Script_Hiragana || (c >= u'ァ' && c <= u'ー');
        if (page.common.contains(c) || (isKana && page.encoding == Encoding::ShiftJis))
            score += commonPoints - usualPoints;
        else if (c == QChar::ReplacementCharacter)
            score += impossiblePoints;
    }
    return score;
}

constexpr std::array<Alphabet, 3> alphabets{
    {{Encoding::Windows1252, QChar::Script_Latin, u"äöüßéèêëàáâãåæçìíîïñòóôõøùúûœ"},
     {Encoding::Windows1250, QChar::Script_Latin, u"äöüßéáâăąćčďęěíîĺľłńňóôőřśšşťţúůűýźżž"},
     {Encoding::Windows1251, QChar::Script_Cyrillic, u"абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє"}}};

constexpr std::array<Ideographs, 4> ideographPages{
    {{Encoding::Gbk, 0xB0A1, 0xD7F9, 0xA1A1, 0xA3FE, 0xA1,
      u"，。：（）的一是不在有中大为上个以到时用地出分对成可主动同工能下过子发后面方定行法经度电力高量理体制机使点从本"
      u"开合其前外四日数正反内线变通道输入模块字节拟温压流信号故障断报警设备置参诊短路源状态控站总接口位速转关阀门泵液"
      u"水启停止运程序器传感测试检限值型类选择允许禁无效错误系统公司科技自化网络远频率编码计保护载低名称产品版鼎实北"
      u"京"},
     {Encoding::Big5, 0xA440, 0xC67E, 0xA140, 0xA3BF, 0x40,
      u"，。：（）的一是不在有中大為上個以到時用地出分對成可主動同工能下過子發後面方定行法經度電力高量理體制機使點從本"
      u"開合其前外四日數正反內線變通道輸入模組塊字節類比溫壓流信訊號故障斷報警設備置參診短路源狀態控站總接埠位元速轉關"
      u"閥門泵液水啟停止運程序器傳感測試檢限值型選擇允許禁無效錯誤系統公司科技自化網遠頻率編碼計保護載低名稱產品版馬"
      u"達"},
     {Encoding::ShiftJis, 0x889F, 0x9872, 0x8140, 0x8396, 0x40,
      u"、。入力出温度電圧流異常断線設定値点数字信号故障警報運転停止速位置制御通状態源短絡有無効上下限計測器機株式会社"
      u"動作時間範囲選択検知過負荷水量弁開閉接続診使用自手高低"},
     {Encoding::Windows949, 0xB0A1, 0xC8FE, 0xA1A1, 0xA3FE, 0xA1,
      u"이다의는에을를가한하고지로기서사은도리자시대어스인수일정아전상부그제나적장주입력출모듈채널디털날온압류신호장단"
      u"선"
      u"설값터트진경보운속위치어통태원락유무효계측동작간범택과밸브펌프센비바워드레벨탱크오용안함없음식회산업번개폐"}}};

} // namespace

qsizetype nextHighByte(QByteArrayView data, qsizetype from) {
    for (quint64 block = 0; from + 8 <= data.size(); from += 8) {
        std::memcpy(&block, data.data() + from, 8);
        if (block & 0x8080808080808080U)
            break;
    }
    while (from < data.size() && uint8_t(data[from]) < 0x80)
        ++from;
    return from;
}

EncodingGuess guessCodePage(QByteArrayView data) {
    const QByteArray sample = sampleOf(data);
    const int western = scoreAlphabet(alphabets[0], sample);
    const int hints = centralEuropeanHints(sample);
    const auto highBytes = std::ranges::count_if(sample, [](char byte) { return uint8_t(byte) >= 0x80; });
    if (hints == 0 && western == highBytes * commonPoints / 2)
        return {Encoding::Windows1252};

    const int central = scoreAlphabet(alphabets[1], sample) + hints * commonPoints / 2;
    std::vector<std::pair<int, Encoding>> scores{central > western ? std::pair{central, Encoding::Windows1250}
                                                                   : std::pair{western, Encoding::Windows1252},
                                                 {scoreAlphabet(alphabets[2], sample), Encoding::Windows1251}};
    for (const Ideographs& page : ideographPages)
        scores.emplace_back(scoreIdeographs(page, sample), page.encoding);
    std::ranges::stable_sort(scores, std::greater(), &std::pair<int, Encoding>::first);
    const auto [best, encoding] = scores[0];
    const int lead = best - std::max(scores[1].first, 0);
    // The everyday characters of these pages share their codes, so one common character among them proves little.
    const auto isIdeographic = [](Encoding page) {
        return std::ranges::count(ideographPages, page, &Ideographs::encoding) > 0;
    };
    const bool hasRival = isIdeographic(encoding) && isIdeographic(scores[1].second) && scores[1].first > 0;
    const bool isClear = lead >= std::max(hasRival ? commonPoints : commonPoints / 2, best / 4);
    return {encoding, isClear && (encoding != Encoding::Windows1250 || central - western >= 3 * commonPoints)};
}

} // namespace pb
