// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/fixtures.h"

#include <random>

namespace pb::test {

/// A user who edits, downloads, writes and stops at random, beside a PLC, another PC and a failing supply. The
/// simulated slaves judge what became of it, by three promises:
/// - An output that we write reaches the module that the user saw, or the user was told that the layout is unverified.
/// - After a confirmed stop no output goes on until someone starts the plant. A download and a power cycle count as
///   that, since their questions say so.
/// - No fault is shown after it has gone without an age that reaches back to when it was there.
class PlantWalk {
public:
    /// How often each promise was put to the test.
    struct Tally {
        int writesLanded = 0, writesUnverified = 0, writesRefused = 0, stopsHeld = 0, faultsShown = 0, failures = 0;
    };

    PlantWalk(Rig& rig, unsigned seed)
        : m_rig(rig), m_random(seed), m_project(rig.configuration->project), m_wired(m_project) {}

    /// One action through this client. An Error is a failure that the user sees, and no violation.
    void step(board::Board& client);

    const QStringList& violations() const { return m_violations; }

    const Tally& tally() const { return m_tally; }

private:
    struct Stopped {
        qint64 boots = 0, activations = 0;
    };

    int pick(size_t count) { return int(m_random() % count); }

    void act(board::Board& client);
    project::Project edited(project::Project project);
    void rewireAndDownload(board::Board& client, const project::Project& project);
    void downloadFromAnotherPc(board::Board& client);
    void cyclePower(board::Board& client);
    void write(board::Board& client);
    void stop(board::Board& client);
    void toggleFault();
    void look(board::Board& client);
    Stopped plantNow();
    void judgeStop();

    Rig& m_rig;
    std::mt19937 m_random;
    project::Project m_project; ///< The one that the user has open.
    project::Project m_wired;   ///< The one whose hardware is in the plant.
    board::Monitor m_monitor;
    std::optional<Stopped> m_stopped;
    std::optional<qint64> m_repairedMs;
    QStringList m_violations;
    Tally m_tally;
};

} // namespace pb::test
