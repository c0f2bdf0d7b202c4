// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

namespace pb {

/// Qt's Windows builds lack ICU and with it GBK, so there the system's code page does the work.
QString decodeGbk(QByteArrayView data);

} // namespace pb
