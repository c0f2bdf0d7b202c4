// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/register_link.h"

namespace pb::transport {

Error readOnlyRefusal() {
    return Error(Tr::tr("The connection is read-only, so nothing was written."));
}

void RegisterLink::open() {
    if (isOpen())
        return;
    m_job.check();
    connect();
    ++m_generation;
    m_lastUsed = Clock::now();
}

void RegisterLink::requireWritable() const {
    if (m_readOnly)
        throw readOnlyRefusal();
}

template <class Transfer>
void RegisterLink::performOnce(Function function, int address, WordView words, const Transfer& transfer) {
    m_job.check();
    if (!isOpen())
        throw LinkFailure(LinkFailure::Cause::Broken, Tr::tr("The connection to %1 was lost.", peer()));
    if (address < 0 || address + words.size() > 0x10000)
        throw Error(Tr::tr("Register %1 lies outside the Modbus address range.", address));
    const auto start = m_lastUsed = Clock::now();
    try {
        transfer();
        m_lastUsed = Clock::now();
    } catch (const Error& error) {
        if (m_tap)
            m_tap({function, address, int(words.size()), {}, Clock::now() - start, error.message()});
        throw;
    }
    if (m_tap)
        m_tap({function, address, int(words.size()), words, Clock::now() - start});
}

template <class Transfer>
void RegisterLink::perform(Function function, int address, WordView words, const Transfer& transfer) {
    constexpr Milliseconds longestPause = 320ms;
    for (Milliseconds pause = 5ms;; pause *= 2) {
        try {
            performOnce(function, address, words, transfer);
            return;
        } catch (const LinkFailure& failure) {
            if (failure.cause() != LinkFailure::Cause::Busy || pause > longestPause)
                throw;
        }
        m_job.sleep(pause);
    }
}

Words RegisterLink::read(Function function, int address, int count, const Chunking& chunking) {
    Words words(count);
    for (int done = 0; done < count; done += chunking.maxRead) {
        const auto chunk = std::span(words).subspan(done, std::min(chunking.maxRead, count - done));
        const int start = address + done * chunking.addressesPerRegister;
        perform(function, start, chunk, [&] { readOnce(function, start, chunk); });
    }
    return words;
}

void RegisterLink::write(int address, WordView words, const Chunking& chunking) {
    requireWritable();
    const int count = int(words.size());
    const int longest = chunking.writesSingly ? 1 : chunking.maxWrite;
    for (int done = 0; done < count; done += longest) {
        const auto chunk = words.subspan(done, std::min(longest, count - done));
        const int start = address + done * chunking.addressesPerRegister;
        if (chunking.writesSingly)
            perform(Function::WriteRegister, start, chunk, [&] { writeSingle(start, chunk[0]); });
        else
            perform(Function::WriteRegisters, start, chunk, [&] { writeOnce(start, chunk); });
    }
}

} // namespace pb::transport
