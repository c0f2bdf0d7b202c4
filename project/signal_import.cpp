// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/signal_import.h"

#include "project/channels.h"
#include "project/edits.h"
#include "project/tag_list_words.h"
#include "text/csv.h"

#include <QRegularExpression>

#include <set>

namespace pb::project {
namespace {

/// A spreadsheet may save a whole number as "3.0" or "3,00".
QString wholeNumber(QString cell) {
    static const QRegularExpression zeroDecimals(uR"((?<=\d)[.,]0{1,2}$)"_s);
    return cell.remove(zeroDecimals);
}

bool mayMarkThousands(const QString& numbers) {
    static const QRegularExpression pointAndThreeDigits(uR"((^|[^\d.,]|\.\.)[1-9]\d{0,2}\.\d{3}($|[^\d]))"_s);
    return numbers.contains(u'.') && pointAndThreeDigits.match(numbers).hasMatch();
}

bool haveSamePlace(const Signal& a, const Signal& b) {
    const auto bitOf = [](const Signal& signal) { return signal.type == SignalType::Bit ? signal.bit : -1; };
    return a.direction == b.direction && a.byteOffset == b.byteOffset && bitOf(a) == bitOf(b);
}

/// In a file with decimal commas, "1.500" most likely means 1500, so it must not pass as 1.5.
class DecimalMarks {
public:
    void check(const QString& number, const Place& place) {
        m_hasComma = m_hasComma || number.contains(u',');
        if (!m_doubt && mayMarkThousands(number))
            m_doubt = {Severity::Error,
                       Tr::tr("Other numbers have a decimal comma, so the point in \"%1\" may mark thousands. Write "
                              "it without a thousands mark.",
                              number),
                       place};
        if (m_hasComma && m_doubt)
            throw Error(*m_doubt);
    }

private:
    bool m_hasComma = false;
    std::optional<Problem> m_doubt;
};

/// One row, by the keys of its columns.
class TagRow {
public:
    TagRow(const QStringList& keys, const QStringList& cells) : m_keys(keys), m_cells(cells) {}

    QString cell(const QString& key) const {
        const QString text = m_cells.value(m_keys.indexOf(key));
        const bool isFreeText = key == u"name" || key == u"unit" || key == u"comment" || key == u"module";
        // Chinese input methods type full-width digits and letters.
        return isFreeText ? text : text.normalized(QString::NormalizationForm_KC);
    }

    bool has(const QString& key) const { return !cell(key).isEmpty(); }

    int number(const QString& key) const { return int(parseRanged(key, wholeNumber(cell(key)), 0, 0xFFFF)); }

    /// Columns that the file lacks leave their values alone.
    void fill(Signal& signal) const {
        for (const Field& field : fieldsOf(signal)) {
            const QString text = cell(field.key);
            if (!text.isEmpty() || (field.key == u"unit" && m_keys.contains(field.key)))
                field.set(field.kind == Field::Kind::Integer ? wholeNumber(text) : keyOfChoice(field, text));
        }
    }

    /// The type that the columns "bit" and "bytes" imply.
    std::optional<SignalType> impliedType() const {
        static const QHash<QString, SignalType> byLength{{u"1"_s, SignalType::UInt8},
                                                         {u"2"_s, SignalType::UInt16},
                                                         {u"4"_s, SignalType::UInt32},
                                                         {u"8"_s, SignalType::UInt64}};
        const QString length = wholeNumber(cell(u"bytes"_s));
        if (has(u"bit"_s))
            return SignalType::Bit;
        if (byLength.contains(length))
            return byLength[length];
        if (!length.isEmpty() && !has(u"type"_s))
            throw Error(Tr::tr("No tag has %1 bytes. Fill in the column \"type\".", length));
        return std::nullopt;
    }

private:
    const QStringList& m_keys;
    const QStringList& m_cells;
};

class TagImporter {
public:
    TagImporter(Project& project, QString fileName) : m_project(project), m_fileName(std::move(fileName)) {}

