// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::firmware {

/// One HOST or HOST:PORT on each line; # starts a comment. Throws Error for a bad line, so that it stops a run before
/// it starts and not when its turn comes, and for a list that names nothing.
QStringList parseGatewayList(const QString& text, const QString& listName);
QStringList loadGatewayList(const QString& path);

/// `common` with the host of `gateway`, and with its port if it has one. Throws Error.
project::Connection connectionTo(const QString& gateway, project::Connection common);

} // namespace pb::firmware
