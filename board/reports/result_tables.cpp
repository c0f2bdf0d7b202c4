// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/result_tables.h"

namespace pb::board {
namespace {

QString eventName(const Profile& profile, int event) {
    const auto found = profile.eventNames.find(event);
    return found == profile.eventNames.end() ? QString() : found->second;
}

QString accessName(Access access) {
    switch (access) {
    case Access::Read:
        return Tr::tr("read only");
    case Access::ReadWrite:
        return Tr::tr("read and write");
    case Access::Write:
        return Tr::tr("write only");
    case Access::ReadClears:
        return Tr::tr("cleared by reading");
    }
    return {};
}

} // namespace

Table inventoryTable(const std::vector<Identification>& inventory) {
    Table table{Tr::tr("Inventory (I&M0)"),
                {Tr::tr("Address"), Tr::tr("Order number"), Tr::tr("Serial number"), Tr::tr("Hardware / software"),
                 Tr::tr("Vendor ID"), Tr::tr("Remark")}};
    for (const Identification& id : inventory) {
        if (id.failure.isEmpty())
            table.add({QString::number(id.address),
                       id.orderId,
                       id.serialNumber,
                       QString::number(id.hardwareRevision) + u" / "_s + id.softwareRevision,
                       hexNumber(id.manufacturerId),
                       {}});
        else
            table.add({QString::number(id.address), {}, {}, {}, {}, id.failure}, Tone::Muted);
    }
    return table;
}

QJsonArray toJson(const std::vector<Identification>& inventory) {
    QJsonArray list;
    for (const Identification& id : inventory) {
        if (!id.failure.isEmpty())
            list.append(QJsonObject{{u"address"_s, id.address}, {u"failure"_s, id.failure}});
        else
            list.append(QJsonObject{{u"address"_s, id.address},
                                    {u"manufacturer_id"_s, id.manufacturerId},
                                    {u"order_id"_s, id.orderId},
                                    {u"serial_number"_s, id.serialNumber},
                                    {u"hardware_revision"_s, id.hardwareRevision},
                                    {u"software_revision"_s, id.softwareRevision},
                                    {u"revision_counter"_s, id.revisionCounter},
                                    {u"profile_id"_s, id.profileId}});
    }
    return list;
}

Table logTable(const std::vector<LogEntry>& entries, const Profile& profile) {
    Table table{Tr::tr("System log"), {Tr::tr("Board time"), Tr::tr("Event"), Tr::tr("Critical"), Tr::tr("Name")}};
    for (const LogEntry& entry : entries)
        table.add({entry.time.text(), u"%1 (%2)"_s.arg(entry.event).arg(hexNumber(entry.event)),
                   yesNo(entry.isCritical()), eventName(profile, entry.event)},
                  entry.isCritical() ? Tone::Warning : Tone::Plain);
    return table;
}

QJsonObject logJson(const std::vector<LogEntry>& entries, const Profile& profile) {
    QJsonArray list;
    for (const LogEntry& entry : entries)
        list.append(QJsonObject{{u"time"_s, entry.time.iso()},
                                {u"event"_s, entry.event},
                                {u"critical"_s, entry.isCritical()},
                                {u"name"_s, eventName(profile, entry.event)}});
    return {{u"entries"_s, list}};
}

Table registerTable(const std::vector<RegisterValue>& registers, const Profile& profile) {
    Table table{Tr::tr("Registers"),
                {Tr::tr("Name"), u"DPRAM"_s, Tr::tr("Register"), Tr::tr("Access"), Tr::tr("Hex"), Tr::tr("Value")}};
    for (const auto& [info, value] : registers)
        table.add({info.name, hexNumber(int(info.address)), QString::number(registerOf(profile, info.address).number),
                   accessName(info.access), value ? hexNumber(*value) : QString(),
                   value ? QString::number(*value) : QString()},
                  value ? Tone::Plain : Tone::Muted, value ? *value : -1);
    return table;
}

QJsonObject toJson(const Dpv1Result& result) {
    QJsonObject object{{u"ok"_s, result.ok()}, {u"result"_s, result.result}, {u"message"_s, result.text()}};
    if (result.ok())
        object[u"data"] = toHex(result.data);
    if (const Bytes& refusal = result.refusal; !refusal.empty())
        object[u"refusal"] = QJsonObject{
            {u"error_decode"_s, refusal[0]}, {u"error_code_1"_s, refusal[1]}, {u"error_code_2"_s, refusal[2]}};
    return object;
}

} // namespace pb::board
