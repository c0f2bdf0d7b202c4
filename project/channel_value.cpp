// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_value.h"

#include <cmath>

namespace pb::project {

Reading readChannel(const Channel& channel, ByteView data) {
    return readValue(channel, data.subspan(channel.moduleStart));
}

double channelNumber(const Channel& channel, ByteView data) {
    const bool isBad = qualityOf(channel, data.subspan(channel.moduleStart)) == devices::Quality::Bad;
    return isBad ? std::nan("") : decodeSignal(channel.signal, data.subspan(channel.offset()));
}

QJsonObject channelJson(const Channel& channel, std::optional<ByteView> data) {
    const Signal& signal = channel.signal;
    QJsonObject json{{u"key"_s, channel.key()},
                     {u"station"_s, channel.address},
                     {u"slot"_s, channel.slot},
                     {u"direction"_s, channel.isOutput() ? u"out"_s : u"in"_s},
                     {u"byte"_s, signal.byteOffset},
                     {u"type"_s, typeChoices()[int(signal.type)].key},
                     {u"name"_s, signal.name},
                     {u"named"_s, channel.isNamed()},
                     {u"unit"_s, signal.unit},
                     {u"value"_s, data ? signalJson(signal, data->subspan(channel.offset())) : QJsonValue()}};
    if (channel.isBit())
        json[u"bit"] = signal.bit;
    if (channel.isAssumed)
        json[u"assumed"] = true;
    if (!data)
        return json;
    json[u"remark"] = readChannel(channel, *data).remark;
    if (signal.range)
        json[u"outside_range"] = isOutsideRange(signal, data->subspan(channel.offset()));
    const std::optional<devices::Quality> quality = qualityOf(channel, data->subspan(channel.moduleStart));
    if (quality)
        json[u"quality"] = qualityWords(*quality).key;
    if (quality == devices::Quality::Bad && !channel.isOutput())
        json[u"value"] = QJsonValue();
    return json;
}

std::vector<ByteEdit> encodeChannel(const Channel& channel, const QString& text) {
    std::vector<ByteEdit> edits = encodeValue(channel, text);
    for (ByteEdit& edit : edits)
        edit.offset += channel.moduleStart;
    return edits;
}

} // namespace pb::project
