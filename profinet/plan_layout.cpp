// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan_layout.h"

#include "text/csv.h"

namespace pb::profinet {
namespace {

using transport::Function;
using PlcFlow = PlanEntry::Flow;

constexpr int maxPlanEntries = 63, maxPlanBytes = 1422;
constexpr int firstWordAddress = 68; // Where the manual's examples put word modules.

Function functionOf(const PlanEntry& entry, Plan::Mode mode) {
    const bool bits = isBitArea(entry.area);
    if ((entry.flow == PlcFlow::Input) == (mode == Plan::Mode::Master))
        return std::array{Function::ReadCoils, Function::ReadDiscreteInputs, Function::ReadInput,
                          Function::ReadHolding}[int(entry.area)];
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

void checkEntry(const Plan& plan, const PlacedEntry& entry, const std::function<void(const QString&)>& error) {
    const bool master = plan.mode == Plan::Mode::Master;
    if (entry.slot - firstPlanSlot == maxPlanEntries)
        error(Tr::tr("The gateway has %1 slots besides its head. Remove some.", maxPlanEntries));
    if (isWrite(entry.request.function) && (entry.area == Area::DiscreteInputs || entry.area == Area::InputRegisters))
        error(Tr::tr("Modbus cannot write this area. Change the area or the direction."));
    if (entry.flow == PlcFlow::SingleOutput) {
        if (!master || entry.count != 1)
            error(Tr::tr("A single write exists in master mode only, and has the count 1."));
    } else if (isBitArea(entry.area) && (entry.count < 8 || entry.count > 256 || (!master && entry.count % 8 != 0))) {
        error(Tr::tr("A bit module carries 8 to 256 bits, in slave mode in whole bytes."));
    } else if (!isBitArea(entry.area) && entry.count > 60) {
        error(Tr::tr("A word module carries 1 to 60 words."));
    }
    if (master && entry.port > plan.portCount())
        error(Tr::tr("Only the SX08 has COM2."));
    if (entry.request.address + entry.count > 0x10000)
        error(Tr::tr("It runs past the last Modbus address."));
}

void checkPort(const PlanPort& port, int number, Problems& problems) {
    const auto add = [&](Severity severity, const QString& message) {
        problems.push_back({severity, u"COM%1: "_s.arg(number) + message});
    };
    if (port.format.baud < 2400 || port.format.baud > 115200)
        add(Severity::Error, Tr::tr("The gateway runs at 2400 to 115200 bit/s."));
    if (port.gapCharacters < 1.5 || port.gapCharacters > 2000)
        add(Severity::Error, Tr::tr("The frame gap must be 1.5 to 2000 characters."));
    if ((port.responseTimeoutMs > 0 && port.responseTimeoutMs < 10) || (port.pollDelayMs > 0 && port.pollDelayMs < 10))
        add(Severity::Error, Tr::tr("Time-out and poll delay must be 0, or at least 10 ms."));
    if (port.responseTimeoutMs == 0)
        add(Severity::Warning, Tr::tr("With no time-out, one silent device stops the whole scan."));
    if (port.format.dataBits != 8)
        add(Severity::Warning, Tr::tr("Modbus RTU needs 8 data bits."));
}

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

QString PlacedEntry::modbusRange() const {
    const auto text = [&](int number) {
        return u"0134"_s.at(int(area)) +
               QString::number(number).rightJustified(request.address + count > 9999 ? 5 : 4, u'0');
    };
    return rangeText(text(request.address + 1), text(request.address + count));
}

PlanLayout layOut(const Plan& plan) {
    PlanLayout layout{{}, plan.headBytes(), plan.headBytes()};
    const bool master = plan.mode == Plan::Mode::Master;
    const auto error = [&](const PlacedEntry& entry, const QString& message) {
        layout.problems.push_back(
            {Severity::Error, Tr::tr("Slot %1", entry.slot) + u": "_s + message, {.item = entry.slot - firstPlanSlot}});
    };
    for (int i = 0; i < plan.portCount(); ++i)
        checkPort(plan.ports[i], i + 1, layout.problems);
    std::array<int, 4> used{};
    for (const PlanEntry& source : plan.entries) {
        const int address = master ? source.start - 1 : used[int(source.area)];
        used[int(source.area)] += source.count;
        const PlacedEntry& entry = layout.entries.emplace_back(
            PlacedEntry{source,
                        firstPlanSlot + int(layout.entries.size()),
                        0,
                        {master ? source.unit : plan.unit, functionOf(source, plan.mode), address, source.count}});
        checkEntry(plan, entry, [&](const QString& message) { error(entry, message); });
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
    table.add({Tr::tr("Slots"), u"%1 / %2"_s.arg(layout.entries.size()).arg(maxPlanEntries)});
    table.add(
        {Tr::tr("I/O bytes"), u"%1 + %2 / %3"_s.arg(layout.inputBytes).arg(layout.outputBytes).arg(maxPlanBytes)});
    for (int i = 0; i < plan.portCount() && plan.mode == Plan::Mode::Master; ++i)
        table.add({Tr::tr("Estimated scan time of COM%1", i + 1), Tr::tr("%1 ms", qRound(layout.scanMs[i]))});
    return table;
}

QByteArray planCsv(const Plan& plan) {
    const PlanLayout layout = layOut(plan);
    throwFirstError(layout.problems);
    Plan copy = plan;
    Table slots = mapTable(plan, layout);
    if (plan.mode == Plan::Mode::Master) {
        slots.columns << u"UART Number"_s << u"Start Address"_s << u"UART Data Length"_s << u"Transmission Type"_s;
        for (Row& row : slots.rows)
            if (const PlanEntry* entry = row.key < 0 ? nullptr : &plan.entries[row.key])
                row.cells << u"COM%1"_s.arg(entry->port) << QString::number(entry->start)
                          << QString::number(entry->count)
                          << u"Poll Rising Level"_s.split(u' ')[int(entry->trigger)] + u" trigger"_s;
    }
    const QStringList unused =
        (plan.mode == Plan::Mode::Master ? u"unit response-delay-ms"_s : u"response-timeout-ms poll-delay-ms"_s)
            .split(u' ');
    const auto applying = [&](Fields fields) {
        std::erase_if(fields, [&](const Field& field) { return unused.contains(field.key); });
        return fields;
    };
    std::vector<Table> tables{slots, fieldTable(Tr::tr("Gateway"), applying(fieldsOf(copy)))};
    for (int i = 0; i < plan.portCount(); ++i)
        tables.push_back(fieldTable(u"COM%1"_s.arg(i + 1), applying(fieldsOf(copy.ports[i]))));
    return toCsv(tables);
}

QJsonObject toJson(const PlanLayout& layout) {
    QJsonArray slots;
    for (const PlacedEntry& entry : layout.entries)
        slots.append(QJsonObject{{u"slot"_s, entry.slot},
                                 {u"name"_s, entry.name},
                                 {u"plc"_s, entry.plcRange()},
                                 {u"modbus"_s, entry.modbusRange()},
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
