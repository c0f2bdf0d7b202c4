// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/card_areas.h"

namespace pb::profinet {

/// The PC in the place of the microcontroller on an M1-PN-V20's UART.
class CardHost {
public:
    /// A PLC's new configuration can come and go between two steps, so the table is also read after this many.
    static constexpr int stepsBetweenReadings = 10;

    /// With a GSDML, no data is exchanged for slots that match none of its modules.
    CardHost(transport::RtuLink& link, CardSettings settings, std::optional<gsd::Gsdml> gsdml = {})
        : m_link(link), m_settings(std::move(settings)), m_gsdml(std::move(gsdml)), m_areas(link, m_settings) {}

    /// One round of the handshake or of cyclic exchange. It always starts from the states that the card shows, and
    /// so recovers from a reset or a PLC that left. A failing line is part of the view; only cancelling throws.
    CardView step();
    /// Takes effect with the next step. Bytes beyond the PLC's input length are kept, but not sent.
    void setInputs(int offset, ByteView data);
    /// Runs `steps`, and however they end, withdraws the inputs: it lowers the host's state and then writes zeros.
    /// Cancelling ends it quietly. Throws Error if the inputs may have stayed valid.
    void runThenLeave(const std::function<void()>& steps);

private:
    void advance(CardView& view);
    bool settleIdentity(CardView& view);
    void refreshSlots(int cardState);
    void exchange(CardView& view);
    void moveHostTo(CardView& view, uint16_t state);
    void leave();

    transport::RtuLink& m_link;
    CardSettings m_settings;
    std::optional<gsd::Gsdml> m_gsdml;
    CardAreas m_areas;
    Bytes m_inputs;
    bool m_inputsAnnounced = false; ///< Whether the card may hold inputs of ours as valid.

    Words m_totals; ///< Of the configuration in m_slots; empty while none is known.
    std::vector<CardSlot> m_slots;
    QString m_mismatch;
    int m_stateAtReading = 0, m_stepsSinceReading = 0;
};

} // namespace pb::profinet
