// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/os_startup.h"

#include <QByteArray>

namespace pb {

void prepareProcess() {
#ifdef __MINGW32__
    // MinGW frees a thread's variables before it runs their destructors. Qt keeps the stack for compiled regular
    // expressions in one, so a thread that had used it could crash as it ended.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
}

} // namespace pb
