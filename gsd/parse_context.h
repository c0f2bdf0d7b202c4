// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/keywords.h"
#include "gsd/lexer.h"
#include "gsd/parser.h"

namespace pb::gsd {

/// The highest number of a parameter, a text list or a module.
constexpr int maxGsdId = 0xFFFFFF;

/// What the readers of one GSD share: the place in the text, the device so far, and its problems. Every reader of a
/// statement or a token returns false for a malformed line.
class ParseContext {
public:
    ParseContext(std::string_view text, bool utf8, QString fileName)
        : lexer(text), m_utf8(utf8), m_fileName(std::move(fileName)) {}

    void report(Severity severity, int line, const QString& message);
    void warn(const QString& message);
    /// A warning that a project with this device repeats.
    void caution(const QString& message);
    /// Something that only those who ask are told.
    void remark(const QString& message);
    /// A fault that changes bytes spoils its module, or the whole device if it is the station's (`owner` -1).
    void spoil(int owner, int line, const QString& message);
    /// Gives up the file once `count` has reached the limit.
    bool withinLimit(size_t count, int limit);
    bool hasGivenUp() const;

    ParseResult takeResult() { return {std::move(device), std::move(m_problems), std::move(m_remarks)}; }

    QString decode(std::string_view raw) const;
    /// The start of the current statement.
    QString excerpt() const;

    bool integer(int& target, int max);
    bool assignedNumber(int& target, int max);
    bool index(int& target, int max);
    bool assignedFlag(bool& target);
    bool assignedText(QString& target);
    /// "(value) = "text"".
    bool valueText(qint64& value, QString& text);
    bool bitRange(int& first, int& last, int max);
    bool byteList(Bytes& target);

    Lexer lexer;
    Device device;
    int module = -1;            ///< The one whose block is open, or -1.
    bool afterOpenList = false; ///< The statement before was a byte list that ended in a comma.

private:
    bool m_utf8;
    QString m_fileName;
    Problems m_problems, m_remarks;
    int m_errors = 0;
};

} // namespace pb::gsd
