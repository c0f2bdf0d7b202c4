// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/signal.h"
#include "text/files.h"

#include <map>

namespace pb::take_over {

constexpr qint64 maxStep7ExportBytes = 32 * mebibyte;

struct Step7Symbol {
    project::Direction direction = project::Direction::Input;
    int index = 0; ///< A bit, a byte or a channel, by the kind of module.
    QString name, comment;
};

/// In the S7 program's address space.
struct Step7Area {
    int start = 0, bytes = 0;
};

/// One object of a station export: a subnet, a rack's module, a slave or a slot.
struct Step7Object {
    Place place;
    QStringList header; ///< Its words, numbers and strings.
    std::vector<QStringList> flags;
    std::map<QString, QString> values;
    std::map<project::Direction, Step7Area> areas;
    std::vector<Step7Symbol> symbols;
    bool hasParameters = false;

    /// Only these have their values, areas and symbols read.
    bool isOfBus() const { return header[0] == u"DPSUBSYSTEM" || header[0] == u"SUBNET"; }

    /// By its key in the readable form, or its number in the compact one.
    std::optional<QString> value(const char* readable, int compact) const;
    /// These two throw an Error with the object's place if the value is malformed.
    std::optional<int> number(const char* readable, int compact) const;
    std::optional<Bytes> bytes(const char* readable, int compact) const;
    [[noreturn]] void fail(const QString& message) const;
};

/// Throws an Error with the line for a foreign file, or one that is cut off.
std::vector<Step7Object> readStep7Export(QByteArrayView content, const QString& fileName,
                                         Encoding encoding = Encoding::Auto);

} // namespace pb::take_over
