// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/lexer.h"

namespace pb::gsd {
namespace {

/// Control characters count as blanks, which covers stray CRs and a final ^Z.
bool isBlank(char c) {
    return uint8_t(c) <= ' ';
}

/// The lower-case form of each keyword character, and 0 for all others.
constexpr std::array<char, 256> keywordCharacters = [] {
    std::array<char, 256> table{};
    for (const char c : std::string_view("0123456789_.!#"))
        table[uint8_t(c)] = c;
    for (char c = 'a'; c <= 'z'; ++c)
        table[uint8_t(c)] = table[uint8_t(c - 'a' + 'A')] = c;
    return table;
}();

int digitValue(char c) {
    if (c >= '0' && c <= '9')
        return c - '0';
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : 99;
}

} // namespace

std::string_view Lexer::takeLine(bool& inString) {
    const size_t end = std::min(m_rest.find('\n'), m_rest.size());
    std::string_view line = m_rest.substr(0, end);
    m_rest.remove_prefix(std::min(end + 1, m_rest.size()));
    ++m_linesTaken;
    while (!line.empty() && isBlank(line.back()))
        line.remove_suffix(1);
    // Most lines have neither a comment nor a continuation, and then their quotes need no counting.
    if (line.empty() || (line.back() != '\\' && line.find(';') == std::string_view::npos))
        return line;
    size_t length = 0;
    for (; length < line.size() && (inString || line[length] != ';'); ++length)
        inString = inString != (line[length] == '"');
    while (length > 0 && isBlank(line[length - 1]))
        --length;
    return line.substr(0, length);
}

bool Lexer::skipToMarker() {
    while (!m_rest.empty()) {
        bool inString = false;
        m_tokens = takeLine(inString);
        if (keyword() == "#profibus_dp")
            return true;
    }
    return false;
}

bool Lexer::next() {
    while (!m_rest.empty()) {
        bool inString = false;
        m_statement = takeLine(inString);
        m_line = m_linesTaken;
        if (m_statement.ends_with('\\')) {
            m_joined.clear();
            std::string_view part = m_statement;
            while (part.ends_with('\\')) {
                m_joined += part.substr(0, part.size() - 1);
                const size_t last = m_joined.find_last_not_of(" \t");
                const bool inList = !inString && last != std::string::npos && m_joined[last] == ',';
                part = takeLine(inString);
                while (part.empty() && inList && !m_rest.empty())
                    part = takeLine(inString);
            }
            m_statement = m_joined += part;
        }
        m_tokens = m_statement;
        if (!atEnd())
            return true;
    }
    return false;
}

std::string_view Lexer::remainder() {
    while (!m_tokens.empty() && isBlank(m_tokens.front()))
        m_tokens.remove_prefix(1);
    return m_tokens;
}

std::string_view Lexer::keyword() {
    const std::string_view text = remainder().substr(0, m_keyword.size());
    size_t length = 0;
    for (; length < text.size(); ++length) {
        const char lower = keywordCharacters[uint8_t(text[length])];
        if (lower == 0)
            break;
        m_keyword[length] = lower;
    }
    m_tokens.remove_prefix(length);
    return {m_keyword.data(), length};
}

bool Lexer::accept(char symbol) {
    if (!remainder().starts_with(symbol))
        return false;
    m_tokens.remove_prefix(1);
    return true;
}

std::optional<qint64> Lexer::number() {
    constexpr qint64 largest = qint64(1) << 40;
    const std::string_view start = remainder();
    const bool negative = accept('-');
    if (!negative)
        accept('+');
    const std::string_view text = remainder();
    const bool hex = text.size() > 2 && text[0] == '0' && (text[1] | 0x20) == 'x';
    const int base = hex ? 16 : 10;
    const size_t first = hex ? 2 : 0;
    size_t i = first;
    qint64 value = 0;
    for (; i < text.size() && digitValue(text[i]) < base && value < largest; ++i)
        value = value * base + digitValue(text[i]);
    if (i == first || (i < text.size() && keywordCharacters[uint8_t(text[i])] != 0)) {
        m_tokens = start;
        return std::nullopt;
    }
    m_tokens.remove_prefix(i);
    return negative ? -value : value;
}

std::optional<std::string_view> Lexer::quoted() {
    const std::string_view text = remainder();
    const size_t end = text.starts_with('"') ? text.find('"', 1) : std::string_view::npos;
    if (end == std::string_view::npos)
        return std::nullopt;
    m_tokens.remove_prefix(end + 1);
    return text.substr(1, end - 1);
}

std::optional<Bytes> Lexer::byteList() {
    Bytes bytes;
    bytes.reserve(m_tokens.size() / 4 + 1);
    while (!atEnd()) {
        const auto value = number();
        if (!value || *value < 0 || *value > 0xFF || !(accept(',') || atEnd()))
            return std::nullopt;
        bytes.push_back(uint8_t(*value));
    }
    return bytes;
}

std::optional<AllowedValues> Lexer::allowedValues() {
    AllowedValues allowed;
    while (!atEnd()) {
        const auto min = number();
        const auto max = accept('-') ? number() : min;
        if (!min || !max || !(accept(',') || atEnd()))
            return std::nullopt;
        allowed.ranges.push_back({std::min(*min, *max), std::max(*min, *max)});
    }
    return allowed;
}

} // namespace pb::gsd
