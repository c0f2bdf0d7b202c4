// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/series_export.h"

#include "text/csv.h"
#include "text/files.h"
#include "text/time_text.h"

#include <charconv>
#include <cmath>

namespace pb::online {
namespace {

class RowWriter {
public:
    RowWriter(const ByteSink& sink, const QStringList& labels, const Job& job)
        : m_sink(sink), m_job(job), m_cells(labels.size()) {
        sink(toCsv({{{}, QStringList{Tr::tr("Time")} + labels}}));
    }

    /// The next samples of each column.
    void add(const std::vector<Samples>& part) {
        std::vector<size_t> next(part.size());
        for (qint64 timeMs = -1; timeMs <= latestSampleMs;) {
            qint64 nextMs = latestSampleMs + 1;
            for (size_t column = 0; column < part.size(); ++column) {
                const Samples& samples = part[column];
                size_t& index = next[column];
                for (; index < samples.size() && samples[index].timeMs <= timeMs; ++index)
                    setCell(m_cells[column], samples[index].value);
                if (index < samples.size())
                    nextMs = std::min(nextMs, samples[index].timeMs);
            }
            if (timeMs >= 0)
                writeRow(timeMs);
            timeMs = nextMs;
        }
    }

    /// A last row shows up to when the values held.
    void finish(qint64 endMs) {
        if (m_lastMs >= 0 && endMs > m_lastMs)
            writeRow(endMs);
    }

private:
    static void setCell(std::string& cell, double value) {
        constexpr int significantDigits = 11;
        std::array<char, 32> text{};
        char* end = text.data();
        if (!std::isnan(value))
            end = std::to_chars(end, end + text.size(), value, std::chars_format::general, significantDigits).ptr;
        cell.assign(text.data(), end);
    }

    void writeRow(qint64 timeMs) {
        m_job.check();
        m_lastMs = timeMs;
        m_row = localTimeText(timeMs).toStdString();
        for (const std::string& cell : m_cells)
            (m_row += ',') += cell;
        m_row += "\r\n";
        m_sink({m_row.data(), qsizetype(m_row.size())});
    }

    const ByteSink& m_sink;
    const Job& m_job;
    std::vector<std::string> m_cells;
    std::string m_row;
    qint64 m_lastMs = -1;
};

} // namespace

void exportSeries(const QString& path, const std::vector<Series>& series, const Job& job) {
    QStringList labels;
    std::vector<Samples> part;
    qint64 endMs = 0;
    for (const Series& one : series) {
        labels << one.label;
        part.emplace_back(one.samples.begin(), one.samples.end());
        endMs = std::max(endMs, one.endMs);
    }
    saveFileInParts(path, [&](const ByteSink& sink) {
        RowWriter writer(sink, labels, job);
        writer.add(part);
        writer.finish(endMs);
    });
}

void exportRecording(const QString& path, const Recording& recording, const std::vector<int>& chosen, const Job& job) {
    QStringList labels;
    for (const int track : chosen)
        labels << recording.tracks[track].label;
    saveFileInParts(path, [&](const ByteSink& sink) {
        RowWriter writer(sink, labels, job);
        recording.forEachPart(
            chosen, [&](const std::vector<Samples>& part) { writer.add(part); }, job);
        writer.finish(recording.endMs);
    });
}

} // namespace pb::online
