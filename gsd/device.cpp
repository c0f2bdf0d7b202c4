// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/device.h"

#include <algorithm>

namespace pb::gsd {

bool AllowedValues::contains(qint64 value) const {
    return ranges.empty() || std::ranges::any_of(ranges, [=](Range r) { return value >= r.min && value <= r.max; });
}

QString AllowedValues::text() const {
    QStringList parts;
    for (const Range range : ranges)
        parts << (range.min == range.max ? QString::number(range.min) : u"%1..%2"_s.arg(range.min).arg(range.max));
    return parts.join(u", ");
}

Range ParameterDefinition::capacity() const {
    const qint64 count = qint64(1) << bits;
    return isSigned ? Range{-count / 2, count / 2 - 1} : Range{0, count - 1};
}

AllowedValues ParameterDefinition::allowedOrCapacity() const {
    return allowed.ranges.empty() ? AllowedValues{{capacity()}} : allowed;
}

const SlotRule* Device::ruleAt(int position) const {
    if (slotRules.empty())
        return nullptr;
    // Many files count their rules from 1 and leave Modul_Offset at 0.
    const int first =
        std::min(std::ranges::min_element(slotRules, {}, &SlotRule::number)->number, std::max(moduleOffset, 1));
    const auto found = std::ranges::find(slotRules, first + position, &SlotRule::number);
    return found == slotRules.end() ? nullptr : &*found;
}

QString familyName(int family) {
    const QStringList names{Tr::tr("General"),
                            Tr::tr("Drives"),
                            Tr::tr("Switching devices"),
                            Tr::tr("I/O"),
                            Tr::tr("Valves"),
                            Tr::tr("Controllers"),
                            Tr::tr("HMI"),
                            Tr::tr("Encoders"),
                            Tr::tr("NC/RC"),
                            Tr::tr("Gateways"),
                            Tr::tr("PLCs"),
                            Tr::tr("Identification systems"),
                            Tr::tr("Process automation")};
    return names.value(family, names[0]);
}

} // namespace pb::gsd
