// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan_export.h"

#include "text/csv.h"

#include <set>

namespace pb::profinet {

namespace {

Table gatewaySetup(const Plan& plan) {
    const bool master = plan.mode == Plan::Mode::Master;
    Table table = propertyTable(Tr::tr("Gateway"));
    table.add({Tr::tr("GSDML to install"), master ? u"GSDML-V2.34-REDTECH-RBCM-PNMB-SM08-20200316.xml"_s
                                                  : u"GSDML-V2.34-REDTECH-RBCM-PNMB-SS08-20200318.xml"_s});
    if (plan.model != Plan::Model::Sx08)
        table.add({Tr::tr("Remark"),
                   Tr::tr("The manual names only the SX08's file. Ask the maker whether this model has its own.")},
                  Tone::Warning);
    Plan copy = plan;
    for (const Field& field : fieldsOf(copy))
        if (field.key != u"unit")
            table.add({field.label, field.key == u"station-name" ? plan.effectiveName() : field.shown()});
    table.add({Tr::tr("Assign the name"),
               Tr::tr("Assign the station name to the gateway by its MAC address. It leaves the factory as %1.",
                      plan.factoryName())});
    const QString bit = plcBitText(u'Q', plan.headOutput, 0);
    table.add({Tr::tr("Control bit 0"), master
                                            ? Tr::tr("The PLC program must set %1, or no cyclic request is sent.", bit)
                                            : Tr::tr("The PLC program must set %1, or no data is exchanged.", bit)},
              Tone::Warning);
    for (int slot = firstPlanSlot; master && slot < firstPlanSlot + std::ssize(plan.entries); ++slot)
        if (plan.entries[slot - firstPlanSlot].trigger != PlanEntry::Trigger::Cyclic)
            table.add({Tr::tr("Slot %1", slot), Tr::tr("The PLC program must set %1 to send this request.",
                                                       plcBitText(u'Q', plan.headOutput, headBitOf(slot)))});
    return table;
}

QString parityName(transport::Parity parity) {
    switch (parity) {
    case transport::Parity::None:
        return u"None Parity"_s;
    case transport::Parity::Even:
        return u"Even Parity"_s;
    case transport::Parity::Odd:
        return u"Odd Parity"_s;
    }
    return {};
}

Table portSetup(const Plan& plan, int index) {
    const PlanPort& port = plan.ports[index];
    const bool master = plan.mode == Plan::Mode::Master;
    const bool listed = isListedBaudRate(port.format.baud);
    const auto time = [](int ms, const QString& wordsForZero) { return ms == 0 ? wordsForZero : u"%1 ms"_s.arg(ms); };
    Table table = propertyTable(u"COM%1"_s.arg(index + 1));
    table.add({u"Modbus as Master or Slave"_s, master ? u"Modbus as Master"_s : u"Modbus as Slave"_s});
    if (!master)
        table.add({u"Modbus Slave Address"_s, QString::number(plan.unit)});
    table.add({u"Custom Baudrate"_s, QString::number(listed ? 0 : port.format.baud)});
    table.add({u"Baudrate"_s, listed ? QString::number(port.format.baud) : Tr::tr("any; the custom rate applies")});
    table.add({u"Data bit"_s, QString::number(port.format.dataBits)});
    table.add({u"Parity"_s, parityName(port.format.parity)});
    table.add({u"Stop bit"_s, QString::number(port.format.stopBits)});
    table.add({u"Inter Character"_s, QString::number(port.gapCharacters) + u't'});
    if (master) {
        table.add({u"Response Timeout"_s, time(port.responseTimeoutMs, u"Keep waiting..."_s)});
        table.add({u"Delay Between Polls"_s, time(port.pollDelayMs, u"No Delay"_s)});
    } else {
        table.add({u"Response delay Time"_s, QString::number(port.responseDelayMs)});
    }
    return table;
}

class TagList {
public:
    explicit TagList(const Plan& plan) : m_plan(plan), m_prefix(plan.effectiveName() + u'_') {}

    Table list() {
        add(u"status"_s, u"Byte"_s, u"IB%1"_s.arg(m_plan.headInput), Tr::tr("Status byte"));
        add(u"control"_s, u"Byte"_s, u"QB%1"_s.arg(m_plan.headOutput), Tr::tr("Control byte"));
        add(u"run"_s, u"Bool"_s, plcBitText(u'Q', m_plan.headOutput, 0), Tr::tr("Control bit 0"));
        for (const PlacedEntry& entry : layOut(m_plan).entries)
            if (entry.slot < firstPlanSlot + maxPlanEntries)
                addSlot(entry);
        return m_table;
    }

private:
    /// PLC tools ignore the case of names, and quote them.
    void add(const QString& name, const QString& type, const QString& address, const QString& comment) {
        QString unique = m_prefix + name;
        for (int number = 2; !m_names.insert(unique.toLower()).second; ++number)
            unique = m_prefix + name + u" (%1)"_s.arg(number);
        m_table.add({unique, type, u'%' + address, comment});
    }

    void addSlot(const PlacedEntry& entry) {
        const QString given = oneLine(entry.name).remove(u'"').simplified().left(64);
        const QString name = given.isEmpty() ? u"slot%1"_s.arg(entry.slot) : given;
        if (m_plan.mode == Plan::Mode::Master) {
            const QString slot = Tr::tr("Slot %1", entry.slot);
            add(name + u"_ok"_s, u"Bool"_s, plcBitText(u'I', m_plan.headInput, headBitOf(entry.slot)),
                Tr::tr("%1 is answered", slot));
            if (entry.trigger != PlanEntry::Trigger::Cyclic)
                add(name + u"_trigger"_s, u"Bool"_s, plcBitText(u'Q', m_plan.headOutput, headBitOf(entry.slot)),
                    transmissionType(entry.trigger));
        }
        const char16_t area = entry.flow == PlanEntry::Flow::Input ? u'I' : u'Q';
        const bool bits = isBitArea(entry.area);
        for (int i = 0; i < entry.count; ++i)
            add(name + u'_' + entry.modbusAddress(i), bits ? u"Bool"_s : u"Word"_s,
                bits ? plcBitText(area, entry.plcFirst, i) : QChar(area) + u"W%1"_s.arg(entry.plcFirst + 2 * i),
                Tr::tr("Slot %1, unit %2, address %3", entry.slot, entry.request.unit, entry.modbusAddress(i)));
    }

    const Plan& m_plan;
    QString m_prefix;
    std::set<QString> m_names;
    Table m_table{Tr::tr("PLC tags"), {u"Name"_s, u"Data Type"_s, u"Logical Address"_s, u"Comment"_s}};
};

} // namespace

QString transmissionType(PlanEntry::Trigger trigger) {
    switch (trigger) {
    case PlanEntry::Trigger::Cyclic:
        return u"Poll trigger"_s;
    case PlanEntry::Trigger::RisingEdge:
        return u"Rising trigger"_s;
    case PlanEntry::Trigger::Level:
        return u"Level trigger"_s;
    }
    return {};
}

std::vector<Table> setupTables(const Plan& plan) {
    std::vector<Table> tables{gatewaySetup(plan)};
    for (int i = 0; i < plan.portCount(); ++i)
        tables.push_back(portSetup(plan, i));
    return tables;
}

Table tagTable(const Plan& plan) {
    return TagList(plan).list();
}

QByteArray tagCsv(const Plan& plan) {
    throwFirstError(layOut(plan).problems);
    return toCsv({tagTable(plan)});
}

} // namespace pb::profinet
