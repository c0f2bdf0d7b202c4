// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/frames.h"
#include "take_over/capture/modbus_streams.h"

#include <set>

namespace pb::take_over {

/// A frame as it stood in the pipe when the mailbox was rung.
struct SeenFrame {
    board::Frame frame;
    Words trailer; ///< What was written behind its data.
};

enum class DownloadStep { Offline, BusRegisters, SlaveRegisters, Frames, Start };

struct SeenDownload {
    PacketPlace begin, end;            ///< Of its frames.
    std::vector<SeenFrame> frames;     ///< From the start frame to the end frame.
    std::map<int, uint16_t> registers; ///< The host's last writes up to the start of the master, by byte address.
    std::vector<DownloadStep> steps;
    int framesAccepted = 0, framesRefused = 0; ///< As far as the capture has the board's replies.
};

/// Which registers one kind of request has touched.
class RegisterSet {
public:
    void add(int first, int count);
    std::set<int> numbers() const;

private:
    std::vector<bool> m_isTouched;
};

/// Inside the window as DPRAM words, and outside it as they are.
struct Footprint {
    RegisterSet inWindow, outside;
};

/// Follows one server's traffic as if its DPRAM lay at this window, and keeps what that would mean.
///
/// A download is complete only if nothing that it rests on may have been written unseen: its frames, and the registers
/// from their last write until the start of the master.
class Replay {
public:
    explicit Replay(board::Profile::Window window) : window(window) {}

    void take(const Access& access);
    void take(const Loss& loss);
    /// After the last of the traffic.
    void finish();

    /// Its request sizes grow to the longest that were seen, and it gets the function by which the pipe was read.
    board::Profile::Window window;
    bool sawReadFunction = false, sawFunction16 = false, sawAnswer = false;
    std::optional<SeenDownload> download; ///< The last complete one.
    /// Why that may not be the last download, or why there is none. Empty if nothing speaks for a later one.
    QString obstacle;
    qint64 lastFramePacket = 0;              ///< Of any configuration frame.
    std::map<int, board::Frame> otherFrames; ///< The longest of each type.
    int firmwareFragments = 0;
    std::optional<int> settingsBlock;
    Footprint written, readAsHolding, readAsInput;

private:
    /// The last write to a register.
    struct Write {
        std::optional<uint16_t> word; ///< Empty if the capture lacks it.
        PacketPlace place;
        int lossesBefore = 0;
    };
    enum class Phase { Idle, Frames, AwaitsStart };

    void noteRead(const Access& access, int address, const Words& words);
    void write(int address, std::optional<uint16_t> word, const PacketPlace& place);
    void noteStep(DownloadStep step);
    void takeFrame(const PacketPlace& place);
    void takeOtherFrame(const board::Frame& frame);
    void takeConfigurationFrame(const SeenFrame& seen, const PacketPlace& place);
    void noteFlaw(const PacketPlace& place);
    void noteHiddenBytes(qint64 bytes, const PacketPlace& place);
    void collectRegisters();
    void completeDownload();

    std::map<int, std::optional<uint16_t>> m_pipe; ///< Written since the last ring, by word.
    std::map<int, Write> m_registers;              ///< By byte address.
    Phase m_phase = Phase::Idle;
    SeenDownload m_running;
    std::optional<PacketPlace> m_flaw; ///< The first in the running download.
    bool m_awaitsReply = false, m_isOutOfTime = false;
    std::optional<PacketPlace> m_wentOffline; ///< Since the last download, if the master has stayed so.
    int m_losses = 0, m_lossesAtLastDownload = 0;
    PacketPlace m_lastLoss, m_lastStart;
    double m_latestBeginSeconds = 0; ///< Of any download, complete or not.
    qint64 m_hiddenBytes = 0;        ///< Since the last download.
};

} // namespace pb::take_over
