// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"

#include "profinet/card_registers.h"
#include "profinet/indicators.h"
#include "profinet/slot_match.h"

namespace pb::profinet {

namespace {

bool isCardState(int state) {
    using namespace card_state;
    return state == initialised || state == identified || state == configured || state == readyForData ||
           state == exchanging;
}

int inputBytesOf(const std::vector<CardSlot>& slots) {
    int bytes = 0;
    for (const CardSlot& slot : slots)
        bytes += slot.inputBytes;
    return bytes;
}

} // namespace

void CardHost::setInputs(int offset, ByteView data) {
    if (offset + data.size() > maxCardIoBytes)
        throw Error(Tr::tr("The card holds %n input bytes.", nullptr, maxCardIoBytes));
    m_inputs.resize(std::max(m_inputs.size(), offset + data.size()));
    std::ranges::copy(data, m_inputs.begin() + offset);
}

/// It falls at once, but climbs through each state, in case the card waits to see them.
void CardHost::moveHostTo(CardView& view, uint16_t state) {
    while (view.hostState != state) {
        const bool climbs = view.hostState < state && isCardState(view.hostState);
        const uint16_t next = climbs ? uint16_t(view.hostState << 1 | 1) : state;
        m_link.write(card_register::state, std::array{next});
        view.hostState = next;
    }
    m_inputsAnnounced = state == card_state::readyForData;
}

/// Whether the card runs with our identity.
bool CardHost::settleIdentity(CardView& view) {
    const Words identity{uint16_t(m_settings.vendorId), uint16_t(m_settings.deviceId), uint16_t(m_settings.deviceType)};
    const Words written = m_link.read(transport::Function::ReadHolding, card_register::identity, int(identity.size()));
    if (view.cardState == card_state::initialised) {
        if (written != identity || view.hostState != card_state::identified) {
            moveHostTo(view, card_state::initialised);
            m_link.write(card_register::identity, identity);
            moveHostTo(view, card_state::identified);
        }
        view.explanation = Tr::tr("The identity is written. Waiting for the card to take it.");
        return false;
    }
    if (written != identity) {
        moveHostTo(view, card_state::initialised); // A card that follows its host then starts again.
        view.explanation = Tr::tr("The card was started with vendor ID %1, device ID %2 and device type %3. It takes "
                                  "an identity only once: reset it.",
                                  hexNumber(written[0]), hexNumber(written[1]), hexNumber(written[2]));
    }
    return written == identity;
}

void CardHost::refreshSlots(int cardState) {
    const Words totals = m_areas.readTotals();
    const bool isCurrent = cardState != card_state::configured && cardState == m_stateAtReading && totals == m_totals;
    if (isCurrent && ++m_stepsSinceReading < stepsBetweenReadings)
        return;
    m_totals.clear();
    m_slots = m_areas.readSlots(totals);
    m_mismatch = m_gsdml ? matchSlots(*m_gsdml, m_settings.packing, m_slots) : QString();
    m_totals = totals;
    m_stateAtReading = cardState;
    m_stepsSinceReading = 0;
}

void CardHost::exchange(CardView& view) {
    view.stage = CardView::Stage::Exchange;
    view.inputs = m_inputs;
    view.inputs.resize(inputBytesOf(m_slots));
    m_inputsAnnounced = true;
    m_areas.writeInputs(m_slots, view.inputs); // Valid inputs come before the state that announces them.
    moveHostTo(view, card_state::readyForData);
    if (view.cardState != card_state::exchanging) {
        view.explanation = Tr::tr("Both sides are ready. Waiting for the PLC to start the cyclic exchange.");
        return;
    }
    view.outputs = m_areas.readOutputs(m_slots);
    view.exchanging = true;
    view.explanation = Tr::tr("Exchanging cyclic data.");
}

void CardHost::advance(CardView& view) {
    m_link.open();
    view.cardState = m_link.read(transport::Function::ReadInput, card_register::state, 1)[0];
    view.hostState = m_link.read(transport::Function::ReadHolding, card_register::state, 1)[0];
    view.stage = CardView::Stage::Identity;
    if (view.cardState < card_state::configured)
        m_totals.clear();
    if (!isCardState(view.cardState))
        throw Error(Tr::tr("The card has not finished starting, or this is another device. Reset it through NRST."));
    if (!settleIdentity(view))
        return;

    view.stage = CardView::Stage::Configuration;
    if (view.cardState == card_state::identified) {
        moveHostTo(view, card_state::identified);
        view.explanation =
            Tr::tr("Waiting for the PLC. If LED2 is on, check the Ethernet cable. If it flashes, check the station "
                   "name, and that its GSDML has this vendor ID, device ID and device type.");
        return;
    }
    try {
        refreshSlots(view.cardState);
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Refused)
            moveHostTo(view, card_state::identified); // Inputs laid out for an earlier table must not stay valid.
        throw;
    }
    view.slots = m_slots;
    if (!m_mismatch.isEmpty()) {
        moveHostTo(view, card_state::identified);
        view.explanation = m_mismatch;
    } else if (view.cardState == card_state::configured) {
        moveHostTo(view, card_state::configured);
        view.explanation = Tr::tr("The slot table and the parameters are read. Waiting for the card to go on.");
    } else {
        exchange(view);
    }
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
        view.explanation = error.message();
        using Cause = transport::LinkFailure::Cause;
        const auto* failure = dynamic_cast<const transport::LinkFailure*>(&error);
        if (failure && (failure->cause() == Cause::Timeout || failure->cause() == Cause::Garbled))
            view.explanation +=
                u' ' + Tr::tr("If LED1 is off, the card hears nothing: check the power, the wiring and the unit.") +
                u' ' + strapAdvice(m_settings.format.baud);
    }
    return view;
}

void CardHost::leave() {
    if (!m_inputsAnnounced)
        return;
    m_link.setJob({}); // The old one may be cancelled.
    m_link.limitTimeout(1s);
    try {
        m_link.open();
        CardView view;
        moveHostTo(view, card_state::identified);
        // The manual does not promise that the card heeds the state, and a PLC takes zeros for missing inputs anyway.
        m_areas.writeInputs(m_slots, Bytes(inputBytesOf(m_slots)));
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The PLC may still take the last inputs as valid. Reset the card."));
    }
}

void CardHost::runThenLeave(const std::function<void()>& steps) {
    try {
        steps();
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Cancelled) {
            leave();
            throw;
        }
    }
    leave();
}

} // namespace pb::profinet
