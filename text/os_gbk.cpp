// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/os_gbk.h"

#ifdef _WIN32
#include <string>
#include <windows.h>
#else
#include <QStringDecoder>
#endif

namespace pb {

QString decodeGbk(QByteArrayView data) {
#ifdef _WIN32
    constexpr UINT gb18030 = 54936;
    std::wstring wide(size_t(data.size()), L'\0');
    const int length = MultiByteToWideChar(gb18030, 0, data.data(), int(data.size()), wide.data(), int(wide.size()));
    return QString::fromWCharArray(wide.data(), length);
#else
    return QStringDecoder("GB18030").decode(data);
#endif
}

} // namespace pb
