// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/card_settings.h"
#include "profinet/product.h"
#include "simulator/rtu_devices.h"

namespace pb::simulator {

/// What the card's manual leaves open. The defaults are the plainest reading.
struct CardHabits {
    enum class Fallback { Identified, Configured, Ready };
    enum class EmptySlots { Counted, Uncounted, LeftOut };

    // A host has to be told these.
    int unit = 1;
    bool lowByteFirst = false;
    profinet::Packing packing = profinet::Packing::Bytes;

    // A host can cope with these by itself.
    Fallback fallback = Fallback::Identified;    ///< The state when the PLC leaves or downloads.
    EmptySlots emptySlots = EmptySlots::Counted; ///< Unless left out, they have rows in the table.
    bool guardsReserved = false;                 ///< Reserved registers are refused.
    bool skipsStates = false;                    ///< It does not wait for the host to read the configuration.
    bool heedsHost = true;                       ///< It stops the exchange when the host lowers its state.
    bool retakesIdentity = false;                ///< It starts again when the host does.

    /// The other reading of each point that a host can cope with by itself.
    static CardHabits unkind();
};

Fields fieldsOf(CardHabits& habits);

/// An M1-PN-V20 card with a PLC behind it that echoes the inputs. The PLC is set up for `product`, with its fixed and
/// default modules, or else with each module once. Its commands are "reset", "plc off", "plc on", and
/// "plc slots 2 0 1", which downloads the modules with these numbers; 0 leaves a slot empty.
std::unique_ptr<RtuDevice> makeCard(const profinet::Product& product, const CardHabits& habits = {});

} // namespace pb::simulator
