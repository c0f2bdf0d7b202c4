// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/trial.h"

namespace pb::profinet {

using Outcome = SlotResult::Outcome;

namespace {

Outcome outcomeOf(transport::LinkFailure::Cause cause) {
    using enum transport::LinkFailure::Cause;
    switch (cause) {
    case Timeout:
        return Outcome::Timeout;
    case Garbled:
        return Outcome::CrcError;
    case Misfit:
        return Outcome::WrongAnswer;
    case Echo:
        return Outcome::Echo;
    default:
        return Outcome::Exception;
    }
}

Choice wordsFor(Outcome outcome) {
    switch (outcome) {
    case Outcome::Read:
        return {u"read"_s, Tr::tr("read")};
    case Outcome::Written:
        return {u"written"_s, Tr::tr("written")};
    case Outcome::NotSent:
    case Outcome::Unsendable:
        return {u"not_sent"_s, Tr::tr("not sent")};
    case Outcome::Timeout:
        return {u"timeout"_s, Tr::tr("time-out")};
    case Outcome::CrcError:
        return {u"crc_error"_s, Tr::tr("CRC error")};
    case Outcome::Exception:
        return {u"exception"_s, Tr::tr("exception")};
    case Outcome::Echo:
        return {u"echo"_s, Tr::tr("echo")};
    case Outcome::WrongAnswer:
        return {u"wrong_answer"_s, Tr::tr("wrong answer")};
    }
    return {};
}

} // namespace

Trial::Trial(const Plan& plan, const QStringList& ports, const Job& job) : m_plan(plan), m_layout(layOut(plan)) {
    throwFirstError(m_layout.problems);
    for (int i = 0; i < plan.portCount(); ++i) {
        if (ports.value(i).isEmpty())
            continue;
        const PlanPort& port = plan.ports[i];
        const Milliseconds timeout((port.responseTimeoutMs > 0 ? port.responseTimeoutMs : 1000) +
                                   (plan.mode == Plan::Mode::Slave ? port.responseDelayMs : 0));
        const double gapMs = port.gapCharacters * port.format.characterMs();
        // As master, the gateway takes a pause of that length for the end of a reply.
        m_links[i] = std::make_unique<transport::RtuLink>(transport::RtuSettings{
            ports[i], port.format, 1, timeout, gapMs + port.pollDelayMs, plan.mode == Plan::Mode::Master ? gapMs : 0});
        m_links[i]->setJob(job);
    }
}

void Trial::check(const TrialWrites& writes) const {
    for (const auto& [slot, value] : writes.valueBySlot) {
        const auto entry = std::ranges::find(m_layout.entries, slot, &PlacedEntry::slot);
        if (entry == m_layout.entries.end() || !isWrite(entry->request.function))
            throw Error(Tr::tr("Slot %1 is not one that this PC writes.", slot));
        if (std::ssize(value) != entry->plcBytes())
            throw Error(Tr::tr("Slot %1 takes %n bytes, not %2.", nullptr, entry->plcBytes(), slot, value.size()));
    }
}

SlotResult Trial::run(const PlacedEntry& entry, const TrialWrites& writes) {
    check(writes);
    const bool master = m_plan.mode == Plan::Mode::Master;
    transport::RtuLink* link = m_links[master ? entry.port - 1 : 0].get();
    if (!link)
        return {entry.slot, Outcome::NotSent, {}, Tr::tr("No port of this PC stands for COM%1.", entry.port)};
    transport::Request request = entry.request;
    if (request.unit > highestModbusUnit)
        return {entry.slot,
                Outcome::Unsendable,
                {},
                Tr::tr("This PC can address Modbus units 1 to 247, not %1.", request.unit)};
    if (isWrite(request.function)) {
        const auto value = writes.valueBySlot.find(entry.slot);
        if (writes.armed && value != writes.valueBySlot.end()) {
            request.data = value->second;
            if (master && entry.trigger == PlanEntry::Trigger::RisingEdge && m_fired[entry.slot] == request.data)
                return {entry.slot, Outcome::NotSent, {}, Tr::tr("Its edge has fired already.")};
        } else if (master) {
            m_fired.erase(entry.slot);
            return {entry.slot,
                    Outcome::NotSent,
                    {},
                    writes.armed ? Tr::tr("It has no value to write.") : Tr::tr("Writing is not enabled.")};
        } else {
            request.function =
                isBitArea(entry.area) ? transport::Function::ReadCoils : transport::Function::ReadHolding;
        }
    }
    m_fired.erase(entry.slot);
    link->setReadOnly(!writes.armed);
    for (const auto& other : m_links)
        if (other && other.get() != link && other->peer() == link->peer())
            other->close(); // One port of the PC may stand for both.
    link->open();
    try {
        const Bytes data = link->transact(request);
        if (!isWrite(request.function))
            return {entry.slot, Outcome::Read, data};
        m_fired[entry.slot] = request.data;
        return {entry.slot, Outcome::Written, request.data};
    } catch (const transport::LinkFailure& failure) {
        using enum transport::LinkFailure::Cause;
        const auto cause = failure.cause();
        if (cause == Broken || cause == Unreachable)
            throw;
        const bool gatewayIsSilent = !master && cause == Timeout;
        return {entry.slot,
                outcomeOf(cause),
                {},
                gatewayIsSilent
                    ? failure
                          .followedBy(Tr::tr(
                              "If the gateway's RD flashes, check its unit and control bit 0; if not, the wiring."))
                          .message()
                    : failure.message()};
    }
}

std::vector<SlotResult> Trial::scan(const std::function<TrialWrites()>& writes) {
    std::vector<SlotResult> results;
    results.reserve(m_layout.entries.size());
    for (const PlacedEntry& entry : m_layout.entries)
        results.push_back(run(entry, writes()));
    return results;
}

QString armingWarning() {
    return Tr::tr("The values are written to the Modbus devices in every scan, and machines may move.") + u' ' +
           Tr::tr("An edge-triggered write is repeated until the device confirms it.");
}

Table resultTable(const std::vector<SlotResult>& results) {
    Table table{{}, {Tr::tr("Slot"), Tr::tr("Result"), Tr::tr("Data"), Tr::tr("Remark")}};
    for (const SlotResult& result : results)
        table.add(
            {QString::number(result.slot), wordsFor(result.outcome).label, spacedHex(result.data), result.message},
            result.failed()                      ? Tone::Bad
            : result.outcome == Outcome::NotSent ? Tone::Muted
                                                 : Tone::Good,
            result.slot);
    return table;
}

QJsonArray toJson(const std::vector<SlotResult>& results) {
    QJsonArray list;
    for (const SlotResult& result : results)
        list.append(QJsonObject{{u"slot"_s, result.slot},
                                {u"result"_s, wordsFor(result.outcome).key},
                                {u"data"_s, toHex(result.data)},
                                {u"message"_s, result.message}});
    return list;
}

} // namespace pb::profinet
