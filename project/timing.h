// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

/// The Place::item of a problem with the bus parameters.
constexpr int busItem = -2;

/// The bus parameters in force. Times are in bit times unless named otherwise.
struct BusTiming {
    gsd::Rate rate = gsd::Rate::M1_5;
    int tslot = 0, minTsdr = 0, maxTsdr = 0, tset = 0, tqui = 0, gap = 0, retries = 0;
    int tid1 = 0, tid2 = 0, ttr = 0;
    int watchdogMs = 0; ///< For slaves without a time of their own.
    double cycleMs = 0; ///< An estimate without retries. The board does not slow down for a Min_Slave_Intervall.
    int longestCableM = 0;
};

/// Fills in what the project leaves automatic, and adds the conflicts of what it sets by hand to `problems`.
BusTiming computeTiming(const Project& project, Problems& problems);
Table timingTable(const BusTiming& timing);

struct WatchdogFactors {
    int first = 1;
    int second = 1;
};

/// The split that STEP 7 makes; the product is never below `timeMs`. Empty if the factors cannot reach it.
std::optional<WatchdogFactors> watchdogFactors(int timeMs, int baseMs);

} // namespace pb::project
