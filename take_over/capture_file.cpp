// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture_file.h"

#include <QFileInfo>

#include <pcap/pcap.h>

namespace pb::take_over {
namespace {

LinkLayer linkLayerOf(pcap_t* capture, const QString& path) {
    switch (pcap_datalink(capture)) {
    case DLT_EN10MB:
        return LinkLayer::Ethernet;
    case DLT_NULL:
    case DLT_LOOP:
        return LinkLayer::Loopback;
    case DLT_LINUX_SLL:
        return LinkLayer::LinuxCooked;
    case DLT_LINUX_SLL2:
        return LinkLayer::LinuxCooked2;
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6:
        return LinkLayer::RawIp;
    default:
        throw Error(Tr::tr("%1 was not captured on Ethernet or on the loopback adapter.", path));
    }
}

} // namespace

Problems readCapture(const QString& path, const AccessHandler& onAccess, const Job& job) {
    constexpr qint64 recordHeadBytes = 16, packetsPerReport = 20000;
    std::array<char, PCAP_ERRBUF_SIZE> cause{};
    const QFileInfo file(path);
    const std::unique_ptr<pcap_t, decltype(&pcap_close)> capture(
        pcap_open_offline(QFile::encodeName(file.absoluteFilePath()).constData(), cause.data()), pcap_close);
    if (!capture)
        throw Error(
            Tr::tr("Cannot read %1 as a pcap or pcapng capture: %2.", path, QString::fromLocal8Bit(cause.data())));
    const LinkLayer layer = linkLayerOf(capture.get(), path);
    ModbusStreams streams(onAccess);
    pcap_pkthdr* head = nullptr;
    const u_char* packet = nullptr;
    qint64 packets = 0;
    qint64 bytes = 0;
    int result = 0;
    while ((result = pcap_next_ex(capture.get(), &head, &packet)) == 1) {
        job.check();
        bytes += recordHeadBytes + head->caplen;
        if (++packets % packetsPerReport == 0)
            job.report(Tr::tr("Reading the capture"), std::min(bytes, file.size()), file.size());
        if (const auto segment = decodePacket(layer, {packet, head->caplen}))
            streams.add(*segment);
    }
    streams.finish();
    if (result == PCAP_ERROR_BREAK)
        return {};
    return {{Severity::Warning,
             Tr::tr("The capture is cut off or damaged after packet %1 (%2). Everything before is used.", packets,
                    QString::fromLocal8Bit(pcap_geterr(capture.get()))),
             {path}}};
}

} // namespace pb::take_over
