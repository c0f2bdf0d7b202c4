// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/tr.h"

#include <QDateTime>

namespace pb {

/// The PC's local time, to the millisecond.
inline QString localTimeText(qint64 timeMs = QDateTime::currentMSecsSinceEpoch()) {
    return QDateTime::fromMSecsSinceEpoch(timeMs).toString(u"yyyy-MM-dd HH:mm:ss.zzz");
}

} // namespace pb
