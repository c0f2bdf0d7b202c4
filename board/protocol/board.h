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

/// DEVICE_ID, which no two boards share.
using DeviceId = std::array<uint16_t, 6>;
QString idText(const DeviceId& id);

/// The gateway's address has led to another board than before. New gateways all have the same address.
class AnotherBoard : public Error {
public:
    AnotherBoard(const QString& peer, const DeviceId& meant, const DeviceId& found);
};

/// The board's DPRAM as seen through a gateway. All operations are blocking functions on it; they are cancelled and
/// report progress through the link's job. No write leaves before the device on this connection is identified.
///
/// It belongs to the first board that it meets. The first read of each connection includes DEVICE_ID, and while that is
/// another one, every read and write throws AnotherBoard.
class Board {
public:
    /// See DownloadStore for `downloadFolder`.
    Board(transport::RegisterLink& link, Profile profile, QString downloadFolder = {})
        : m_link(link), m_profile(std::move(profile)), m_window(m_profile.window),
          m_downloadFolder(std::move(downloadFolder)) {}

    const QString& downloadFolder() const { return m_downloadFolder; }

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

    /// A gateway may show a copy of the DPRAM that is a little old. Calls `showsIt` until it returns true (result true)
    /// or the copy must have caught up.
    bool awaitCopy(const std::function<bool()>& showsIt) const;

    /// Reads DEVICE_ID and FIRM_IDNUM. Throws an Error that names a mapping that fits, if this is not the board as
    /// mapped.
    Firmware identify();

    /// Empty until it has met a board.
    const std::optional<DeviceId>& id() const { return m_id; }

    /// For an ID that was read from it. Throws AnotherBoard.
    void requireOwnId(const DeviceId& found);
    /// Identifies once for each connection.
    void requireIdentified();
    /// Throws Error unless the working firmware runs and has passed its self-test.
    void requireWorking();

    /// What this client last saw in the pipes.
    struct PipeMemory {
        Words ownReply;                                ///< The head of the reply to its last command.
        std::array<Words, asyncPipeCount> asyncFrames; ///< Empty for a free pipe.
        std::vector<DiagnosisFrame> diagnosisInbox;    ///< Read, and not yet collected by a monitor.
        int longFrames = 0;                            ///< How many of its commands have reached reg::runWitness.
    };

    PipeMemory& pipeMemory() { return m_pipeMemory; }

    /// Not yet collected by a monitor.
    std::vector<Commanded>& commandLog() { return m_commandLog; }

    /// The user's project, for operations that only take time-outs from it. May be null.
    const std::shared_ptr<const Configuration>& project() const { return m_project; }

    void setProject(std::shared_ptr<const Configuration> project) { m_project = std::move(project); }

private:
    Words readThrough(const Profile::Window& window, Address address, int words);
    Words readOrRepeat(Address address, int words, bool isIdentity);
    /// Returns FIRM_IDNUM.
    uint16_t readIdentity();
    void greet();
    std::optional<Profile::Window> findFittingWindow();
    bool mayHaveBeenClosed() const;
    bool lowerReadLimit(int refusedWords);

    transport::RegisterLink& m_link;
    Profile m_profile;
    Profile::Window m_window;
    QString m_downloadFolder;
    std::optional<DeviceId> m_id;
    int m_greetedGeneration = -1, m_identifiedGeneration = -1; ///< Of the link, when the ID was tried and found.
    PipeMemory m_pipeMemory;
    std::vector<Commanded> m_commandLog;
    std::shared_ptr<const Configuration> m_project;
};

} // namespace pb::board
