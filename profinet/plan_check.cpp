// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan_check.h"

#include <QRegularExpression>

namespace pb::profinet {

namespace {

void checkStationName(const QString& name, Problems& problems) {
    static const QRegularExpression label(uR"(\A[a-z0-9]([a-z0-9_-]{0,61}[a-z0-9])?\z)"_s);
    static const QRegularExpression reserved(uR"(^(port-\d{3}(-\d{5})?(\.|$)|\d{1,3}(\.\d{1,3}){3}$))"_s);
    const QString lower = name.toLower();
    const bool wellFormed =
        std::ranges::all_of(lower.split(u'.'), [](const QString& part) { return label.match(part).hasMatch(); });
    if (!wellFormed || reserved.match(lower).hasMatch())
        problems.push_back(
            {Severity::Error, Tr::tr("\"%1\" is not a PROFINET station name. Use up to 63 ASCII letters, digits and "
                                     "inner dashes between dots, and neither an IP address nor a name like port-001.",
                                     name)});
    else if (name.contains(u'_'))
        problems.push_back(
            {Severity::Warning,
             Tr::tr("PROFINET names have no underscore, so the PLC's tool may give the gateway a converted name.")});
}

void checkPort(const PlanPort& port, int number, Plan::Mode mode, Problems& problems) {
    const auto add = [&](Severity severity, const QString& message) {
        problems.push_back({severity, u"COM%1: "_s.arg(number) + message});
    };
    if (port.format.baud < 2400 || port.format.baud > 115200)
        add(Severity::Warning, Tr::tr("%1 bit/s is entered as Custom Baudrate. The manual promises only 2400 to "
                                      "115200, so try it on the gateway.",
                                      port.format.baud));
    if (port.gapCharacters < 1.5 || port.gapCharacters > 2000)
        add(Severity::Error, Tr::tr("The frame gap must be 1.5 to 2000 characters."));
    const auto isTooShort = [](int ms) { return ms > 0 && ms < 10; };
    const bool isMaster = mode == Plan::Mode::Master;
    if (isMaster && (isTooShort(port.responseTimeoutMs) || isTooShort(port.pollDelayMs)))
        add(Severity::Error, Tr::tr("Time-out and poll delay must be 0, or at least 10 ms."));
    if (isMaster && port.responseTimeoutMs == 0)
        add(Severity::Warning, Tr::tr("With no time-out, one silent device stops the whole scan."));
    if (port.format.dataBits != 8)
        add(Severity::Warning, Tr::tr("Modbus RTU needs 8 data bits."));
}

void checkCount(const PlacedEntry& entry, bool master, Problems& problems) {
    const auto error = [&](const QString& message) { problems.push_back({Severity::Error, message}); };
    const bool fillsItsBytes = entry.count % 8 == 0;
    if (entry.flow == PlanEntry::Flow::SingleOutput) {
        if (!master || entry.count != 1)
            error(Tr::tr("A single write exists in master mode only, and has the count 1."));
    } else if (!isBitArea(entry.area)) {
        if (entry.count > 60)
            error(Tr::tr("A word module carries 1 to 60 words."));
    } else if (entry.count > 256 || (!master && !fillsItsBytes)) {
        error(Tr::tr("A bit module carries up to 256 bits, in slave mode in whole bytes."));
    } else if (!fillsItsBytes && entry.flow == PlanEntry::Flow::Input) {
        problems.push_back(
            {Severity::Warning, Tr::tr("The manual gives only writes a count of their own. The gateway may read all %1 "
                                       "bits of the module, so the device should have them.",
                                       8 * entry.plcBytes())});
    }
}

bool writesTheSameCells(const PlacedEntry& a, const PlacedEntry& b) {
    const bool sameDevice = a.port == b.port && a.unit == b.unit;
    const bool overlap = a.area == b.area && a.start < b.start + b.count && b.start < a.start + a.count;
    const bool oneIsConstant = a.trigger == PlanEntry::Trigger::Cyclic || b.trigger == PlanEntry::Trigger::Cyclic;
    return isWrite(a.request.function) && isWrite(b.request.function) && sameDevice && overlap && oneIsConstant;
}

void checkRequest(const std::vector<PlacedEntry>& entries, Problems& problems) {
    const PlacedEntry& entry = entries.back();
    const auto warn = [&](const QString& message) { problems.push_back({Severity::Warning, message}); };
    const int areaBase = 10000 * entry.modbusRange().left(1).toInt();
    if (const int number = entry.start - areaBase; areaBase > 0 && number >= 1 && number <= 9999)
        warn(Tr::tr("The start counts from 1 within the area. If the device's manual says %1, enter %2.", entry.start,
                    number));
    if (entry.unit > highestModbusUnit)
        warn(Tr::tr("Modbus reserves the units above 247. The gateway takes them, but this PC cannot try them."));
    for (const PlacedEntry& other : std::span(entries).first(entries.size() - 1))
        if (writesTheSameCells(entry, other)) {
            warn(Tr::tr("It overwrites what slot %1 writes.", other.slot));
            break;
        }
}

} // namespace

Problems checkGateway(const Plan& plan) {
    Problems problems;
    checkStationName(plan.effectiveName(), problems);
    for (int i = 0; i < plan.portCount(); ++i)
        checkPort(plan.ports[i], i + 1, plan.mode, problems);
    return problems;
}

Problems checkLastEntry(const Plan& plan, const std::vector<PlacedEntry>& entries) {
    const PlacedEntry& entry = entries.back();
    const bool master = plan.mode == Plan::Mode::Master;
    Problems problems;
    const auto error = [&](const QString& message) { problems.push_back({Severity::Error, message}); };
    if (entry.slot - firstPlanSlot == maxPlanEntries)
        error(Tr::tr("The gateway has %1 slots besides its head. Remove some.", maxPlanEntries));
    if (isWrite(entry.request.function) && (entry.area == Area::DiscreteInputs || entry.area == Area::InputRegisters))
        error(Tr::tr("Modbus cannot write this area. Change the area or the direction."));
    checkCount(entry, master, problems);
    if (master && entry.port > plan.portCount())
        error(Tr::tr("Only the SX08 has COM2."));
    if (entry.request.address + entry.count > 0x10000)
        error(Tr::tr("It runs past the last Modbus address."));
    if (master)
        checkRequest(entries, problems);
    return problems;
}

} // namespace pb::profinet
