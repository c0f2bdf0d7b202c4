// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/slot_set.h"

#include "profinet/card_registers.h"

#include <QRegularExpression>

namespace pb::profinet {

SlotSet slotsInList(const QString& text) {
    SlotSet slots;
    for (const QString& part : text.simplified().split(u' ')) {
        const auto first = parseInteger(part.section(u".."_s, 0, 0));
        const auto last = parseInteger(part.section(u".."_s, -1));
        for (int slot = 0; first && last && slot <= maxCardSlots; ++slot)
            if (*first <= slot && slot <= *last)
                slots.insert(slot);
    }
    return slots;
}

QString slotListText(const SlotSet& slots) {
    QStringList parts;
    for (const int slot : slots)
        if (!slots.contains(slot - 1))
            parts << QString::number(slot);
        else if (!slots.contains(slot + 1))
            parts.back() += u".."_s + QString::number(slot);
    return parts.join(u' ');
}

Field slotsField(const QString& key, const QString& label, SlotSet& slots) {
    const auto set = [label, &slots](const QString& text) {
        static const QRegularExpression separators(uR"([\s,，;]+)"_s);
        SlotSet parsed;
        for (const QString& part : QString(text).replace(u'-', u".."_s).split(separators, Qt::SkipEmptyParts)) {
            const auto first = int(parseRanged(label, part.section(u".."_s, 0, 0), 1, maxCardSlots));
            const auto last =
                part.contains(u"..") ? int(parseRanged(label, part.section(u".."_s, 1), first, maxCardSlots)) : first;
            for (int slot = first; slot <= last; ++slot)
                parsed.insert(slot);
        }
        slots = parsed;
    };
    return {Field::Kind::Text, key, label, [&slots] { return slotListText(slots); }, set};
}

} // namespace pb::profinet
