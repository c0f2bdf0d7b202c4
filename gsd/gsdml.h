// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/files.h"
#include "text/table.h"

#include <QHash>

namespace pb::gsd {

constexpr qint64 maxGsdmlBytes = 64 * mebibyte;

/// What a PROFINET device file says, with its texts in one language.
struct Gsdml {
    struct DataItem {
        QString name;
        QString type;
        int bytes = 0;
    };

    struct Parameter {
        QString name, type, defaultValue, allowedValues;
        int byteOffset = 0;
        std::vector<std::pair<QString, QString>> valueTexts;
        int bitOffset = 0, bitLength = 0; ///< The length is 0 for types of whole bytes.
    };

    struct Record {
        QString name;
        int index = 0;
        int length = 0;
        std::vector<Parameter> parameters;
    };

    struct Submodule {
        QString id, name;
        qint64 ident = 0;
        bool optional = false; ///< The user chooses whether to plug it, so it does not count in the module's lengths.
        std::vector<DataItem> inputs, outputs;
        std::vector<Record> records;
    };

    /// Where an access point takes a module. The slots are lists such as "1 3..5".
    struct ModuleUse {
        QString moduleId, allowedSlots, defaultSlots, fixedSlots;
    };

    /// Also an access point, which is the module in the device's head.
    struct Module {
        QString id, name, info, orderNumber;
        qint64 ident = 0;
        std::vector<Submodule> submodules;
        std::vector<ModuleUse> uses; ///< Of an access point.

        int inputBytes() const;
        int outputBytes() const;
        int parameterBytes() const;
    };

    QString vendor, info, family, productFamily;
    int vendorId = 0;
    int deviceId = 0;
    QStringList languages;         ///< Besides the primary one.
    QHash<QString, QString> texts; ///< By their IDs.
    std::vector<Module> accessPoints;
    std::vector<Module> modules;
    Problems problems; ///< Warnings only.
};

/// Texts missing in `language` (such as "zh") come from the primary language. Throws Error for an unusable file.
Gsdml parseGsdml(QByteArrayView content, const QString& fileName, const QString& language = {});
Gsdml loadGsdml(const QString& path, const QString& language = {});
bool isGsdmlPath(const QString& path);
/// The size of a data type with a fixed one, otherwise 0.
int gsdmlTypeBytes(const QString& type);

} // namespace pb::gsd
