// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/channels.h"
#include "board/monitoring/series.h"

#include <QFile>

namespace pb::board {

/// Writes a .pbrec file: one JSON object a line, each flushed at once, so that a crash costs at most the last line.
class Recorder {
public:
    /// Throws Error if the file exists or cannot be created; the adders throw Error if it cannot be written.
    /// A poll that comes much later than `interval` leaves a gap, though the link never failed.
    Recorder(const QString& path, const QString& title, Milliseconds interval = 1s);

    void add(const Snapshot& snapshot);
    /// Marks all values as unknown from now on.
    void addGap(const std::vector<Event>& events);

private:
    void writeLine(const QJsonObject& line);
    void addGapAt(qint64 timeMs, const std::vector<Event>& events);

    QFile m_file;
    Milliseconds m_interval;
    ConfigurationPtr m_configuration;
    MasterRegisters m_registers;
    std::vector<Channel> m_channels;
    std::map<QString, double> m_last;
    std::map<int, Bytes> m_lastInputs;
    qint64 m_lastLineMs = 0, m_lastPollMs = 0;
};

struct Recording {
    QString title;
    qint64 startMs = 0, endMs = 0;
    std::vector<Series> series;
    std::vector<Event> events;
    Problems problems; ///< Warnings, such as for a file that was cut off.
};

/// Throws Error for another kind of file or a newer version. Damaged lines are skipped with a warning.
Recording readRecording(QIODevice& input, const QString& fileName, const Job& job = {});
Recording loadRecording(const QString& path, const Job& job = {});

} // namespace pb::board
