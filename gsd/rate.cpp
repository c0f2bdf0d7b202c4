// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/rate.h"

#include <array>

namespace pb::gsd {

int bitsPerSecond(Rate rate) {
    static constexpr std::array rates{9600, 19200, 45450, 93750, 187500, 500000, 1500000, 3000000, 6000000, 12000000};
    return rates[int(rate)];
}

const Choices& rateChoices() {
    static const Choices choices = [] {
        Choices list;
        for (int i = 0; i < rateCount; ++i) {
            const bool mega = Rate(i) >= Rate::M1_5;
            const QString number = QString::number(bitsPerSecond(Rate(i)) / (mega ? 1e6 : 1e3));
            const QChar prefix = mega ? u'M' : u'k';
            list.push_back({number + prefix, number + u' ' + prefix + u"bit/s"_s});
        }
        return list;
    }();
    return choices;
}

QString rateText(Rate rate) {
    return rateChoices()[int(rate)].label;
}

} // namespace pb::gsd
