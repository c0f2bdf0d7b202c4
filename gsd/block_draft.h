// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"

#include <unordered_map>

namespace pb::gsd {

/// The parameter lines of the station or of one module, collected until all definitions are known.
struct BlockDraft {
    struct Reference {
        int offset = 0;
        int id = 0;
        int line = 0;
    };

    Bytes constants;
    std::vector<Reference> references;
    int statedLength = -1;
    int statedLengthLine = 0;

    bool isEmpty() const { return constants.empty() && references.empty() && statedLength <= 0; }

    void addConstant(int offset, ByteView bytes);
    /// Appends this part to `block`. Returns the faults that make its bytes untrustworthy (errors), and doubts.
    Problems appendTo(ParameterBlock& block, const std::vector<ParameterDefinition>& definitions,
                      const std::unordered_map<int, int>& indexById) const;
};

} // namespace pb::gsd
