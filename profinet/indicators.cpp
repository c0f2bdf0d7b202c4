// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/indicators.h"

#include "profinet/card_registers.h"
#include "text/hex.h"

namespace pb::profinet {

namespace {

Table ledTable() {
    return {Tr::tr("LEDs"), {Tr::tr("LEDs"), Tr::tr("Meaning"), Tr::tr("Next step")}};
}

QString ledOn(const QString& led) {
    return Tr::tr("%1 on", led);
}

QString ledOff(const QString& led) {
    return Tr::tr("%1 off", led);
}

QString ledFlashing(const QString& led) {
    return Tr::tr("%1 flashing", led);
}

/// SPI_MOSI, SPI_MISO and SPI_SCK.
QStringList strapLevels(unsigned straps) {
    QStringList levels;
    for (const int bit : {2, 1, 0})
        levels << (bitSet(straps, bit) ? u"1"_s : u"0"_s);
    return levels;
}

void addModbusLeds(Table& table, bool isMaster) {
    const auto add = [&](const QString& alarm, const QString& traffic, const QString& meaning, const QString& step) {
        table.add({alarm + u", "_s + traffic, meaning, step}, step.isEmpty() ? Tone::Good : Tone::Plain);
    };
    const QString alarm = u"ALM"_s;
    const QString both = ledFlashing(u"TD + RD"_s);
    add(ledOff(alarm), both, Tr::tr("Modbus runs without faults"), {});
    add(ledOn(alarm), both, Tr::tr("Frames go both ways, but none is understood"),
        Tr::tr("Give all devices the same baud rate, parity and stop bits."));
    add(ledFlashing(alarm), both, Tr::tr("Some requests fail"),
        isMaster ? Tr::tr("The head's status bytes show which slots.") : Tr::tr("The head's status byte shows why."));
    add(ledOn(alarm), ledOff(u"TD + RD"_s), Tr::tr("The line is silent"),
        isMaster ? Tr::tr("PROFINET must be up, and the PLC must set control bit 0 or the slot's trigger bit.")
                 : Tr::tr("PROFINET must be up, the PLC must set control bit 0, and a Modbus master must be polling."));
    if (isMaster)
        add(ledOn(alarm), ledFlashing(u"TD"_s) + u", "_s + ledOff(u"RD"_s),
            Tr::tr("Requests go out, and no device answers"), Tr::tr("Check the wiring and each slot's Modbus unit."));
    else
        add(ledOn(alarm), ledOff(u"TD"_s) + u", "_s + ledFlashing(u"RD"_s),
            Tr::tr("Requests arrive, and the gateway does not answer"),
            Tr::tr("The master must address the gateway's own unit."));
}

} // namespace

Table cardLedTable() {
    const QString host = u"LED1"_s;
    const QString network = u"LED2"_s;
    Table table = ledTable();
    table.add({ledOff(host), Tr::tr("The card hears no host"),
               Tr::tr("Check the power, that TX and RX are crossed, and the strap pins.")});
    table.add({ledFlashing(host), Tr::tr("The host is heard, but no data is exchanged"),
               Tr::tr("Finish the handshake, and look at LED2.")});
    table.add({ledOn(host), Tr::tr("The link to the host works"), {}}, Tone::Good);
    table.add({ledOn(network), Tr::tr("No PROFINET link"), Tr::tr("Check the Ethernet cable.")});
    table.add({ledFlashing(network), Tr::tr("Linked, but not exchanging with a PLC"),
               Tr::tr("Check the station name, the identity and the modules in the PLC's project.")});
    table.add({ledOff(network), Tr::tr("PROFINET runs"), {}}, Tone::Good);
    return table;
}

Table cardStrapTable(int baud) {
    Table table{Tr::tr("Strap pins"),
                {Tr::tr("Baud rate"), u"SPI_MOSI (12)"_s, u"SPI_MISO (13)"_s, u"SPI_SCK (14)"_s, u"SPI/UART (15)"_s,
                 Tr::tr("Remark")}};
    for (unsigned straps = 0; straps < cardBaudRates.size(); ++straps) {
        const bool chosen = cardBaudRates[straps] == baud;
        table.add(QStringList(QString::number(cardBaudRates[straps]))
                      << strapLevels(straps) << u"1"_s
                      << (chosen ? Tr::tr("Set these, then reset the card") : QString()),
                  chosen ? Tone::Good : Tone::Plain);
    }
    return table;
}

QString strapAdvice(int baud) {
    const auto straps = unsigned(std::ranges::find(cardBaudRates, baud) - cardBaudRates.begin());
    if (straps == cardBaudRates.size())
        return Tr::tr("The card's strap pins cannot give %1 bit/s.", baud);
    return Tr::tr(
        "For %1 bit/s the strap pins SPI_MOSI, SPI_MISO and SPI_SCK must be %2 and SPI/UART 1 when the card is reset.",
        baud, strapLevels(straps).join(u", "));
}

Table gatewayLedTable(bool isMaster) {
    const QString ready = ledOn(u"RDY"_s);
    Table table = ledTable();
    table.add({ledOff(u"PWR + RDY"_s), Tr::tr("No power"), Tr::tr("Check the 24 V supply.")});
    table.add({ledFlashing(u"RDY"_s) + u", "_s + ledOn(u"BF"_s), Tr::tr("The gateway is starting"), Tr::tr("Wait.")});
    table.add({ready + u", "_s + ledOff(u"BF + SF + MT"_s), Tr::tr("PROFINET runs"), {}}, Tone::Good);
    table.add({ready + u", "_s + ledOn(u"BF"_s), Tr::tr("No PROFINET link"), Tr::tr("Check the Ethernet cable.")});
    table.add({ready + u", "_s + ledFlashing(u"BF"_s), Tr::tr("Linked, but not exchanging with a PLC"),
               Tr::tr("Assign the station name. A replacement gateway still has its factory name.")});
    table.add({ready + u", "_s + ledOn(u"SF"_s), Tr::tr("A module reports a diagnosis"),
               Tr::tr("Compare the modules in the PLC's project with the plan.")});
    table.add({ledOn(u"MT"_s), Tr::tr("Synchronisation is lost"), Tr::tr("Check the PLC's real-time settings.")});
    table.add({ledOff(u"LNK"_s), Tr::tr("Nothing is connected to this port"), Tr::tr("Check the Ethernet cable.")});
    table.add({ledOn(u"LNK"_s) + u", "_s + ledOff(u"ACT"_s), Tr::tr("The port carries no traffic"),
               Tr::tr("Check that the PLC runs with this gateway in its project.")});
    addModbusLeds(table, isMaster);
    return table;
}

} // namespace pb::profinet
