// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/layout_mark.h"

#include "transport/request.h"

#include <QCryptographicHash>

namespace pb::board {

QByteArray LayoutMark::digestOf(const std::vector<Frame>& frames) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Frame& frame : frames)
        hash.addData(toByteArray(transport::wordsToWire(frame.data)));
    return hash.result();
}

LayoutMark LayoutMark::of(const QByteArray& digest) {
    return LayoutMark(uint16_t(tag + 1 + (uint8_t(digest[0]) << 8 | uint8_t(digest[1])) % 0x0FFF));
}

} // namespace pb::board
