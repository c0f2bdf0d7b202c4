// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "transport/modbus_context.h"
#include "transport/register_link.h"

#include <mutex>
#include <thread>

namespace pb::transport {

struct TcpSettings {
    QString host;
    int port = 502;
    int unit = 1;
    Milliseconds timeout = 1s; ///< For connecting, and for each whole reply.
};

/// Modbus/TCP on libmodbus. Any time-out or framing error closes the connection, because a late reply would
/// otherwise be taken for the answer to every later request.
class TcpLink : public RegisterLink {
public:
    explicit TcpLink(TcpSettings settings);

    void close() override;

    bool isOpen() const override { return m_context != nullptr; }

    QString peer() const override;

protected:
    void connect() override;
    void readOnce(Function function, int address, std::span<uint16_t> words) override;
    void writeOnce(int address, WordView words) override;
    void writeSingle(int address, uint16_t word) override;

private:
    /// The request under way, shared with the watchdog.
    struct Pending {
        int socket = -1;
        Clock::time_point deadline;
        std::stop_token stop;
        bool interrupted = false;
    };

    void begin();
    void finish(bool succeeded, int address);
    void watch(const std::stop_token& quit);

    TcpSettings m_settings;
    ModbusContext m_context;
    bool m_answered = false; ///< On this connection.
    std::mutex m_mutex;
    Pending m_pending;
    std::jthread m_watchdog; ///< While open, ends a request that is cancelled or overdue. Last, to stop first.
};

} // namespace pb::transport
