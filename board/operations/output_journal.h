// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/process_image.h"
#include "project/channel.h"

#include <mutex>

namespace pb::board {

/// Writes outputs and remembers what they were before, so that they can be put back. Threads may share it.
class OutputJournal {
public:
    /// As writeOutputs(). A write that failed is remembered too if it may have arrived.
    WriteResult write(Board& board, const ConfigurationPtr& configuration, int address, const ByteEdits& edits,
                      const QString& what = {});
    /// Gives each written bit its value from before the first write. After an Error, what was not put back stays here.
    void putBack(Board& board);
    /// Those with a bit that differs from before.
    std::vector<int> changedStations() const;
    void clear();

private:
    struct Change {
        uint8_t mask = 0, before = 0, written = 0;
    };

    void forgetIfAsBefore(int address, const ByteEdits& edits);

    mutable std::mutex m_mutex;
    ConfigurationPtr m_configuration;
    std::map<int, std::map<int, Change>> m_changes; ///< By address and offset.
};

/// Gives an output a value, which `journal` can then put back. Throws Error if nobody could see the pulse: the output
/// has that value already, or does not reach the slave.
void beginPulse(Board& board, OutputJournal& journal, const ConfigurationPtr& configuration,
                const project::Channel& channel, const QString& value);
/// Cannot be cancelled, and tries again after a link failure.
void endPulse(Board& board, OutputJournal& journal);

} // namespace pb::board
