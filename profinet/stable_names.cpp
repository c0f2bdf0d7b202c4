// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/stable_names.h"

#include "profinet/ascii_names.h"

namespace pb::profinet {

namespace {

QString scopeOf(const ProductModule& module, const DataItem& item) {
    return module.cName + (item.flow == Flow::Input ? u"_IN_"_s : u"_OUT_"_s);
}

QString scopeOf(const ProductModule& module, const ProductParameter&) {
    return module.cName + u"_PRM_"_s;
}

/// Calls `visit(scope, name, cName, fallback)` for each module and value, in the order of the header.
template <class Visit>
void forEachCName(Product& product, const Visit& visit) {
    int number = 0;
    for (ProductModule& module : product.modules) {
        visit(QString(), module.name, module.cName, u"MODULE%1"_s.arg(++number));
        for (const Flow flow : {Flow::Input, Flow::Output})
            for (DataItem& item : module.items)
                if (item.flow == flow)
                    visit(scopeOf(module, item), item.name, item.cName, u"ITEM"_s);
        for (ProductParameter& parameter : module.parameters)
            visit(scopeOf(module, parameter), parameter.name, parameter.cName, u"ITEM"_s);
    }
}

void settleCNames(Product& product) {
    std::set<QString> inUse;
    forEachCName(product, [&](const QString& scope, const QString&, const QString& cName, const QString&) {
        if (!cName.isEmpty())
            inUse.insert(scope + cName);
    });
    std::map<QString, int> lastSuffix;
    forEachCName(product, [&](const QString& scope, const QString& name, QString& cName, const QString& fallback) {
        const auto isTaken = [&] {
            return inUse.contains(scope + cName) || product.spentCNames.contains(scope + cName);
        };
        if (cName.isEmpty()) {
            const QString base = asciiWords(name, u"_"_s, fallback).toUpper();
            int& suffix = lastSuffix.try_emplace(scope + base, 1).first->second;
            for (cName = base; isTaken();)
                cName = base + u'_' + QString::number(++suffix);
        }
        inUse.insert(scope + cName);
        // One that spells all that it stands for cannot mislead, and so may come back.
        if (cName != cSpelling(name) || !isSpeltInFull(name))
            product.spentCNames.insert(scope + cName);
    });
}

} // namespace

void settleNames(Product& product) {
    constexpr int highestIdent = 0xFFFF;
    for (const ProductModule& module : product.modules)
        product.lastIdent = std::max(product.lastIdent, module.ident);
    for (ProductModule& module : product.modules)
        if (module.ident == 0 && product.lastIdent < highestIdent)
            module.ident = ++product.lastIdent;
    settleCNames(product);
}

QString asciiName(const Product& product) {
    const QString words = asciiWords(product.name, u"_"_s, u"Device"_s);
    return isSpeltInAscii(product.name) ? words
                                        : words + QString::asprintf("_%04X_%04X", product.vendorId, product.deviceId);
}

QString macroStem(const ProductModule& module, const DataItem& item) {
    return scopeOf(module, item) + item.cName;
}

QString macroStem(const ProductModule& module, const ProductParameter& parameter) {
    return scopeOf(module, parameter) + parameter.cName;
}

} // namespace pb::profinet
