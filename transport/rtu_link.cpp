// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/rtu_link.h"

#include "transport/os_calls.h"
#include "transport/os_serial.h"
#include "transport/port_lock.h"

#include <modbus.h>

#include <algorithm>
#include <cerrno>
#include <cmath>

namespace pb::transport {

using Cause = LinkFailure::Cause;

void RtuLink::connect() {
    auto lock = lockPort(m_settings.port);
    const LineFormat& format = m_settings.format;
    // libmodbus turns a rate outside its table into 9600 without a word. These are in it on every platform.
    constexpr std::array knownRates{300,   600,    1200,   2400,   4800,   9600,   19200,  38400,
                                    57600, 115200, 230400, 460800, 500000, 921600, 1000000};
    ModbusContext context(modbus_new_rtu(os::deviceName(m_settings.port).toLocal8Bit().constData(), format.baud,
                                         "NEO"[int(format.parity)], format.dataBits, format.stopBits));
    if (!context || modbus_connect(context.get()) != 0) {
        const int code = errno;
        const QString reason =
            code == ENOENT || m_settings.port.isEmpty() ? Tr::tr("there is no such port")
            : code == EACCES
                ? Tr::tr("access is denied; close other programs that use it, or on Linux join the group \"dialout\"")
            : code == EINVAL || code == ENOTTY
                ? Tr::tr("it is not a serial port, or does not take this parity or character size")
                : QString::fromLocal8Bit(modbus_strerror(code));
        throw LinkFailure(Cause::Unreachable, Tr::tr("Cannot open the serial port %1: %2.", peer(), reason));
    }
    if (std::ranges::find(knownRates, format.baud) == knownRates.end() &&
        !os::setSerialRate(modbus_get_socket(context.get()), format.baud))
        throw Error(
            Tr::tr("The serial port %1 cannot run at %2 bit/s. Choose a standard baud rate.", peer(), format.baud));
    m_context = std::move(context);
    m_lock = std::move(lock);
    m_echoRuledOut = false;
}

RtuLink::Reception RtuLink::receive(Milliseconds timeout) {
    // Waiting in slices keeps the call cancellable. USB adapters deliver a frame in bursts up to 16 ms apart.
    constexpr auto slice = 50ms;
    constexpr int burstMs = 17;
    const double characterMs = m_settings.format.characterMs();
    const int byteMs = m_settings.longestPauseMs > 0 ? burstMs + int(m_settings.longestPauseMs + characterMs)
                                                     : 40 + int(4 * characterMs);
    const auto deadline = Clock::now() + timeout;
    Reception reception{Bytes(MODBUS_MAX_ADU_LENGTH)};
    do {
        job().check();
        setTimeouts(m_context, std::clamp(std::chrono::ceil<Milliseconds>(deadline - Clock::now()), 1ms, slice).count(),
                    byteMs);
        reception.length = modbus_receive_confirmation(m_context.get(), reception.bytes.data());
        const int code = errno;
        if (reception.length < 0 && code != ETIMEDOUT && code < MODBUS_ENOBASE) {
            close();
            throw LinkFailure(Cause::Broken, Tr::tr("The serial port %1 is gone. Check its cable.", peer()));
        }
        reception.any =
            reception.length >= 0 || code != ETIMEDOUT || reception.bytes[0] != 0 || reception.bytes[1] != 0;
        reception.paused = reception.any && reception.length < 0 && code == ETIMEDOUT;
    } while (!reception.any && Clock::now() < deadline);
    return reception;
}

void RtuLink::awaitSilence() {
    const auto gap =
        Milliseconds(int(std::ceil(std::max(m_settings.frameGapMs, 3.5 * m_settings.format.characterMs()))));
    const auto silence = m_unsettled ? std::max(gap, m_settings.timeout) : gap;
    for (const auto giveUp = Clock::now() + 2s + 3 * silence; receive(silence).any;)
        if (Clock::now() > giveUp)
            throw LinkFailure(Cause::Garbled,
                              Tr::tr("The line at %1 never falls silent. Another master may be sending.", peer()));
    modbus_flush(m_context.get());
}

Bytes RtuLink::exchange(const Request& request) {
    const Bytes frame = rtuFrame(request);
    awaitSilence();
    m_unsettled = true;
    if (request.unit < 1 || modbus_set_slave(m_context.get(), request.unit) != 0)
        throw Error(Tr::tr("This PC can address Modbus units 1 to 247, not %1.", request.unit));
    Bytes withoutCrc(frame.begin(), frame.end() - 2);
    if (modbus_send_raw_request(m_context.get(), withoutCrc.data(), int(withoutCrc.size())) < 0) {
        close();
        throw LinkFailure(Cause::Broken, Tr::tr("The serial port %1 is gone. Check its cable.", peer()));
    }
    const auto [reply, length, any, paused] =
        receive(m_settings.timeout + Milliseconds(int(double(frame.size()) * m_settings.format.characterMs())));
    const bool single = request.function == Function::WriteCoil || request.function == Function::WriteRegister;
    const bool valid = length > 0 && reply[0] == request.unit;
    const bool fits = valid && reply[1] == frame[1] &&
                      (isWrite(request.function) ? std::equal(frame.begin(), frame.begin() + 6, reply.begin())
                                                 : reply[2] == request.dataBytes());
    // libmodbus reads an echoed request as if it were a reply, and so takes this many bytes of it.
    const int echoed = isWrite(request.function) ? 8 : std::min(8, 5 + frame[2]);
    if (!single && (!fits || length == 8) && std::equal(frame.begin(), frame.begin() + echoed, reply.begin()) &&
        !(fits && isWrite(request.function)))
        throw LinkFailure(Cause::Echo, Tr::tr("The adapter at %1 echoes each request. Switch its echo off, or use an "
                                              "RS-485 adapter with automatic direction control.",
                                              peer()));
    if (!any)
        throw LinkFailure(Cause::Timeout, Tr::tr("Unit %1 at %2 did not answer within %3 ms.", request.unit, peer(),
                                                 m_settings.timeout.count()));
    if (paused && m_settings.longestPauseMs > 0)
        throw LinkFailure(Cause::Garbled, Tr::tr("The answer of unit %1 at %2 was aborted, or paused for longer than "
                                                 "the frame gap. Raise the gap, or check baud rate, parity and wiring.",
                                                 request.unit, peer()));
    const bool refused = valid && reply[1] == (frame[1] | 0x80);
    if (!fits && !refused)
        throw LinkFailure(
            length < 0 ? Cause::Garbled : Cause::Misfit,
            length < 0
                ? Tr::tr(
                      "The answer of unit %1 at %2 is cut off or has a CRC error. Check baud rate, parity and wiring.",
                      request.unit, peer())
                : Tr::tr("%1 sent an answer that does not fit the request.", peer()) + u' ' +
                      Tr::tr("It may be a late one: allow a longer time-out."));
    m_unsettled = false;
    m_echoRuledOut = true;
    if (refused)
        throw LinkFailure(Cause::Exception,
                          Tr::tr("Unit %1 refused the request (%2).", request.unit, exceptionText(reply[2])));
    return isWrite(request.function) ? Bytes() : Bytes(reply.begin() + 3, reply.begin() + 3 + reply[2]);
}

/// The reply to a single write equals its request, so an echo would pass for success. A read tells them apart.
void RtuLink::ruleOutEcho(const Request& write) {
    try {
        exchange(
            {write.unit, isBitFunction(write.function) ? Function::ReadCoils : Function::ReadHolding, write.address});
    } catch (const LinkFailure& failure) {
        if (failure.cause() == Cause::Echo || failure.cause() == Cause::Broken)
            throw;
    }
}

Bytes RtuLink::readUnmistakably(const Request& request) {
    for (;;) {
        Bytes data;
        try {
            data = exchange(request);
        } catch (const LinkFailure& failure) {
            std::erase_if(m_unanswered, [](const Unanswered& old) { return old.until < Clock::now(); });
            if (failure.cause() != Cause::Exception)
                m_unanswered.push_back({request, Clock::now() + 3s + 3 * m_settings.timeout});
            throw;
        }
        const auto rival = std::ranges::find_if(m_unanswered, [&](const Unanswered& old) {
            return old.until > Clock::now() && old.request.unit == request.unit &&
                   old.request.function == request.function && old.request.dataBytes() == request.dataBytes() &&
                   old.request.address != request.address;
        });
        if (rival == m_unanswered.end())
            return data;
        rival->request = request; // If the reply was the rival's, then ours is still on its way.
        m_unsettled = true;
    }
}

Bytes RtuLink::transact(const Request& request) {
    if (isWrite(request.function))
        requireWritable();
    if (!isOpen())
        throw LinkFailure(Cause::Broken, Tr::tr("The serial port %1 is gone. Check its cable.", peer()));
    if (!m_echoRuledOut && (request.function == Function::WriteCoil || request.function == Function::WriteRegister))
        ruleOutEcho(request);
    return isWrite(request.function) ? exchange(request) : readUnmistakably(request);
}

void RtuLink::readOnce(Function function, int address, std::span<uint16_t> words) {
    std::ranges::copy(wordsFromWire(transact({m_settings.unit, function, address, int(words.size())})), words.begin());
}

void RtuLink::writeOnce(int address, WordView words) {
    transact({m_settings.unit, Function::WriteRegisters, address, int(words.size()), wordsToWire(words)});
}

} // namespace pb::transport
