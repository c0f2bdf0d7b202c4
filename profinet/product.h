// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/document_file.h"
#include "text/field.h"

namespace pb::profinet {

// The limits of the M1-PN-V20 card.
constexpr int maxCardSlots = 50;
constexpr int maxCardIoBytes = 1000; ///< Inputs and outputs together.
constexpr int maxCardParameterBytes = 1000;

/// As the PLC sees it.
enum class Flow { Input, Output };
enum class DataType { Unsigned8, Unsigned16, Unsigned32, Integer8, Integer16, Integer32, Float32, OctetString };

/// The GSDML's name for it.
QString typeName(DataType type);

struct DataItem {
    QString name;
    Flow flow = Flow::Input;
    DataType type = DataType::Unsigned8;
    int length = 1; ///< Of an OctetString.

    int bytes() const;
    bool operator==(const DataItem&) const = default;
};

struct ProductParameter {
    QString name;
    DataType type = DataType::Unsigned8; ///< One of the integer types.
    qint64 defaultValue = 0, min = 0, max = 255;

    int bytes() const { return DataItem{.type = type}.bytes(); }

    bool operator==(const ProductParameter&) const = default;
};

struct ProductModule {
    QString name;
    std::vector<DataItem> items;
    std::vector<ProductParameter> parameters;
    int ident = 0; ///< PLC projects refer to it, so it stays when modules move. 0 until numberModules().

    int bytes(Flow flow) const;
    /// The parameters one after the other, high byte first.
    Bytes defaultRecord() const;
    bool operator==(const ProductModule&) const = default;
};

/// A device built around the card, as far as its GSDML describes it.
struct Product {
    QString vendor, name, orderNumber, info;
    int vendorId = 0;
    int deviceId = 0;
    int slots = maxCardSlots;
    std::vector<ProductModule> modules;
    bool operator==(const Product&) const = default;
};

Fields fieldsOf(Product& product);
Fields fieldsOf(ProductModule& module);
Fields fieldsOf(DataItem& item);
Fields fieldsOf(ProductParameter& parameter);

/// "NAME:IN:OUT" as a module with that many plain bytes. Throws Error.
ProductModule parseModule(const QString& text);
/// Gives each module that has no ident number the next one after the highest.
void numberModules(Product& product);
/// A fictional product to start from; the simulated PLC expects it unless told otherwise.
Product exampleProduct();

/// A problem's item is its module.
Problems checkProduct(const Product& product);
/// Throws Error unless the card can hold one of each module at once.
void requireAllModulesFit(const Product& product);

/// The .pbpn format. Reading throws Error.
QByteArray toXml(const Product& product);
Product parseProduct(QByteArrayView content, const QString& fileName);
const DocumentKind& productKind();
Product loadProduct(const QString& path);

} // namespace pb::profinet
