// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>

#include <map>
#include <string>

namespace pb::test {

/// Each feeds bytes to one reader, and uses what it returns. A refusal is thrown as Error; anything else is a bug.
const std::map<std::string, void (*)(const QByteArray&)>& fuzzTargets();

} // namespace pb::test
