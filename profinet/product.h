// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/card_registers.h"
#include "profinet/parameter.h"
#include "profinet/slot_set.h"
#include "text/document_file.h"

#include <map>

namespace pb::profinet {

/// As the PLC sees it.
enum class Flow { Input, Output };

struct DataItem {
    QString name;
    Flow flow = Flow::Input;
    DataType type = DataType::Unsigned8;
    int length = 1; ///< Of an OctetString.
    QString cName, chineseName;

    int bytes() const;
    bool operator==(const DataItem&) const = default;
};

struct ProductModule {
    QString name;
    std::vector<DataItem> items;
    std::vector<ProductParameter> parameters;
    int ident = 0;              ///< PLC projects refer to it, so it stays when modules move. 0 until settleNames().
    QString cName, chineseName; ///< Firmware refers to the C name, so it stays too. Empty until settleNames().
    SlotSet fixedSlots;         ///< It is always there.
    SlotSet defaultSlots;       ///< It is there at first.
    SlotSet allowedSlots; ///< Where else it may go. Empty means nowhere else if it has fixed slots, otherwise anywhere.

    int bytes(Flow flow) const;

    Bytes defaultRecord() const { return defaultRecordOf(parameters); }

    bool operator==(const ProductModule&) const = default;
};

/// The idents of modules count on from here. The access point has a number below.
constexpr int identBase = 0x100;

/// A device built around the card, as far as its GSDML describes it.
struct Product {
    QString vendor, name, orderNumber, info;
    int vendorId = 0;
    int deviceId = 0;
    int slots = maxCardSlots;
    std::vector<ProductModule> modules;
    int deviceType = 0;
    QString chineseName;
    QString templatePath;           ///< The GSDML whose access point is kept; empty for our own.
    bool adaptAccessPoint = false;  ///< Whether the template's gets this product's names, slots and lengths.
    std::optional<int> recordIndex; ///< Of the modules' parameters; the template's, or 1, if left out.

    // What modules and values have had, so that a new one never takes the place of a removed one.
    int lastIdent = identBase;
    std::set<QString> spentCNames;

    bool operator==(const Product&) const = default;
};

Fields fieldsOf(Product& product);
Fields fieldsOf(ProductModule& module);
Fields fieldsOf(DataItem& item);

/// "NAME:IN:OUT" as a module with that many plain bytes. Throws Error.
ProductModule parseModule(const QString& text);
/// A fictional product to start from; the simulated PLC expects it unless told otherwise.
Product exampleProduct();

/// Every slot in which a PLC can have the module.
SlotSet possibleSlots(const Product& product, const ProductModule& module);
/// The index of the module in each fixed or default slot.
std::map<int, int> presetSlots(const Product& product);

/// The .pbpn format. Reading throws Error. A template is looked for beside the file if it is not where the file says.
QByteArray toXml(const Product& product);
Product parseProduct(QByteArrayView content, const QString& fileName);
const DocumentKind& productKind();
Product loadProduct(const QString& path);

} // namespace pb::profinet
