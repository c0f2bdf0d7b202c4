// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/pa_status.h"

#include "outcome/problem.h"
#include "text/hex.h"

namespace pb::devices {

namespace {

constexpr uint8_t paLimitBits = 0x03;

/// The classic and the condensed status agree wherever both use a code, so one table serves.
QString paCause(int code) {
    constexpr int firstCascade = 0xC0;
    const std::map<int, QString> causes{{0x00, {}},
                                        {0x04, Tr::tr("configuration error")},
                                        {0x08, Tr::tr("not connected")},
                                        {0x0C, Tr::tr("device failure")},
                                        {0x10, Tr::tr("sensor failure")},
                                        {0x14, Tr::tr("no communication")},
                                        {0x18, Tr::tr("no communication")},
                                        {0x1C, Tr::tr("out of service")},
                                        {0x20, Tr::tr("passivated")},
                                        {0x24, Tr::tr("maintenance alarm")},
                                        {0x28, Tr::tr("process related")},
                                        {0x3C, Tr::tr("function check")},
                                        {0x40, {}},
                                        {0x44, Tr::tr("last usable value")},
                                        {0x48, Tr::tr("substitute value")},
                                        {0x4C, Tr::tr("initial value")},
                                        {0x50, Tr::tr("inaccurate")},
                                        {0x54, Tr::tr("outside the unit's range")},
                                        {0x58, Tr::tr("subnormal")},
                                        {0x5C, Tr::tr("configuration error")},
                                        {0x60, Tr::tr("simulated value")},
                                        {0x64, Tr::tr("calibration")},
                                        {0x68, Tr::tr("maintenance demanded")},
                                        {0x70, Tr::tr("simulated value")},
                                        {0x78, Tr::tr("process related")},
                                        {0x80, {}},
                                        {0x84, Tr::tr("parameters changed")},
                                        {0x88, Tr::tr("warning limit")},
                                        {0x8C, Tr::tr("alarm limit")},
                                        {0x90, Tr::tr("parameters changed")},
                                        {0x94, Tr::tr("warning limit")},
                                        {0x98, Tr::tr("alarm limit")},
                                        {0xA0, Tr::tr("go to fail-safe")},
                                        {0xA4, Tr::tr("maintenance required")},
                                        {0xA8, Tr::tr("maintenance demanded")},
                                        {0xBC, Tr::tr("function check")}};
    if (const auto found = causes.find(code); found != causes.end())
        return found->second;
    return code >= firstCascade ? Tr::tr("cascade, status %1", hexNumber(code, 2))
                                : Tr::tr("status %1", hexNumber(code, 2));
}

} // namespace

Choice qualityWords(Quality quality) {
    return Choices{
        {u"bad"_s, Tr::tr("bad")}, {u"uncertain"_s, Tr::tr("uncertain")}, {u"good"_s, Tr::tr("good")}}[size_t(quality)];
}

QString PaStatus::text() const {
    const QStringList limits{{}, Tr::tr("low limit"), Tr::tr("high limit"), Tr::tr("constant")};
    QStringList parts{qualityWords(quality()).label, paCause(byte & ~paLimitBits), limits[byte & paLimitBits]};
    parts.removeAll(QString());
    return parts.join(u", ");
}

} // namespace pb::devices
