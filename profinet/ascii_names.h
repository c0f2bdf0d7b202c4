// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// The ASCII letters and digits of `text`, other runs replaced by `joiner`.
QString asciiWords(const QString& text, const QString& joiner, const QString& fallback);
/// The product's name for files and macros. One that ASCII cannot spell gets its IDs too, to keep it apart.
QString asciiName(const Product& product);

} // namespace pb::profinet
