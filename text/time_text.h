// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/tr.h"

#include <QDateTime>

namespace pb {

/// The PC's local time, to the millisecond.
inline QString localTimeText(qint64 timeMs = QDateTime::currentMSecsSinceEpoch()) {
    return QDateTime::fromMSecsSinceEpoch(timeMs).toString(u"yyyy-MM-dd HH:mm:ss.zzz");
}

/// The same to the second.
inline QString localTimeText(const QDateTime& time) {
    return time.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss");
}

} // namespace pb
