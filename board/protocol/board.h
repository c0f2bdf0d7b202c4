// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/commanded.h"
#include "board/protocol/frames.h"
#include "board/protocol/register_fields.h"
#include "board/protocol/registers.h"
#include "transport/tcp_link.h"

namespace pb::board {

struct Configuration;

/// A slave's diagnosis as an asynchronous pipe delivered it.
struct DiagnosisFrame {
    int address = 0;
    BoardTime time;
    DiagStat flags;
    Bytes data;
    bool operator==(const DiagnosisFrame&) const = default;
};

/// The factory address of a PBM-ETH-3.0. It is offered to the user and never dialled unasked.
QString factoryHost();
transport::TcpSettings tcpSettings(const project::Connection& connection, const Profile& profile);

/// Where a gateway shows a word of the DPRAM.
struct RegisterPlace {
    int number = 0;
    Profile::ReadFunction readFunction = Profile::ReadFunction::Holding;
    int addressesPerRegister = 1;
};

RegisterPlace registerOf(const Profile& profile, Address address);
/// The other way round, for a request.
Address addressOf(const Profile& profile, transport::Function function, int number);
std::optional<Firmware> knownFirmware(uint16_t id);

/// The board's DPRAM as seen through a gateway. All operations are blocking functions on it; they are cancelled and
/// report progress through the link's job. No write leaves before the device on this connection is identified.
class Board {
public:
    Board(transport::RegisterLink& link, Profile profile)
        : m_link(link), m_profile(std::move(profile)), m_window(m_profile.window) {}

    transport::RegisterLink& link() { return m_link; }

    const Profile& profile() const { return m_profile; }

    const Job& job() const { return m_link.job(); }

    /// The most words in one read request: the profile's, or fewer once the gateway has refused that many.
    int readLimit() const { return m_window.maxRead; }

    /// Finds by trying how many words, up to the window's own limit, the gateway reads at once.
    int measureReadLimit(Profile::Window window);

    /// Connects if need be. Reads again if the gateway had closed an idle connection, or takes only shorter requests.
    Words read(Address address, int words);

    uint16_t readWord(Address address) { return read(address, 1)[0]; }

    /// Reads, and after a failure reconnects and reads again. For finding out what became of a write.
    Words readPatiently(Address address, int words);
    /// Sent at most once: after a failure the caller cannot tell whether it arrived.
    void write(Address address, WordView words);

    void writeWord(Address address, uint16_t word) { write(address, std::array{word}); }

    /// Reads FIRM_IDNUM. Throws an Error that names a mapping that fits, if this is not the board as mapped.
    Firmware identify();
    /// Identifies once for each connection.
    void requireIdentified();
    /// Throws Error unless the working firmware runs and has passed its self-test.
    void requireWorking();

    /// What this client last saw in the pipes.
    struct PipeMemory {
        Words ownReply;                                ///< The head of the reply to its last command.
        std::array<Words, asyncPipeCount> asyncFrames; ///< Empty for a free pipe.
        std::vector<DiagnosisFrame> diagnosisInbox;    ///< Read, and not yet collected by a monitor.
    };

    PipeMemory& pipeMemory() { return m_pipeMemory; }

    /// Not yet collected by a monitor.
    std::vector<Commanded>& commandLog() { return m_commandLog; }

    /// The user's project, for operations that only take time-outs from it. May be null.
    const std::shared_ptr<const Configuration>& project() const { return m_project; }

    void setProject(std::shared_ptr<const Configuration> project) { m_project = std::move(project); }

private:
    Words readThrough(const Profile::Window& window, Address address, int words);
    std::optional<Profile::Window> findFittingWindow();
    bool mayHaveBeenClosed() const;
    bool lowerReadLimit(int refusedWords);

    transport::RegisterLink& m_link;
    Profile m_profile;
    Profile::Window m_window;
    int m_identifiedGeneration = -1;
    PipeMemory m_pipeMemory;
    std::vector<Commanded> m_commandLog;
    std::shared_ptr<const Configuration> m_project;
};

} // namespace pb::board
