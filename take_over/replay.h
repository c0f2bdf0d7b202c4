// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/frames.h"
#include "take_over/modbus_streams.h"

#include <set>

namespace pb::take_over {

/// A frame as it stood in the pipe when the mailbox was rung.
struct SeenFrame {
    board::Frame frame;
    Words trailer; ///< What was written behind its data.
};

enum class DownloadStep { Offline, BusRegisters, SlaveRegisters, Frames, Start };

struct SeenDownload {
    std::vector<SeenFrame> frames;     ///< From the start frame to the end frame.
    std::map<int, uint16_t> registers; ///< The host's last writes up to the start of the master, by byte address.
    std::vector<DownloadStep> steps;
};

/// Which registers were touched by one kind of request: inside the window as DPRAM words, and outside it as they are.
struct Footprint {
    std::set<int> inWindow, outside;
};

/// Follows one server's traffic as if its DPRAM lay at this window, and keeps what that would mean.
class Replay {
public:
    explicit Replay(board::Profile::Window window) : window(window) {}

    void take(const Access& access);

    /// Its request sizes grow to the longest that were seen, and it gets the function by which the pipe was read.
    board::Profile::Window window;
    bool sawReadFunction = false;
    std::optional<SeenDownload> download;    ///< The last complete one.
    std::map<int, board::Frame> otherFrames; ///< The longest of each type.
    int firmwareFragments = 0;
    std::optional<int> settingsBlock;
    Footprint written, readAsHolding, readAsInput;

private:
    void noteRead(const Access& access, int address, const Words& words);
    void write(int address, uint16_t word);
    void takeFrame();
    void noteStep(DownloadStep step);

    std::map<int, uint16_t> m_pipe; ///< Written since the last ring, by word.
    SeenDownload m_running;
    bool m_awaitsStart = false;
};

} // namespace pb::take_over
