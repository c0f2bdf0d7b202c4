// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/loop_report.h"

#include "text/time_text.h"

namespace pb::online {

QStringList loopCheckColumns() {
    return {Tr::tr("Address"), Tr::tr("Station"), Tr::tr("Place"), Tr::tr("Name"),
            Tr::tr("Result"),  Tr::tr("Time"),    Tr::tr("Note"),  Tr::tr("Terminal")};
}

Row loopCheckRow(const project::Project& project, const project::Channel& channel, project::CheckEntry entry) {
    using enum project::CheckResult;
    const QString result = fieldsOf(entry).front().shown();
    return {{QString::number(channel.address), project.slaveAt(channel.address)->name, channel.placeText(),
             channel.signal.name, entry.isSimulated ? Tr::tr("%1 in simulation", result) : result,
             entry.time.isValid() ? localTimeText(entry.time) : QString(), entry.note,
             Tr::tr("Slot %1", channel.terminal.slot) + u", "_s + channel.terminalText()},
            entry.isSimulated        ? Tone::Muted
            : entry.result == Passed ? Tone::Good
            : entry.result == Failed ? Tone::Bad
                                     : Tone::Plain};
}

QString loopCheckTally(const project::Project& project, const project::Channels& channels,
                       const project::LoopCheck& check) {
    using enum project::CheckResult;
    std::map<project::CheckResult, int> counts;
    int simulated = 0;
    for (const project::Channel& channel : channels) {
        const project::CheckEntry entry = check.entryOf(project, channel);
        ++counts[entry.result];
        simulated += entry.isSimulated ? 1 : 0;
    }
    const QString tally = Tr::tr("%1 passed, %2 failed, %3 open", counts[Passed], counts[Failed], counts[Open]);
    return simulated == 0 ? tally : Tr::tr("%1 (%2 in simulation)", tally, simulated);
}

std::vector<Table> loopCheckRecord(const project::Project& project, const project::LoopCheck& check) {
    const project::Channels channels = channelsToCheck(project);
    Table head = propertyTable(Tr::tr("Loop check"));
    head.add({Tr::tr("Project"), project.name});
    head.add({Tr::tr("Time"), localTimeText(QDateTime::currentDateTime())});
    head.add({Tr::tr("Result"), loopCheckTally(project, channels, check)});
    Table list{Tr::tr("Channels"), loopCheckColumns()};
    for (const project::Channel& channel : channels)
        list.rows.push_back(loopCheckRow(project, channel, check.entryOf(project, channel)));
    return {head, list};
}

QJsonObject loopCheckJson(const project::Project& project, const project::LoopCheck& check) {
    QJsonArray channels;
    for (const project::Channel& channel : channelsToCheck(project)) {
        project::CheckEntry entry = check.entryOf(project, channel);
        QJsonObject json = toJson(fieldsOf(entry));
        json[u"simulated"] = entry.isSimulated;
        json[u"key"] = channel.key();
        json[u"name"] = channel.signal.name;
        json[u"time"] = entry.time.isValid() ? QJsonValue(entry.time.toUTC().toString(Qt::ISODate)) : QJsonValue();
        channels.append(json);
    }
    return {{u"channels"_s, channels}};
}

} // namespace pb::online
