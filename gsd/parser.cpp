// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/parser.h"

#include "gsd/diagnosis_reader.h"
#include "gsd/parameter_reader.h"
#include "gsd/station_reader.h"

#include <set>

namespace pb::gsd {

namespace {

constexpr size_t maxUnknownKeywords = 1000;

/// Hands each statement to its reader, and judges those that have none.
class Parser {
public:
    Parser(std::string_view text, bool utf8, QString fileName) : m_context(text, utf8, std::move(fileName)) {
        m_context.device.moduleOffset = -1;
    }

    ParseResult run() {
        if (!m_context.lexer.skipToMarker()) {
            m_context.report(Severity::Error, 0,
                             Tr::tr("This is not a PROFIBUS GSD file: the line #Profibus_DP is missing."));
            return m_context.takeResult();
        }
        while (!m_context.hasGivenUp() && m_context.lexer.next())
            readStatement();
        if (!m_context.hasGivenUp())
            finish();
        return m_context.takeResult();
    }

private:
    void readStatement() {
        const std::string_view word = m_context.lexer.keyword();
        if (const Keyword* keyword = findKeyword(word)) {
            if (read(*keyword))
                return;
            if (keyword->cosmetic && (keyword->flag || keyword->number || keyword->statement == Statement::MaxTsdr))
                m_context.caution(Tr::tr("This malformed line is skipped: %1", m_context.excerpt()));
            else if (keyword->cosmetic)
                m_context.warn(Tr::tr("This malformed line is skipped: %1", m_context.excerpt()));
            else
                m_context.spoil(m_context.module, m_context.lexer.line(),
                                Tr::tr("This line is malformed: %1", m_context.excerpt()));
        } else if (const auto value =
                       word.empty() || word[0] > '9' ? std::nullopt : parseInteger(m_context.decode(word))) {
            if (m_context.module >= 0 && m_context.lexer.atEnd() && *value <= maxGsdId && !m_context.afterOpenList)
                m_context.device.modules[m_context.module].reference = int(*value);
            else if (m_context.afterOpenList || m_context.lexer.accept(','))
                m_context.spoil(
                    m_context.module, m_context.lexer.line(),
                    Tr::tr("These values belong to no keyword; the line before may lack its final backslash: %1",
                           m_context.excerpt()));
            else
                m_context.warn(Tr::tr("This malformed line is skipped: %1", m_context.excerpt()));
        } else if (word.find("prm_data") != std::string_view::npos) {
            m_context.spoil(m_context.module, m_context.lexer.line(),
                            Tr::tr("This line is malformed: %1", m_context.excerpt()));
        } else if (word != "#profibus_dp" && m_unknown.size() < maxUnknownKeywords && m_unknown.emplace(word).second) {
            const QString message =
                Tr::tr("This keyword is not a standard one and is ignored: %1", m_context.excerpt());
            if (resemblesKeyword(word))
                m_context.warn(message);
            else
                m_context.remark(message);
        }
        m_context.afterOpenList = false;
    }

    bool read(const Keyword& keyword) {
        m_context.afterOpenList = false;
        const Statement statement = keyword.statement;
        if (statement == Statement::Unused)
            return true;
        if (statement <= Statement::Family)
            return readStation(m_context, keyword);
        if (statement <= Statement::SecondPrmString)
            return m_parameters.readBytes(keyword);
        if (statement <= Statement::EndDefinition)
            return m_parameters.readDefinition(keyword);
        if (statement <= Statement::Slot)
            return readModule(m_context, keyword);
        if (statement <= Statement::AreaType)
            return readDataArea(m_context, keyword);
        return m_diagnosis.read(keyword);
    }

    void finish() {
        if (m_context.device.moduleOffset < 0)
            m_context.device.moduleOffset = impliedModuleOffset(m_context.device);
        if (m_context.module >= 0)
            m_context.spoil(m_context.module, m_context.lexer.line(),
                            Tr::tr("The file ends inside a module, so it may be cut off."));
        if (m_context.device.ident < 0)
            m_context.report(Severity::Error, 0, Tr::tr("Ident_Number is missing."));
        if (m_context.device.modules.empty() && !m_context.device.isMaster())
            m_context.report(Severity::Error, 0, Tr::tr("The file defines no module, so it may be cut off."));
        m_parameters.finish();
    }

    ParseContext m_context;
    ParameterReader m_parameters{m_context};
    DiagnosisReader m_diagnosis{m_context};
    std::set<std::string> m_unknown;
};

} // namespace

ParseResult parseGsd(QByteArrayView content, const QString& fileName, Encoding encoding) {
    const EncodingGuess guess = guessEncoding(content, encoding);
    encoding = guess.encoding;
    // UTF-8 and Windows-1252 are read in place. The second byte of an ideograph can be a backslash.
    QByteArray converted;
    if (encoding != Encoding::Utf8 && encoding != Encoding::Windows1252)
        content = converted = decodeText(content, encoding).toUtf8();
    while (content.startsWith("\xEF\xBB\xBF"))
        content = content.sliced(3);
    if (content.count('\n') < 2 && content.contains('\r'))
        content = converted = content.toByteArray().replace('\r', '\n');
    ParseResult result =
        Parser({content.data(), size_t(content.size())}, encoding != Encoding::Windows1252, fileName).run();
    append(result.problems, guess.doubts(fileName));
    return result;
}

} // namespace pb::gsd
