// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "take_over/modbus_streams.h"

namespace pb::take_over {

/// Streams a pcap or pcapng file, and hands over each Modbus access in it. Returns a warning if the file is cut off.
/// Throws Error for another kind of file.
Problems readCapture(const QString& path, const AccessHandler& onAccess, const Job& job = {});

} // namespace pb::take_over
