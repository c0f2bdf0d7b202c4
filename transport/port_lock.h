// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QLockFile>

#include <memory>

namespace pb::transport {

/// Keeps our other programs off a serial port. Throws LinkFailure if one of them has it.
std::unique_ptr<QLockFile> lockPort(const QString& port);

} // namespace pb::transport
