// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/ascii_names.h"

#include <QRegularExpression>

namespace pb::profinet {

QString asciiWords(const QString& text, const QString& joiner, const QString& fallback) {
    static const QRegularExpression others(u"[^A-Za-z0-9]+"_s);
    const QString joined = text.left(48).split(others, Qt::SkipEmptyParts).join(joiner);
    return joined.isEmpty() ? fallback : joined;
}

QString asciiName(const Product& product) {
    const bool spelt = std::ranges::all_of(product.name, [](QChar c) { return c.unicode() < 0x80 || !c.isLetter(); });
    const QString words = asciiWords(product.name, u"_"_s, u"Device"_s);
    return spelt ? words : words + QString::asprintf("_%04X_%04X", product.vendorId, product.deviceId);
}

} // namespace pb::profinet
