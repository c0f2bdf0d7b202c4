// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/recording_v1.h"

#include "online/history/storage/recording_store.h"
#include "text/encoding.h"
#include "text/files.h"

#include <QIODevice>
#include <QJsonDocument>
#include <QStringDecoder>

#include <cmath>

namespace pb::online {
namespace {

/// An editor or a shell may have saved the file as UTF-16, or with other line endings.
class LineReader {
public:
    explicit LineReader(QIODevice& input) : m_input(input) {
        const QByteArray head = input.peek(4096);
        const bool isBigEndian = head.startsWith('\xFE') || head.startsWith('\0');
        if (guessEncoding(head).encoding == Encoding::Utf16)
            m_wide.emplace(isBigEndian ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE);
        m_ending = head.contains('\n') || !head.contains('\r') ? '\n' : '\r';
    }

    bool atEnd() const { return m_input.atEnd() && m_start >= m_buffer.size(); }

    QByteArray next() {
        constexpr qint64 maxLineBytes = 8 * mebibyte;
        while (m_buffer.indexOf(m_ending, m_start) < 0 && !m_input.atEnd() &&
               m_buffer.size() - m_start < maxLineBytes) {
            const QByteArray part = m_input.read(mebibyte);
            if (part.isEmpty())
                throw Error(m_input.errorString());
            m_buffer =
                m_buffer.mid(std::exchange(m_start, 0)) + (m_wide ? QString(m_wide->decode(part)).toUtf8() : part);
        }
        const qsizetype found = m_buffer.indexOf(m_ending, m_start);
        const qsizetype end = found < 0 ? m_buffer.size() : found + 1;
        const qsizetype start = std::exchange(m_start, end);
        return m_buffer.mid(start, end - start);
    }

private:
    QIODevice& m_input;
    std::optional<QStringDecoder> m_wide;
    char m_ending;
    QByteArray m_buffer;
    qsizetype m_start = 0;
};

void storeLine(const QJsonObject& line, RecordingStore& store) {
    store.advanceTo(line[u"t"].toInteger());
    if (line[u"gap"].toBool())
        store.markGap();
    for (const auto& entry : line[u"channels"].toArray()) {
        const QString key = entry[u"key"].toString();
        const QString label = entry[u"label"].toString();
        store.describe({.key = key, .label = label.isEmpty() ? key : label});
    }
    const QJsonObject values = line[u"values"].toObject();
    for (auto value = values.begin(); value != values.end(); ++value)
        store.set(store.channel(value.key()), value->toDouble(std::nan("")));
    for (const auto& event : line[u"events"].toArray())
        store.addEvent({0, event[u"address"].toInt(-1), event[u"came"].toBool(), event[u"fault"].toBool(),
                        event[u"text"].toString()});
}

} // namespace

Problems convertVersion1(QIODevice& input, const QString& fileName, const Database& database, const Job& job) {
    constexpr size_t maxWarnings = 20;
    LineReader lines(input);
    const QJsonObject header = QJsonDocument::fromJson(lines.next()).object();
    if (header[u"format"] != u"pbstudio-recording"_s)
        throw Error(Tr::tr("%1 is not a recording.", fileName));
    if (header[u"version"].toInt() > 1)
        throw newerRecording(fileName, header[u"version"].toInt());
    createRecordingTables(database, header[u"title"].toString());
    RecordingStore store;
    const auto commit = [&] { writeBatches(database, std::array{store.takeBatch()}); };
    Problems problems;
    for (int number = 2; !lines.atEnd(); ++number) {
        job.check();
        if (number % 4096 == 0)
            job.report(Tr::tr("Reading the recording"), input.pos(), input.size());
        const QByteArray text = lines.next();
        if (const QJsonDocument line = QJsonDocument::fromJson(text); line.isObject()) {
            storeLine(line.object(), store);
        } else if (!text.trimmed().isEmpty()) {
            if (problems.size() < maxWarnings)
                problems.push_back({Severity::Warning,
                                    lines.atEnd() ? Tr::tr("The recording is cut off here. Everything before is shown.")
                                                  : Tr::tr("This line is damaged and is skipped."),
                                    {fileName, number}});
            if (!lines.atEnd())
                store.markGap();
        }
        if (store.periodIsOver())
            commit();
    }
    commit();
    return problems;
}

} // namespace pb::online
