// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/parser.h"

#include "gsd/block_draft.h"
#include "gsd/identifier.h"
#include "gsd/keywords.h"
#include "gsd/lexer.h"

#include <set>

namespace pb::gsd {
namespace {

constexpr size_t maxWarnings = 100;
constexpr int maxErrors = 20;
constexpr int maxDiagnosisBit = 8 * maxTelegramBytes;
constexpr int maxId = 0xFFFFFF;

/// Each statement reader returns false for a malformed line.
class Parser {
public:
    Parser(std::string_view text, bool utf8, QString fileName)
        : m_lexer(text), m_utf8(utf8), m_fileName(std::move(fileName)) {
        m_device.moduleOffset = -1;
    }

    ParseResult run() {
        if (!m_lexer.skipToMarker()) {
            report(Severity::Error, 0, Tr::tr("This is not a PROFIBUS GSD file: the line #Profibus_DP is missing."));
            return {{}, std::move(m_problems)};
        }
        while (m_errors < maxErrors && m_lexer.next())
            readStatement();
        if (m_errors < maxErrors)
            finish();
        return {std::move(m_device), std::move(m_problems)};
    }

private:
    struct ModuleDraft {
        BlockDraft ordinary;
        BlockDraft safety;
    };

    struct TextReference {
        int definition;
        int id;
        int line;
    };

    void report(Severity severity, int line, const QString& message) {
        if (severity == Severity::Error ? ++m_errors <= maxErrors : m_problems.size() < maxWarnings)
            m_problems.push_back({severity, message, {m_fileName, line}});
    }

    void warn(const QString& message) { report(Severity::Warning, m_lexer.line(), message); }

    /// A warning that a project with this device repeats.
    void caution(const QString& message) {
        warn(message);
        if (m_device.cautions.size() < 3)
            m_device.cautions << Tr::tr("Line %1: %2", m_lexer.line(), message);
    }

    /// A fault that changes bytes spoils its module, or the whole device if it is the station's (`module` -1).
    void spoil(int module, int line, const QString& message) {
        if (module < 0) {
            report(Severity::Error, line, message);
            return;
        }
        Module& spoilt = m_device.modules[module];
        if (!spoilt.defect.isEmpty())
            return;
        spoilt.defect = Tr::tr("Line %1: %2", line, message);
        report(Severity::Warning, line, Tr::tr("Module \"%1\" cannot be used. %2", spoilt.name, message));
    }

    QString decode(std::string_view raw) const {
        while (!raw.empty() && uint8_t(raw.back()) <= ' ')
            raw.remove_suffix(1);
        while (!raw.empty() && uint8_t(raw.front()) <= ' ')
            raw.remove_prefix(1);
        const QByteArrayView view(raw.data(), qsizetype(raw.size()));
        return m_utf8 ? QString::fromUtf8(view) : decodeWindows1252(view);
    }

    QString excerpt() const { return withoutControls(decode(m_lexer.statement().substr(0, 70))).simplified(); }

    void readStatement() {
        const std::string_view word = m_lexer.keyword();
        if (const Keyword* keyword = findKeyword(word)) {
            if (read(*keyword))
                return;
            if (keyword->cosmetic && (keyword->flag || keyword->number || keyword->statement == Statement::MaxTsdr))
                caution(Tr::tr("This malformed line is skipped: %1", excerpt()));
            else if (keyword->cosmetic)
                warn(Tr::tr("This malformed line is skipped: %1", excerpt()));
            else
                spoil(m_module, m_lexer.line(), Tr::tr("This line is malformed: %1", excerpt()));
        } else if (const auto value = word.empty() || word[0] > '9' ? std::nullopt : parseInteger(decode(word))) {
            if (m_module >= 0 && m_lexer.atEnd() && *value <= maxId && !m_afterOpenList)
                m_device.modules[m_module].reference = int(*value);
            else if (m_afterOpenList || m_lexer.accept(','))
                spoil(m_module, m_lexer.line(),
                      Tr::tr("These values belong to no keyword; the line before may lack its final backslash: %1",
                             excerpt()));
            else
                warn(Tr::tr("This malformed line is skipped: %1", excerpt()));
        } else if (word.find("prm_data") != std::string_view::npos) {
            spoil(m_module, m_lexer.line(), Tr::tr("This line is malformed: %1", excerpt()));
        } else if (word != "#profibus_dp" && m_problems.size() < maxWarnings && m_unknown.emplace(word).second) {
            warn(Tr::tr("This keyword is not a standard one and is ignored: %1", excerpt()));
        }
        m_afterOpenList = false;
    }

