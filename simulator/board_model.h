// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/flash.h"
#include "simulator/late_copy.h"
#include "simulator/mood.h"
#include "simulator/plc.h"

namespace pb::simulator {

/// What tests want to know of the host's behaviour.
struct Statistics {
    qint64 requests = 0;
    qint64 writes = 0;
    qint64 boots = 0;
    qint64 violations = 0;          ///< Reads of write-only registers and writes to read-only ones.
    std::map<int, qint64> commands; ///< Pipe commands run, by frame type.
};

/// Two gateways can have one address, as new ones do.
enum class WhichBoard { First, Other };

/// The master board as its host sees it: access rules, control registers, the general pipe, two firmwares and a
/// flash. Time is passed in. Not thread-safe.
class BoardModel {
public:
    /// With a `stateFolder`, the flash survives the process. `serial` is the last word of DEVICE_ID.
    BoardModel(board::Profile profile, Plant plant, QString stateFolder = {}, Mood initialMood = {},
               uint16_t serial = 1, const Timebase& timebase = Timebase::real());

    const board::Profile& profile() const { return m_profile; }

    Plant& plant() { return m_plant; }

    Memory& memory() { return m_memory; }

    const Master& master() const { return m_master; }

    Statistics& statistics() { return m_statistics; }

    const Bytes& receivedFirmware() const { return m_loader.received(); }

    Words& gatewaySettings() { return m_flash.gatewaySettings; }

    void saveFlash();

    void advance(Clock::time_point now);

    /// While it restarts, its gateway drops all connections.
    bool isRestarting() const { return m_now < m_upAt; }

    void cyclePower();

    /// `address` is a byte address; the caller keeps the range within the memory. Late by Mood::copyDelayMs.
    Words read(int address, int count);
    /// False, with nothing written, if the host may not write all of it.
    bool write(int address, WordView words);

    /// Puts a command into the general pipe and runs it, as another client would. It does not count in statistics().
    void runForeignCommand(uint16_t type, WordView data);

    const Plc& plc() const { return m_plc; }

    /// The DPRAM still answers, but nothing in it moves and no command is carried out.
    bool isHung() const;

    Mood mood;
    bool hangs = false; ///< Until it is cleared, or the power is cycled.
    bool refusesConfigurations = false;
    bool offlineSwitch = false;
    bool upgradeSwitch = false; ///< SW3.
    bool answersPipe = true;
    Milliseconds restartTime = 300ms;
    /// Lets that board answer at this one's address. Empty without a server.
    std::function<void(WhichBoard)> handAddressTo;

private:
    /// As it stood in the pipe when the mailbox was written.
    struct SlowCommand {
        Clock::time_point due;
        Words pipe;
    };

    void updateCopy(Clock::time_point now);
    void takeCommand();
    void runHostCommand(const Words& pipe);
    Words countersOf(int address);
    void boot(bool wantsBootFirmware, bool orderly, LogEvent cause);
    bool mayWrite(int address) const;
    void onWrite(int address, uint16_t value);
    void controlConfiguration(uint16_t value);
    bool startMaster(const std::vector<Words>& frames, Words ownRegisters = {});
    void startLocally();
    void judgeConfiguration();
    /// Returns whether an intact command was there.
    bool runCommand(const Words& pipe);
    Words replyTo(uint16_t type, WordView data);
    uint16_t takeConfiguration(WordView data);
    uint16_t takeAcyclic(uint16_t type, WordView data);
    Words testMemory(WordView data);
    void updateReadings();

    board::Profile m_profile;
    Plant m_plant;
    QString m_stateFolder;
    Flash m_flash;
    const Timebase& m_timebase;
    Memory m_memory;
    LateCopy m_copy;
    std::deque<SlowCommand> m_slowCommands;
    Master m_master{m_memory, m_plant, m_profile};
    FirmwareLoader m_loader;
    Plc m_plc;
    Statistics m_statistics;
    uint16_t m_serial;
    std::optional<Clock::time_point> m_judgeAt;
    Clock::time_point m_now;
    Clock::time_point m_upAt;
    bool m_inBootFirmware = false;
    enum class Loading { Idle, Open, Complete } m_loading = Loading::Idle;
    std::vector<Words> m_frames;
};

} // namespace pb::simulator
