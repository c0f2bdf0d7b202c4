// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"

#include "profinet/product.h"

namespace pb::profinet {
namespace {

using transport::Function;

// Input registers are the card's side, holding registers the host's.
constexpr int stateRegister = 0x0000, identityRegister = 0x0010, totalsRegister = 0x001C, slotRegister = 0x0020,
              parameterRegister = 0x0100, cyclicRegister = 0x03E8;
constexpr uint16_t initialised = 0x01, identified = 0x03, configured = 0x07, readyForData = 0x0F, exchangingData = 0x1F;

QString stateText(int state, const QStringList& names) {
    if (state < 0)
        return Tr::tr("Unknown");
    const int index = state == 0 ? 0 : int(std::bit_width(unsigned(state)));
    return hexNumber(state) + u"  "_s + ((state & (state + 1)) == 0 ? names.value(index) : QString());
}

} // namespace

Fields fieldsOf(CardSettings& settings) {
    Fields fields{hexField(u"vendor-id"_s, Tr::tr("Vendor ID"), settings.vendorId),
                  hexField(u"device-id"_s, Tr::tr("Device ID"), settings.deviceId),
                  hexField(u"device-type"_s, Tr::tr("Device type"), settings.deviceType)};
    append(fields, fieldsOf(settings.format));
    append(fields, Fields{integerField(u"unit"_s, Tr::tr("Modbus unit"), settings.unit, 1, 247),
                          integerField(u"timeout-ms"_s, Tr::tr("Time-out (ms)"), settings.timeoutMs, 10, 60000),
                          flagField(u"low-byte-first"_s, Tr::tr("Low byte first"), settings.lowByteFirst)});
    return fields;
}

transport::RtuSettings rtuSettings(const CardSettings& settings) {
    return {settings.port, settings.format, settings.unit, Milliseconds(settings.timeoutMs),
            3 * settings.format.characterMs() + 3};
}

void requireIdentityOf(const gsd::Gsdml& gsdml, const CardSettings& settings) {
    if (gsdml.vendorId != settings.vendorId || gsdml.deviceId != settings.deviceId)
        throw Error(Tr::tr(
            "The GSDML has vendor ID %1 and device ID %2, but the host writes %3 and %4. The PLC would never connect.",
            hexNumber(gsdml.vendorId), hexNumber(gsdml.deviceId), hexNumber(settings.vendorId),
            hexNumber(settings.deviceId)));
}

void CardHost::setInputs(int offset, ByteView data) {
    if (offset + data.size() > maxCardIoBytes)
        throw Error(Tr::tr("The card holds %1 input bytes.", maxCardIoBytes));
    m_inputs.resize(std::max(m_inputs.size(), offset + data.size()));
    std::ranges::copy(data, m_inputs.begin() + offset);
}

Words CardHost::ordered(Words words) const {
    if (m_settings.lowByteFirst)
        for (uint16_t& word : words)
            word = makeWord(lowByte(word), highByte(word));
    return words;
}

Bytes CardHost::readBytes(int address, int count) {
    Bytes bytes = transport::wordsToWire(ordered(m_link.read(Function::ReadInput, address, (count + 1) / 2)));
    bytes.resize(count);
    return bytes;
}

void CardHost::setHostState(CardView& view, uint16_t state) {
    if (view.hostState != state)
        m_link.write(stateRegister, std::array{state});
    view.hostState = state;
}

void CardHost::readConfiguration(WordView totals) {
    m_totals.clear();
    m_slots.clear();
    const Error impossible(
        Tr::tr("The card's slot table is impossible: %1 slots with %2 input, %3 output and %4 parameter bytes.",
               int(totals[0]), int(totals[1]), int(totals[2]), int(totals[3])));
    if (totals[0] > maxCardSlots || totals[1] + totals[2] > maxCardIoBytes || totals[3] > maxCardParameterBytes)
        throw Error(impossible);
    const Words table = m_link.read(Function::ReadInput, slotRegister, 3 * totals[0]);
    std::array<int, 3> sums{};
    for (size_t i = 0; i < table.size(); ++i)
        sums[i % 3] += table[i];
    if (!std::ranges::equal(sums, totals.subspan(1)))
        throw Error(impossible);
    const Bytes parameters = readBytes(parameterRegister, totals[3]);
    auto next = parameters.begin();
    for (size_t i = 0; i < table.size(); i += 3) {
        m_slots.push_back({table[i], table[i + 1], {next, next + table[i + 2]}});
        next += table[i + 2];
    }
    m_totals.assign(totals.begin(), totals.end());
}

void CardHost::advance(CardView& view) {
    m_link.open();
    const Words card = m_link.read(Function::ReadInput, stateRegister, slotRegister);
    const Words host = m_link.read(Function::ReadHolding, stateRegister, identityRegister + 3);
    const Words identity{uint16_t(m_settings.vendorId), uint16_t(m_settings.deviceId), uint16_t(m_settings.deviceType)};
    const bool identityWritten = std::ranges::equal(identity, WordView(host).subspan(identityRegister));
    view.cardState = card[0];
    view.hostState = host[0];
    view.stage = CardView::Stage::Identity;
    if (card[0] < configured)
        m_totals.clear();
    if (card[0] == 0 || card[0] > exchangingData || (card[0] & (card[0] + 1)) != 0)
        throw Error(Tr::tr("The card has not finished starting, or this is another device. Reset it through NRST."));
    if (card[0] == initialised) {
        if (!identityWritten || host[0] != identified) {
            setHostState(view, initialised);
            m_link.write(identityRegister, identity);
            setHostState(view, identified);
        }
        view.explanation = Tr::tr("The identity is written. Waiting for the card to take it.");
        return;
    }
    if (!identityWritten)
        throw Error(Tr::tr("The card was started with vendor ID %1, device ID %2 and device type %3. It takes an "
                           "identity only once: reset it.",
                           hexNumber(host[identityRegister]), hexNumber(host[identityRegister + 1]),
                           hexNumber(host[identityRegister + 2])));
    view.stage = CardView::Stage::Configuration;
    if (card[0] == identified) {
        setHostState(view, identified);
        view.explanation = Tr::tr("Waiting for the PLC. Check its cable, the station name, and that its GSDML has this "
                                  "vendor ID and device ID.");
        return;
    }
    const WordView totals = WordView(card).subspan(totalsRegister);
    if (card[0] == configured || !std::ranges::equal(totals, m_totals))
        readConfiguration(totals);
    view.slots = m_slots;
    if (card[0] == configured) {
        setHostState(view, configured);
        view.explanation = Tr::tr("The slot table and the parameters are read. Waiting for the card to go on.");
        return;
    }
    view.stage = CardView::Stage::Exchange;
    view.inputs = m_inputs;
    view.inputs.resize(totals[1]);
    m_link.write(cyclicRegister, ordered(transport::wordsFromWire(
                                     view.inputs))); // Valid inputs come before the state that announces them.
    setHostState(view, readyForData);
    if (card[0] == exchangingData)
        view.outputs = readBytes(cyclicRegister, totals[2]);
    view.exchanging = card[0] == exchangingData;
    view.explanation = view.exchanging
                           ? Tr::tr("Exchanging cyclic data.")
                           : Tr::tr("Both sides are ready. Waiting for the PLC to start the cyclic exchange.");
}

CardView CardHost::step() {
    CardView view;
    try {
        advance(view);
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Cancelled)
            throw;
        if (error.kind() == Error::Kind::Link) {
            view = {};
            m_totals.clear();
        }
        const auto* failure = dynamic_cast<const transport::LinkFailure*>(&error);
        const bool silent = failure && failure->cause() == transport::LinkFailure::Cause::Timeout;
        view.explanation = silent ? error
                                        .followedBy(Tr::tr("Check the power, that the SPI/UART pin is high, and that "
                                                           "the strap pins give this baud rate."))
                                        .message()
                                  : error.message();
    }
    return view;
}

