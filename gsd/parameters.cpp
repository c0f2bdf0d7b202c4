// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/parameters.h"

#include <algorithm>

#include "text/near_name.h"

namespace pb::gsd {
namespace {

constexpr int shortestSafetyBlock = 14;

void store(Bytes& bytes, int offset, const ParameterDefinition& definition, qint64 value) {
    const quint64 mask = ((quint64(1) << definition.bits) - 1) << definition.firstBit;
    const quint64 field = quint64(value) << definition.firstBit & mask;
    for (int i = 0; i < definition.bytes; ++i) {
        const int shift = 8 * (definition.bytes - 1 - i);
        bytes[offset + i] = uint8_t((bytes[offset + i] & ~(mask >> shift)) | field >> shift);
    }
}

} // namespace

void overlay(const KeptBits& kept, Bytes& bytes) {
    for (const auto& [offset, bits] : kept)
        if (offset < std::ssize(bytes))
            bytes[offset] = uint8_t((bytes[offset] & ~bits.mask) | (bits.value & bits.mask));
}

bool Parameter::isComputed() const {
    return definition->isSlotNumber() || (isSafety && definition->name.compare(u"F_Par_CRC", Qt::CaseInsensitive) == 0);
}

bool Parameter::accepts(qint64 value) const {
    const Range capacity = definition->capacity();
    return value == definition->defaultValue ||
           (value >= capacity.min && value <= capacity.max && definition->allowed.contains(value));
}

qint64 Parameter::valueIn(const ParameterValues& values) const {
    const auto found = values.chosen.find(key);
    const qint64 value = found == values.chosen.end() ? definition->defaultValue : found->second;
    if (values.kept.empty())
        return value;
    Bytes block(size_t(key.offset) + definition->bytes);
    store(block, key.offset, *definition, value);
    overlay(values.kept, block);
    return valueIn(block);
}

qint64 Parameter::valueIn(ByteView block) const {
    qint64 value = 0;
    for (const uint8_t byte : block.subspan(key.offset, definition->bytes))
        value = value << 8 | byte;
    const qint64 count = qint64(1) << definition->bits;
    value = value >> definition->firstBit & (count - 1);
    return value > definition->capacity().max ? value - count : value;
}

QString Parameter::textOf(qint64 value) const {
    const auto found = std::ranges::find(texts, value, &ValueText::value);
    return found == texts.end() ? QString::number(value) : found->text;
}

qint64 Parameter::parse(const QString& text) const {
    QStringList offered;
    const auto number = parseInteger(text);
    for (const ValueText& entry : texts) {
        if (!accepts(entry.value))
            continue;
        if (entry.text.compare(text.trimmed(), Qt::CaseInsensitive) == 0) {
            if (number && *number != entry.value && accepts(*number))
                throw Error(
                    Tr::tr("%1: \"%2\" is both a text and a number. Write %3 for the text, or %4 for the number.",
                           definition->name, text, hexNumber(entry.value, 8), hexNumber(*number, 8)));
            return entry.value;
        }
        offered << u"%1 = %2"_s.arg(QString::number(entry.value), entry.text);
    }
    if (number && accepts(*number))
        return *number;
    throw Error(Tr::tr("%1: \"%2\" is not one of %3.", definition->name, text,
                       offered.isEmpty() ? definition->allowedOrCapacity().text() : offered.join(u", ")));
}

void Parameter::set(ParameterValues& values, qint64 value) const {
    if (!isEditable())
        throw Error(Tr::tr("\"%1\" cannot be changed.", definition->name));
    if (!accepts(value))
        throw Error(Tr::tr("\"%1\" cannot be %2. The GSD allows %3.", definition->name, value,
                           definition->allowedOrCapacity().text()));
    Bytes ownBits(size_t(key.offset) + definition->bytes);
    store(ownBits, key.offset, *definition, -1);
    for (auto& [offset, bits] : values.kept)
        if (offset < std::ssize(ownBits))
            bits = {uint8_t(bits.mask & ~ownBits[offset]), uint8_t(bits.value & ~ownBits[offset])};
    std::erase_if(values.kept, [](const auto& entry) { return entry.second.mask == 0; });
    if (value == definition->defaultValue)
        values.chosen.erase(key);
    else
        values.chosen[key] = value;
}

std::vector<Parameter> parametersOf(const Device& device, const ParameterBlock& block) {
    std::vector<Parameter> list;
    list.reserve(block.refs.size());
    for (const ParameterRef ref : block.refs) {
        const ParameterDefinition& definition = device.definitions[ref.definition];
        Parameter parameter{
            {ref.offset, definition.id}, &definition, {}, block.safetyOffset >= 0 && ref.offset >= block.safetyOffset};
        if (definition.textList >= 0)
            parameter.texts = device.textLists[definition.textList];
        list.push_back(parameter);
    }
    return list;
}

Parameter findParameter(const Device& device, const ParameterBlock& block, const QString& name) {
    auto list = parametersOf(device, block);
    if (list.empty())
        throw Error(Tr::tr("The GSD names no parameters here. Set the bytes with --hex."));
    if (name.startsWith(u'#'))
        return list[parseRanged(Tr::tr("Parameter number"), name.mid(1), 1, std::ssize(list)) - 1];
    QStringList names;
    for (const Parameter& parameter : list)
        names << parameter.definition->name;
    if (const auto nearest = nearestName(name, names); nearest && !names.contains(name.trimmed(), Qt::CaseInsensitive))
        throw Error(Tr::tr("No parameter here is named \"%1\".", name))
            .followedBy(Tr::tr("Did you mean \"%1\" (#%2)?", names[*nearest], *nearest + 1));
    std::erase_if(
        list, [&](const Parameter& p) { return p.definition->name.compare(name.trimmed(), Qt::CaseInsensitive) != 0; });
    if (list.size() != 1)
        throw Error(
            Tr::tr("%1 parameters here are named \"%2\". Use a number such as #1 from \"pbctl project show --slave\".",
                   list.size(), name));
    return list.front();
}

Bytes constantBits(const Device& device, const ParameterBlock& block) {
    Bytes bits(block.constants.size(), 0xFF);
    for (const ParameterRef ref : block.refs)
        store(bits, ref.offset, device.definitions[ref.definition], 0);
    return bits;
}

Bytes encodeBlock(const Device& device, const ParameterBlock& block, const ParameterValues& values,
                  std::optional<int> slotNumber) {
    if (values.raw)
        return *values.raw;
    Bytes bytes = block.constants;
    for (const ParameterRef ref : block.refs) {
        const ParameterDefinition& definition = device.definitions[ref.definition];
        store(bytes, ref.offset, definition,
              slotNumber && definition.isSlotNumber() ? *slotNumber : definition.defaultValue);
    }
    // A second pass, so that a choice wins over the default of a parameter that shares its bits.
    for (const auto& [key, value] : values.chosen)
        for (const ParameterRef ref : block.refs)
            if (ref.offset == key.offset && device.definitions[ref.definition].id == key.id)
                store(bytes, ref.offset, device.definitions[ref.definition], value);
    if (block.safetyOffset >= 0 && std::ssize(bytes) - block.safetyOffset >= shortestSafetyBlock) {
        const uint16_t crc = safetyCrc(ByteView(bytes).subspan(block.safetyOffset));
        bytes[bytes.size() - 2] = highByte(crc);
        bytes.back() = lowByte(crc);
    }
    overlay(values.kept, bytes);
    append(bytes, values.surplus);
    return bytes;
}

uint16_t safetyCrc(ByteView block) {
    constexpr size_t header = 4, fPrmFlag2Byte = 5, iParCrcBytes = 4, parCrcBytes = 2;
    constexpr int iParCrcFollowsBit = 3;
    constexpr uint16_t polynomial = 0x4EAB;
    const bool hasIParCrc =
        bitSet(block[fPrmFlag2Byte], iParCrcFollowsBit) && block.size() >= shortestSafetyBlock + iParCrcBytes;
    const ByteView body = block.subspan(header, block.size() - header - parCrcBytes);
    Bytes input(body.begin(), body.end());
    if (hasIParCrc)
        std::rotate(input.begin(), input.end() - iParCrcBytes, input.end()); // F_iPar_CRC goes in first.
    uint16_t crc = 0;
    for (const uint8_t byte : input) {
        crc ^= byte << 8;
        for (int bit = 0; bit < 8; ++bit)
            crc = uint16_t(crc << 1 ^ (bitSet(crc, 15) ? polynomial : 0));
    }
    return crc == 0 ? 1 : crc;
}

} // namespace pb::gsd
