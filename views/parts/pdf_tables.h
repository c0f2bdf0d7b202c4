// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/table.h"

namespace pb::views {

/// A4 pages with numbers. A table's headings repeat on each page, and a row is split only if it is taller than a
/// page. Callable from any thread.
QByteArray pdfOf(const std::vector<Table>& tables, const Job& job = {});

} // namespace pb::views
