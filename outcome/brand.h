// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

namespace pb {

/// Defined by the one source that cmake/branding.cmake writes, so that a new brand or version only links again.
namespace brand {
extern const char16_t name[];
extern const char16_t vendor[];
extern const char16_t support[]; ///< A web or mail address; empty if the brand has none.
extern const char version[];
} // namespace brand

/// Where users report a problem, to follow "send it to": the brand's address, or else words that name the repository.
QString supportPlace();

} // namespace pb
