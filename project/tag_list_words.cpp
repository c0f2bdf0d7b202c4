// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/tag_list_words.h"

#include <QHash>
#include <QRegularExpression>

namespace pb::project {
namespace {

using Synonyms = QHash<QString, QString>;

/// Each entry is a key, followed by the other words for it.
Synonyms synonymsOf(const QStringList& entries) {
    Synonyms synonyms;
    for (const QString& entry : entries) {
        const QStringList words = entry.split(u' ');
        for (QString word : words)
            synonyms[word.remove(u'-')] = words.front();
    }
    return synonyms;
}

/// In lower case, and without blanks and punctuation: "Bit no." becomes "bitno".
QString plainWord(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KC).toLower();
    plain.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    return plain;
}

} // namespace

QString keyOfHeading(const QString& heading) {
    static const Synonyms keys = synonymsOf({
        u"station stationno stationnumber stationaddress slave slaveaddress dpaddress node 站 站号 站点 站地址 从站 从站地址"_s,
        u"slot slotno slotnr slotnumber steckplatz 槽 槽号 插槽 插槽号"_s,
        u"module modulename modul baugruppe 模块"_s,
        u"direction dir io inout inputoutput richtung 方向 输入输出"_s,
        u"byte byteno bytenr bytenumber byteoffset byteinmodule 字节 字节偏移 字节号"_s,
        u"bit bitno bitnr bitnumber bitnummer bitoffset bitindex 位 位号码 位偏移"_s,
        u"bytes 字节数"_s,
        u"name tag tagname signal signalname symbol symbolname 名称 变量 变量名 变量名称 信号 信号名称 符号"_s,
        u"type datatype typ datentyp 类型 数据类型"_s,
        u"byte-order endianness 字节顺序 字节序"_s,
        u"scale scalefactor factor faktor 比例 系数 比例系数"_s,
        u"unit units engineeringunit einheit 单位"_s,
        u"comment comments description remark remarks kommentar 注释 备注 说明 描述"_s,
        u"old-address 原地址"_s,
        u"raw-range 原始范围 原始量程"_s,
        u"range engineeringrange 量程 工程量程"_s,
    });
    return keys.value(plainWord(heading));
}

bool isInformativeHeading(const QString& heading) {
    static const QStringList headings = u"stationname stationoffset imageoffset register register4x registerhalf "
                                        u"registerbit modbusorder modbusread"_s.split(u' ');
    return headings.contains(plainWord(heading));
}

QString keyOfChoice(const Field& field, const QString& text) {
    // The types have their names in IEC 61131-3 too.
    static const Synonyms keys = synonymsOf(
        {u"in input i e eingang 输入"_s, u"out output o q a ausgang 输出"_s, u"bit bool boolean"_s, u"int8 sint"_s,
         u"uint8 usint byte"_s, u"int16 int"_s, u"uint16 uint word"_s, u"int32 dint"_s, u"uint32 udint dword"_s,
         u"int64 lint"_s, u"uint64 ulint lword"_s, u"float32 real float"_s, u"float64 lreal double"_s});
    static const QRegularExpression explanation(uR"(\s*[(（].*)"_s);
    const QString word = text.toLower().remove(explanation);
    for (const Choice& choice : field.choices)
        if (word == choice.label.toLower().remove(explanation) || keys.value(word) == choice.key)
            return choice.key;
    return text;
}

} // namespace pb::project
