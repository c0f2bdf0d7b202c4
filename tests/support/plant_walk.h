// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/client.h"

#include <random>

namespace pb::test {

/// A kind of gateway, with the profile that fits it.
struct WalkedGateway {
    std::string name;
    simulator::Mood mood;
    board::Profile profile;
};

/// Between them, they have every habit of the simulator.
std::vector<WalkedGateway> walkedGateways();

/// A user who edits, downloads, writes, pulses and stops at random, beside a PLC, another PC, a failing supply and a
/// second gateway with the same address. The simulated boards and slaves judge what became of it, by these promises:
/// - An output that we write reaches the module that the user saw, or the user was told that this is not verified.
/// - After a confirmed stop no output goes on until someone starts the plant. A download and a power cycle count as
///   that, since their questions say so.
/// - No fault is shown after it has gone without an age that reaches back to when it was there.
/// - No write reaches a board other than the one that was confirmed.
/// - A download that reports success has delivered every slave.
/// - No restore and no end of a pulse switches anything on in another run of the board.
/// - A pulse that reports its end has ended.
class PlantWalk {
public:
    /// How often each promise was put to the test.
    struct Tally {
        int writesLanded = 0, writesUnverified = 0, writesRefused = 0, stopsHeld = 0, faultsShown = 0;
        int otherBoardsMet = 0, downloadsDelivered = 0, restoresInAnotherRun = 0, pulsesEnded = 0;
        int failures = 0;
    };

    /// The client must have met the rig's first board.
    PlantWalk(Rig& rig, Client& client, unsigned seed)
        : m_rig(rig), m_client(client), m_random(seed), m_project(rig.configuration->project), m_wired(m_project) {}

    /// One action. An Error is a failure that the user sees, and no violation.
    void step();

    const QStringList& violations() const { return m_violations; }

    const Tally& tally() const { return m_tally; }

private:
    struct Stopped {
        qint64 boots = 0, activations = 0;
    };

    using Action = void (PlantWalk::*)();

    int pick(size_t count) { return int(m_random() % count); }

    void wait(Milliseconds time) { m_rig.server.timebase().sleep(time); }

    board::ConfigurationPtr configured(const project::Project& project) const;
    void command(const std::function<void(board::Board&)>& work, online::Command::Kind kind = {});
    project::Project edited(project::Project project);
    void rewire(const project::Project& project);

    // The actions on the board, in plant_walk.cpp.
    void editAndWrite();
    void download();
    void letAnotherPcDownload();
    void cyclePower();
    void stop();
    void run();
    void togglePlc();
    void toggleFault();
    void look();
    void meetAnotherBoard();
    Stopped plantNow();
    void judgeStop();

    // Those on outputs, in plant_walk_outputs.cpp.
    void write();
    void pulse();
    void restore();
    /// Returns the horn, with writing enabled and no PLC at the outputs.
    project::Channel takeHorn(const QString& value);
    bool hornIsOn(const project::Channel& horn);
    /// Restarts the board, or downloads what it runs from another PC. Returns whether the horn is off after that.
    bool endRun(const project::Channel& horn);

    Rig& m_rig;
    Client& m_client;
    std::mt19937 m_random;
    project::Project m_project; ///< The one that the user has open.
    project::Project m_wired;   ///< The one whose hardware is in the plant.
    std::optional<Stopped> m_stopped;
    std::optional<qint64> m_repairedMs;
    QStringList m_violations;
    Tally m_tally;
};

} // namespace pb::test
