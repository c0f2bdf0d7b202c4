// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/c_card_section.h"

#include "profinet/card_registers.h"
#include "text/hex.h"

namespace pb::profinet {

namespace {

constexpr const char* handshakeText =
    R"(/* The M1-PN-V20 card. The host is the Modbus RTU master, and addresses count from 0.
 *
 * Set the SPI/UART pin high and the strap pins to the baud rate, pulse NRST low, and wait for the card to start.
 * Then keep reading M1PN_CARD_STATE, and act on what it shows:
 *
 *   INITIALISED   write the vendor ID, device ID and device type, then the host state IDENTIFIED
 *   IDENTIFIED    keep the host state IDENTIFIED, and wait for the PLC
 *   CONFIGURED    read the totals, the slot table and the parameters, then write the host state CONFIGURED
 *   READY         write valid inputs, then the host state READY
 *   EXCHANGING    write inputs and read outputs; in no other state are the outputs valid
 *
 * The state can fall back or skip a step, so read the slot table and parameters again whenever it changes. Lower the
 * host state before the inputs stop being valid.
 *
 * The manual leaves these open, so check them on your card: the unit; 8N1; that lengths count bytes; that the slots'
 * data follow each other without padding, the first byte in the high half of a register; and whether an empty slot
 * has a row in the table. Reserved registers may refuse to be read. */
)";

} // namespace

QString cardSection() {
    QString text = u"#ifndef M1PN_CARD_H\n#define M1PN_CARD_H\n\n"_s + QString::fromLatin1(handshakeText);
    const auto heading = [&](const char* words) { text += QString::asprintf("\n/* %s */\n", words); };
    const auto number = [&](const char* name, int value) {
        text += QString::asprintf("#define M1PN_%s %d\n", name, value);
    };
    const auto word = [&](const char* name, int value) {
        text += QString::asprintf("#define M1PN_%s 0x%04X\n", name, value);
    };

    heading("The line. Allow the card three characters and the pause after each frame.");
    number("UNIT", 1);
    number("PAUSE_MS", 3);
    number("RESET_PULSE_US", 20);
    number("START_MS", 100);
    heading("The strap pins for each baud rate: SPI_MOSI is bit 2, SPI_MISO bit 1 and SPI_SCK bit 0.");
    for (int straps = 0; straps < std::ssize(cardBaudRates); ++straps)
        number(("STRAPS_" + std::to_string(cardBaudRates[straps])).c_str(), straps);
    heading("Limits. The I/O bytes are inputs and outputs together.");
    number("MAX_SLOTS", maxCardSlots);
    number("MAX_IO_BYTES", maxCardIoBytes);
    number("MAX_PRM_BYTES", maxCardParameterBytes);
    heading("The card's side: input registers, read with function 4.");
    word("CARD_STATE", card_register::state);
    word("CARD_SLOT_COUNT", card_register::totals);
    word("CARD_IN_BYTES", card_register::totals + 1);
    word("CARD_OUT_BYTES", card_register::totals + 2);
    word("CARD_PRM_BYTES", card_register::totals + 3);
    word("CARD_SLOT_TABLE", card_register::slotTable);
    word("CARD_PARAMETERS", card_register::parameters);
    word("CARD_OUTPUTS", card_register::cyclic);
    heading("The registers of a row in the slot table.");
    number("SLOT_IN_BYTES", 0);
    number("SLOT_OUT_BYTES", 1);
    number("SLOT_PRM_BYTES", 2);
    number("SLOT_REGISTERS", 3);
    heading("The host's side: holding registers, written with function 16.");
    word("HOST_STATE", card_register::state);
    word("HOST_VENDOR_ID", card_register::identity);
    word("HOST_DEVICE_ID", card_register::identity + 1);
    word("HOST_DEVICE_TYPE", card_register::identity + 2);
    word("HOST_INPUTS", card_register::cyclic);
    heading("The states of both sides. Only the card reaches the last.");
    using namespace card_state;
    return text + QString::asprintf("enum m1pn_state {\n"
                                    "    M1PN_STATE_INITIALISED = 0x%04X,\n"
                                    "    M1PN_STATE_IDENTIFIED = 0x%04X,\n"
                                    "    M1PN_STATE_CONFIGURED = 0x%04X,\n"
                                    "    M1PN_STATE_READY = 0x%04X,\n"
                                    "    M1PN_STATE_EXCHANGING = 0x%04X\n"
                                    "};\n\n#endif\n\n",
                                    initialised, identified, configured, readyForData, exchanging);
}

} // namespace pb::profinet
