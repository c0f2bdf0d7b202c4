// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/serial.h"

#include <QSerialPort>
#include <QSerialPortInfo>

namespace pb::transport {

Fields fieldsOf(LineFormat& format) {
    return {integerField(u"baud"_s, Tr::tr("Baud rate"), format.baud, 300, 4000000),
            integerField(u"data-bits"_s, Tr::tr("Data bits"), format.dataBits, 7, 8),
            enumField(u"parity"_s, Tr::tr("Parity"), format.parity,
                      {{u"none"_s, Tr::tr("None")}, {u"even"_s, Tr::tr("Even")}, {u"odd"_s, Tr::tr("Odd")}}),
            integerField(u"stop-bits"_s, Tr::tr("Stop bits"), format.stopBits, 1, 2)};
}

std::vector<PortInfo> serialPorts() {
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts())
        ports.push_back({port.systemLocation(), port.description()});
    return ports;
}

void readTextLines(const QString& port, int baud, const Job& job, const std::function<bool(const QString&)>& onLine) {
    constexpr qsizetype longestLine = 4096;
    QSerialPort serial(port);
    serial.setBaudRate(baud);
    if (!serial.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot open the serial port %1: %2.", port, serial.errorString()), Error::Kind::Link);
    QByteArray pending;
    while (!job.stop.stop_requested()) {
        const bool arrived = serial.waitForReadyRead(200);
        if (!arrived && serial.error() != QSerialPort::TimeoutError)
            throw Error(Tr::tr("The serial port %1 is gone. Check its cable.", port), Error::Kind::Link);
        serial.clearError();
        pending += serial.readAll().replace('\r', '\n');
        if (!arrived || pending.size() > longestLine)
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
