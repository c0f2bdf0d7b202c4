// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card_view.h"

namespace pb::profinet {

namespace {

/// Each state sets one more bit, and `names` has one entry for each number of bits.
QString stateText(int state, const QStringList& names) {
    if (state < 0)
        return Tr::tr("Unknown");
    const bool isKnown = (state & (state + 1)) == 0;
    return hexNumber(state) + u"  "_s + (isKnown ? names.value(std::popcount(unsigned(state))) : QString());
}

QString stageText(CardView::Stage stage) {
    switch (stage) {
    case CardView::Stage::NoAnswer:
        return Tr::tr("No answer");
    case CardView::Stage::Identity:
        return Tr::tr("1 of 3: identity");
    case CardView::Stage::Configuration:
        return Tr::tr("2 of 3: slot table and parameters");
    case CardView::Stage::Exchange:
        return Tr::tr("3 of 3: cyclic data");
    }
    return {};
}

} // namespace

Table stateTable(const CardView& view) {
    Table table = propertyTable(Tr::tr("Handshake"));
    table.add({Tr::tr("Stage"), stageText(view.stage)}, view.exchanging                           ? Tone::Good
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
    const bool named = std::ranges::any_of(view.slots, [](const CardSlot& slot) { return !slot.modules.isEmpty(); });
    if (named)
        table.columns << Tr::tr("Module");
    int input = 0;
    int output = 0;
    for (const CardSlot& slot : view.slots) {
        QStringList cells{
            QString::number(table.rows.size() + 1),
            QString::number(slot.inputBytes),
            QString::number(slot.outputBytes),
            spacedHex(slot.parameters),
            view.exchanging ? spacedHex(ByteView(view.inputs).subspan(input, slot.inputBytes)) : QString(),
            view.exchanging ? spacedHex(ByteView(view.outputs).subspan(output, slot.outputBytes)) : QString()};
        const bool isAmbiguous = slot.modules.size() > 1;
        if (named)
            cells << (isAmbiguous ? Tr::tr("one of %1", slot.modules.join(u", ")) : slot.modules.value(0));
        table.add(cells, isAmbiguous ? Tone::Warning : Tone::Plain, view.exchanging ? int(table.rows.size()) : -1);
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
                                 {u"parameters"_s, toHex(slot.parameters)},
                                 {u"modules"_s, QJsonArray::fromStringList(slot.modules)}});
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
