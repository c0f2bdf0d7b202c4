// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/card_settings.h"
#include "profinet/card_view.h"

namespace pb::profinet {

/// The card's slot table, parameters and cyclic data, in the byte order and packing of the settings. No reserved
/// register is touched.
class CardAreas {
public:
    CardAreas(transport::RegisterLink& link, const CardSettings& settings)
        : m_link(link), m_packing(settings.packing), m_lowByteFirst(settings.lowByteFirst) {}

    /// The number of slots, and the three total lengths.
    Words readTotals();
    /// Throws Error if the table does not add up to `totals`.
    std::vector<CardSlot> readSlots(WordView totals);
    /// These two take and give the bytes of all slots without padding.
    void writeInputs(const std::vector<CardSlot>& slots, ByteView inputs);
    Bytes readOutputs(const std::vector<CardSlot>& slots);

private:
    int bytesOf(int length) const { return m_packing == Packing::Words ? 2 * length : length; }

    int roomFor(int bytes) const { return m_packing == Packing::Bytes ? bytes : bytes + bytes % 2; }

    bool addsUp(WordView table, WordView totals) const;
    std::vector<Bytes> readParts(int address, const std::vector<int>& lengths);
    Words ordered(Words words) const;

    transport::RegisterLink& m_link;
    Packing m_packing;
    bool m_lowByteFirst;
};

} // namespace pb::profinet
