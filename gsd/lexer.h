// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"

#include <string>
#include <string_view>

namespace pb::gsd {

/// Splits ASCII-compatible GSD text into statements, without comments and with continued lines joined, and hands
/// out the tokens of the current one. A token reader that fails consumes only blanks.
class Lexer {
public:
    explicit Lexer(std::string_view text) : m_rest(text) {}

    /// Skips everything up to and including the "#Profibus_DP" line. False if there is none.
    bool skipToMarker();
    /// Moves to the next statement that is not empty. False at the end of the text.
    bool next();

    /// The line on which the current statement starts.
    int line() const { return m_line; }

    /// A keyword in lower case, valid until the next call. It may start with a digit and hold dots.
    std::string_view keyword();
    bool accept(char symbol);
    std::optional<qint64> number();
    std::optional<std::string_view> quoted();
    /// Comma-separated values up to the end of the statement.
    std::optional<Bytes> byteList();
    /// Numbers and min-max ranges up to the end of the statement.
    std::optional<AllowedValues> allowedValues();
    /// What is left of the statement.
    std::string_view remainder();

    bool atEnd() { return remainder().empty(); }

    std::string_view statement() const { return m_statement; }

private:
    std::string_view takeLine(bool& inString);

    std::string_view m_rest;
    std::string_view m_statement;
    std::string_view m_tokens;
    std::string m_joined;
    std::array<char, 64> m_keyword{};
    int m_line = 0;
    int m_linesTaken = 0;
};

} // namespace pb::gsd
