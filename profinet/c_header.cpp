// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/c_header.h"

#include "profinet/ascii_names.h"

#include <set>

namespace pb::profinet {
namespace {

QString cComment(const QString& text) {
    return u"/* "_s + text.simplified().replace(u"*/"_s, u"* /"_s).replace(u"/*"_s, u"/ *"_s) + u" */"_s;
}

class HeaderWriter {
public:
    QByteArray write(const Product& product) {
        const QString prefix = u"PN_"_s + asciiName(product).toUpper();
        m_text =
            u"/* Generated together with the GSDML. Offsets are bytes from the start of a module's inputs, outputs or\n"
            u" * parameters; values are high byte first. Inputs go to the PLC. */\n#ifndef %1_H\n#define %1_H\n\n"_s
                .arg(prefix);
        define(prefix + u"_VENDOR_ID"_s, hexNumber(product.vendorId));
        define(prefix + u"_DEVICE_ID"_s, hexNumber(product.deviceId));
        define(prefix + u"_SLOTS"_s, QString::number(product.slots));
        for (size_t i = 0; i < product.modules.size(); ++i)
            writeModule(unique(prefix, product.modules[i].name, u"MODULE%1"_s.arg(i + 1)), product.modules[i]);
        return (m_text + u"\n#endif\n"_s).toUtf8();
    }

private:
    QString unique(const QString& prefix, const QString& name, const QString& fallback) {
        const QString base = prefix + u'_' + asciiWords(name, u"_"_s, fallback).toUpper();
        QString result = base;
        for (int n = 2; !m_used.insert(result).second; ++n)
            result = base + u'_' + QString::number(n);
        return result;
    }

    void define(const QString& name, const QString& value) { m_text += u"#define %1 %2\n"_s.arg(name, value); }

    void writeModule(const QString& prefix, const ProductModule& module) {
        m_text += u'\n' + cComment(module.name) + u'\n';
        define(prefix + u"_IDENT"_s, hexNumber(module.ident, 8));
        const auto member = [&](const QString& kind, const QString& name, DataType type, int bytes, int& offset) {
            const QString macro = unique(prefix + kind, name, u"ITEM"_s);
            define(macro + u"_OFFSET"_s, QString::number(std::exchange(offset, offset + bytes)));
            define(macro + u"_SIZE"_s, QString::number(bytes) + u' ' + cComment(name + u", "_s + typeName(type)));
        };
        for (const Flow flow : {Flow::Input, Flow::Output}) {
            const QString kind = flow == Flow::Input ? u"_IN"_s : u"_OUT"_s;
            int offset = 0;
            for (const DataItem& item : module.items)
                if (item.flow == flow)
                    member(kind, item.name, item.type, item.bytes(), offset);
            define(prefix + kind + u"_BYTES"_s, QString::number(offset));
        }
        int offset = 0;
        for (const ProductParameter& parameter : module.parameters)
            member(u"_PRM"_s, parameter.name, parameter.type, parameter.bytes(), offset);
        define(prefix + u"_PRM_BYTES"_s, QString::number(offset));
    }

    QString m_text;
    std::set<QString> m_used;
};

} // namespace

QByteArray headerText(const Product& product) {
    return HeaderWriter().write(product);
}

} // namespace pb::profinet
