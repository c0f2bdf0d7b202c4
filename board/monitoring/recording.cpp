// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/recording.h"

#include <QBuffer>
#include <QJsonDocument>

#include <cmath>

namespace pb::board {
namespace {

constexpr int recordingVersion = 1;
constexpr qint64 maxRecordingBytes = 2048 * mebibyte;
constexpr qint64 maxConvertedRecordingBytes = 256 * mebibyte;
constexpr qint64 maxRecordingLineBytes = 8 * mebibyte;

QJsonArray recordedEvents(const std::vector<Event>& events) {
    QJsonArray list;
    for (const Event& event : events)
        list.append(QJsonObject{{u"address"_s, event.address},
                                {u"came"_s, event.came},
                                {u"fault"_s, event.isFault},
                                {u"text"_s, event.text}});
    return list;
}

class RecordingBuilder {
public:
    explicit RecordingBuilder(Recording& recording) : m_recording(recording) {}

    void take(const QJsonObject& line) {
        constexpr qint64 latestMs = qint64(1) << 46;
        m_timeMs = std::clamp(line[u"t"].toInteger(m_timeMs), m_timeMs, latestMs);
        if (m_recording.startMs == 0)
            m_recording.startMs = m_timeMs;
        if (line[u"gap"].toBool())
            markGap();
        for (const auto& entry : line[u"channels"].toArray())
            seriesFor(entry[u"key"].toString()).label = entry[u"label"].toString();
        const QJsonObject values = line[u"values"].toObject();
        for (auto value = values.begin(); value != values.end(); ++value)
            seriesFor(value.key()).add(m_timeMs, value->toDouble(std::nan("")), SIZE_MAX);
        for (const auto& event : line[u"events"].toArray())
            m_recording.events.push_back({m_timeMs, event[u"address"].toInt(-1), event[u"came"].toBool(),
                                          event[u"fault"].toBool(), event[u"text"].toString()});
    }

    void markGap() {
        for (Series& series : m_recording.series)
            series.add(m_timeMs, std::nan(""), SIZE_MAX);
    }

    void finish() {
        m_recording.endMs = m_timeMs;
        for (Series& series : m_recording.series)
            series.endMs = m_timeMs;
    }

private:
    Series& seriesFor(const QString& key) {
        const auto [found, isNew] = m_indexes.try_emplace(key, m_recording.series.size());
        if (isNew)
            m_recording.series.push_back({key, key});
        return m_recording.series[found->second];
    }

