// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/parameter_reader.h"

namespace pb::gsd {

bool ParameterReader::readBytes(const Keyword& keyword) {
    if (m_context.module < 0 && keyword.variant == 1)
        return false;
    m_drafts.resize(m_context.device.modules.size());
    BlockDraft& draft = m_context.module < 0   ? m_station
                        : keyword.variant == 1 ? m_drafts.back().safety
                                               : m_drafts.back().ordinary;
    int offset = 0;
    switch (keyword.statement) {
    case Statement::OldPrm:
        return m_context.lexer.accept('=') && m_context.byteList(m_oldPrm);
    case Statement::OldPrmLength:
        return m_context.assignedNumber(m_oldPrmLength, 0xFF);
    case Statement::PrmConstant: {
        Bytes bytes;
        if (!m_context.index(offset, 0xFF) || !m_context.lexer.accept('=') || !m_context.byteList(bytes))
            return false;
        draft.addConstant(offset, bytes);
        return true;
    }
    case Statement::PrmReference: {
        int id = 0;
        if (!m_context.index(offset, 0xFF) || !m_context.assignedNumber(id, maxGsdId))
            return false;
        draft.references.push_back({offset, id, m_context.lexer.line()});
        return true;
    }
    case Statement::PrmLength:
        if (m_context.module < 0) {
            m_context.caution(Tr::tr("This line belongs in a module and is skipped: %1", m_context.excerpt()));
            return true;
        }
        draft.statedLengthLine = m_context.lexer.line();
        return m_context.assignedNumber(draft.statedLength, 0xFF);
    default:
        if (!std::exchange(m_hasSecondString, true))
            m_context.caution(Tr::tr("The device has extended parameters (Set_Ext_Prm), which the board cannot send."));
        return true;
    }
}

bool ParameterReader::readDefinition(const Keyword& keyword) {
    int id = 0;
    switch (keyword.statement) {
    case Statement::TextList:
        m_context.device.textLists.emplace_back();
        if (!m_context.assignedNumber(id, maxGsdId))
            return false;
        m_textListById[id] = int(m_context.device.textLists.size()) - 1;
        return true;
    case Statement::ValueText: {
        ValueText entry;
        if (m_context.device.textLists.empty() || !m_context.valueText(entry.value, entry.text))
            return false;
        m_context.device.textLists.back().push_back(std::move(entry));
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
    ParameterDefinition& definition = m_context.device.definitions.back();
    switch (keyword.statement) {
    case Statement::Changeable:
        return m_context.assignedFlag(definition.changeable);
    case Statement::Visible:
        return m_context.assignedFlag(definition.visible);
    case Statement::TextReference:
        if (!m_context.assignedNumber(id, maxGsdId))
            return false;
        m_textReferences.push_back({int(m_context.device.definitions.size()) - 1, id, m_context.lexer.line()});
        return true;
    default:
        return readType(keyword, definition);
    }
}

bool ParameterReader::startDefinition() {
    int id = 0;
    m_inDefinition = m_context.lexer.accept('=') && m_context.integer(id, maxGsdId) &&
                     m_context.withinLimit(m_context.device.definitions.size(), maxGsdDefinitions);
    if (!m_inDefinition)
        return false;
    if (!m_definitionById.insert_or_assign(id, int(m_context.device.definitions.size())).second)
        m_context.warn(Tr::tr("Parameter %1 is defined twice. The later definition is used.", id));
    const auto name = m_context.lexer.quoted();
    ParameterDefinition& definition = m_context.device.definitions.emplace_back();
    definition.id = id;
    definition.name = name ? m_context.decode(*name) : QString::number(id);
    return name.has_value();
}

bool ParameterReader::readType(const Keyword& keyword, ParameterDefinition& definition) {
    int bits = std::abs(keyword.variant);
    if (keyword.statement == Statement::BitType) {
        int last = 0;
        if (!m_context.lexer.accept('(') || !m_context.bitRange(definition.firstBit, last, 7) ||
            !m_context.lexer.accept(')'))
            return false;
        bits = last - definition.firstBit + 1;
    } else {
        definition.firstBit = 0;
    }
    const auto value = m_context.lexer.number();
    if (!value)
        return false;
    auto allowed = m_context.lexer.allowedValues();
    definition.bits = bits;
    definition.bytes = (bits + 7) / 8;
    definition.isSigned = keyword.variant < 0;
    definition.defaultValue = *value;
    if (!allowed) {
        // Without its range the default is the only value known to be right.
        allowed = AllowedValues{{Range{*value, *value}}};
        m_context.warn(Tr::tr("The range of \"%1\" is malformed, so only its default is offered.", definition.name));
    } else if (!definition.isSigned && allowed->ranges.size() == 1 && allowed->ranges[0].max < 0) {
        allowed->ranges[0] = {*value, -allowed->ranges[0].max}; // "Bit(0) 0-1" has a range and no default.
        m_context.warn(Tr::tr("\"%1\" has no default. Its lowest value is used.", definition.name));
    }
    definition.allowed = std::move(*allowed);
    if (*value >= qint64(1) << bits || *value < -(qint64(1) << bits) / 2)
        m_context.warn(Tr::tr("The default of \"%1\" does not fit its %n bits, and only those are used.", nullptr, bits,
                              definition.name));
    return true;
}

void ParameterReader::resolve(const BlockDraft& draft, ParameterBlock& block, int module) {
    for (const Problem& problem : draft.appendTo(block, m_context.device.definitions, m_definitionById)) {
        if (problem.severity == Severity::Error)
            m_context.spoil(module, problem.place.line, problem.message);
        else
            m_context.report(Severity::Warning, problem.place.line, problem.message);
    }
}

void ParameterReader::finish() {
    for (const TextReference& reference : m_textReferences) {
        if (const auto found = m_textListById.find(reference.id); found != m_textListById.end())
            m_context.device.definitions[reference.definition].textList = found->second;
        else
            m_context.report(Severity::Warning, reference.line,
                             Tr::tr("Text list %1 does not exist. The values are shown as numbers.", reference.id));
    }
    if (m_station.isEmpty()) { // The Ext form replaces the old one.
        m_station.constants = m_oldPrm;
        m_station.constants.resize(std::max<size_t>(m_oldPrm.size(), m_oldPrmLength));
    }
    resolve(m_station, m_context.device.prm, -1);
    // On a modular station the older form often goes on with the bytes of its modules.
    const auto hasParameters = [](const auto& draft) { return !draft.ordinary.isEmpty(); };
    if (m_oldPrm.size() > m_context.device.prm.constants.size() && std::ranges::none_of(m_drafts, hasParameters))
        m_context.device.oldFormPrm = m_oldPrm;
    for (int i = 0; i < std::ssize(m_drafts); ++i) {
        ParameterBlock& block = m_context.device.modules[i].prm;
        resolve(m_drafts[i].ordinary, block, i);
        if (m_drafts[i].safety.isEmpty())
            continue;
        block.safetyOffset = int(block.constants.size());
        resolve(m_drafts[i].safety, block, i);
    }
}

} // namespace pb::gsd
