// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recording.h"

namespace pb::online {

// CSV with one row for each moment at which any of the channels changed; gaps are empty cells. It is written as a
// stream, and the file appears only once it is whole.

void exportSeries(const QString& path, const std::vector<Series>& series, const Job& job = {});
/// `chosen` are indexes into the recording's tracks.
void exportRecording(const QString& path, const Recording& recording, const std::vector<int>& chosen,
                     const Job& job = {});

} // namespace pb::online