    bool integer(int& target, int max) {
        const auto value = m_lexer.number();
        if (!value || *value < 0 || *value > max)
            return false;
        target = int(*value);
        return true;
    }

    bool assignedNumber(int& target, int max) { return m_lexer.accept('=') && integer(target, max) && m_lexer.atEnd(); }

    bool index(int& target, int max) { return m_lexer.accept('(') && integer(target, max) && m_lexer.accept(')'); }

    bool assignedFlag(bool& target) {
        int value = 0;
        const bool ok = assignedNumber(value, 0xFFFF);
        target = ok ? value != 0 : target;
        return ok;
    }

    bool assignedText(QString& target) {
        const auto text = m_lexer.accept('=') ? m_lexer.quoted() : std::nullopt;
        if (text)
            target = decode(*text);
        return text.has_value();
    }

    /// "(value) = "text"".
    bool valueText(qint64& value, QString& text) {
        const auto number = m_lexer.accept('(') ? m_lexer.number() : std::nullopt;
        value = number.value_or(0);
        return number && m_lexer.accept(')') && assignedText(text);
    }

    bool bitRange(int& first, int& last, int max) {
        if (!integer(first, max))
            return false;
        last = first;
        return !m_lexer.accept('-') || (integer(last, max) && last >= first);
    }

    bool byteList(Bytes& target) {
        auto bytes = m_lexer.byteList();
        m_afterOpenList = m_lexer.statement().ends_with(',');
        if (!bytes || bytes->size() > 1024)
            return false;
        target = std::move(*bytes);
        return true;
    }

    bool read(const Keyword& keyword) {
        m_afterOpenList = false;
        const Statement statement = keyword.statement;
        if (statement == Statement::Unused)
            return true;
        if (statement <= Statement::Family)
            return readStation(keyword);
        if (statement <= Statement::SecondPrmString)
            return readParameterBytes(keyword);
        if (statement <= Statement::EndDefinition)
            return readDefinition(keyword);
        if (statement <= Statement::Slot)
            return readModule(keyword);
        return readDiagnosis(keyword);
    }

    bool readStation(const Keyword& keyword) {
        switch (keyword.statement) {
        case Statement::Text: {
            QString text;
            const bool ok = assignedText(text);
            if (ok && m_module < 0)
                m_device.*keyword.text = text;
            return ok;
        }
        case Statement::Flag:
            return assignedFlag(m_device.*keyword.flag);
        case Statement::Number:
            return assignedNumber(m_device.*keyword.number, 0xFFFF);
        case Statement::RateSupported:
            return assignedFlag(m_device.rateSupported[keyword.variant]);
        case Statement::MaxTsdr:
            return assignedNumber(m_device.maxTsdrBits[keyword.variant], 0xFFFF);
        case Statement::Family:
            if (!m_lexer.accept('=') || !integer(m_device.family, 0xFF))
                return false;
            m_device.subfamilies = decode(m_lexer.remainder()).remove(u'"').split(u'@', Qt::SkipEmptyParts).mid(0, 3);
            return true;
        default: {
            bool on = false;
            const bool ok = assignedFlag(on);
            (keyword.statement == Statement::AlarmRequired ? m_device.alarmsRequired : m_device.alarmsSupported) |=
                int(on) << keyword.variant;
            return ok;
        }
        }
    }

