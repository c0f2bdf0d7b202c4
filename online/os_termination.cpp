// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/os_termination.h"

#include <array>
#include <atomic>
#include <csignal>

namespace pb::online {
namespace {

#ifdef _WIN32
constexpr std::array guardedSignals{SIGINT, SIGTERM, SIGBREAK};
#else
constexpr std::array guardedSignals{SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGTSTP};
#endif

std::array<void (*)(int), guardedSignals.size()> earlierHandlers{};
std::atomic<int> lastSignal = 0, interruptionCount = 0;

void noteSignal(int number) {
    std::signal(number, noteSignal); // Windows resets the handler.
    lastSignal = number;
    if (number == SIGINT || number == SIGTERM)
        ++interruptionCount;
}

void restoreHandlers() {
    for (size_t i = 0; i < guardedSignals.size(); ++i)
        std::signal(guardedSignals[i], earlierHandlers[i]);
}

} // namespace

TerminationGuard::TerminationGuard() {
    lastSignal = interruptionCount = 0;
    for (size_t i = 0; i < guardedSignals.size(); ++i)
        earlierHandlers[i] = std::signal(guardedSignals[i], noteSignal);
}

TerminationGuard::~TerminationGuard() {
    restoreHandlers();
}

bool TerminationGuard::hasRequest() const {
    return lastSignal != 0;
}

int TerminationGuard::interruptions() const {
    return interruptionCount;
}

void TerminationGuard::passOn() {
    restoreHandlers();
    if (const int number = lastSignal.exchange(0); number != 0)
        std::raise(number);
}

} // namespace pb::online
