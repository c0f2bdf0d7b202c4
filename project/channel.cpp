// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel.h"

namespace pb::project {

namespace {

QString byteAndBit(const ChannelPlace& place) {
    return QString::number(place.byteOffset) + (place.bit < 0 ? QString() : u'.' + QString::number(place.bit));
}

} // namespace

QString Channel::key() const {
    const QStringList parts{QString::number(address), QString::number(slot), isOutput() ? u"out"_s : u"in"_s,
                            byteAndBit(place)};
    return parts.join(u'/') + (place.twin == 0 ? QString() : u'+' + QString::number(place.twin));
}

QString Channel::tagKey() const {
    return QString::number(address) + (isOutput() ? u"/out/"_s : u"/in/"_s) + signal.name;
}

QString Channel::placeText() const {
    return isOutput() ? Tr::tr("Slot %1, out %2", slot, byteAndBit(place))
                      : Tr::tr("Slot %1, in %2", slot, byteAndBit(place));
}

QString Channel::terminalText() const {
    if (terminal.number < 0 && !isBit())
        return isOutput() ? Tr::tr("Out byte %1", place.byteOffset) : Tr::tr("In byte %1", place.byteOffset);
    const QString number = terminal.number < 0 ? byteAndBit(place) : QString::number(terminal.number);
    return isOutput() ? Tr::tr("Out %1", number) : Tr::tr("In %1", number);
}

} // namespace pb::project