    bool readParameterBytes(const Keyword& keyword) {
        if (m_module < 0 && keyword.variant == 1)
            return false;
        BlockDraft& draft = m_module < 0           ? m_station
                            : keyword.variant == 1 ? m_drafts.back().safety
                                                   : m_drafts.back().ordinary;
        int offset = 0;
        switch (keyword.statement) {
        case Statement::OldPrm:
            return m_lexer.accept('=') && byteList(m_oldPrm);
        case Statement::OldPrmLength:
            return assignedNumber(m_oldPrmLength, 0xFF);
        case Statement::PrmConstant: {
            Bytes bytes;
            if (!index(offset, 0xFF) || !m_lexer.accept('=') || !byteList(bytes))
                return false;
            draft.addConstant(offset, bytes);
            return true;
        }
        case Statement::PrmReference: {
            int id = 0;
            if (!index(offset, 0xFF) || !assignedNumber(id, maxId))
                return false;
            draft.references.push_back({offset, id, m_lexer.line()});
            return true;
        }
        case Statement::PrmLength:
            if (m_module < 0) {
                caution(Tr::tr("This line belongs in a module and is skipped: %1", excerpt()));
                return true;
            }
            draft.statedLengthLine = m_lexer.line();
            return assignedNumber(draft.statedLength, 0xFF);
        default:
            if (m_unknown.emplace("x_ext").second)
                caution(Tr::tr("The device has extended parameters (Set_Ext_Prm), which the board cannot send."));
            return true;
        }
    }

    bool readDefinition(const Keyword& keyword) {
        int id = 0;
        switch (keyword.statement) {
        case Statement::TextList:
            m_device.textLists.emplace_back();
            if (!assignedNumber(id, maxId))
                return false;
            m_textListById[id] = int(m_device.textLists.size()) - 1;
            return true;
        case Statement::ValueText: {
            ValueText entry;
            if (m_device.textLists.empty() || !valueText(entry.value, entry.text))
                return false;
            m_device.textLists.back().push_back(std::move(entry));
            return true;
        }
        case Statement::Definition:
            return startDefinition();
        case Statement::EndDefinition:
            m_inDefinition = false;
            return true;
        default:
            break;
        }
        if (!m_inDefinition)
            return false;
        ParameterDefinition& definition = m_device.definitions.back();
        switch (keyword.statement) {
        case Statement::Changeable:
            return assignedFlag(definition.changeable);
        case Statement::Visible:
            return assignedFlag(definition.visible);
        case Statement::TextReference:
            if (!assignedNumber(id, maxId))
                return false;
            m_textReferences.push_back({int(m_device.definitions.size()) - 1, id, m_lexer.line()});
            return true;
        default:
            return readType(keyword, definition);
        }
    }

    bool startDefinition() {
        int id = 0;
        m_inDefinition =
            m_lexer.accept('=') && integer(id, maxId) && withinLimit(m_device.definitions.size(), maxGsdDefinitions);
        if (!m_inDefinition)
            return false;
        if (!m_definitionById.insert_or_assign(id, int(m_device.definitions.size())).second)
            warn(Tr::tr("Parameter %1 is defined twice. The later definition is used.", id));
        const auto name = m_lexer.quoted();
        ParameterDefinition& definition = m_device.definitions.emplace_back();
        definition.id = id;
        definition.name = name ? decode(*name) : QString::number(id);
        return name.has_value();
    }

