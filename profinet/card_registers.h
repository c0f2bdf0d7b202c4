// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <array>
#include <cstdint>

namespace pb::profinet {

// The limits of the M1-PN-V20 card.
constexpr int maxCardSlots = 50;
constexpr int maxCardIoBytes = 1000; ///< Inputs and outputs together.
constexpr int maxCardParameterBytes = 1000;

/// The index is the level of the pins SPI_MOSI, SPI_MISO and SPI_SCK, as bits 2, 1 and 0.
inline constexpr std::array cardBaudRates{9600, 19200, 38400, 57600, 115200, 230400, 460800, 2250000};

/// Input registers are the card's side, holding registers the host's.
namespace card_register {
constexpr int state = 0x0000;     ///< On both sides.
constexpr int identity = 0x0010;  ///< The host's: vendor ID, device ID, device type.
constexpr int totals = 0x001C;    ///< Slots, then the lengths of inputs, outputs and parameters.
constexpr int slotTable = 0x0020; ///< Those three lengths for each slot.
constexpr int parameters = 0x0100;
constexpr int cyclic = 0x03E8; ///< On both sides.
} // namespace card_register

/// Both sides climb these, the host up to readyForData.
namespace card_state {
constexpr uint16_t initialised = 0x01, identified = 0x03, configured = 0x07, readyForData = 0x0F, exchanging = 0x1F;
} // namespace card_state

} // namespace pb::profinet
