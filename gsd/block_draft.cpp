// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/block_draft.h"

#include <algorithm>

namespace pb::gsd {

void BlockDraft::addConstant(int offset, ByteView bytes) {
    constants.resize(std::max(constants.size(), offset + bytes.size()));
    std::ranges::copy(bytes, constants.begin() + offset);
}

Problems BlockDraft::appendTo(ParameterBlock& block, const std::vector<ParameterDefinition>& definitions,
                              const std::unordered_map<int, int>& indexById) const {
    Problems problems;
    const int start = int(block.constants.size());
    int extent = int(constants.size());
    block.refs.reserve(block.refs.size() + references.size());
    for (const Reference& reference : references) {
        const auto found = indexById.find(reference.id);
        if (found == indexById.end() || definitions[found->second].bits == 0) {
            problems.push_back({Severity::Error,
                                Tr::tr("Parameter %1 is used here, but has no valid definition.", reference.id),
                                {{}, reference.line}});
            continue;
        }
        const int end = reference.offset + definitions[found->second].bytes;
        extent = std::max(extent, end);
        if (statedLength < 0 || end <= statedLength)
            block.refs.push_back({start + reference.offset, found->second});
    }
    if (statedLength >= 0 && extent > statedLength)
        problems.push_back(
            {Severity::Warning,
             Tr::tr("The module's parameters take %n bytes, but its stated length is %1. Only that many are sent.",
                    nullptr, extent, statedLength),
             {{}, statedLengthLine}});
    append(block.constants, constants);
    block.constants.resize(start + (statedLength >= 0 ? statedLength : extent));
    return problems;
}

} // namespace pb::gsd
