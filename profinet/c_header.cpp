// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/c_header.h"

#include "profinet/ascii_names.h"
#include "profinet/c_card_section.h"
#include "profinet/stable_names.h"
#include "text/encoding.h"

namespace pb::profinet {

namespace {

QString cComment(const QString& text) {
    QString safe = oneLine(text).simplified().replace(u"*/"_s, u"* /"_s).replace(u"/*"_s, u"/ *"_s);
    return u"/* "_s + safe.replace(u"?\?/"_s, u"?? /"_s) + u" */"_s; // That trigraph is a backslash.
}

QString cNumber(double value, DataType type) {
    QString text = numberText(value);
    if (type == DataType::Float32)
        text += text.contains(u'.') || text.contains(u'e') ? u"f"_s : u".0f"_s;
    return value < 0 ? u'(' + text + u')' : text;
}

/// Empty if ASCII cannot spell the choice.
QString choiceMacro(const ProductModule& module, const ProductParameter& parameter, const NamedValue& choice) {
    const QString spelling = cSpelling(choice.name);
    return spelling.isEmpty() ? QString() : macroStem(module, parameter) + u'_' + spelling + u"_CHOICE"_s;
}

class HeaderWriter {
public:
    explicit HeaderWriter(Product product)
        : m_product(std::move(product)), m_prefix(u"PN_"_s + asciiName(m_product).toUpper() + u'_') {
        settleNames(m_product);
        for (const ProductModule& module : m_product.modules)
            for (const ProductParameter& parameter : module.parameters)
                for (const NamedValue& choice : parameter.choices)
                    ++m_choiceUses[choiceMacro(module, parameter, choice)];
    }

    QByteArray write() {
        m_text =
            u"/* Generated together with the GSDML. Offsets are bytes from the start of a module's inputs, outputs or\n"
            u" * parameters; values are high byte first. Inputs go to the PLC. */\n#ifndef %1H\n#define %1H\n\n"_s.arg(
                m_prefix) +
            cardSection();
        define(u"VENDOR_ID"_s, hexNumber(m_product.vendorId));
        define(u"DEVICE_ID"_s, hexNumber(m_product.deviceId));
        define(u"DEVICE_TYPE"_s, hexNumber(m_product.deviceType));
        define(u"SLOTS"_s, QString::number(m_product.slots));
        for (const ProductModule& module : m_product.modules)
            writeModule(module);
        return (m_text + u"\n#endif\n"_s).toUtf8();
    }

private:
    void define(const QString& name, const QString& value) {
        m_text += u"#define %1 %2\n"_s.arg(m_prefix + name, value);
    }

    template <class Member>
    void writePlace(const ProductModule& module, const Member& member, int offset) {
        define(macroStem(module, member) + u"_OFFSET"_s, QString::number(offset));
        define(macroStem(module, member) + u"_SIZE"_s,
               QString::number(member.bytes()) + u' ' + cComment(member.name + u", "_s + typeName(member.type)));
    }

    void writeModule(const ProductModule& module) {
        m_text += u'\n' + cComment(module.name) + u'\n';
        define(module.cName + u"_IDENT"_s, hexNumber(module.ident, 8));
        const SlotSet slots = possibleSlots(m_product, module);
        quint64 mask = 0;
        for (const int slot : slots)
            mask |= quint64(1) << slot;
        define(module.cName + u"_SLOT_BITS"_s,
               hexNumber(mask) + u"ULL "_s +
                   cComment(u"bit n is set if it can be in slot n: "_s + slotListText(slots)));
        if (module.fixedSlots.size() == 1)
            define(module.cName + u"_FIXED_SLOT"_s, slotListText(module.fixedSlots));
        for (const Flow flow : {Flow::Input, Flow::Output}) {
            int offset = 0;
            for (const DataItem& item : module.items)
                if (item.flow == flow)
                    writePlace(module, item, std::exchange(offset, offset + item.bytes()));
            define(module.cName + (flow == Flow::Input ? u"_IN_BYTES"_s : u"_OUT_BYTES"_s), QString::number(offset));
        }
        const std::vector<ParameterPlace> places = placeParameters(module.parameters);
        for (size_t i = 0; i < places.size(); ++i)
            writeParameter(module, module.parameters[i], places[i]);
        define(module.cName + u"_PRM_BYTES"_s, QString::number(module.defaultRecord().size()));
    }

    void writeParameter(const ProductModule& module, const ProductParameter& parameter, ParameterPlace place) {
        const QString stem = macroStem(module, parameter);
        writePlace(module, parameter, place.byte);
        if (parameter.bitLength() > 0) {
            define(stem + u"_MASK"_s, hexNumber(((1U << parameter.bitLength()) - 1) << place.bit, 2));
            define(stem + u"_SHIFT"_s, QString::number(place.bit));
        }
        define(stem + u"_DEFAULT"_s, cNumber(parameter.defaultValue, parameter.type));
        define(stem + u"_MIN"_s, cNumber(parameter.lowest(), parameter.type));
        define(stem + u"_MAX"_s, cNumber(parameter.highest(), parameter.type));
        for (const NamedValue& choice : parameter.choices) {
            const QString value = cNumber(double(choice.value), parameter.type);
            // A macro that could mean two choices is given to neither.
            if (const QString macro = choiceMacro(module, parameter, choice);
                !macro.isEmpty() && m_choiceUses[macro] == 1)
                define(macro, value);
            else
                m_text += cComment(value + u": "_s + choice.name) + u'\n';
        }
    }

    Product m_product;
    QString m_prefix, m_text;
    std::map<QString, int> m_choiceUses;
};

} // namespace

QByteArray headerText(const Product& product) {
    return HeaderWriter(product).write();
}

} // namespace pb::profinet
