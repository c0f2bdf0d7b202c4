// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "take_over/capture/modbus_streams.h"

namespace pb::take_over {

/// What was wrong with a capture as a whole.
struct CaptureFlaws {
    qint64 packets = 0;
    qint64 cutPackets = 0;     ///< TCP packets of which only the start was kept.
    qint64 foreignPackets = 0; ///< From interfaces that cannot be read.
    /// The numbers of the last packets that could not be read, as many as the shortest download has.
    std::deque<qint64> lastUnreadable;
    CaptureFile::End end = CaptureFile::End::Whole;

    /// Whether a whole download could lie in unreadable packets after this one.
    bool mayHideDownloadAfter(qint64 packet) const;
    /// Each with how to capture better.
    QStringList sentences() const;
};

/// Streams a pcap or pcapng file from its start, and reports its Modbus traffic. Throws Error for another kind of file.
CaptureFlaws readTraffic(QIODevice& file, const QString& name, const TrafficHandlers& handlers, const Job& job = {});

} // namespace pb::take_over
