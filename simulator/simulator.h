// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/board_model.h"

#include <future>
#include <mutex>
#include <thread>

class QTcpSocket;

namespace pb::simulator {

struct SimulatorOptions {
    Plant plant;
    board::Profile profile = board::builtInProfile();
    int port = 0; ///< 0 picks a free one.
    QString address = u"127.0.0.1"_s;
    QString stateFolder;
    Mood mood;
    uint16_t serial = 1; ///< The last word of DEVICE_ID.
    /// With any but the real one, the bus cycles that are due run before each request and each with().
    Timebase* timebase = &Timebase::real();
};

/// A gateway, board and plant behind a Modbus/TCP server for several clients, on a thread of its own.
class Simulator {
public:
    /// Throws Error if it cannot listen.
    explicit Simulator(SimulatorOptions options);

    int port() const { return m_port; }

    Timebase& timebase() const { return m_timebase; }

    /// Runs `action` on the board that answers now, while the server waits. Callable from any thread.
    template <class Action>
    auto with(const Action& action) {
        const std::scoped_lock lock(m_mutex);
        catchUp();
        return action(boardAt(m_answering));
    }

    /// The same on either board. The other one has its own DEVICE_ID, memory and plant. It is new when it is first
    /// named, here or by the command "board other", and takes the mood that the first one has then.
    template <class Action>
    auto withBoard(WhichBoard which, const Action& action) {
        const std::scoped_lock lock(m_mutex);
        catchUp();
        return action(boardAt(which));
    }

private:
    BoardModel& boardAt(WhichBoard which);
    void handAddressTo(WhichBoard which);
    void advanceBoards(Clock::time_point now);
    void catchUp();
    /// Changes with each restart of the answering board and each change of board. No connection outlives that.
    QString era();
    void answerRequests(QTcpSocket& socket);
    void serve(const std::stop_token& stop, const QString& address, int port, std::promise<int>& listening);

    std::mutex m_mutex;
    Timebase& m_timebase;
    Clock::time_point m_cycledAt;
    Plant m_sparePlant; ///< For the other board.
    uint16_t m_otherSerial;
    BoardModel m_board;
    std::optional<BoardModel> m_otherBoard;
    WhichBoard m_answering = WhichBoard::First;
    int m_changesOfBoard = 0;
    int m_port = 0;
    std::jthread m_thread; ///< Last, so that it stops first.
};

} // namespace pb::simulator
