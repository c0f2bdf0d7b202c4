// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/parse_context.h"

namespace pb::gsd {

namespace {

constexpr size_t maxWarnings = 100;
constexpr int maxErrors = 20;

} // namespace

void ParseContext::report(Severity severity, int line, const QString& message) {
    if (severity == Severity::Error ? ++m_errors <= maxErrors : m_problems.size() < maxWarnings)
        m_problems.push_back({severity, message, {m_fileName, line}});
}

void ParseContext::warn(const QString& message) {
    report(Severity::Warning, lexer.line(), message);
}

void ParseContext::caution(const QString& message) {
    warn(message);
    if (device.cautions.size() < 3)
        device.cautions << Tr::tr("Line %1: %2", lexer.line(), message);
}

void ParseContext::spoil(int owner, int line, const QString& message) {
    if (owner < 0) {
        report(Severity::Error, line, message);
        return;
    }
    Module& spoilt = device.modules[owner];
    if (!spoilt.defect.isEmpty())
        return;
    spoilt.defect = Tr::tr("Line %1: %2", line, message);
    report(Severity::Warning, line, Tr::tr("Module \"%1\" cannot be used. %2", spoilt.name, message));
}

QString ParseContext::decode(std::string_view raw) const {
    while (!raw.empty() && uint8_t(raw.back()) <= ' ')
        raw.remove_suffix(1);
    while (!raw.empty() && uint8_t(raw.front()) <= ' ')
        raw.remove_prefix(1);
    const QByteArrayView view(raw.data(), qsizetype(raw.size()));
    return m_utf8 ? QString::fromUtf8(view) : decodeWindows1252(view);
}

QString ParseContext::excerpt() const {
    return withoutControls(decode(lexer.statement().substr(0, 70))).simplified();
}

bool ParseContext::integer(int& target, int max) {
    const auto value = lexer.number();
    if (!value || *value < 0 || *value > max)
        return false;
    target = int(*value);
    return true;
}

bool ParseContext::assignedNumber(int& target, int max) {
    return lexer.accept('=') && integer(target, max) && lexer.atEnd();
}

bool ParseContext::index(int& target, int max) {
    return lexer.accept('(') && integer(target, max) && lexer.accept(')');
}

bool ParseContext::assignedFlag(bool& target) {
    int value = 0;
    const bool ok = assignedNumber(value, 0xFFFF);
    target = ok ? value != 0 : target;
    return ok;
}

bool ParseContext::assignedText(QString& target) {
    const auto text = lexer.accept('=') ? lexer.quoted() : std::nullopt;
    if (text)
        target = decode(*text);
    return text.has_value();
}

bool ParseContext::valueText(qint64& value, QString& text) {
    const auto number = lexer.accept('(') ? lexer.number() : std::nullopt;
    value = number.value_or(0);
    return number && lexer.accept(')') && assignedText(text);
}

bool ParseContext::bitRange(int& first, int& last, int max) {
    if (!integer(first, max))
        return false;
    last = first;
    return !lexer.accept('-') || (integer(last, max) && last >= first);
}

bool ParseContext::byteList(Bytes& target) {
    auto bytes = lexer.byteList();
    afterOpenList = lexer.statement().ends_with(',');
    if (!bytes || bytes->size() > 1024)
        return false;
    target = std::move(*bytes);
    return true;
}

bool ParseContext::withinLimit(size_t count, int limit) {
    if (count < size_t(limit))
        return true;
    report(Severity::Error, lexer.line(),
           Tr::tr("The file has more than %1 blocks of this kind, which is the limit.", limit));
    m_errors = maxErrors;
    return false;
}

void ParseContext::remark(const QString& message) {
    if (m_remarks.size() < maxWarnings)
        m_remarks.push_back({Severity::Warning, message, {m_fileName, lexer.line()}});
}

bool ParseContext::hasGivenUp() const {
    return m_errors >= maxErrors;
}

} // namespace pb::gsd
