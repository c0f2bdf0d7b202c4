// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/channel_report.h"

#include "board/operations/process_image.h"
#include "board/reports/station_findings.h"

namespace pb::board {

QString faultRemark(const Snapshot& snapshot, const StationFault& fault, int address) {
    const bool isOld = snapshot.diagnoses.at(address).isOld;
    return isOld ? Tr::tr("%1 (old diagnosis)", fault.finding.text) : fault.finding.text;
}

project::Reading liveReading(const Snapshot& snapshot, const project::Channel& channel) {
    const auto data = snapshot.dataOf(channel);
    const bool runs = hasLiveInputs(snapshot, channel.address);
    const StationFault* fault = snapshot.faultOf(channel);
    if (!data && fault)
        return {u"—"_s, faultRemark(snapshot, *fault, channel.address), Tone::Bad};
    if (!data && snapshot.comparison && !snapshot.placeOf(channel.address))
        return {u"—"_s, Tr::tr("The board runs other modules"), Tone::Muted};
    if (!data)
        return {u"—"_s, runs ? QString() : Tr::tr("Not in data exchange"), Tone::Muted};
    project::Reading reading = readChannel(channel, *data);
    if (fault) {
        reading.remark = faultRemark(snapshot, *fault, channel.address);
        reading.tone = Tone::Bad;
    }
    QString notice = holdNotice(snapshot, channel.address, channel.signal.direction);
    if (channel.isOutput() && (!runs || snapshot.master.mode != Mode::Operate))
        notice = Tr::tr("Does not reach the slave");
    if (notice.isEmpty())
        return reading;
    return {reading.text, reading.remark.isEmpty() ? notice : notice + u"; "_s + reading.remark, Tone::Muted};
}

Table channelTable(const project::Channels& channels, const ChannelData& dataOf, const Snapshot* snapshot) {
    Table table{{}, {Tr::tr("Channel"), Tr::tr("Name"), Tr::tr("Type")}};
    table.columns << (dataOf ? QStringList{Tr::tr("Value"), Tr::tr("State")} : QStringList{Tr::tr("Comment")});
    for (const project::Channel& channel : channels) {
        const auto data = dataOf ? dataOf(channel) : std::nullopt;
        project::Reading reading = data ? readChannel(channel, *data) : project::Reading{u"-"_s};
        if (const StationFault* fault = snapshot ? snapshot->faultOf(channel) : nullptr)
            reading = {reading.text, faultRemark(*snapshot, *fault, channel.address), Tone::Bad};
        const QStringList head{channel.key(), channel.signal.name,
                               project::typeChoices()[int(channel.signal.type)].key};
        table.add(head + (dataOf ? QStringList{reading.text, reading.remark}
                                 : QStringList{(assumptionOf(channel) + u' ' + channel.signal.comment).trimmed()}),
                  reading.tone);
    }
    return table;
}

QJsonArray channelsJson(const project::Channels& channels, const ChannelData& dataOf, const Snapshot* snapshot) {
    QJsonArray list;
    for (const project::Channel& channel : channels) {
        QJsonObject json = channelJson(channel, dataOf ? dataOf(channel) : std::nullopt);
        if (const StationFault* fault = snapshot ? snapshot->faultOf(channel) : nullptr)
            json[u"fault"] = faultRemark(*snapshot, *fault, channel.address);
        list.append(json);
    }
    return list;
}

} // namespace pb::board
