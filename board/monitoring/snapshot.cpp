// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/snapshot.h"

namespace pb::board {

std::optional<ByteView> Snapshot::data(int address, project::Direction direction) const {
    if (direction == project::Direction::Output) {
        const auto found = outputs.find(address);
        return found == outputs.end() ? std::nullopt : std::optional<ByteView>(found->second);
    }
    const PlacedSlave* slave = configuration ? configuration->slaveAt(address) : nullptr;
    if (!slave || !mismatch.isEmpty() || !master.exchangesData() || !stations[address].isRunning() ||
        slave->inputOffset + slave->inputBytes > std::ssize(inputImage))
        return std::nullopt;
    return ByteView(inputImage).subspan(slave->inputOffset, slave->inputBytes);
}

std::vector<gsd::Finding> Snapshot::findings(int address) const {
    const auto found = diagnoses.find(address);
    if (found == diagnoses.end())
        return {};
    gsd::DiagnosisContext context = configuration ? configuration->diagnosisContext(address) : gsd::DiagnosisContext();
    // Another device's bytes must not be read with this GSD's texts.
    if (const auto standard = gsd::standardDiagnosis(found->second.data);
        standard && context.device && standard->ident != context.device->ident)
        context = {};
    return gsd::decodeDiagnosis(found->second.data, context);
}

bool Snapshot::isListed(int address) const {
    return stations[address].configured || stations[address].online || slaveAt(address);
}

QString diagnosisCaveat() {
    return Tr::tr(
        "The board hands each diagnosis over only once, so a running station may have a fault that is not shown here.");
}

QStringList eventColumns() {
    return {Tr::tr("Time"), Tr::tr("Address"), Tr::tr("Change"), Tr::tr("Event")};
}

Row eventRow(const Event& event) {
    return {{localTimeText(event.timeMs), event.address < 0 ? QString() : QString::number(event.address),
             event.came ? Tr::tr("came") : Tr::tr("went"), event.text},
            !event.isFault ? Tone::Plain
            : event.came   ? Tone::Bad
                           : Tone::Good,
            event.address};
}

QJsonArray toJson(const std::vector<Event>& events) {
    QJsonArray list;
    for (const Event& event : events)
        list.append(
            QJsonObject{{u"time"_s, QDateTime::fromMSecsSinceEpoch(event.timeMs, Qt::UTC).toString(Qt::ISODateWithMs)},
                        {u"address"_s, event.address < 0 ? QJsonValue() : event.address},
                        {u"change"_s, event.came ? u"came"_s : u"went"_s},
                        {u"fault"_s, event.isFault},
                        {u"text"_s, event.text}});
    return list;
}

} // namespace pb::board
