// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/devices/parameter_store.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pb::simulator {

namespace {

enum SpecialParameter {
    FaultCount = 944,
    FaultCodes,
    FaultNumbers = 947,
    FactoryReset = 970,
    SaveAll,
    SaveAllObjects = 977,
    DefinedNumbers = 980,
    MaximumSpeed = 1082
};

double numberOfElement(ParameterStore::Format format, uint32_t element) {
    const bool isSigned = format == ParameterStore::Signed16 || format == ParameterStore::Normalised;
    return format == ParameterStore::Real ? double(std::bit_cast<float>(element))
           : isSigned                     ? double(int16_t(element))
                                          : double(element);
}

} // namespace

uint32_t ParameterStore::Parameter::encoded(double number) const {
    return format == Real ? std::bit_cast<uint32_t>(float(number)) : uint32_t(qint64(number));
}

ParameterStore::ParameterStore(int address, int ident, DriveDialect dialect) {
    const auto real = [](const char* name, float value, double max) {
        return Parameter{name, Real, {std::bit_cast<uint32_t>(value)}, 0, max};
    };
    const std::vector<uint32_t> eightZeros(8);
    m_parameters = {{10, {"Control source", Unsigned8, {0}, 0, 3}},
                    {20, {"Speed trim", Signed16, {0}, -500, 500}},
                    {30, {"Motor name", String, {'M', 'o', 't', 'o', 'r', ' ', '1', 0, 0, 0, 0, 0}, 0, 255}},
                    {40, {"Torque limit", Normalised, {0x4000}, 0, 0x7FFF}},
                    {50, {"Fixed speeds", Signed16, {100, 200, 300, 400}, -3000, 3000}},
                    {207, {"Ramp (0.01 s)", Unsigned32, {300}, 5, 360000}},
                    {810, {"Control profile", Unsigned8, {uint32_t(dialect != DriveDialect::DanfossFc)}}},
                    {918, {"Bus address", Unsigned16, {uint32_t(address)}}},
                    {930, {"Operating mode", Unsigned16, {dialect == DriveDialect::AbbDrives ? 0x8001U : 1U}}},
                    {FaultCount, {"Buffer changes", Unsigned16, {0}}},
                    {FaultCodes, {"Fault code", Unsigned16, eightZeros}},
                    {FaultNumbers, {"Fault number", Unsigned16, eightZeros}},
                    {964, {"Identification", Unsigned16, {0xFFF0, uint32_t(ident), 100, 2026, 101, 1}}},
                    {FactoryReset, {"Factory reset", Unsigned16, {0}, 0, 1}},
                    {SaveAll, {"Save", Unsigned16, {0}, 0, 1}},
                    {SaveAllObjects, {"Save all objects", Unsigned16, {0}, 0, 1}},
                    {MaximumSpeed, real("Maximum speed", 1500, 6000)},
                    {1120, real("Ramp-up time", 10, 650)},
                    {1121, real("Ramp-down time", 10, 650)}};
    if (dialect == DriveDialect::Profidrive)
        m_parameters[965] = {"Profile number", Unsigned16, {0x0329}};
    constexpr int firstFree = 1200, freeCount = 200;
    for (int number = firstFree; number < firstFree + freeCount; ++number)
        m_parameters[number] = {"Free value", Unsigned16, {0}, 0, 10000};
    Parameter list{"Parameter list", Unsigned16};
    for (const auto& entry : m_parameters)
        list.elements.push_back(entry.first);
    list.elements.push_back(0);
    m_parameters[DefinedNumbers] = list;
    m_saved = m_factory = m_parameters;
}

const ParameterStore::Parameter* ParameterStore::find(int number) const {
    const auto found = m_parameters.find(number);
    return found == m_parameters.end() ? nullptr : &found->second;
}

std::optional<ParameterStore::Failure> ParameterStore::checkElements(int number, size_t first, size_t count) const {
    const Parameter* parameter = find(number);
    if (!parameter)
        return NoSuchParameter;
    if (first + count > parameter->elements.size())
        return parameter->elements.size() == 1 ? NoArray : BadSubindex;
    return std::nullopt;
}

std::optional<ParameterStore::Failure>
ParameterStore::change(int number, size_t first, const std::vector<uint32_t>& elements, bool isMotorEnabled) {
    if (const std::optional<Failure> failure = checkElements(number, first, elements.size()))
        return failure;
    Parameter& parameter = m_parameters.at(number);
    if (parameter.min == parameter.max)
        return Unchangeable;
    if (isMotorEnabled && (number == MaximumSpeed || number == FactoryReset))
        return NotWhileEnabled;
    for (const uint32_t element : elements)
        if (const double value = numberOfElement(parameter.format, element);
            std::isnan(value) || value < parameter.min || value > parameter.max)
            return OutOfLimits;
    if (number == FactoryReset && elements[0] == 1)
        m_parameters = m_factory;
    else if ((number == SaveAll || number == SaveAllObjects) && elements[0] == 1)
        m_saved = m_parameters;
    else
        std::ranges::copy(elements, parameter.elements.begin() + ptrdiff_t(first));
    return std::nullopt;
}

void ParameterStore::noteFault(int code) {
    for (const int number : {FaultCodes, FaultNumbers}) {
        std::vector<uint32_t>& buffer = m_parameters.at(number).elements;
        buffer.insert(buffer.begin(), code);
        buffer.pop_back();
    }
    ++m_parameters.at(FaultCount).elements[0];
}

void ParameterStore::noteAcknowledgement() {
    for (const int number : {FaultCodes, FaultNumbers})
        std::ranges::fill(m_parameters.at(number).elements, 0);
    ++m_parameters.at(FaultCount).elements[0];
}

} // namespace pb::simulator
