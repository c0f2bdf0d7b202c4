// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/request.h"

namespace pb::transport {

uint16_t modbusCrc(ByteView bytes) {
    uint16_t crc = 0xFFFF;
    for (const uint8_t byte : bytes) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit)
            crc = uint16_t(crc >> 1 ^ (crc & 1 ? 0xA001 : 0));
    }
    return crc;
}

Bytes rtuFrame(const Request& request) {
    Bytes frame{uint8_t(request.unit), uint8_t(request.function), highByte(request.address), lowByte(request.address)};
    Bytes data = request.data;
    data.resize(request.dataBytes());
    if (request.function == Function::WriteCoils && request.count % 8 != 0)
        data.back() &= uint8_t((1 << request.count % 8) - 1); // Modbus wants zeros there; some devices write them all.
    if (request.function == Function::WriteCoil)
        append(frame, Bytes{uint8_t(bitSet(data[0], 0) ? 0xFF : 0), 0});
    else if (request.function == Function::WriteRegister)
        append(frame, data);
    else
        append(frame, Bytes{highByte(request.count), lowByte(request.count)});
    if (request.function >= Function::WriteCoils) {
        frame.push_back(uint8_t(data.size()));
        append(frame, data);
    }
    const uint16_t crc = modbusCrc(frame);
    append(frame, Bytes{lowByte(crc), highByte(crc)});
    return frame;
}

QString exceptionText(int code) {
    const QStringList names{{},
                            Tr::tr("function not supported"),
                            Tr::tr("address not available"),
                            Tr::tr("value or length not allowed"),
                            Tr::tr("device failure"),
                            Tr::tr("accepted, still working"),
                            Tr::tr("device busy"),
                            Tr::tr("request declined"),
                            Tr::tr("memory parity error"),
                            {},
                            Tr::tr("no path through the gateway"),
                            Tr::tr("no device with this unit number")};
    return names.value(code).isEmpty() ? Tr::tr("Modbus exception %1", code)
                                       : Tr::tr("Modbus exception %1, %2", code, names[code]);
}

Words wordsFromWire(ByteView bytes) {
    Words words;
    for (size_t i = 0; i < bytes.size(); i += 2)
        words.push_back(makeWord(bytes[i], i + 1 < bytes.size() ? bytes[i + 1] : 0));
    return words;
}

Bytes wordsToWire(WordView words) {
    Bytes bytes;
    for (const uint16_t word : words)
        append(bytes, std::array{highByte(word), lowByte(word)});
    return bytes;
}

} // namespace pb::transport
