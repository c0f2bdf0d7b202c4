// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/signal_import.h"

#include "project/edits.h"
#include "text/csv.h"

#include <QRegularExpression>

#include <set>

namespace pb::project {
namespace {

QStringList columnKeys(const QStringList& header) {
    QStringList keys;
    for (const QString& cell : header)
        keys << cell.toLower().simplified().replace(u' ', u'-').replace(u'_', u'-');
    return keys;
}

/// A spreadsheet may save a whole number as "3.0" or "3,00".
QString wholeNumber(QString cell) {
    static const QRegularExpression zeroDecimals(uR"((?<=\d)[.,]0{1,2}$)"_s);
    return cell.remove(zeroDecimals);
}

/// In a file with decimal commas, "1.500" most likely means 1500, so it must not pass as 1.5.
class DecimalMarks {
public:
    void check(const QString& scale, const Place& place) {
        static const QRegularExpression maybeThousands(uR"(^[-+]?[1-9]\d{0,2}\.\d{3}$)"_s);
        m_hasComma = m_hasComma || scale.contains(u',');
        if (!m_doubt && maybeThousands.match(scale).hasMatch())
            m_doubt = {Severity::Error,
                       Tr::tr("Other scales have a decimal comma, so the point in \"%1\" may mark thousands. Write "
                              "it without a thousands mark.",
                              scale),
                       place};
        if (m_hasComma && m_doubt)
            throw Error(*m_doubt);
    }

private:
    bool m_hasComma = false;
    std::optional<Problem> m_doubt;
};

/// People type what the window shows: "Input" for "in", "CDAB" for "CDAB (words swapped)".
QString keyOfChoice(const Field& field, const QString& text) {
    static const QHash<QString, QString> inAnyLanguage{
        {u"input"_s, u"in"_s}, {u"output"_s, u"out"_s}, {u"输入"_s, u"in"_s}, {u"输出"_s, u"out"_s}};
    static const QRegularExpression explanation(uR"(\s*[(（].*)"_s);
    if (field.choices.empty())
        return text;
    const QString word = text.toLower().remove(explanation);
    for (const Choice& choice : field.choices)
        if (word == choice.label.toLower().remove(explanation) || inAnyLanguage.value(word) == choice.key)
            return choice.key;
    return text;
}

using SignalPlace = std::tuple<const Slot*, int>;

void importRow(Project& project, const QStringList& keys, const QStringList& cells, std::set<SignalPlace>& taken) {
    const auto cell = [&](const QString& key) {
        const QString text = cells.value(keys.indexOf(key));
        // Chinese input methods type full-width digits and letters.
        return key == u"name" || key == u"unit" || key == u"comment" || key == u"module"
                   ? text
                   : text.normalized(QString::NormalizationForm_KC);
    };
    const auto number = [&](const QString& key) { return int(parseRanged(key, wholeNumber(cell(key)), 0, 0xFFFF)); };
    if (!cells.mid(keys.size()).join(QString()).isEmpty())
        throw Error(Tr::tr("The row has more cells than the header. Put text that holds the separator in quotes."));
    for (const QString& key : {u"direction"_s, u"byte"_s})
        if (cell(key).isEmpty())
            throw Error(Tr::tr("The column \"%1\" is empty.", key));
    Slave& slave = project.slaves[project.indexOfAddress(number(u"station"_s))];
    const int position = positionOfSlot(slave, number(u"slot"_s));
    if (const QString module = cell(u"module"_s);
        !module.isEmpty() &&
        module.simplified().compare(slave.moduleAt(position).name.simplified(), Qt::CaseInsensitive) != 0)
        throw Error(Tr::tr("The row is for \"%1\", but that slot now holds \"%2\". Export the I/O map again.", module,
                           slave.moduleAt(position).name));
    const auto fill = [&](Signal& signal) {
        for (const Field& field : fieldsOf(signal))
            if (const QString text = cell(field.key);
                !text.isEmpty() || (field.key == u"unit" && keys.contains(field.key)))
                field.set(field.kind == Field::Kind::Integer ? wholeNumber(text) : keyOfChoice(field, text));
    };
    Signal signal;
    const QString length = wholeNumber(cell(u"bytes"_s));
    if (cell(u"type"_s).isEmpty() && cell(u"bit"_s).isEmpty() &&
        !QStringList{{}, u"1"_s, u"2"_s, u"4"_s, u"8"_s}.contains(length))
        throw Error(Tr::tr("No signal has %1 bytes. Fill in the column \"type\".", length));
    signal.type = !cell(u"bit"_s).isEmpty() ? SignalType::Bit
                  : length == u"2"          ? SignalType::UInt16
                  : length == u"4"          ? SignalType::UInt32
                  : length == u"8"          ? SignalType::UInt64
                                            : SignalType::UInt8;
    fill(signal);
    if (signal.type == SignalType::Bit && cell(u"bit"_s).isEmpty())
        throw Error(Tr::tr("The type is bit, but the column \"bit\" does not say which."));
    const Slot& slot = slave.slots[position];
    int index = -1;
    for (int i = 0; i < std::ssize(slot.signals) && index < 0; ++i) {
        const Signal& old = slot.signals[i];
        const bool sameBit = (old.type == SignalType::Bit) == (signal.type == SignalType::Bit) &&
                             (old.type != SignalType::Bit || old.bit == signal.bit);
        if (old.direction == signal.direction && old.byteOffset == signal.byteOffset && sameBit &&
            !taken.contains({&slot, i}))
            index = i;
    }
    if (index >= 0)
        fill(signal = slot.signals[index]); // Columns that the file lacks keep their values.
    putSignal(slave, position, index, signal);
    taken.insert({&slot, index < 0 ? int(slot.signals.size()) - 1 : index});
    if (slot.signals.size() > 4000)
        throw Error(Tr::tr("A module holds at most %1 signals.", 4000));
}

} // namespace

int importSignals(Project& project, QByteArrayView content, const QString& fileName, Encoding encoding) {
    const QStringList needed{u"station"_s, u"slot"_s, u"direction"_s, u"byte"_s, u"name"_s};
    QStringList header;
    QStringList keys;
    DecimalMarks decimalMarks;
    std::set<SignalPlace> taken;
    readCsv(content, fileName, encoding, [&](const CsvRecord& record) {
        if (header.isEmpty()) {
            keys = record.cells.size() < needed.size() ? QStringList() : columnKeys(record.cells);
            if (std::ranges::all_of(needed, [&](const QString& key) { return keys.count(key) == 1; }))
                header = record.cells;
            return;
        }
        const Place place{fileName, record.line};
        decimalMarks.check(record.cells.value(keys.indexOf(u"scale")), place);
        if (record.cells.value(keys.indexOf(u"name")).isEmpty() || record.cells == header)
            return;
        try {
            importRow(project, keys, record.cells, taken);
        } catch (const Error& error) {
            throw Error({Severity::Error, error.message(), place});
        }
    });
    if (header.isEmpty())
        throw Error(Tr::tr("%1 has no header row with the columns %2, each once. Start from an exported I/O map.",
                           fileName, needed.join(u", ")));
    return int(taken.size());
}

} // namespace pb::project