    bool readType(const Keyword& keyword, ParameterDefinition& definition) {
        int bits = std::abs(keyword.variant);
        if (keyword.statement == Statement::BitType) {
            int last = 0;
            if (!m_lexer.accept('(') || !bitRange(definition.firstBit, last, 7) || !m_lexer.accept(')'))
                return false;
            bits = last - definition.firstBit + 1;
        } else {
            definition.firstBit = 0;
        }
        const auto value = m_lexer.number();
        if (!value)
            return false;
        auto allowed = m_lexer.allowedValues();
        definition.bits = bits;
        definition.bytes = (bits + 7) / 8;
        definition.isSigned = keyword.variant < 0;
        definition.defaultValue = *value;
        if (!allowed) {
            // Without its range the default is the only value known to be right.
            allowed = AllowedValues{{Range{*value, *value}}};
            warn(Tr::tr("The range of \"%1\" is malformed, so only its default is offered.", definition.name));
        } else if (!definition.isSigned && allowed->ranges.size() == 1 && allowed->ranges[0].max < 0) {
            allowed->ranges[0] = {*value, -allowed->ranges[0].max}; // "Bit(0) 0-1" has a range and no default.
            warn(Tr::tr("\"%1\" has no default. Its lowest value is used.", definition.name));
        }
        definition.allowed = std::move(*allowed);
        if (*value >= qint64(1) << bits || *value < -(qint64(1) << bits) / 2)
            warn(Tr::tr("The default of \"%1\" does not fit its %2 bits, and only those are used.", definition.name,
                        bits));
        return true;
    }

    bool withinLimit(size_t count, int limit) {
        if (count < size_t(limit))
            return true;
        report(Severity::Error, m_lexer.line(),
               Tr::tr("The file has more than %1 blocks of this kind, which is the limit.", limit));
        m_errors = maxErrors;
        return false;
    }

    bool readModule(const Keyword& keyword) {
        switch (keyword.statement) {
        case Statement::Module:
            return startModule();
        case Statement::EndModule:
            if (m_module < 0)
                caution(Tr::tr("This EndModule ends no module. If its Module line is mistyped, the module's parameters "
                               "count as the station's."));
            m_module = -1;
            return true;
        case Statement::Preset:
            return m_module >= 0 && assignedFlag(m_device.modules.back().preset);
        case Statement::Info:
            return assignedText(m_module < 0 ? m_device.info : m_device.modules.back().info);
        default: {
            SlotRule rule;
            if (!index(rule.number, 0xFF) || !assignedText(rule.name) || !integer(rule.defaultReference, maxId))
                return false;
            const auto allowed = m_lexer.allowedValues();
            if (!allowed || !withinLimit(m_device.slotRules.size(), 256))
                return false;
            rule.references = *allowed;
            m_device.slotRules.push_back(rule);
            return true;
        }
        }
    }

    bool startModule() {
        if (!withinLimit(m_device.modules.size(), maxGsdModules))
            return true;
        if (m_module >= 0)
            warn(Tr::tr("The module before this line lacks its EndModule."));
        m_module = int(m_device.modules.size());
        m_drafts.emplace_back();
        Module& module = m_device.modules.emplace_back();
        if (!assignedText(module.name))
            return false;
        m_lexer.accept(',');
        if (!byteList(module.cfg) || module.cfg.empty())
            return false;
        const IdentifierSum sum = sumIdentifiers(module.cfg);
        module.inputBytes = sum.inputBytes;
        module.outputBytes = sum.outputBytes;
        module.identifiers = sum.identifiers;
        if (!sum.complete)
            warn(Tr::tr("The identifier of module \"%1\" announces more bytes than follow. It is sent as written.",
                        module.name));
        return true;
    }

