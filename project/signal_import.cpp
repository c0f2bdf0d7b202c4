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
void refuseMixedDecimalMarks(std::span<const CsvRecord> records, qsizetype column, const QString& fileName) {
    static const QRegularExpression maybeThousands(uR"(^[-+]?[1-9]\d{0,2}\.\d{3}$)"_s);
    if (std::ranges::none_of(records, [=](const CsvRecord& r) { return r.cells.value(column).contains(u','); }))
        return;
    for (const CsvRecord& record : records)
        if (maybeThousands.match(record.cells.value(column)).hasMatch())
            throw Error({Severity::Error,
                         Tr::tr("Other scales have a decimal comma, so the point in \"%1\" may mark thousands. Write "
                                "it without a thousands mark.",
                                record.cells[column]),
                         {fileName, record.line}});
}

using SignalPlace = std::tuple<const Slot*, int>;

void importRow(Project& project, const QStringList& keys, const QStringList& cells, std::set<SignalPlace>& taken) {
    const auto cell = [&](const QString& key) {
        const QString text = cells.value(keys.indexOf(key));
        // Chinese input methods type full-width digits and letters.
        return key == u"name" || key == u"unit" || key == u"module" ? text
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
                field.set(field.kind == Field::Kind::Integer ? wholeNumber(text) : text);
    };
    Signal signal;
    const QString length = wholeNumber(cell(u"bytes"_s));
    if (cell(u"type"_s).isEmpty() && cell(u"bit"_s).isEmpty() &&
        !QStringList{{}, u"1"_s, u"2"_s, u"4"_s}.contains(length))
        throw Error(Tr::tr("No signal has %1 bytes. Fill in the column \"type\".", length));
    signal.type = !cell(u"bit"_s).isEmpty() ? SignalType::Bit
                  : length == u"2"          ? SignalType::UInt16
                  : length == u"4"          ? SignalType::UInt32
                                            : SignalType::UInt8;
    fill(signal);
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
    const auto records = parseCsv(content, fileName, encoding);
    const auto header = std::ranges::find_if(records, [&](const CsvRecord& record) {
        const QStringList keys = columnKeys(record.cells);
        return std::ranges::all_of(needed, [&](const QString& key) { return keys.count(key) == 1; });
    });
    if (header == records.end())
        throw Error(Tr::tr("%1 has no header row with the columns %2, each once. Start from an exported I/O map.",
                           fileName, needed.join(u", ")));
    const QStringList keys = columnKeys(header->cells);
    refuseMixedDecimalMarks({header + 1, records.end()}, keys.indexOf(u"scale"), fileName);
    std::set<SignalPlace> taken;
    for (auto record = header + 1; record != records.end(); ++record) {
        if (record->cells.value(keys.indexOf(u"name")).isEmpty() || record->cells == header->cells)
            continue;
        try {
            importRow(project, keys, record->cells, taken);
        } catch (const Error& error) {
            throw Error({Severity::Error, error.message(), {fileName, record->line}});
        }
    }
    return int(taken.size());
}

} // namespace pb::project
