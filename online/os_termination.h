// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace pb::online {

/// While it lives, a request to end or suspend the program is only noted, so that a pulse can be ended first. These are
/// Ctrl-C and SIGTERM, and outside Windows also Ctrl-Z, Ctrl-\ and a closed terminal. Only one may live at a time.
class TerminationGuard {
public:
    TerminationGuard();
    ~TerminationGuard();
    TerminationGuard(const TerminationGuard&) = delete;
    TerminationGuard& operator=(const TerminationGuard&) = delete;

    bool hasRequest() const;
    /// How often the user has asked for the end. A closed terminal and Ctrl-Z do not count.
    int interruptions() const;
    /// Ends the guard's work, and lets the last request have its usual effect.
    void passOn();
};

} // namespace pb::online