    bool readDiagnosis(const Keyword& keyword) {
        const Statement statement = keyword.statement;
        switch (statement) {
        case Statement::DiagType:
            return assignedNumber(m_diagType, 0xFF);
        case Statement::EndDiagType:
            m_diagType = -1;
            return true;
        case Statement::DiagArea: {
            const bool ok = m_lexer.accept('=') && bitRange(m_areaFirst, m_areaLast, maxDiagnosisBit) &&
                            m_areaLast - m_areaFirst < 32;
            m_areaFirst = ok ? m_areaFirst : -1;
            return ok;
        }
        default:
            break;
        }
        DiagnosisText entry{m_diagType, m_module, m_areaFirst, m_areaLast};
        if (!valueText(entry.value, entry.text))
            return false;
        if (statement == Statement::Channel || statement == Statement::ChannelHelp) {
            auto& texts = m_device.channelTexts;
            if (statement == Statement::Channel)
                texts.push_back({m_module, int(entry.value), entry.text});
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
            m_device.diagnosisTexts.push_back(std::move(entry));
        else
            attachHelp(m_device.diagnosisTexts, entry.text, [&](const DiagnosisText& text) {
                return text.type == entry.type && text.firstBit == entry.firstBit && text.value == entry.value;
            });
        return true;
    }

    /// A help line follows its text closely; the bounded search keeps a huge file linear.
    static void attachHelp(auto& texts, const QString& help, const auto& matches) {
        const auto end = texts.rbegin() + std::min<ptrdiff_t>(std::ssize(texts), 512);
        if (const auto found = std::find_if(texts.rbegin(), end, matches); found != end)
            found->help = help;
    }

    void resolve(const BlockDraft& draft, ParameterBlock& block, int module) {
        for (const Problem& problem : draft.appendTo(block, m_device.definitions, m_definitionById)) {
            if (problem.severity == Severity::Error)
                spoil(module, problem.place.line, problem.message);
            else
                report(Severity::Warning, problem.place.line, problem.message);
        }
    }

    /// Without Modul_Offset the first slot is 0, unless the rest of the file shows that it counts from 1.
    int impliedModuleOffset() const {
        bool fromOne = !m_device.slotRules.empty();
        bool fromZero = std::ranges::count(m_device.slotRules, 0, &SlotRule::number) > 0;
        for (const ParameterDefinition& definition : m_device.definitions)
            if (definition.isSlotNumber())
                (definition.allowed.contains(0) ? fromZero : fromOne) = true;
        return fromOne && !fromZero ? 1 : 0;
    }

    void finish() {
        if (m_device.moduleOffset < 0)
            m_device.moduleOffset = impliedModuleOffset();
        if (m_module >= 0)
            spoil(m_module, m_lexer.line(), Tr::tr("The file ends inside a module, so it may be cut off."));
        if (m_device.ident < 0)
            report(Severity::Error, 0, Tr::tr("Ident_Number is missing."));
        if (m_device.modules.empty() && !m_device.isMaster())
            report(Severity::Error, 0, Tr::tr("The file defines no module, so it may be cut off."));
        for (const TextReference& reference : m_textReferences) {
            if (const auto found = m_textListById.find(reference.id); found != m_textListById.end())
                m_device.definitions[reference.definition].textList = found->second;
            else
                report(Severity::Warning, reference.line,
                       Tr::tr("Text list %1 does not exist. The values are shown as numbers.", reference.id));
        }
        if (m_station.isEmpty()) { // The Ext form replaces the old one.
            m_station.constants = m_oldPrm;
            m_station.constants.resize(std::max<size_t>(m_oldPrm.size(), m_oldPrmLength));
        }
        resolve(m_station, m_device.prm, -1);
        for (int i = 0; i < std::ssize(m_drafts); ++i) {
            ParameterBlock& block = m_device.modules[i].prm;
            resolve(m_drafts[i].ordinary, block, i);
            if (m_drafts[i].safety.isEmpty())
                continue;
            block.safetyOffset = int(block.constants.size());
            resolve(m_drafts[i].safety, block, i);
        }
    }

    Lexer m_lexer;
    bool m_utf8;
    QString m_fileName;
    Device m_device;
    Problems m_problems;
    int m_errors = 0;
    std::set<std::string> m_unknown;

    int m_module = -1;
    bool m_inDefinition = false;
    bool m_afterOpenList = false; ///< The statement before was a byte list that ended in a comma.
    int m_diagType = -1;
    int m_areaFirst = -1;
    int m_areaLast = -1;

    Bytes m_oldPrm;
    int m_oldPrmLength = 0;
    BlockDraft m_station;
    std::vector<ModuleDraft> m_drafts;
    std::vector<TextReference> m_textReferences;
    std::unordered_map<int, int> m_definitionById;
    std::unordered_map<int, int> m_textListById;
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
