// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/diagnosis_reader.h"

namespace pb::gsd {

namespace {

constexpr int maxDiagnosisBit = 8 * maxTelegramBytes;

/// A help line follows its text closely; the bounded search keeps a huge file linear.
void attachHelp(auto& texts, const QString& help, const auto& matches) {
    const auto end = texts.rbegin() + std::min<ptrdiff_t>(std::ssize(texts), 512);
    if (const auto found = std::find_if(texts.rbegin(), end, matches); found != end)
        found->help = help;
}

} // namespace

bool DiagnosisReader::read(const Keyword& keyword) {
    const Statement statement = keyword.statement;
    switch (statement) {
    case Statement::DiagType:
        return m_context.assignedNumber(m_diagType, 0xFF);
    case Statement::EndDiagType:
        m_diagType = -1;
        return true;
    case Statement::DiagArea: {
        const bool ok = m_context.lexer.accept('=') && m_context.bitRange(m_areaFirst, m_areaLast, maxDiagnosisBit) &&
                        m_areaLast - m_areaFirst < 32;
        m_areaFirst = ok ? m_areaFirst : -1;
        return ok;
    }
    default:
        break;
    }
    DiagnosisText entry{m_diagType, m_context.module, m_areaFirst, m_areaLast};
    if (!m_context.valueText(entry.value, entry.text))
        return false;
    if (statement == Statement::Channel || statement == Statement::ChannelHelp) {
        auto& texts = m_context.device.channelTexts;
        if (statement == Statement::Channel)
            texts.push_back({m_context.module, int(entry.value), entry.text});
        else
            attachHelp(texts, entry.text, [&](const ChannelText& text) { return text.error == entry.value; });
        return true;
    }
    if (statement == Statement::DiagBit || statement == Statement::DiagBitHelp) {
        if (entry.value > maxDiagnosisBit)
            return false;
        entry.firstBit = entry.lastBit = int(std::max<qint64>(entry.value, -1));
        entry.value = keyword.variant;
    }
    if (entry.firstBit < 0)
        return false;
    if (statement == Statement::DiagBit || statement == Statement::DiagValue)
        m_context.device.diagnosisTexts.push_back(std::move(entry));
    else
        attachHelp(m_context.device.diagnosisTexts, entry.text, [&](const DiagnosisText& text) {
            return text.type == entry.type && text.firstBit == entry.firstBit && text.value == entry.value;
        });
    return true;
}

} // namespace pb::gsd
