// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

namespace pb::transport {

/// The host as the system must be given it. The system reads "010" as octal and fills up "127.0.1", and so would reach
/// another device than the one meant. Here an IPv4 address is four decimal numbers, and any other numeric form is
/// thrown as Error::Kind::Usage. Names and IPv6 addresses pass.
QString canonicalHost(const QString& host);

} // namespace pb::transport
