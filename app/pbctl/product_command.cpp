// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/product_command.h"

#include "app/pbctl/commands.h"
#include "profinet/generator.h"
#include "profinet/product_check.h"
#include "profinet/stable_names.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pb::cli {

namespace {

using profinet::Product;
using profinet::ProductModule;

/// "key=value,key=value". A comma that no key follows belongs to the value.
void applyAssignments(const Fields& fields, const QString& text) {
    static const QRegularExpression separator(uR"(,(?=\s*[a-z][a-z-]*\s*=))"_s);
    for (const QString& part : text.split(separator))
        setField(fields, part.section(u'=', 0, 0).trimmed(), part.section(u'=', 1));
}

/// By its name, or else its C name.
template <class Named>
auto findNamed(std::vector<Named>& list, const QString& name, const QString& notFound) {
    auto found = std::ranges::find(list, name, &Named::name);
    if (found == list.end() && !name.isEmpty())
        found = std::ranges::find(list, name, &Named::cName);
    if (found == list.end())
        throw Error(notFound);
    return found;
}

auto productModuleNamed(Product& product, const QString& name) {
    return findNamed(product.modules, name, Tr::tr("%1 has no module \"%2\".", product.name, name));
}

/// Carries out --remove-KIND, --KIND and --set-KIND.
template <class Member>
void editMembers(const Call& call, const QString& kind, Product& product, std::vector<Member> ProductModule::*list) {
    const auto membersOf = [&](const QString& text) -> std::vector<Member>& {
        return (*productModuleNamed(product, text.section(u',', 0, 0))).*list;
    };
    const auto named = [&](const QString& text) {
        const QString name = text.section(u',', 1, 1);
        return findNamed(membersOf(text), name,
                         Tr::tr("The module %1 has no value \"%2\".", text.section(u',', 0, 0), name));
    };
    for (const QString& text : call.list(u"remove-"_s + kind))
        membersOf(text).erase(named(text));
    for (const QString& text : call.list(kind))
        applyAssignments(fieldsOf(membersOf(text).emplace_back()), text.section(u',', 1));
    for (const QString& text : call.list(u"set-"_s + kind))
        applyAssignments(fieldsOf(*named(text)), text.section(u',', 2));
}

void applyProductOptions(const Call& call, Product& product) {
    call.apply(fieldsOf(product));
    if (!call.text(u"template"_s).isEmpty())
        product.templatePath = QFileInfo(product.templatePath).absoluteFilePath();
    for (const QString& name : call.list(u"remove-module"_s))
        product.modules.erase(productModuleNamed(product, name));
    for (const QString& text : call.list(u"module"_s))
        product.modules.push_back(profinet::parseModule(text));
    editMembers(call, u"item"_s, product, &ProductModule::items);
    editMembers(call, u"parameter"_s, product, &ProductModule::parameters);
    for (const QString& text : call.list(u"set-module"_s))
        applyAssignments(fieldsOf(*productModuleNamed(product, text.section(u',', 0, 0))), text.section(u',', 1));
    settleNames(product);
}

ExitStatus generateGsdml(const Call& call) {
    const bool described =
        call.has(u"vendor-id"_s) && call.has(u"device-id"_s) && call.has(u"vendor"_s) && call.has(u"name"_s);
    if ((!described && !call.has(u"from"_s)) || (!call.has(u"out"_s) && !call.has(u"save"_s)))
        throw Error(
            Tr::tr("Give --from, or all of --vendor-id, --device-id, --vendor and --name; and --out or --save."),
            Error::Kind::Usage);
    DocumentFile saved(profinet::productKind(), call.text(u"save"_s));
    const DocumentFile::Lock lock =
        call.has(u"save"_s) ? saved.lock(terminalJob()) : nullptr; // It may be --from as well.
    Product product = call.has(u"from"_s) ? profinet::loadProduct(call.text(u"from"_s)) : Product();
    applyProductOptions(call, product);
    Problems problems = checkProduct(product);
    printProblems(problems);
    if (hasErrors(problems))
        return Failed;
    if (call.has(u"template"_s))
        makeGsdml(product); // An unfit one is refused before it is saved.
    if (call.has(u"save"_s))
        saveDocument(saved, toXml(product), DocumentFile::Replace::Always);
    if (!call.has(u"out"_s))
        return Done;
    const profinet::GeneratedFiles files = generateFiles(product, call.text(u"out"_s));
    printProblems(files.warnings);
    append(problems, files.warnings);
    if (call.has(u"json"_s))
        printJson({{u"gsdml"_s, files.gsdmlPath}, {u"header"_s, files.headerPath}, {u"problems"_s, toJson(problems)}});
    else
        printText(files.gsdmlPath + u'\n' + files.headerPath + u'\n');
    return Done;
}

/// "key=...,key=..." for the help.
template <class Record>
QString keysOf(Record record = {}) {
    QStringList keys;
    for (const Field& field : fieldsOf(record))
        keys << field.key + u"=..."_s;
    return keys.join(u',');
}

} // namespace

Command productCommand() {
    const auto memberOptions = [](const QString& kind, const QString& keys) {
        return repeated(kind, u"MODULE,"_s + keys) + repeated(u"set-"_s + kind, u"MODULE,NAME,key=..."_s) +
               repeated(u"remove-"_s + kind, u"MODULE,NAME"_s);
    };
    return {u"profinet gsdml"_s, Tr::tr("Write a GSDML and a C header for an M1-PN-V20 product"),
            optionsFor<Product>() + repeated(u"module"_s, u"NAME:IN:OUT"_s) +
                repeated(u"set-module"_s, u"MODULE,"_s + keysOf<ProductModule>()) +
                repeated(u"remove-module"_s, Tr::tr("Name")) + memberOptions(u"item"_s, keysOf<profinet::DataItem>()) +
                memberOptions(u"parameter"_s, keysOf<profinet::ProductParameter>()) +
                value(u"from"_s, Tr::tr("Start from this product file")) +
                value(u"save"_s, Tr::tr("Save the product file")) +
                value(u"out"_s, Tr::tr("Folder for the generated files")) + jsonOption(),
            generateGsdml};
}

} // namespace pb::cli
