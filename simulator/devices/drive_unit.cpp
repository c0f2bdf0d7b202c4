// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/devices/drive_unit.h"

#include <QRegularExpression>

namespace pb::simulator {

namespace {

constexpr int rpbaIdent = 0x0812, fpbaIdent = 0x0959, parameterWordsBytes = 8;
constexpr uint8_t errorFormat = 0x44, valueAttribute = 0x10, descriptionAttribute = 0x20;

enum AddressByte { AttributeByte, ElementsByte, NumberHigh, NumberLow, SubindexHigh, SubindexLow, AddressBytes };

DriveDialect dialectOf(const project::Slave& hardware) {
    if (hardware.driveProfile == devices::DriveProfile::DanfossFc)
        return DriveDialect::DanfossFc;
    if (hardware.driveProfile)
        return hardware.driveProfile == devices::DriveProfile::AbbDrives ? DriveDialect::AbbDrives
                                                                         : DriveDialect::Profidrive;
    if (hardware.device().vendor.contains(u"Danfoss", Qt::CaseInsensitive))
        return DriveDialect::DanfossFc;
    return hardware.device().ident == fpbaIdent ? DriveDialect::AbbDrives : DriveDialect::Profidrive;
}

bool hasParameterWords(const gsd::Module& module) {
    static const QRegularExpression withPkw(uR"((?<!0 )PKW|PPO\D*0?[125]\b)"_s);
    const auto first = std::ranges::find_if(module.cfg, [](uint8_t byte) { return byte != 0; });
    return first != module.cfg.end() && *first == 0xF3 && module.outputBytes > parameterWordsBytes &&
           module.name.contains(withPkw);
}

void putNumber(Bytes& bytes, uint32_t number, int width) {
    for (int byte = width - 1; byte >= 0; --byte)
        bytes.push_back(uint8_t(number >> 8 * byte));
}

uint32_t numberIn(ByteView bytes) {
    uint32_t number = 0;
    for (const uint8_t byte : bytes)
        number = number << 8 | byte;
    return number;
}

Bytes failureValue(ParameterStore::Failure failure) {
    return {errorFormat, 1, 0, failure};
}

Bytes descriptionValue(const ParameterStore::Parameter& parameter) {
    constexpr uint8_t octetString = 10, length = 46;
    constexpr unsigned readOnly = 1 << 9, array = 1 << 14;
    const bool isArray = parameter.elements.size() > 1 && parameter.format != ParameterStore::String;
    Bytes value{octetString, length};
    putNumber(value, parameter.format | (parameter.min == parameter.max ? readOnly : 0) | (isArray ? array : 0), 2);
    putNumber(value, uint32_t(parameter.elements.size()), 2);
    append(value, Bytes{0x3F, 0x80, 0, 0, 0, 0, 0, 0, 0, 0}); // A factor of 1, and no unit.
    append(value, toBytes(QByteArray(parameter.name).leftJustified(16, ' ', true)));
    putNumber(value, parameter.encoded(parameter.min), 4);
    putNumber(value, parameter.encoded(parameter.max), 4);
    value.resize(2 + length);
    return value;
}

} // namespace

DriveUnit::DriveUnit(const project::Slave& hardware)
    : m_ident(hardware.device().ident), m_store(hardware.address, m_ident, dialectOf(hardware)) {
    int inputs = 0, outputs = 0;
    for (int position = 0; position < std::ssize(hardware.slots); ++position) {
        const gsd::Module& module = hardware.moduleAt(position);
        const int skipped = hasParameterWords(module) || module.name.contains(u"PAR") ? parameterWordsBytes : 0;
        const int processBytes = std::min(module.inputBytes, module.outputBytes) - skipped;
        if (processBytes >= 2) {
            m_hasPkw = m_axes.empty() ? hasParameterWords(module) : m_hasPkw;
            m_axes.push_back({Motor(dialectOf(hardware)), inputs + skipped, outputs + skipped, processBytes});
        }
        inputs += module.inputBytes;
        outputs += module.outputBytes;
    }
    if (m_axes.empty())
        m_axes.push_back({Motor(dialectOf(hardware))});
}

void DriveUnit::takeUserParameters(ByteView user) {
    constexpr uint8_t vendorSpecific = 0x10;
    if (m_ident == rpbaIdent && user.size() > 1)
        m_axes.front().motor =
            Motor((user[1] & vendorSpecific) != 0 ? DriveDialect::AbbDrives : DriveDialect::Profidrive);
}

void DriveUnit::runAxis(Axis& axis, ByteView outputs, Bytes& inputs, double seconds) {
    if (axis.processBytes == 0)
        return;
    const bool hasSecondWord = axis.processBytes >= 4;
    if (outputs.empty())
        axis.motor.coast();
    else
        axis.motor.takeWords(uint16_t(numberIn(outputs.subspan(axis.wordsOut, 2))),
                             int16_t(hasSecondWord ? numberIn(outputs.subspan(axis.wordsOut + 2, 2)) : 0), seconds);
    Bytes words;
    putNumber(words, axis.motor.statusWord(), 2);
    if (hasSecondWord)
        putNumber(words, uint16_t(axis.motor.actualValue()), 2);
    std::ranges::copy(words, inputs.begin() + axis.wordsIn);
}

void DriveUnit::exchange(ByteView outputs, Bytes& inputs, double seconds) {
    const bool hadFault = motor().hasFault();
    for (Axis& axis : m_axes)
        runAxis(axis, outputs, inputs, seconds);
    if (hadFault && !motor().hasFault())
        m_store.noteAcknowledgement();
    if (m_hasPkw)
        servePkw(outputs, inputs);
}

void DriveUnit::servePkw(ByteView outputs, Bytes& inputs) {
    // The old response stays for a few cycles, as it does while a real drive is at work.
    constexpr int cyclesToAnswer = 3;
    const ByteView request = outputs.empty()
                                 ? ByteView(m_pkwRequest)
                                 : outputs.subspan(m_axes.front().wordsOut - parameterWordsBytes, parameterWordsBytes);
    if (!std::ranges::equal(request, m_pkwRequest)) {
        m_pkwRequest.assign(request.begin(), request.end());
        m_pkwCyclesLeft = cyclesToAnswer;
    } else if (m_pkwCyclesLeft > 0) {
        --m_pkwCyclesLeft;
        if (m_pkwCyclesLeft == 0)
            m_pkwResponse = answerPkw(m_pkwRequest);
    }
    std::ranges::copy(m_pkwResponse, inputs.begin() + m_axes.front().wordsIn - parameterWordsBytes);
}

Bytes DriveUnit::answerPkw(ByteView request) {
    enum Task { None, Read, WriteWord, WriteDouble, ReadElement = 6, WriteWordElement, WriteDoubleElement };

    enum Reply { Word = 1, Double, WordElement = 4, DoubleElement, Refusal = 7 };

    constexpr int secondPage = 0x80, pageSize = 2000;
    const int task = request[0] >> 4;
    const int carried = int(numberIn(request.first(2)) & 0x7FF);
    const bool isOfArray = task >= ReadElement;
    const bool isSpread = m_ident == rpbaIdent;
    const int number = isSpread ? carried << 8 | request[2] : carried + (request[3] == secondPage ? pageSize : 0);
    const size_t subindex = isOfArray && !isSpread ? request[2] : 0;
    const auto reply = [&](int identifier, uint32_t value) {
        const bool namesNothing = identifier == Refusal && motor().dialect() == DriveDialect::DanfossFc;
        Bytes words;
        putNumber(words, identifier << 12 | (namesNothing ? 0 : carried), 2);
        putNumber(words, namesNothing ? 0 : numberIn(request.subspan(2, 2)), 2);
        putNumber(words, value, 4);
        return words;
    };
    if (task == None)
        return Bytes(parameterWordsBytes);
    if (const auto failure = m_store.checkElements(number, subindex, 1))
        return reply(Refusal, *failure);
    const bool isDouble = m_store.find(number)->width() == 4;
    if (task != Read && task != ReadElement) {
        if (task != (isOfArray ? WriteWordElement : WriteWord) + int(isDouble))
            return reply(Refusal, ParameterStore::WrongType);
        if (const auto failure =
                m_store.change(number, subindex, {numberIn(request.last(isDouble ? 4 : 2))}, motor().isEnabled()))
            return reply(Refusal, *failure);
    }
    return reply((isOfArray ? WordElement : Word) + int(isDouble), m_store.find(number)->elements[subindex]);
}

void DriveUnit::loseBus() {
    for (Axis& axis : m_axes)
        axis.motor.coast();
}

void DriveUnit::trip(int code) {
    m_axes.front().motor.trip();
    m_store.noteFault(code);
}

void DriveUnit::cyclePower() {
    for (Axis& axis : m_axes)
        axis.motor = Motor(axis.motor.dialect());
    m_store.cyclePower();
}

Bytes DriveUnit::answerRead(ByteView address) const {
    const int number = makeWord(address[NumberHigh], address[NumberLow]);
    const size_t first = makeWord(address[SubindexHigh], address[SubindexLow]);
    const size_t count = std::max<size_t>(address[ElementsByte], 1);
    if (const auto failure = m_store.checkElements(number, first, count))
        return failureValue(*failure);
    const ParameterStore::Parameter& parameter = *m_store.find(number);
    if (address[AttributeByte] == descriptionAttribute && first == 0 && m_ident != fpbaIdent)
        return descriptionValue(parameter);
    if (address[AttributeByte] != valueAttribute)
        return failureValue(ParameterStore::BadAddress);
    Bytes value{parameter.format, uint8_t(count)};
    for (size_t i = first; i < first + count; ++i)
        putNumber(value, parameter.elements[i], parameter.width());
    value.resize(value.size() + value.size() % 2);
    return value;
}

Bytes DriveUnit::answerChange(ByteView address, ByteView value) {
    const int number = makeWord(address[NumberHigh], address[NumberLow]);
    const size_t first = makeWord(address[SubindexHigh], address[SubindexLow]);
    const size_t count = std::max<size_t>(address[ElementsByte], 1);
    if (address[AttributeByte] != valueAttribute)
        return failureValue(ParameterStore::BadAddress);
    if (const auto failure = m_store.checkElements(number, first, count))
        return failureValue(*failure);
    const ParameterStore::Parameter& parameter = *m_store.find(number);
    const size_t width = parameter.width();
    if (value.size() != 2 + count * width + count * width % 2 || value[1] != count)
        return failureValue(ParameterStore::WrongCount);
    if (value[0] != parameter.format)
        return failureValue(ParameterStore::WrongType);
    std::vector<uint32_t> elements;
    for (size_t i = 0; i < count; ++i)
        elements.push_back(numberIn(value.subspan(2 + i * width, width)));
    const auto failure = m_store.change(number, first, elements, motor().isEnabled());
    return failure ? failureValue(*failure) : Bytes();
}

bool DriveUnit::takeRequest(ByteView request) {
    enum HeadByte { Reference, Service, Object, Count, HeadBytes };

    constexpr uint8_t read = 1, change = 2, failed = 0x80;
    constexpr size_t longestAnswer = 240;
    if (request.size() < HeadBytes || request[Reference] == 0 ||
        (request[Service] != read && request[Service] != change))
        return false;
    const size_t count = request[Count];
    const bool takesSoMany = count == 1 || (count > 1 && request[Service] == read && !takesOneParameterOnly);
    if (!takesSoMany || request.size() < HeadBytes + count * AddressBytes)
        return false;
    Bytes answer(request.begin(), request.begin() + HeadBytes);
    for (size_t i = 0; i < count; ++i) {
        const ByteView address = request.subspan(HeadBytes + i * AddressBytes);
        const Bytes value = request[Object] > 1        ? failureValue(ParameterStore::NoSuchObject)
                            : request[Service] == read ? answerRead(address)
                                                       : answerChange(address, address.subspan(AddressBytes));
        if (!value.empty() && value[0] == errorFormat)
            answer[Service] |= failed;
        append(answer, value);
    }
    if (answer.size() > longestAnswer)
        answer = {request[Reference],     uint8_t(request[Service] | failed), request[Object], 1, errorFormat, 1, 0,
                  ParameterStore::TooLong};
    m_answer = answer;
    m_wasAskedEarly = false;
    return true;
}

std::optional<Bytes> DriveUnit::takeAnswer() {
    return std::exchange(m_wasAskedEarly, true) ? std::exchange(m_answer, std::nullopt) : std::nullopt;
}

} // namespace pb::simulator