    void take(const CsvRecord& record) {
        const Place place{m_fileName, record.line};
        if (m_header.isEmpty()) {
            tryAsHeader(record.cells, place);
            return;
        }
        const TagRow row(m_keys, record.cells);
        for (const QString& key : {u"scale"_s, u"range"_s, u"raw-range"_s})
            m_decimalMarks.check(row.cell(key), place);
        if (!row.has(u"name"_s) || record.cells == m_header)
            return;
        try {
            if (!record.cells.mid(m_keys.size()).join(QString()).isEmpty())
                throw Error(
                    Tr::tr("The row has more cells than the header. Put text that holds the separator in quotes."));
            importRow(row, place);
        } catch (const Error& error) {
            throw Error({Severity::Error, error.message(), place});
        }
    }

    SignalImport finish() const {
        if (m_header.isEmpty())
            throw Error(Tr::tr("%1 has no header row with the columns %2, each once. Start from an exported I/O map.",
                               m_fileName, neededKeys().join(u", ")));
        return {int(m_taken.size()), m_warnings};
    }

private:
    static QStringList neededKeys() { return {u"station"_s, u"slot"_s, u"direction"_s, u"byte"_s, u"name"_s}; }

    void tryAsHeader(const QStringList& cells, const Place& place) {
        if (cells.size() < neededKeys().size())
            return;
        QStringList keys;
        for (const QString& heading : cells)
            keys << keyOfHeading(heading);
        const auto isThere = [&](const QString& key) { return keys.contains(key); };
        if (!std::ranges::all_of(neededKeys(), isThere))
            return;
        // Of two headings for one thing, the one that the I/O map has counts.
        std::map<QString, qsizetype> columnOfKey;
        for (qsizetype column = 0; column < keys.size(); ++column) {
            const bool isOwnHeading = cells[column].toLower().replace(u'_', u'-').replace(u' ', u'-') == keys[column];
            if (isOwnHeading || !columnOfKey.contains(keys[column]))
                columnOfKey[keys[column]] = column;
        }
        for (qsizetype column = 0; column < keys.size(); ++column) {
            const qsizetype chosen = columnOfKey[keys[column]];
            if (chosen != column && !keys[column].isEmpty() &&
                cells[chosen].compare(cells[column], Qt::CaseInsensitive) == 0)
                throw Error({Severity::Error, Tr::tr("Two columns are named \"%1\".", cells[column]), place});
            if (chosen != column)
                keys[column].clear();
            if (keys[column].isEmpty() && !cells[column].isEmpty() && !isInformativeHeading(cells[column]))
                m_unknownHeadings << u'"' + cells[column].left(40) + u'"';
        }
        if (!m_unknownHeadings.isEmpty())
            m_warnings.push_back(
                {Severity::Warning,
                 Tr::tr("These columns are unknown, and were not read: %1.", m_unknownHeadings.join(u", ")), place});
        m_header = cells;
        m_keys = keys;
    }

    void importRow(const TagRow& row, const Place& place) {
        for (const QString& key : {u"direction"_s, u"byte"_s})
            if (!row.has(key))
                throw Error(Tr::tr("The column \"%1\" is empty.", key));
        Slave& slave = m_project.slaves[m_project.indexOfAddress(row.number(u"station"_s))];
        const int position = positionOfSlot(slave, row.number(u"slot"_s));
        const QString& moduleName = slave.moduleAt(position).name;
        if (const QString module = row.cell(u"module"_s);
            !module.isEmpty() && module.simplified().compare(moduleName.simplified(), Qt::CaseInsensitive) != 0)
            throw Error(Tr::tr("The row is for \"%1\", but that slot now holds \"%2\". Export the I/O map again.",
                               module, moduleName));

        Signal signal{.type = row.impliedType().value_or(SignalType::UInt8)};
        row.fill(signal);
        if (signal.type == SignalType::Bit && !row.has(u"bit"_s))
            throw Error(Tr::tr("The type is bit, but the column \"bit\" does not say which."));
        const Slot& slot = slave.slots[position];
        const int index = replacedIndex(slot, signal);
        if (index >= 0)
            signal = slot.signals[index];
        else if (!row.has(u"type"_s) && signal.type != SignalType::Bit)
            signal = untypedSignal(slave, position, signal, row, place);
        row.fill(signal);
        checkAgreement(row, signal, slot, place);
        putSignal(slave, position, index, signal);
        m_taken.insert({&slot, index < 0 ? int(slot.signals.size()) - 1 : index});
        constexpr size_t mostSignals = 4000;
        if (slot.signals.size() > mostSignals)
            throw Error(Tr::tr("A module holds at most %1 tags.", mostSignals));
    }

