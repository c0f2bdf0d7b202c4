// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/gsdml.h"
#include "transport/rtu_link.h"

namespace pb::profinet {

struct CardSettings {
    QString port;
    transport::LineFormat format{115200};
    int unit = 1;
    int timeoutMs = 200;
    bool lowByteFirst = false; ///< The manual does not say in which half of a register a byte string starts.
    int vendorId = 0, deviceId = 0, deviceType = 0;
};

Fields fieldsOf(CardSettings& settings);
/// With the manual's pause of three characters and 3 ms between frames.
transport::RtuSettings rtuSettings(const CardSettings& settings);
/// Throws Error if a PLC that uses this GSDML would not accept the identity.
void requireIdentityOf(const gsd::Gsdml& gsdml, const CardSettings& settings);

struct CardSlot {
    int inputBytes = 0, outputBytes = 0;
    Bytes parameters;
};

struct CardView {
    enum class Stage { NoAnswer, Identity, Configuration, Exchange };

    Stage stage = Stage::NoAnswer;
    bool exchanging = false;
    int cardState = -1, hostState = -1; ///< -1 if unknown.
    QString explanation;                ///< What it waits for, and what to check.
    std::vector<CardSlot> slots;
    Bytes inputs;  ///< To the PLC.
    Bytes outputs; ///< From the PLC; empty unless exchanging.
};

Table stateTable(const CardView& view);
/// Row keys are positions, while data is exchanged.
Table slotTable(const CardView& view);
QJsonObject toJson(const CardView& view);

/// The PC in the place of the microcontroller on an M1-PN-V20's UART.
class CardHost {
public:
    CardHost(transport::RegisterLink& link, CardSettings settings) : m_link(link), m_settings(std::move(settings)) {}

    /// One round of the handshake or of cyclic exchange. It always starts from the states that the card shows, and
    /// so recovers from a reset or a PLC that left. A failing line is part of the view; only cancelling throws.
    CardView step();
    /// Takes effect with the next step. Bytes beyond the PLC's input length are kept, but not sent.
    void setInputs(int offset, ByteView data);

private:
    void advance(CardView& view);
    void setHostState(CardView& view, uint16_t state);
    void readConfiguration(WordView totals);
    Bytes readBytes(int address, int count);
    Words ordered(Words words) const;

    transport::RegisterLink& m_link;
    CardSettings m_settings;
    Words m_totals; ///< Of the configuration in m_slots; empty while none is known.
    std::vector<CardSlot> m_slots;
    Bytes m_inputs;
};

} // namespace pb::profinet
