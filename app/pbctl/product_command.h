// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/command_line/command.h"

namespace pb::cli {

/// "profinet gsdml": edits a product, and generates its files.
Command productCommand();

} // namespace pb::cli
