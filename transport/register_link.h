// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "transport/request.h"

namespace pb::transport {

/// A request that failed. An exception reply, "busy" included, has Kind::Refused, since the link itself worked.
class LinkFailure : public Error {
public:
    enum class Cause { Unreachable, Timeout, Broken, Garbled, Misfit, Echo, Exception, Busy };

    LinkFailure(Cause cause, QString message, int exceptionCode = 0)
        : Error(std::move(message), cause == Cause::Exception || cause == Cause::Busy ? Kind::Refused : Kind::Link),
          m_cause(cause), m_exceptionCode(exceptionCode) {}

    Cause cause() const { return m_cause; }

    /// Of a Modbus/TCP exception reply; otherwise 0.
    int exceptionCode() const { return m_exceptionCode; }

private:
    Cause m_cause;
    int m_exceptionCode;
};

Error readOnlyRefusal();

/// How a long transfer is cut into requests.
struct Chunking {
    int maxRead = 125;
    int maxWrite = 123;
    int addressesPerRegister = 1;
    bool writesSingly = false; ///< With function 6, whatever maxWrite says.
};

/// One finished request, for the traffic tap. `words` is valid during the call only.
struct Exchange {
    Function function = Function::ReadHolding;
    int address = 0;
    int count = 0;
    WordView words;
    Clock::duration took{};
    QString failure;
};

/// Blocking access to a Modbus device's registers, from one thread at a time. Only open() connects, so a write is
/// never sent over a connection that the caller has not seen.
class RegisterLink {
public:
    RegisterLink() = default;
    RegisterLink(const RegisterLink&) = delete;
    RegisterLink& operator=(const RegisterLink&) = delete;
    virtual ~RegisterLink() = default;

    /// Connects, unless connected.
    void open();
    virtual void close() = 0;
    virtual bool isOpen() const = 0;
    /// Names the peer for people.
    virtual QString peer() const = 0;

    /// Counts the connections made, so that a caller can tell that it may be talking to another device.
    int generation() const { return m_generation; }

    /// Since the last request ended, or the connection was made.
    Clock::duration idleTime() const { return Clock::now() - m_lastUsed; }

    /// A request that the device answers with "busy" was not carried out, so both repeat it for about half a second.
    Words read(Function function, int address, int count, const Chunking& chunking = {});
    void write(int address, WordView words, const Chunking& chunking = {});

    /// Applies to all following calls: its stop token ends them promptly.
    void setJob(Job job) { m_job = {std::move(job.stop), std::move(job.onProgress), m_job.timebase}; }

    /// For all jobs on this link. The time-outs of single requests stay in real time.
    void setTimebase(Timebase& timebase) { m_job.timebase = &timebase; }

    const Job& job() const { return m_job; }

    void setReadOnly(bool readOnly) { m_readOnly = readOnly; }

    bool isReadOnly() const { return m_readOnly; }

    /// Throws Error in read-only mode.
    void requireWritable() const;

    void setTap(std::function<void(const Exchange&)> tap) { m_tap = std::move(tap); }

protected:
    virtual void connect() = 0;
    virtual void readOnce(Function function, int address, std::span<uint16_t> words) = 0;
    virtual void writeOnce(int address, WordView words) = 0;

    /// Function 6, on a link that has it.
    virtual void writeSingle(int address, uint16_t word) { writeOnce(address, std::array{word}); }

private:
    template <class Transfer>
    void perform(Function function, int address, WordView words, const Transfer& transfer);

    template <class Transfer>
    void performOnce(Function function, int address, WordView words, const Transfer& transfer);

    Job m_job;
    Clock::time_point m_lastUsed;
    bool m_readOnly = false;
    int m_generation = 0;
    std::function<void(const Exchange&)> m_tap;
};

} // namespace pb::transport
