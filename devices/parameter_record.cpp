// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/parameter_record.h"

namespace pb::devices {

namespace {

enum HeadByte { ReferenceByte, ServiceByte, ObjectByte, CountByte, HeadBytes };

constexpr uint8_t readService = 0x01, changeService = 0x02, failedBit = 0x80;

Bytes encodeRequest(const RequestHead& head, uint8_t service, std::span<const ParameterAddress> addresses) {
    Bytes bytes{head.reference, service, uint8_t(head.object), uint8_t(addresses.size())};
    for (const ParameterAddress& address : addresses) {
        const bool isPlain = address.count == 1 && address.subindex == 0;
        append(bytes, Bytes{uint8_t(address.attribute),
                            uint8_t(isPlain ? head.elementsOfPlainParameter : address.count), highByte(address.number),
                            lowByte(address.number), highByte(address.subindex), lowByte(address.subindex)});
    }
    return bytes;
}

/// Takes one value off the front of `rest`. Empty if it is cut short.
std::optional<ParameterValue> takeValue(ByteView& rest) {
    if (rest.size() < 2)
        return std::nullopt;
    ParameterValue value{.format = rest[0]};
    const size_t count = value.format == format::error ? std::max<size_t>(rest[1], 1) : rest[1];
    const std::optional<int> width = value.format == format::error  ? 2
                                     : value.format == format::none ? 0
                                                                    : elementBytes(value.format);
    rest = rest.subspan(2);
    const size_t bytes = width ? count * *width : rest.size();
    if (rest.size() < bytes)
        return std::nullopt;
    if (value.format == format::error)
        value.refusal = makeWord(rest[0], rest[1]);
    else
        append(value.elements, rest.first(bytes));
    rest = rest.subspan(std::min(rest.size(), bytes + bytes % 2));
    return value;
}

} // namespace

Bytes encodeReadRequest(const RequestHead& head, std::span<const ParameterAddress> addresses) {
    return encodeRequest(head, readService, addresses);
}

Bytes encodeChangeRequest(const RequestHead& head, const ParameterAddress& address, const ParameterValue& value) {
    Bytes bytes = encodeRequest(head, changeService, std::span(&address, 1));
    append(bytes, Bytes{value.format, uint8_t(value.elements.size() / elementBytes(value.format).value_or(1))});
    append(bytes, value.elements);
    bytes.resize(bytes.size() + bytes.size() % 2);
    return bytes;
}

std::optional<std::vector<ParameterValue>> decodeAnswer(ByteView sent, ByteView answer) {
    if (answer.size() < HeadBytes || answer[ReferenceByte] != sent[ReferenceByte] ||
        (answer[ServiceByte] & ~failedBit) != sent[ServiceByte])
        return std::nullopt;
    if (answer[ServiceByte] == changeService)
        return std::vector<ParameterValue>(1);
    const size_t count = std::clamp<size_t>(answer[CountByte], 1, sent[CountByte]);
    std::vector<ParameterValue> values;
    for (ByteView rest = answer.subspan(HeadBytes); values.size() < count;) {
        const std::optional<ParameterValue> value = takeValue(rest);
        const bool lacksItsError = value && !value->refusal && count == 1 && (answer[ServiceByte] & failedBit) != 0;
        if (!value || lacksItsError)
            throw Error(Tr::tr("The drive's answer %1 is cut short.", spacedHex(answer)));
        const bool hasUnknownEnd = !value->refusal && value->format != format::none && !elementBytes(value->format);
        if (hasUnknownEnd && values.size() + 1 < count)
            break;
        values.push_back(*value);
    }
    return values;
}

} // namespace pb::devices
