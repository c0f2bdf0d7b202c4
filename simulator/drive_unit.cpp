// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/drive_unit.h"

#include <bit>
#include <cmath>

namespace pb::simulator {

namespace {

enum RequestByte {
    Reference,
    RequestId,
    DriveObject,
    ParameterCount,
    Attribute,
    Elements,
    NumberHigh,
    NumberLow,
    SubindexHigh,
    SubindexLow,
    ValueFormat,
    ValueCount,
    FirstValue
};

enum ParameterFormat : uint8_t { Signed16 = 3, Unsigned8 = 5, Unsigned16 = 6, Real = 8, Failure = 0x44 };

enum ParameterError : uint8_t {
    NoSuchParameter,
    Unchangeable,
    OutOfLimits,
    BadSubindex,
    NoArray,
    WrongType,
    BadAddress = 0x16,
    WrongCount = 0x18,
    NoSuchObject
};

constexpr uint8_t requestRead = 1, requestChange = 2, failedBit = 0x80, valueAttribute = 0x10;

int widthOf(uint8_t format) {
    return format == Real ? 4 : format == Unsigned8 ? 1 : 2;
}

double numberOf(uint8_t format, uint32_t element) {
    return format == Real       ? double(std::bit_cast<float>(element))
           : format == Signed16 ? double(int16_t(element))
                                : double(element);
}

} // namespace

DriveUnit::DriveUnit(int address) {
    const auto real = [](float value, double max) { return Parameter{Real, {std::bit_cast<uint32_t>(value)}, 0, max}; };
    m_parameters = {{10, {Unsigned8, {0}, 0, 3}},
                    {20, {Signed16, {0}, -500, 500}},
                    {918, {Unsigned16, {uint32_t(address)}}},
                    {944, {Unsigned16, {0}}},
                    {947, {Unsigned16, std::vector<uint32_t>(8)}},
                    {1082, real(1500, 6000)},
                    {1120, real(10, 650)},
                    {1121, real(10, 650)}};
}

std::pair<Bytes, bool> DriveUnit::serve(ByteView request) {
    const auto failure = [](ParameterError error) { return std::pair(Bytes{Failure, 1, 0, error}, true); };
    const auto found = m_parameters.find(makeWord(request[NumberHigh], request[NumberLow]));
    const size_t first = makeWord(request[SubindexHigh], request[SubindexLow]);
    const size_t count = std::max<size_t>(request[Elements], 1);
    if (request[DriveObject] > 1)
        return failure(NoSuchObject);
    if (request[Attribute] != valueAttribute)
        return failure(BadAddress);
    if (found == m_parameters.end())
        return failure(NoSuchParameter);
    Parameter& parameter = found->second;
    if (first + count > parameter.elements.size())
        return failure(parameter.elements.size() == 1 ? NoArray : BadSubindex);
    const int width = widthOf(parameter.format);
    if (request[RequestId] == requestRead) {
        Bytes values{parameter.format, uint8_t(count)};
        for (size_t i = first; i < first + count; ++i)
            for (int byte = width - 1; byte >= 0; --byte)
                values.push_back(uint8_t(parameter.elements[i] >> 8 * byte));
        values.resize(values.size() + values.size() % 2);
        return {values, false};
    }
    if (parameter.min == parameter.max)
        return failure(Unchangeable);
    if (std::ssize(request) != FirstValue + width + width % 2 || request[ValueCount] != count)
        return failure(WrongCount);
    if (request[ValueFormat] != parameter.format)
        return failure(WrongType);
    uint32_t element = 0;
    for (const uint8_t byte : request.subspan(FirstValue, width))
        element = element << 8 | byte;
    const double value = numberOf(parameter.format, element);
    if (std::isnan(value) || value < parameter.min || value > parameter.max)
        return failure(OutOfLimits);
    parameter.elements[first] = element;
    return {{}, false};
}

bool DriveUnit::takeRequest(ByteView request) {
    if (request.size() < ValueFormat || request[Reference] == 0 || request[ParameterCount] != 1 ||
        (request[RequestId] != requestRead && request[RequestId] != requestChange))
        return false;
    const auto [body, failed] = serve(request);
    m_answer =
        Bytes{request[Reference], uint8_t(request[RequestId] | (failed ? failedBit : 0)), request[DriveObject], 1};
    append(*m_answer, body);
    m_wasAskedEarly = false;
    return true;
}

std::optional<Bytes> DriveUnit::takeAnswer() {
    return std::exchange(m_wasAskedEarly, true) ? std::exchange(m_answer, std::nullopt) : std::nullopt;
}

} // namespace pb::simulator
