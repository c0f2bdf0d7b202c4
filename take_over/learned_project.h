// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/replay.h"
#include "take_over/slave_bytes.h"

namespace pb::take_over {

/// The project that a download sent, with notes on whatever we would send differently.
Outcome learnProject(const SeenDownload& download, const gsd::Catalog& catalog, const Job& job = {});

/// Names the stations that the download has configured without a frame. Usually empty.
QString missingFrames(const SeenDownload& download);
/// Whether the slaves were sent by ascending address, as we send them.
bool slavesAscend(const SeenDownload& download);

} // namespace pb::take_over
