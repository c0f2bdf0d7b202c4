// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/diagnosis.h"

namespace pb::gsd {
namespace {

QString moduleText(const Finding& finding) {
    if (finding.identifier >= 0)
        return Tr::tr("Identifier %1", finding.identifier);
    if (finding.position >= 0)
        return Tr::tr("Module no. %1", finding.position + 1);
    if (finding.slot < 0)
        return {};
    if (!finding.candidates.isEmpty())
        return Tr::tr("Slot %1 as the device counts (%2)", finding.slot, finding.candidates.join(Tr::tr(" or ")));
    if (!finding.slotIsCertain)
        return Tr::tr("Slot %1 as the device counts", finding.slot);
    return finding.module.isEmpty() ? Tr::tr("Slot %1", finding.slot)
                                    : Tr::tr("Slot %1 (%2)", finding.slot, finding.module);
}

} // namespace

QString Finding::sentence() const {
    if (!tags.isEmpty())
        return Tr::tr("%1: %2 (slot %3, channel %4)", text, tags.join(u", "), slot, channel);
    const QString where = moduleText(*this);
    if (where.isEmpty())
        return text;
    if (channel < 0)
        return where + u": "_s + text;
    return direction == Direction::Input    ? Tr::tr("%1, input channel %2: %3", where, channel, text)
           : direction == Direction::Output ? Tr::tr("%1, output channel %2: %3", where, channel, text)
                                            : Tr::tr("%1, channel %2: %3", where, channel, text);
}

Table findingTable(const std::vector<Finding>& findings) {
    Table table{Tr::tr("Diagnosis"), {Tr::tr("Finding"), Tr::tr("Raw bytes"), Tr::tr("Help")}};
    for (const Finding& finding : findings)
        table.add({finding.sentence(), spacedHex(finding.raw), finding.help},
                  finding.isFault ? Tone::Bad : Tone::Plain);
    return table;
}

namespace {

QString jsonKey(Finding::Kind kind) {
    switch (kind) {
    case Finding::Kind::Standard:
        return u"standard"_s;
    case Finding::Kind::Device:
        return u"device"_s;
    case Finding::Kind::Module:
        return u"module"_s;
    case Finding::Kind::Channel:
        return u"channel"_s;
    case Finding::Kind::Status:
        return u"status"_s;
    case Finding::Kind::Alarm:
        return u"alarm"_s;
    case Finding::Kind::Revision:
        return u"revision"_s;
    case Finding::Kind::Malformed:
        break;
    }
    return u"malformed"_s;
}

QString jsonKey(Finding::Direction direction) {
    switch (direction) {
    case Finding::Direction::Input:
        return u"in"_s;
    case Finding::Direction::Output:
        return u"out"_s;
    case Finding::Direction::Both:
        return u"both"_s;
    case Finding::Direction::Unstated:
        break;
    }
    return {};
}

} // namespace

QJsonArray toJson(const std::vector<Finding>& findings) {
    QJsonArray list;
    for (const Finding& finding : findings) {
        QJsonObject entry{{u"kind"_s, jsonKey(finding.kind)},
                          {u"text"_s, finding.text},
                          {u"raw"_s, toHex(finding.raw)},
                          {u"fault"_s, finding.isFault}};
        if (finding.slot >= 0)
            entry[u"slot"] = finding.slot;
        if (!finding.slotIsCertain)
            entry[u"candidates"] = QJsonArray::fromStringList(finding.candidates);
        if (finding.identifier >= 0)
            entry[u"identifier"] = finding.identifier;
        if (finding.position >= 0)
            entry[u"position"] = finding.position;
        if (finding.direction != Finding::Direction::Unstated)
            entry[u"direction"] = jsonKey(finding.direction);
        if (!finding.module.isEmpty())
            entry[u"module"] = finding.module;
        if (finding.channel >= 0)
            entry[u"channel"] = finding.channel;
        if (!finding.channelKeys.isEmpty()) {
            entry[u"channel_keys"] = QJsonArray::fromStringList(finding.channelKeys);
            entry[u"tags"] = QJsonArray::fromStringList(finding.tags);
        }
        if (!finding.help.isEmpty())
            entry[u"help"] = finding.help;
        list.append(entry);
    }
    return list;
}

} // namespace pb::gsd
