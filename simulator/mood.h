// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb::simulator {

/// Where the manual leaves a choice, each switch takes the one that is worst for a client. All off is the kind mood.
struct Mood {
    // The board.
    bool overwritesDiagnoses = false;
    bool forgetsRegisters = false;
    bool keepsConfStat = false; ///< It then also takes its time to judge a configuration.
    bool frame8IsSelfTest = false;
    int hangEverySeconds = 0;
    int pipeDelayMs = 0;               ///< From the mailbox to the reply. Commands wait for each other.
    bool refusesUnknownSlaves = false; ///< Frame 0x0003 fails for an address that is not configured.
    bool hasOneErrorCode = false;      ///< A wrong checksum gets the same code as any other refusal.
    bool ignoresBadFrames = false;     ///< A wrong checksum gets no reply at all.

    // The gateway. 0 switches each off.
    int delayMs = 0;
    int busyEvery = 0;
    int maxConnections = 0;
    int idleCloseMs = 0;
    int readLimit = 0;
    int copyDelayMs = 0; ///< Reads show memory that is up to this old, and at least half as old.
    bool refusesReserved = false;
    bool smallImage = false; ///< Only the bytes of the configured slaves are mapped.
    bool refusesHostTest = false;
    bool inputsByFunction4 = false; ///< Function 3 reads them as zero.
    bool onlyFunction6 = false;
    bool outputsReadZero = false;

    // A PLC on the same gateway.
    bool plcWritesOutputs = false;
    bool plcUsesPipes = false;
    bool plcTakesDiagnoses = false;

    static Mood unkind();
    bool operator==(const Mood&) const = default;
};

/// The keys are pbsim's options, and the arguments of its "mood" command.
Fields fieldsOf(Mood& mood);

} // namespace pb::simulator
