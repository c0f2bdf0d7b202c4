// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/drive_frames.h"

#include <map>

namespace pb::board {

namespace {

enum DriveByte {
    DriveReference,
    DriveService,
    DriveObjectId,
    DriveParameters,
    DriveFormat,
    DriveValueCount,
    DriveValues
};

constexpr uint8_t driveRead = 0x01, driveChange = 0x02, driveFailedBit = 0x80, driveErrorFormat = 0x44;

Bytes driveRequestHead(uint8_t reference, uint8_t service, const DriveRequest& request, int count) {
    constexpr uint8_t oneParameter = 1, valueAttribute = 0x10;
    return {reference,
            service,
            uint8_t(request.object),
            oneParameter,
            valueAttribute,
            uint8_t(count),
            highByte(request.parameter),
            lowByte(request.parameter),
            highByte(request.subindex),
            lowByte(request.subindex)};
}

QString driveErrorText(int number) {
    switch (number) {
    case 0x00:
        return Tr::tr("it has no such parameter");
    case 0x01:
        return Tr::tr("the parameter cannot be changed");
    case 0x02:
        return Tr::tr("the value is out of its limits");
    case 0x03:
        return Tr::tr("the parameter has no such subindex");
    case 0x04:
        return Tr::tr("the parameter is no array, so it has no subindex");
    case 0x05:
        return Tr::tr("the value is not of the parameter's type");
    case 0x06:
        return Tr::tr("the parameter can only be reset to 0");
    case 0x0B:
        return Tr::tr("this master has no right to change parameters");
    case 0x11:
        return Tr::tr("its present operating state does not allow that");
    case 0x14:
        return Tr::tr("the value is within the limits, but not one of those allowed");
    case 0x15:
        return Tr::tr("the answer would be too long, so read fewer elements");
    case 0x16:
        return Tr::tr("it does not support this way of addressing the parameter");
    case 0x17:
        return Tr::tr("it does not support the format");
    case 0x18:
        return Tr::tr("the number of values does not fit");
    case 0x19:
        return Tr::tr("it has no such drive object");
    default:
        return Tr::tr("see the device's manual");
    }
}

} // namespace

project::Signal DriveAnswer::elementType() const {
    using enum project::SignalType;
    static const std::map<uint8_t, project::SignalType> types{
        {0x01, UInt8},   {0x02, Int8},  {0x03, Int16}, {0x04, Int32}, {0x05, UInt8},  {0x06, UInt16}, {0x07, UInt32},
        {0x08, Float32}, {0x09, UInt8}, {0x0A, UInt8}, {0x41, UInt8}, {0x42, UInt16}, {0x43, UInt32}};
    const auto found = types.find(format);
    if (found == types.end())
        throw Error(Tr::tr("The drive answers in format %1, which this program does not know.", hexNumber(format, 2)));
    return {.name = Tr::tr("The parameter"), .type = found->second};
}

std::vector<ByteView> DriveAnswer::values() const {
    std::vector<ByteView> list;
    for (ByteView rest = elements; !rest.empty(); rest = rest.subspan(list.back().size()))
        list.push_back(rest.first(elementType().bytes()));
    return list;
}

QString DriveAnswer::text() const {
    if (refusal)
        return Tr::tr("The drive refused: %1 (error %2).", driveErrorText(*refusal), hexNumber(*refusal, 2));
    QStringList texts;
    for (const ByteView value : values())
        texts << signalText(elementType(), value);
    return texts.join(u", ");
}

Bytes driveReadRequest(uint8_t reference, const DriveRequest& request) {
    return driveRequestHead(reference, driveRead, request, request.count);
}

Bytes driveChangeRequest(uint8_t reference, const DriveRequest& request, uint8_t format, ByteView element) {
    Bytes bytes = driveRequestHead(reference, driveChange, request, 1);
    append(bytes, Bytes{format, 1});
    append(bytes, element);
    bytes.resize(bytes.size() + bytes.size() % 2);
    return bytes;
}

std::optional<DriveAnswer> decodeDriveAnswer(ByteView sent, ByteView answer) {
    if (answer.size() < DriveFormat || answer[DriveReference] != sent[DriveReference] ||
        (answer[DriveService] & ~driveFailedBit) != sent[DriveService])
        return std::nullopt;
    const bool failed = (answer[DriveService] & driveFailedBit) != 0;
    if (!failed && sent[DriveService] == driveChange)
        return DriveAnswer();
    const auto requireBytes = [&](size_t bytes) {
        if (answer.size() < bytes)
            throw Error(Tr::tr("The drive's answer %1 is cut short.", spacedHex(answer)));
    };
    requireBytes(DriveValues);
    if (failed || answer[DriveFormat] == driveErrorFormat) {
        requireBytes(DriveValues + 2);
        return DriveAnswer{makeWord(answer[DriveValues], answer[DriveValues + 1])};
    }
    DriveAnswer result{.format = answer[DriveFormat]};
    const size_t bytes =
        answer[DriveValueCount] == 0 ? 0 : size_t(answer[DriveValueCount]) * result.elementType().bytes();
    requireBytes(DriveValues + bytes);
    append(result.elements, answer.subspan(DriveValues, bytes));
    return result;
}

} // namespace pb::board
