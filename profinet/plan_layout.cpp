// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan_layout.h"

#include "profinet/plan_check.h"
#include "profinet/plan_export.h"
#include "text/csv.h"

namespace pb::profinet {
namespace {

using transport::Function;
using PlcFlow = PlanEntry::Flow;

constexpr int firstWordAddress = 68; // Where the manual's examples put word modules.

Function readFunctionOf(Area area) {
    switch (area) {
    case Area::Coils:
        return Function::ReadCoils;
    case Area::DiscreteInputs:
        return Function::ReadDiscreteInputs;
    case Area::InputRegisters:
        return Function::ReadInput;
    case Area::HoldingRegisters:
        break;
    }
    return Function::ReadHolding;
}

Function functionOf(const PlanEntry& entry, Plan::Mode mode) {
    const bool bits = isBitArea(entry.area);
    if ((entry.flow == PlcFlow::Input) == (mode == Plan::Mode::Master))
        return readFunctionOf(entry.area);
    if (entry.flow == PlcFlow::SingleOutput)
        return bits ? Function::WriteCoil : Function::WriteRegister;
    return bits ? Function::WriteCoils : Function::WriteRegisters;
}

/// The I or the Q addresses of the PLC.
class AddressSpace {
public:
    /// The slot that already has some of these bytes, or 0.
    int owner(int first, int bytes) const {
        for (const auto& [start, length, slot] : m_taken)
            if (first < start + length && start < first + bytes)
                return slot;
        return 0;
    }

    void take(int first, int bytes, int slot) { m_taken.push_back({first, bytes, slot}); }

