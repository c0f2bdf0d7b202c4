// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/serial.h"

#include "transport/os_serial.h"
#include "transport/port_lock.h"

namespace pb::transport {

Fields fieldsOf(LineFormat& format) {
    return {integerField(u"baud"_s, Tr::tr("Baud rate"), format.baud, 300, 4000000),
            integerField(u"data-bits"_s, Tr::tr("Data bits"), format.dataBits, 7, 8),
            enumField(u"parity"_s, Tr::tr("Parity"), format.parity,
                      {{u"none"_s, Tr::tr("None")}, {u"even"_s, Tr::tr("Even")}, {u"odd"_s, Tr::tr("Odd")}}),
            integerField(u"stop-bits"_s, Tr::tr("Stop bits"), format.stopBits, 1, 2)};
}

std::vector<PortInfo> serialPorts() {
    std::vector<PortInfo> ports = os::listSerialPorts();
    std::ranges::sort(ports, {},
                      [](const PortInfo& port) { return std::pair(port.path.size(), port.path); }); // COM9, COM10.
    return ports;
}

void readTextLines(const QString& port, int baud, const Job& job, const std::function<bool(const QString&)>& onLine) {
    constexpr qsizetype longestLine = 4096;
    const auto lock = lockPort(port);
    const os::SerialInput serial = [&] {
        try {
            return os::SerialInput(port, baud);
        } catch (const Error& cause) {
            throw Error(Tr::tr("Cannot open the serial port %1: %2.", port, cause.message()), Error::Kind::Link);
        }
    }();
    QByteArray pending;
    while (!job.stop.stop_requested()) {
        auto arrived = serial.read(200ms);
        if (!arrived)
            throw Error(Tr::tr("The serial port %1 is gone. Check its cable.", port), Error::Kind::Link);
        pending += arrived->replace('\r', '\n');
        if (arrived->isEmpty() || pending.size() > longestLine)
            pending += '\n'; // A pause ends a line too.
        for (qsizetype end = pending.indexOf('\n'); end >= 0; end = pending.indexOf('\n')) {
            const QString line = withoutControls(decodeText(pending.first(end))).trimmed();
            pending.remove(0, end + 1);
            if (!line.isEmpty() && !onLine(line))
                return;
        }
    }
}

} // namespace pb::transport
