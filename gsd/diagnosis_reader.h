// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/parse_context.h"

namespace pb::gsd {

/// Reads a GSD's texts for diagnosis bits, areas and channel errors.
class DiagnosisReader {
public:
    explicit DiagnosisReader(ParseContext& context) : m_context(context) {}

    /// The statements from DiagType on.
    bool read(const Keyword& keyword);

private:
    ParseContext& m_context;
    int m_diagType = -1;
    int m_areaFirst = -1;
    int m_areaLast = -1;
};

} // namespace pb::gsd
