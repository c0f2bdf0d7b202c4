// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/block_draft.h"
#include "gsd/parse_context.h"

namespace pb::gsd {

/// Reads what makes the user parameter bytes. References are resolved at the end, since they may point forward.
class ParameterReader {
public:
    explicit ParameterReader(ParseContext& context) : m_context(context) {}

    /// The statements from OldPrm to SecondPrmString.
    bool readBytes(const Keyword& keyword);
    /// The statements from TextList to EndDefinition.
    bool readDefinition(const Keyword& keyword);
    void finish();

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

    bool startDefinition();
    bool readType(const Keyword& keyword, ParameterDefinition& definition);
    void resolve(const BlockDraft& draft, ParameterBlock& block, int module);

    ParseContext& m_context;
    bool m_inDefinition = false;
    bool m_hasSecondString = false;
    Bytes m_oldPrm;
    int m_oldPrmLength = 0;
    BlockDraft m_station;
    std::vector<ModuleDraft> m_drafts;
    std::vector<TextReference> m_textReferences;
    std::unordered_map<int, int> m_definitionById;
    std::unordered_map<int, int> m_textListById;
};

} // namespace pb::gsd
