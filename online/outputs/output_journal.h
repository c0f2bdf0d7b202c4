// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/board_run.h"
#include "online/station_address.h"

namespace pb::online {

/// What one write did to the output area.
struct OutputChange {
    struct Byte {
        int offset = 0;   ///< From the start of the output area, so that restoring needs no project.
        uint8_t mask = 0; ///< The bits that were written. The others are 0 in both values.
        uint8_t before = 0, written = 0;
    };

    StationAddress station{};
    QString what;            ///< Such as "Horn = 1".
    std::vector<Byte> bytes; ///< By ascending offset.
    board::BoardRun run;
    bool wasReadBack = true; ///< If not, the write may or may not have arrived.
    QString whatBefore;      ///< The same words for the value from before, where they are known.

    /// "Station 3: Horn = 1".
    QString label() const;
    /// A download or a restart zeroes the outputs, so finding such a value again proves nothing.
    bool wroteOnlyZeros() const;
    /// The write that takes it back.
    OutputChange reversed() const;
};

using OutputChanges = std::vector<OutputChange>;

/// The writes that can still be taken back, oldest first.
class OutputJournal {
public:
    /// The oldest are forgotten beyond this.
    static constexpr size_t mostChanges = 2000;

    /// Joins it with the last write to the same bits. Two that cancel out both go.
    void add(OutputChange change);

    const OutputChanges& changes() const { return m_changes; }

    /// Ascending.
    std::vector<StationAddress> stations() const;

private:
    OutputChanges m_changes;
};

} // namespace pb::online
