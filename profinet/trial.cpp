// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/trial.h"

namespace pb::profinet {

using Outcome = SlotResult::Outcome;

Trial::Trial(const Plan& plan, const QStringList& ports, const Job& job) : m_plan(plan), m_layout(layOut(plan)) {
    throwFirstError(m_layout.problems);
    for (int i = 0; i < plan.portCount(); ++i) {
        if (ports.value(i).isEmpty())
            continue;
        const PlanPort& port = plan.ports[i];
        const Milliseconds timeout((port.responseTimeoutMs > 0 ? port.responseTimeoutMs : 1000) +
                                   (plan.mode == Plan::Mode::Slave ? port.responseDelayMs : 0));
        m_links[i] = std::make_unique<transport::RtuLink>(transport::RtuSettings{
            ports[i], port.format, 1, timeout, port.gapCharacters * port.format.characterMs() + port.pollDelayMs});
        m_links[i]->setJob(job);
    }
}

void Trial::check(const TrialWrites& writes) const {
    for (const auto& [slot, value] : writes.valueBySlot) {
        const auto entry = std::ranges::find(m_layout.entries, slot, &PlacedEntry::slot);
        if (entry == m_layout.entries.end() || !isWrite(entry->request.function))
            throw Error(Tr::tr("Slot %1 is not one that this PC writes.", slot));
        if (std::ssize(value) != entry->plcBytes())
            throw Error(Tr::tr("Slot %1 takes %2 bytes, not %3.", slot, entry->plcBytes(), value.size()));
    }
}

SlotResult Trial::run(const PlacedEntry& entry, const TrialWrites& writes) {
    check(writes);
    const bool master = m_plan.mode == Plan::Mode::Master;
    transport::RtuLink* link = m_links[master ? entry.port - 1 : 0].get();
    if (!link)
        return {entry.slot, Outcome::NotSent, {}, Tr::tr("No port of this PC stands for COM%1.", entry.port)};
    transport::Request request = entry.request;
    if (request.unit > 247)
        return {entry.slot,
                Outcome::NotSent,
                {},
                Tr::tr("This PC can address Modbus units 1 to 247, not %1.", request.unit)};
    if (isWrite(request.function)) {
        const auto value = writes.valueBySlot.find(entry.slot);
        if (writes.armed && value != writes.valueBySlot.end()) {
            request.data = value->second;
            if (master && entry.trigger == PlanEntry::Trigger::RisingEdge &&
                std::exchange(m_fired[entry.slot], request.data) == request.data)
                return {entry.slot, Outcome::NotSent, {}, Tr::tr("Its edge has fired already.")};
        } else if (master) {
            m_fired.erase(entry.slot);
            return {entry.slot,
                    Outcome::NotSent,
                    {},
                    writes.armed ? Tr::tr("It has no value to write.") : Tr::tr("Writing is not armed.")};
        } else {
            request.function =
                isBitArea(entry.area) ? transport::Function::ReadCoils : transport::Function::ReadHolding;
        }
    }
    link->setReadOnly(!writes.armed);
    for (const auto& other : m_links)
        if (other && other.get() != link && other->peer() == link->peer())
            other->close(); // One port of the PC may stand for both.
    link->open();
    try {
        const Bytes data = link->transact(request);
        return isWrite(request.function) ? SlotResult{entry.slot, Outcome::Written, request.data}
                                         : SlotResult{entry.slot, Outcome::Read, data};
    } catch (const transport::LinkFailure& failure) {
        using enum transport::LinkFailure::Cause;
        const auto cause = failure.cause();
        if (cause == Broken || cause == Unreachable)
            throw;
        return {entry.slot,
                cause == Timeout   ? Outcome::Timeout
                : cause == Garbled ? Outcome::CrcError
                : cause == Misfit  ? Outcome::WrongAnswer
                : cause == Echo    ? Outcome::Echo
                                   : Outcome::Exception,
                {},
                failure.message()};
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
    return Tr::tr("The values are written to the Modbus devices in every scan, and machines may move.");
}

Table resultTable(const std::vector<SlotResult>& results) {
    const QStringList names{Tr::tr("read"),      Tr::tr("written"),   Tr::tr("not sent"), Tr::tr("time-out"),
                            Tr::tr("CRC error"), Tr::tr("exception"), Tr::tr("echo"),     Tr::tr("wrong answer")};
    Table table{{}, {Tr::tr("Slot"), Tr::tr("Result"), Tr::tr("Data"), Tr::tr("Remark")}};
    for (const SlotResult& result : results)
        table.add({QString::number(result.slot), names[int(result.outcome)], spacedHex(result.data), result.message},
                  result.failed()                      ? Tone::Bad
                  : result.outcome == Outcome::NotSent ? Tone::Muted
                                                       : Tone::Good,
                  result.slot);
    return table;
}

QJsonArray toJson(const std::vector<SlotResult>& results) {
    const QStringList keys = u"read written not_sent timeout crc_error exception echo wrong_answer"_s.split(u' ');
    QJsonArray list;
    for (const SlotResult& result : results)
        list.append(QJsonObject{{u"slot"_s, result.slot},
                                {u"result"_s, keys[int(result.outcome)]},
                                {u"data"_s, toHex(result.data)},
                                {u"message"_s, result.message}});
    return list;
}

} // namespace pb::profinet
