// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb {

/// "auto" for the system's language, then each language under its own name.
Choices languageChoices();
/// Applies to all texts made from now on. Throws Error for an unknown key.
void setLanguage(const QString& key);
/// "en" or "zh".
QString currentLanguage();

} // namespace pb
