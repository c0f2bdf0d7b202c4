// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "transport/modbus_context.h"
#include "transport/register_link.h"
#include "transport/serial.h"

#include <QLockFile>

namespace pb::transport {

struct RtuSettings {
    QString port;
    LineFormat format;
    int unit = 1; ///< For read() and write(); transact() takes it from the request.
    Milliseconds timeout = 200ms;
    double frameGapMs = 0; ///< Silence before each request; never less than 3.5 characters.
    /// A reply that pauses for longer is refused, as far as a PC can tell. 0 is lenient.
    double longestPauseMs = 0;
};

/// Modbus RTU on libmodbus. RTU replies carry no transaction number, so after any failure the line has to stay
/// silent for a whole time-out before the next request: a late reply is then dropped, not taken for the next answer.
/// For some seconds more, a read is repeated if its reply would also fit a read that is still unanswered.
class RtuLink : public RegisterLink {
public:
    explicit RtuLink(RtuSettings settings) : m_settings(std::move(settings)) {}

    void close() override {
        m_context.reset();
        m_lock.reset();
    }

    bool isOpen() const override { return m_context != nullptr; }

    QString peer() const override { return m_settings.port; }

    /// Sends any request and returns the data of a read. Throws LinkFailure.
    Bytes transact(const Request& request);

    void limitTimeout(Milliseconds longest) { m_settings.timeout = std::min(m_settings.timeout, longest); }

protected:
    void connect() override;
    void readOnce(Function function, int address, std::span<uint16_t> words) override;
    void writeOnce(int address, WordView words) override;

private:
    struct Reception {
        Bytes bytes;     ///< Zeros beyond what arrived.
        int length = -1; ///< -1 unless a whole frame with a right CRC arrived.
        bool any = false;
        bool paused = false; ///< It stopped before its end.
    };

    struct Unanswered {
        Request request;
        Clock::time_point until;
    };

    Reception receive(Milliseconds timeout);
    void awaitSilence();
    void ruleOutEcho(const Request& write);
    Bytes exchange(const Request& request);

    Bytes readUnmistakably(const Request& request);

    RtuSettings m_settings;
    std::unique_ptr<QLockFile> m_lock;
    std::vector<Unanswered> m_unanswered;
    ModbusContext m_context;
    bool m_unsettled = false;
    bool m_echoRuledOut = false;
};

} // namespace pb::transport
