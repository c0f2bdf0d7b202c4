// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/outputs/output_journal.h"

class QLockFile;

namespace pb::online {

/// What all programs of one user have written to each board's outputs. A start command stays in the output area long
/// after the program that wrote it has ended, and whoever starts the master next must hear of it.
class OutputStore {
public:
    using PulseLock = std::shared_ptr<QLockFile>;

    /// Without a folder it keeps nothing.
    explicit OutputStore(QString folder) : m_folder(std::move(folder)) {}

    /// Those that may be of this run, within an output area of `outputBytes`. None has a witness.
    OutputChanges load(const board::BoardRun& run, int outputBytes) const;
    /// A folder that cannot be written must not keep an output from being switched, so this reports no failure.
    void add(const OutputChanges& changes, int outputBytes) const;
    void forget(const board::DeviceId& board) const;

    /// Keeps other programs from pulsing outputs of this board while the result lives. Throws Error if one does so.
    /// Simulators share their ID, so the port counts too.
    [[nodiscard]] PulseLock lockForPulse(const board::DeviceId& board, int port) const;

private:
    QString pathOf(const board::DeviceId& board) const;

    QString m_folder;
};

} // namespace pb::online
