// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

#include <QDate>

namespace pb::profinet {

/// GSDML V2.35: conformance class B, RT, two ports.
QByteArray gsdmlText(const Product& product);

/// Writes it and the C header into `folder`, the GSDML under its standard name, and returns their paths. Throws Error
/// if the product has errors.
QStringList generateFiles(const Product& product, const QString& folder, QDate date = QDate::currentDate());

} // namespace pb::profinet
