// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/generator.h"

#include "profinet/ascii_names.h"
#include "profinet/c_header.h"
#include "profinet/product_check.h"
#include "profinet/stable_names.h"
#include "text/files.h"

#include <QDir>

namespace pb::profinet {

GsdmlFile makeGsdml(const Product& product) {
    throwFirstError(checkProduct(product));
    if (product.templatePath.isEmpty())
        return {gsdmlText(product), u"2.35"_s, product.slots, {{Severity::Warning, accessPointGuess()}}};
    return fillTemplate(product);
}

GeneratedFiles generateFiles(const Product& product, const QString& folder, QDate date) {
    const GsdmlFile gsdml = makeGsdml(product);
    const QDir target(folder);
    const QString name = asciiName(product);
    GeneratedFiles files{
        target.filePath(u"GSDML-V%1-%2-%3-%4.xml"_s.arg(gsdml.version, asciiWords(product.vendor, u"_"_s, u"Vendor"_s),
                                                        name, date.toString(u"yyyyMMdd"))),
        target.filePath(u"pn_%1.h"_s.arg(name.toLower())), gsdml.warnings};
    if (!product.templatePath.isEmpty() && realPath(files.gsdmlPath) == realPath(product.templatePath))
        throw Error(Tr::tr("The new GSDML would replace its template. Choose another folder."));
    Product described = product;
    described.slots = gsdml.slots;
    target.mkpath(u"."_s);
    saveFile(files.gsdmlPath, gsdml.text);
    saveFile(files.headerPath, headerText(described));
    return files;
}

} // namespace pb::profinet