    Recording& m_recording;
    std::map<QString, size_t> m_indexes;
    qint64 m_timeMs = 0;
};

} // namespace

Recorder::Recorder(const QString& path, const QString& title, Milliseconds interval)
    : m_file(path), m_interval(interval) {
    if (QFile::exists(path))
        throw Error(Tr::tr("%1 exists already. A recording never overwrites a file; choose another name.", path));
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        throw Error(Tr::tr("Cannot write %1: %2.", path, m_file.errorString()));
    writeLine({{u"format"_s, u"pbstudio-recording"_s}, {u"version"_s, recordingVersion}, {u"title"_s, title}});
}

void Recorder::writeLine(const QJsonObject& line) {
    const QByteArray text = QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
    if (m_file.write(text) != text.size() || !m_file.flush())
        throw Error(Tr::tr("Cannot write %1: %2.", m_file.fileName(), m_file.errorString()));
}

void Recorder::add(const Snapshot& snapshot) {
    if (const qint64 dueMs = std::exchange(m_lastPollMs, snapshot.timeMs) + m_interval.count();
        snapshot.timeMs > dueMs + 1000)
        addGapAt(dueMs, {});
    QJsonObject line;
    QJsonObject values;
    if (m_channels.empty() || m_configuration != snapshot.configuration || m_registers != snapshot.master.registers) {
        m_configuration = snapshot.configuration;
        m_registers = snapshot.master.registers;
        m_channels = channelsOf(m_configuration.get(), &snapshot);
        QJsonArray channels;
        for (const Channel& channel : m_channels)
            channels.append(QJsonObject{{u"key"_s, channel.key}, {u"label"_s, channel.label}});
        line[u"channels"] = channels;
        for (const auto& entry : std::exchange(m_last, {}))
            values[entry.first] = QJsonValue(); // A channel that is gone ends here.
    }
    for (const Channel& channel : m_channels) {
        const double value = channel.value(snapshot);
        double& last = m_last.try_emplace(channel.key, std::nan("")).first->second;
        if (last != value && !(std::isnan(last) && std::isnan(value)))
            values[channel.key] = std::isfinite(value) ? QJsonValue(value) : QJsonValue();
        last = value;
    }
    QJsonObject inputs;
    for (int address = 0; address < stationCount; ++address)
        if (const auto data = snapshot.data(address, project::Direction::Input);
            data && !std::ranges::equal(*data, m_lastInputs[address])) {
            m_lastInputs[address].assign(data->begin(), data->end());
            inputs[QString::number(address)] = toHex(*data);
        }
    if (!values.isEmpty())
        line[u"values"] = values;
    if (!inputs.isEmpty())
        line[u"inputs"] = inputs;
    if (!snapshot.events.empty())
        line[u"events"] = recordedEvents(snapshot.events);
    if (line.isEmpty() && std::abs(snapshot.timeMs - m_lastLineMs) < 1000)
        return;
    line[u"t"] = m_lastLineMs = snapshot.timeMs;
    writeLine(line);
}

void Recorder::addGap(const std::vector<Event>& events) {
    addGapAt(
        std::min(QDateTime::currentMSecsSinceEpoch(), m_lastPollMs > 0 ? m_lastPollMs + m_interval.count() : LLONG_MAX),
        events);
}

void Recorder::addGapAt(qint64 timeMs, const std::vector<Event>& events) {
    if (m_last.empty() && events.empty())
        return;
    m_last.clear();
    m_lastInputs.clear();
    writeLine({{u"t"_s, timeMs}, {u"gap"_s, true}, {u"events"_s, recordedEvents(events)}});
}

Recording readRecording(QIODevice& input, const QString& fileName, const Job& job) {
    if (input.size() > maxRecordingBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", fileName, maxRecordingBytes / mebibyte));
    const auto nextLine = [&] {
        QByteArray line;
        std::array<char, 16384> part{};
        for (qint64 length = 1; length > 0 && !line.endsWith('\n') && line.size() < maxRecordingLineBytes;)
            line.append(part.data(), std::max<qint64>(0, length = input.readLine(part.data(), part.size())));
        return line;
    };
    const QJsonObject header = QJsonDocument::fromJson(nextLine()).object();
    if (header[u"format"] != u"pbstudio-recording"_s)
        throw Error(Tr::tr("%1 is not a recording.", fileName));
    if (header[u"version"].toInt() > recordingVersion)
        throw Error(
            {Severity::Error,
             Tr::tr("The file has format version %1, and this program reads up to %2. Open it with a newer release.",
                    header[u"version"].toInt(), recordingVersion),
             {fileName, 1}});
    Recording recording{header[u"title"].toString()};
    RecordingBuilder builder(recording);
    for (int number = 2; !input.atEnd(); ++number) {
        job.check();
        if (number % 4096 == 0)
            job.report(Tr::tr("Reading the recording"), input.pos(), input.size());
        const QByteArray text = nextLine();
        if (const QJsonDocument line = QJsonDocument::fromJson(text); line.isObject()) {
            builder.take(line.object());
        } else if (!text.trimmed().isEmpty()) {
            if (recording.problems.size() < 20)
                recording.problems.push_back({Severity::Warning,
                                              input.atEnd()
                                                  ? Tr::tr("The recording is cut off here. Everything before is shown.")
                                                  : Tr::tr("This line is damaged and is skipped."),
                                              {fileName, number}});
            if (!input.atEnd())
                builder.markGap();
        }
    }
    builder.finish();
    return recording;
}

Recording loadRecording(const QString& path, const Job& job) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot read %1: %2.", path, file.errorString()));
    // An editor or a shell may have saved it in another form. Ours is read line by line, so that it can be large.
    const QByteArray head = file.peek(4096);
    if (guessEncoding(head).encoding != Encoding::Utf16 && (head.contains('\n') || !head.contains('\r')))
        return readRecording(file, path, job);
    QBuffer converted;
    converted.setData(decodeText(readFile(path, maxConvertedRecordingBytes))
                          .replace(u"\r\n"_s, u"\n"_s)
                          .replace(u'\r', u'\n')
                          .toUtf8());
    converted.open(QIODevice::ReadOnly);
    return readRecording(converted, path, job);
}

} // namespace pb::board
