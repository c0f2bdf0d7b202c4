// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/os_code_page.h"

#include <QStringDecoder>

#ifdef _WIN32
#include <string>
#include <windows.h>
#endif

namespace pb {

std::optional<QString> decodeCodePage(QByteArrayView data, const char* icuName, [[maybe_unused]] unsigned codePage) {
#ifdef _WIN32
    constexpr UINT gb18030 = 54936, gbk = 936;
    if (codePage == gb18030 && !IsValidCodePage(gb18030))
        codePage = gbk;
    if (codePage != 0 && IsValidCodePage(codePage)) {
        std::wstring wide(size_t(data.size()), L'\0');
        const int length =
            MultiByteToWideChar(codePage, 0, data.data(), int(data.size()), wide.data(), int(wide.size()));
        return QString::fromWCharArray(wide.data(), length);
    }
#endif
    QStringDecoder decoder(icuName, QStringDecoder::Flag::Stateless);
    if (!decoder.isValid())
        return std::nullopt;
    // ICU puts SUB for a damaged character.
    return QString(decoder.decode(data)).replace(QChar(0x1A), QChar::ReplacementCharacter);
}

} // namespace pb
