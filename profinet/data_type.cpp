// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/data_type.h"

namespace pb::profinet {

QString typeName(DataType type) {
    switch (type) {
    case DataType::Unsigned8:
        return u"Unsigned8"_s;
    case DataType::Unsigned16:
        return u"Unsigned16"_s;
    case DataType::Unsigned32:
        return u"Unsigned32"_s;
    case DataType::Integer8:
        return u"Integer8"_s;
    case DataType::Integer16:
        return u"Integer16"_s;
    case DataType::Integer32:
        return u"Integer32"_s;
    case DataType::Float32:
        return u"Float32"_s;
    case DataType::OctetString:
        return u"OctetString"_s;
    case DataType::Bit:
        return u"Bit"_s;
    case DataType::BitArea:
        return u"BitArea"_s;
    }
    return {};
}

Field typeField(DataType& value, const std::vector<DataType>& types) {
    QStringList names;
    for (const DataType type : types)
        names << typeName(type);
    return choiceField(
        u"type"_s, Tr::tr("Type"), plainChoices(names),
        [&value, types] { return int(std::ranges::find(types, value) - types.begin()); },
        [&value, types](int index) { value = types[index]; });
}

} // namespace pb::profinet
