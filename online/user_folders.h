// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/files.h"

/// Where the programs keep what they know of boards. Everything else takes these folders as arguments.

namespace pb::online {

/// For board::DownloadStore.
inline QString downloadFolder() {
    return userFolderPath(u"downloads"_s);
}

/// For OutputStore.
inline QString writtenOutputFolder() {
    return userFolderPath(u"written-outputs"_s);
}

/// For GatewayStore.
inline QString gatewayFile() {
    return userFolderPath(u"gateways"_s) + u"/gateways.xml"_s;
}

} // namespace pb::online
