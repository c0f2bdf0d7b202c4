// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/step7_export.h"

#include "gsd/import.h"

#include <QRegularExpression>

namespace pb::take_over {
namespace {

/// A full bus has about a third as many.
constexpr qint64 mostKeptTokens = 1000000;

/// A string runs to its closing quote, and nothing in it is escaped. Editors and mail programs turn blanks into
/// no-break spaces, so every kind of blank separates.
QStringList tokensOf(QStringView line) {
    constexpr int mostTokens = 32; // No line that we read has more.
    const auto separates = [](QChar c) { return c.isSpace() || c == u',' || c == u'"'; };
    QStringList tokens;
    while (!line.isEmpty() && tokens.size() < mostTokens) {
        const qsizetype closingQuote = line[0] == u'"' ? line.indexOf(u'"', 1) : -1;
        const qsizetype wordLength = std::ranges::find_if(line, separates) - line.begin();
        if (closingQuote > 0)
            tokens << line.sliced(1, closingQuote - 1).toString().replace(QChar::Nbsp, u' ');
        else if (wordLength > 0)
            tokens << line.first(wordLength).toString();
        line = line.sliced(closingQuote > 0 ? closingQuote + 1 : std::max<qsizetype>(wordLength, 1));
    }
    return tokens;
}

/// Throws Error for the files of STEP 7 that people take for an export.
void refuseProjectFile(QByteArrayView content, const QString& fileName) {
    if (gsd::isStep7ProjectName(fileName) || content.startsWith("PK\x03\x04"))
        throw Error({Severity::Error, gsd::step7ProjectAdvice(), {fileName}});
}

class ExportReader {
public:
    void take(const QString& line, const Place& place) {
        const QStringList tokens = tokensOf(line);
        if (tokens.isEmpty() || line.startsWith(u'#'))
            return;
        const bool startsLine = !line[0].isSpace();
        if (m_state != State::Body || objects.back().isOfBus())
            count(m_state == State::Body ? tokens.size() : tokens.size() + weightOfAnObject, place);
        if (m_state == State::Body && startsLine && tokens[0] == u"END") {
            m_state = State::Outside;
        } else if (m_state == State::Body) {
            if (startsLine && tokens[0] == u"BEGIN")
                objects.back().fail(Tr::tr("This object has no END, so the file is cut off or damaged."));
            takeBodyLine(tokens, place);
        } else if (m_state == State::Head && tokens[0] == u"BEGIN") {
            m_state = State::Body;
            m_direction.reset();
        } else if (m_state == State::Head &&
                   !QStringList{u"DPSUBSYSTEM"_s, u"SUBNET"_s, u"RACK"_s}.contains(tokens[0])) {
            objects.back().flags.push_back(tokens);
        } else if (tokens[0] != u"FILEVERSION" && tokens[0] != u"FORMAT") {
            objects.push_back({place, tokens});
            m_state = State::Head;
        }
    }

    void finish() const {
        if (m_state != State::Outside)
            objects.back().fail(Tr::tr("This object has no END, so the file is cut off or damaged."));
    }

    std::vector<Step7Object> objects;

private:
    enum class State { Outside, Head, Body };

    static constexpr int weightOfAnObject = 8;

    void count(qsizetype tokens, const Place& place) {
        m_keptTokens += tokens;
        if (m_keptTokens > mostKeptTokens)
            throw Error({Severity::Error,
                         Tr::tr("The file has more entries than a station export can have, so it is not read further."),
                         place});
    }

    void takeBodyLine(const QStringList& tokens, const Place& place) {
        using project::Direction;
        Step7Object& object = objects.back();
        if (!object.isOfBus())
            return;
        const auto numberAt = [&](int index) {
            const auto number = parseInteger(tokens.value(index));
            if (!number || *number < 0 || *number > 0xFFFFF)
                throw Error({Severity::Error, Tr::tr("This line is malformed: %1", tokens.join(u' ').left(70)), place});
            return int(*number);
        };
        if (tokens[0] == u"LOCAL_IN_ADDRESSES" || tokens[0] == u"LOCAL_OUT_ADDRESSES")
            m_direction = tokens[0] == u"LOCAL_IN_ADDRESSES" ? Direction::Input : Direction::Output;
        else if (tokens[0] == u"ADDRESS" && m_direction)
            object.areas[*m_direction] = {numberAt(1), numberAt(3)};
        else if (tokens[0] == u"SYMBOL")
            object.symbols.push_back(
                {tokens.value(1) == u"I" || tokens.value(1) == u"E" ? Direction::Input : Direction::Output, numberAt(2),
                 tokens.value(3), tokens.value(4)});
        else if (tokens[0] == u"PARAMETER")
            object.hasParameters = true;
        else if (tokens.size() == 2 && !object.hasParameters)
            object.values.try_emplace(tokens[0], tokens[1]);
    }

    State m_state = State::Outside;
    qint64 m_keptTokens = 0;
    std::optional<project::Direction> m_direction;
};

} // namespace

void Step7Object::fail(const QString& message) const {
    throw Error({Severity::Error, message, place});
}

std::optional<QString> Step7Object::value(const char* readable, int compact) const {
    for (const QString& key : {QString::fromLatin1(readable), QString::number(compact)})
        if (const auto found = values.find(key); found != values.end())
            return found->second;
    return std::nullopt;
}

std::optional<int> Step7Object::number(const char* readable, int compact) const {
    const auto text = value(readable, compact);
    bool ok = true;
    const int result = text ? text->toInt(&ok) : 0;
    if (!ok)
        fail(Tr::tr("%1: \"%2\" is not a number.", QString::fromLatin1(readable), *text));
    return text ? std::optional(result) : std::nullopt;
}

std::optional<Bytes> Step7Object::bytes(const char* readable, int compact) const {
    constexpr size_t countBytes = 2;
    const auto text = value(readable, compact);
    if (!text)
        return std::nullopt;
    const Bytes all = toBytes(QByteArray::fromHex(text->toLatin1()));
    if (text->isEmpty())
        return Bytes();
    if (all.size() < countBytes || makeWord(all[1], all[0]) != all.size() - countBytes)
        fail(Tr::tr("%1 does not hold as many bytes as it announces.", QString::fromLatin1(readable)));
    return Bytes(all.begin() + countBytes, all.end());
}

std::vector<Step7Object> readStep7Export(QByteArrayView content, const QString& fileName, Encoding encoding) {
    refuseProjectFile(content, fileName);
    const QString text = decodeText(content, encoding);
    static const QRegularExpression start(uR"(^(?>\s*#[^\r\n]*)*\s*FILEVERSION)"_s,
                                          QRegularExpression::UseUnicodePropertiesOption);
    if (!start.match(text.left(4096)).hasMatch())
        throw Error({Severity::Error,
                     Tr::tr("This is not a station export of STEP 7: it does not start with FILEVERSION."),
                     {fileName, 1}});
    ExportReader reader;
    int number = 0;
    for (const QStringView line : QStringView(text).tokenize(QChar(text.contains(u'\n') ? u'\n' : u'\r')))
        reader.take(withoutControls(line.toString()), {fileName, ++number});
    reader.finish();
    return std::move(reader.objects);
}

} // namespace pb::take_over
