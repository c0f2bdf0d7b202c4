// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card_areas.h"

#include "profinet/card_registers.h"

namespace pb::profinet {

namespace {

/// The columns of the slot table, and the totals behind the number of slots.
enum SlotColumn { InputColumn, OutputColumn, ParameterColumn, SlotColumns };

} // namespace

Words CardAreas::ordered(Words words) const {
    if (m_lowByteFirst)
        for (uint16_t& word : words)
            word = makeWord(lowByte(word), highByte(word));
    return words;
}

std::vector<Bytes> CardAreas::readParts(int address, const std::vector<int>& lengths) {
    int room = 0;
    for (const int length : lengths)
        room += roomFor(length);
    const Bytes bytes =
        transport::wordsToWire(ordered(m_link.read(transport::Function::ReadInput, address, (room + 1) / 2)));
    std::vector<Bytes> parts;
    auto next = bytes.begin();
    for (const int length : lengths) {
        parts.emplace_back(next, next + length);
        next += roomFor(length);
    }
    return parts;
}

Words CardAreas::readTotals() {
    return m_link.read(transport::Function::ReadInput, card_register::totals, 1 + SlotColumns);
}

/// A total may or may not count the padding.
bool CardAreas::addsUp(WordView table, WordView totals) const {
    for (size_t column = 0; column < SlotColumns; ++column) {
        int bytes = 0;
        int room = 0;
        for (size_t i = column; i < table.size(); i += SlotColumns) {
            bytes += bytesOf(table[i]);
            room += roomFor(bytesOf(table[i]));
        }
        if (const int total = bytesOf(totals[1 + column]); total != bytes && total != room)
            return false;
    }
    return true;
}

std::vector<CardSlot> CardAreas::readSlots(WordView totals) {
    const int count = totals[0];
    const int inputs = bytesOf(totals[1 + InputColumn]);
    const int outputs = bytesOf(totals[1 + OutputColumn]);
    const int parameters = bytesOf(totals[1 + ParameterColumn]);
    const auto impossible = [&] {
        return Error(
                   Tr::tr(
                       "The card's slot table is impossible: %1 slots with %2 input, %3 output and %4 parameter bytes.",
                       count, inputs, outputs, parameters))
            .followedBy(Tr::tr("If it stays so, try another setting for the slot data (--packing)."));
    };
    const int padding = m_packing == Packing::Bytes ? 0 : count;
    if (count > maxCardSlots || inputs + outputs > maxCardIoBytes + 2 * padding ||
        parameters > maxCardParameterBytes + padding)
        throw impossible();
    Words table = m_link.read(transport::Function::ReadInput, card_register::slotTable, SlotColumns * count);
    if (!addsUp(table, totals)) {
        // Empty slots may have rows without being counted.
        const Words whole =
            m_link.read(transport::Function::ReadInput, card_register::slotTable, SlotColumns * maxCardSlots);
        while (!addsUp(table, totals) && table.size() < whole.size())
            append(table, WordView(whole).subspan(table.size(), SlotColumns));
        if (!addsUp(table, totals))
            throw impossible();
    }
    std::vector<int> lengths;
    for (size_t i = 0; i < table.size(); i += SlotColumns)
        lengths.push_back(bytesOf(table[i + ParameterColumn]));
    std::vector<CardSlot> slots;
    for (Bytes& record : readParts(card_register::parameters, lengths)) {
        const WordView row = WordView(table).subspan(SlotColumns * slots.size());
        slots.push_back({bytesOf(row[InputColumn]), bytesOf(row[OutputColumn]), std::move(record)});
    }
    return slots;
}

void CardAreas::writeInputs(const std::vector<CardSlot>& slots, ByteView inputs) {
    Bytes wire;
    for (const CardSlot& slot : slots) {
        append(wire, inputs.first(slot.inputBytes));
        wire.resize(roomFor(int(wire.size())));
        inputs = inputs.subspan(slot.inputBytes);
    }
    m_link.write(card_register::cyclic, ordered(transport::wordsFromWire(wire)));
}

Bytes CardAreas::readOutputs(const std::vector<CardSlot>& slots) {
    std::vector<int> lengths(slots.size());
    std::ranges::transform(slots, lengths.begin(), &CardSlot::outputBytes);
    Bytes outputs;
    for (const Bytes& part : readParts(card_register::cyclic, lengths))
        append(outputs, part);
    return outputs;
}

} // namespace pb::profinet
