// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/tcp_link.h"

#include "transport/os_calls.h"

#include <modbus.h>

#include <cerrno>
#include <condition_variable>

namespace pb::transport {
namespace {

QString connectAdvice(os::ConnectFailure failure, Milliseconds timeout) {
    switch (failure) {
    case os::ConnectFailure::UnknownHost:
        return Tr::tr("The host name is unknown. Check its spelling.");
    case os::ConnectFailure::Refused:
        return Tr::tr("It refused the connection. Check the port, and that the gateway has started.");
    case os::ConnectFailure::NoAnswer:
        return Tr::tr(
            "It did not answer within %1 ms. Check the address, the cable, and that this PC is in the same subnet.",
            timeout.count());
    case os::ConnectFailure::NoRoute:
        return Tr::tr("There is no route to it. Check the address and this PC's network settings.");
    case os::ConnectFailure::None:
        break;
    }
    return {};
}

} // namespace

TcpLink::TcpLink(TcpSettings settings) : m_settings(std::move(settings)) {}

QString TcpLink::peer() const {
    return (m_settings.host.contains(u':') ? u'[' + m_settings.host + u']' : m_settings.host) + u':' +
           QString::number(m_settings.port);
}

void TcpLink::close() {
    m_watchdog = {};
    m_context.reset();
}

void TcpLink::connect() {
    // The address given to libmodbus is never used: it gets a socket that is already connected.
    ModbusContext context(modbus_new_tcp("127.0.0.1", m_settings.port));
    if (!context || modbus_set_slave(context.get(), m_settings.unit) != 0)
        throw Error(Tr::tr("Modbus unit %1 is reserved. Use 0 to 247, or 255.", m_settings.unit));
    setTimeouts(context, m_settings.timeout.count(), 0);
    const auto [socket, failure] = os::connectSocket(m_settings.host, m_settings.port, m_settings.timeout, job());
    if (socket < 0)
        throw LinkFailure(LinkFailure::Cause::Unreachable, Tr::tr("Cannot reach the gateway at %1. %2", peer(),
                                                                  connectAdvice(failure, m_settings.timeout)));
    modbus_set_socket(context.get(), socket);
    m_context = std::move(context);
    m_answered = false;
    m_watchdog = std::jthread([this](const std::stop_token& quit) { watch(quit); });
}

void TcpLink::watch(const std::stop_token& quit) {
    std::condition_variable_any never;
    std::unique_lock lock(m_mutex);
    while (!never.wait_for(lock, quit, 50ms, [&] { return quit.stop_requested(); })) {
        if (m_pending.socket < 0 || (!m_pending.stop.stop_requested() && Clock::now() < m_pending.deadline))
            continue;
        os::interruptSocket(m_pending.socket);
        m_pending.interrupted = true;
    }
}

void TcpLink::begin() {
    const std::scoped_lock lock(m_mutex);
    m_pending = {modbus_get_socket(m_context.get()), Clock::now() + m_settings.timeout, job().stop};
}

void TcpLink::finish(bool succeeded, int address) {
    const int code = errno;
    bool interrupted = false;
    {
        const std::scoped_lock lock(m_mutex);
        interrupted = std::exchange(m_pending, {}).interrupted;
    }
    const bool isException = !succeeded && code > MODBUS_ENOBASE && code <= EMBXGTAR;
    if (interrupted || (!succeeded && !isException))
        close();
    m_answered = m_answered || succeeded || isException;
    if (succeeded)
        return;
    using enum LinkFailure::Cause;
    if (isException)
        throw LinkFailure(code == EMBXSBUSY ? Busy : Exception,
                          Tr::tr("%1 refused the request for register %2 (%3).", peer(), address,
                                 exceptionText(code - MODBUS_ENOBASE)),
                          code - MODBUS_ENOBASE);
    job().check();
    if (interrupted || code == ETIMEDOUT)
        throw LinkFailure(Timeout, Tr::tr("%1 did not answer within %2 ms.", peer(), m_settings.timeout.count()));
    if (code > MODBUS_ENOBASE)
        throw LinkFailure(Misfit, Tr::tr("%1 sent an answer that does not fit the request.", peer()));
    if (!m_answered)
        throw LinkFailure(Broken, Tr::tr("The connection to %1 was lost before its first answer. The gateway may be "
                                         "restarting, or take no further connection: close other tools.",
                                         peer()));
    throw LinkFailure(Broken, Tr::tr("The connection to %1 was lost.", peer()));
}

void TcpLink::readOnce(Function function, int address, std::span<uint16_t> words) {
    const int count = int(words.size());
    begin();
    const auto read = function == Function::ReadInput ? modbus_read_input_registers : modbus_read_registers;
    finish(read(m_context.get(), address, count, words.data()) == count, address);
}

void TcpLink::writeOnce(int address, WordView words) {
    const int count = int(words.size());
    begin();
    finish(modbus_write_registers(m_context.get(), address, count, words.data()) == count, address);
}

void TcpLink::writeSingle(int address, uint16_t word) {
    begin();
    finish(modbus_write_register(m_context.get(), address, word) == 1, address);
}

} // namespace pb::transport