    void checkAgreement(const TagRow& row, const Signal& signal, const Slot& slot, const Place& place) {
        const auto warn = [&](const QString& text) { m_warnings.push_back({Severity::Warning, text, place}); };
        if (signal.type != SignalType::Bit && row.has(u"bit"_s) && row.number(u"bit"_s) != 0)
            throw Error(
                Tr::tr("The row names bit %1, but its type is not bit. Change the type, or empty the column \"bit\".",
                       row.number(u"bit"_s)));
        const auto isWhole = [](double value) { return value == std::round(value); };
        if (row.has(u"raw-range"_s) && !signal.isFloat() && signal.rawRange &&
            !(isWhole(signal.rawRange->first) && isWhole(signal.rawRange->last)))
            throw Error(Tr::tr("The raw range \"%1\" must have whole numbers. Write them without a thousands mark.",
                               row.cell(u"raw-range"_s)));
        if (mayMarkThousands(row.cell(u"range"_s)))
            warn(Tr::tr("The point in \"%1\" is taken for decimals, but may mark thousands.", row.cell(u"range"_s)));
        if (signal.range && row.has(u"scale"_s) && wholeNumber(row.cell(u"scale"_s)) != u"1")
            warn(Tr::tr("\"%1\" has ranges, so its scale is not used.", signal.name));
        for (int i = 0; i < std::ssize(slot.signals); ++i)
            if (haveSamePlace(slot.signals[i], signal) && m_taken.contains({&slot, i})) {
                warn(Tr::tr("\"%1\" has the same place as \"%2\". Both are kept.", signal.name, slot.signals[i].name));
                return;
            }
    }

    /// Of the tag that the slot had at this place before the import, or -1.
    int replacedIndex(const Slot& slot, const Signal& signal) const {
        for (int i = 0; i < std::ssize(slot.signals); ++i)
            if (haveSamePlace(slot.signals[i], signal) && !m_taken.contains({&slot, i}))
                return i;
        return -1;
    }

    /// The channel that the module has at the place of a row without a type.
    Signal untypedSignal(const Slave& slave, int position, const Signal& fromRow, const TagRow& row,
                         const Place& place) {
        const auto [known, isNew] = m_derived.try_emplace(&slave.slots[position]);
        if (isNew) {
            Slave unnamed = slave;
            unnamed.slots[position].signals.clear();
            known->second = channelsOf(unnamed, position);
        }
        const bool statesLength = row.has(u"bytes"_s);
        const auto there = std::ranges::find_if(known->second, [&](const Channel& channel) {
            return channel.signal.direction == fromRow.direction && channel.signal.byteOffset == fromRow.byteOffset;
        });
        const bool hasChannel = there != known->second.end();
        if (hasChannel && !there->isBit() && (!statesLength || there->signal.bytes() == fromRow.bytes()))
            return there->signal;
        if (statesLength || !signalFits(fromRow, slave.moduleAt(position)))
            return fromRow;
        if (hasChannel && !m_unknownHeadings.isEmpty())
            throw Error(Tr::tr("The module has bits here, but the row names no bit. If one of the columns %1 holds it, "
                               "call that column \"bit\". For the whole byte, give the type uint8.",
                               m_unknownHeadings.join(u", ")));
        m_warnings.push_back({Severity::Warning,
                              Tr::tr("\"%1\" has no type, and no number starts at its place. It is taken as the whole "
                                     "byte (uint8).",
                                     fromRow.name),
                              place});
        return fromRow;
    }

    Project& m_project;
    const QString m_fileName;
    QStringList m_header, m_keys, m_unknownHeadings;
    DecimalMarks m_decimalMarks;
    std::set<std::pair<const Slot*, int>> m_taken;
    std::map<const Slot*, Channels> m_derived;
    Problems m_warnings;
};

} // namespace

QString SignalImport::summary() const {
    return Tr::tr("Tags imported: %1.", count) + u' ' + problemCounts(warnings);
}

SignalImport importSignals(Project& project, QByteArrayView content, const QString& fileName, Encoding encoding) {
    TagImporter importer(project, fileName);
    readCsv(content, fileName, encoding, [&](const CsvRecord& record) { importer.take(record); });
    return importer.finish();
}

} // namespace pb::project
