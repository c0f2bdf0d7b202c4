// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/gsdml_template.h"
#include "profinet/own_gsdml.h"

#include <QDate>

namespace pb::profinet {

/// From the product's template if it has one. Throws Error if the product has errors or the template is unfit.
GsdmlFile makeGsdml(const Product& product);

struct GeneratedFiles {
    QString gsdmlPath, headerPath;
    Problems warnings; ///< Besides those of checkProduct().
};

/// Writes it and the C header into `folder`, the GSDML under its standard name.
GeneratedFiles generateFiles(const Product& product, const QString& folder, QDate date = QDate::currentDate());

} // namespace pb::profinet
