// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/table_view.h"

namespace pb::views {

/// The acyclic requests that a page has sent, with their results.
class RequestHistory : public TableView {
public:
    explicit RequestHistory(const QString& emptyText);

    void add(const QString& request, const QString& result, Tone tone);
};

} // namespace pb::views