    int firstFree(int from, int bytes, int step) const {
        for (bool moved = true; std::exchange(moved, false);)
            for (const auto& [start, length, slot] : m_taken)
                if (from < start + length && start < from + bytes) {
                    from = (start + length + step - 1) / step * step;
                    moved = true;
                }
        return from;
    }

private:
    std::vector<std::array<int, 3>> m_taken;
};

void placeInPlc(const Plan& plan, PlanLayout& layout,
                const std::function<void(const PlacedEntry&, const QString&)>& error) {
    std::array<AddressSpace, 2> spaces;
    spaces[0].take(plan.headInput, plan.headBytes(), 1);
    spaces[1].take(plan.headOutput, plan.headBytes(), 1);
    for (const bool byHand : {true, false})
        for (PlacedEntry& entry : layout.entries) {
            if (entry.plcAddress.has_value() != byHand)
                continue;
            const bool input = entry.flow == PlcFlow::Input;
            AddressSpace& space = spaces[input ? 0 : 1];
            entry.plcFirst = entry.plcAddress.value_or(
                isBitArea(entry.area) ? space.firstFree(input ? plan.headInput : plan.headOutput, entry.plcBytes(), 1)
                                      : space.firstFree(firstWordAddress, entry.plcBytes(), 2));
            if (const int other = space.owner(entry.plcFirst, entry.plcBytes()))
                error(entry,
                      Tr::tr("%1 overlaps slot %2. Move it, or leave its address automatic.", entry.plcRange(), other));
            if (entry.plcFirst + entry.plcBytes() > highestPlcAddress + 1)
                error(entry, Tr::tr("It runs past the last PLC address."));
            space.take(entry.plcFirst, entry.plcBytes(), entry.slot);
        }
}

QString rangeText(const QString& first, const QString& last) {
    return first == last ? first : first + u".."_s + last;
}

/// The name by which the PLC's catalog lists the module; it is English in every language.
QString catalogName(const PlacedEntry& entry, Plan::Mode mode) {
    const bool bits = isBitArea(entry.area);
    const bool input = entry.flow == PlcFlow::Input;
    const QString verb = mode == Plan::Mode::Master ? (input ? u"read"_s : u"write"_s)
                         : input                    ? u"input"_s
                                                    : u"output"_s;
    const QString size = entry.flow == PlcFlow::SingleOutput ? (bits ? u"single bit"_s : u"single word"_s)
                         : bits                              ? u"%1 bits"_s.arg(8 * entry.plcBytes())
                                                             : u"%1 words"_s.arg(entry.count);
    return u"%1 %2 (%3xxxx)"_s.arg(verb, size, entry.modbusRange().left(1));
}

} // namespace

QString PlacedEntry::plcRange() const {
    const QString prefix = (flow == PlcFlow::Input ? u"I"_s : u"Q"_s) + (isBitArea(area) ? u'B' : u'W');
    return rangeText(prefix + QString::number(plcFirst),
                     prefix + QString::number(plcFirst + plcBytes() - (isBitArea(area) ? 1 : 2)));
}

QString PlacedEntry::modbusAddress(int index) const {
    const int digits = request.address + count > 9999 ? 5 : 4;
    return u"0134"_s.at(int(area)) + QString::number(request.address + 1 + index).rightJustified(digits, u'0');
}

QString PlacedEntry::modbusRange() const {
    return rangeText(modbusAddress(0), modbusAddress(count - 1));
}

PlanLayout layOut(const Plan& plan) {
    PlanLayout layout{{}, plan.headBytes(), plan.headBytes()};
    const bool master = plan.mode == Plan::Mode::Master;
    layout.problems = checkGateway(plan);
    const auto report = [&](const PlacedEntry& entry, Severity severity, const QString& message) {
        layout.problems.push_back(
            {severity, Tr::tr("Slot %1", entry.slot) + u": "_s + message, {.item = entry.slot - firstPlanSlot}});
    };
    const auto error = [&](const PlacedEntry& entry, const QString& message) {
        report(entry, Severity::Error, message);
    };
    std::array<int, 4> used{};
    for (const PlanEntry& source : plan.entries) {
        const int address = master ? source.start - 1 : used[int(source.area)];
        used[int(source.area)] += source.count;
        const PlacedEntry& entry = layout.entries.emplace_back(
            PlacedEntry{source,
                        firstPlanSlot + int(layout.entries.size()),
                        0,
                        {master ? source.unit : plan.unit, functionOf(source, plan.mode), address, source.count}});
        for (const Problem& problem : checkLastEntry(plan, layout.entries))
            report(entry, problem.severity, problem.message);
        const bool fitted = layout.inputBytes + layout.outputBytes <= maxPlanBytes;
        (entry.flow == PlcFlow::Input ? layout.inputBytes : layout.outputBytes) += entry.plcBytes();
        if (fitted && layout.inputBytes + layout.outputBytes > maxPlanBytes)
            error(entry,
                  Tr::tr("From here on, inputs and outputs together exceed the gateway's %1 bytes.", maxPlanBytes));
        if (!master || entry.trigger != PlanEntry::Trigger::Cyclic)
            continue;
        const PlanPort& port = plan.ports[entry.port - 1];
        const size_t characters =
            rtuFrame(entry.request).size() + (isWrite(entry.request.function) ? 8 : 5 + entry.request.dataBytes());
        layout.scanMs[entry.port - 1] +=
            (double(characters) + 2 * port.gapCharacters) * port.format.characterMs() + port.pollDelayMs;
    }
    placeInPlc(plan, layout, error);
    return layout;
}

Table mapTable(const Plan& plan, const PlanLayout& layout) {
    Table table{Tr::tr("Address map"),
                {Tr::tr("Slot"), Tr::tr("Name"), Tr::tr("Module"), Tr::tr("PLC address"), Tr::tr("Modbus unit"),
                 Tr::tr("Modbus address"), u"FC"_s, Tr::tr("Request frame")}};
    const auto head = [&](const QString& prefix, int first) {
        return rangeText(prefix + QString::number(first), prefix + QString::number(first + plan.headBytes() - 1));
    };
    table.add({u"1"_s,
               {},
               u"HEAD"_s,
               head(u"IB"_s, plan.headInput) + u", "_s + head(u"QB"_s, plan.headOutput),
               {},
               {},
               {},
               {}},
              Tone::Muted);
    for (const PlacedEntry& entry : layout.entries)
        table.add({QString::number(entry.slot), entry.name, catalogName(entry, plan.mode), entry.plcRange(),
                   QString::number(entry.request.unit), entry.modbusRange(),
                   QString::number(int(entry.request.function)), spacedHex(rtuFrame(entry.request))},
                  Tone::Plain, entry.slot - firstPlanSlot);
    return table;
}

Table summaryTable(const Plan& plan, const PlanLayout& layout) {
    Table table = propertyTable(Tr::tr("Summary"));
    table.add({Tr::tr("Station name"), plan.effectiveName()});
    table.add({Tr::tr("Slots"), u"%1 / %2"_s.arg(layout.entries.size()).arg(maxPlanEntries)});
    table.add(
        {Tr::tr("I/O bytes"), u"%1 + %2 / %3"_s.arg(layout.inputBytes).arg(layout.outputBytes).arg(maxPlanBytes)});
    for (int i = 0; i < plan.portCount() && plan.mode == Plan::Mode::Master; ++i)
        table.add({Tr::tr("Estimated scan time of COM%1", i + 1), Tr::tr("%1 ms", qRound(layout.scanMs[i]))});
    return table;
}

Table slotSetupTable(const Plan& plan, const PlanLayout& layout) {
    Table slots = mapTable(plan, layout);
    if (plan.mode == Plan::Mode::Master) {
        slots.columns << u"UART Number"_s << u"Start Address"_s << u"UART Data Length"_s << u"Transmission Type"_s;
        for (Row& row : slots.rows)
            if (const PlanEntry* entry = row.key < 0 ? nullptr : &plan.entries[row.key])
                row.cells << u"COM%1"_s.arg(entry->port) << QString::number(entry->start)
                          << QString::number(entry->count) << transmissionType(entry->trigger);
    }
    return slots;
}

QByteArray planCsv(const Plan& plan) {
    const PlanLayout layout = layOut(plan);
    throwFirstError(layout.problems);
    std::vector<Table> tables{slotSetupTable(plan, layout)};
    append(tables, setupTables(plan));
    if (!layout.problems.empty())
        tables.push_back(problemTable(layout.problems));
    return toCsv(tables);
}

QJsonObject toJson(const PlanLayout& layout) {
    QJsonArray slots;
    for (const PlacedEntry& entry : layout.entries)
        slots.append(QJsonObject{{u"slot"_s, entry.slot},
                                 {u"name"_s, entry.name},
                                 {u"plc"_s, entry.plcRange()},
                                 {u"modbus"_s, entry.modbusRange()},
                                 {u"com"_s, entry.port},
                                 {u"unit"_s, entry.request.unit},
                                 {u"function"_s, int(entry.request.function)},
                                 {u"frame"_s, toHex(rtuFrame(entry.request))}});
    return {{u"slots"_s, slots},
            {u"input_bytes"_s, layout.inputBytes},
            {u"output_bytes"_s, layout.outputBytes},
            {u"scan_ms"_s, QJsonArray{layout.scanMs[0], layout.scanMs[1]}},
            {u"problems"_s, pb::toJson(layout.problems)}};
}

} // namespace pb::profinet