Table stateTable(const CardView& view) {
    Table table = propertyTable(Tr::tr("Handshake"));
    table.add({Tr::tr("Stage"),
               QStringList{Tr::tr("No answer"), Tr::tr("1 of 3: identity"), Tr::tr("2 of 3: slot table and parameters"),
                           Tr::tr("3 of 3: cyclic data")}[int(view.stage)]},
              view.exchanging                           ? Tone::Good
              : view.stage == CardView::Stage::NoAnswer ? Tone::Bad
                                                        : Tone::Warning);
    table.add(
        {Tr::tr("Card"), stateText(view.cardState, {Tr::tr("not started"), Tr::tr("initialised"),
                                                    Tr::tr("has the identity"), Tr::tr("has the PLC's configuration"),
                                                    Tr::tr("ready for data"), Tr::tr("exchanging data")})});
    table.add({Tr::tr("Host"),
               stateText(view.hostState, {Tr::tr("not started"), Tr::tr("initialised"), Tr::tr("identity written"),
                                          Tr::tr("configuration read"), Tr::tr("ready for data")})});
    table.add({Tr::tr("Remark"), view.explanation});
    return table;
}

Table slotTable(const CardView& view) {
    Table table{Tr::tr("Slots"),
                {Tr::tr("Slot"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Parameters"), Tr::tr("Inputs to the PLC"),
                 Tr::tr("Outputs from the PLC")}};
    int input = 0;
    int output = 0;
    for (const CardSlot& slot : view.slots) {
        table.add({QString::number(table.rows.size() + 1), QString::number(slot.inputBytes),
                   QString::number(slot.outputBytes), spacedHex(slot.parameters),
                   view.exchanging ? spacedHex(ByteView(view.inputs).subspan(input, slot.inputBytes)) : QString(),
                   view.exchanging ? spacedHex(ByteView(view.outputs).subspan(output, slot.outputBytes)) : QString()},
                  Tone::Plain, view.exchanging ? int(table.rows.size()) : -1);
        input += slot.inputBytes;
        output += slot.outputBytes;
    }
    return table;
}

QJsonObject toJson(const CardView& view) {
    QJsonArray slots;
    for (const CardSlot& slot : view.slots)
        slots.append(QJsonObject{{u"input_bytes"_s, slot.inputBytes},
                                 {u"output_bytes"_s, slot.outputBytes},
                                 {u"parameters"_s, toHex(slot.parameters)}});
    return {{u"stage"_s, int(view.stage)},
            {u"exchanging"_s, view.exchanging},
            {u"card_state"_s, view.cardState},
            {u"host_state"_s, view.hostState},
            {u"message"_s, view.explanation},
            {u"slots"_s, slots},
            {u"inputs"_s, toHex(view.inputs)},
            {u"outputs"_s, view.exchanging ? QJsonValue(toHex(view.outputs)) : QJsonValue()}};
}

} // namespace pb::profinet
