// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/learn.h"

#include "board/protocol/board.h"
#include "outcome/brand.h"
#include "take_over/capture/traffic.h"
#include "take_over/learned_profile.h"
#include "take_over/learned_project.h"

#include <QFile>
#include <QFileInfo>

namespace pb::take_over {
namespace {

using Server = std::pair<Endpoint, int>; ///< With its unit.

/// A first look at a capture, which assumes no mapping.
class Survey {
public:
    explicit Survey(const gsd::Catalog& catalog) {
        for (const gsd::CatalogEntry& entry : catalog)
            if (entry.kind == gsd::CatalogEntry::Kind::Slave)
                m_models.try_emplace(entry.ident, entry.model);
    }

    void take(const Access& access) {
        constexpr size_t maxServers = 1000;
        ++(isWrite(access.function) ? m_writes : m_reads);
        m_writesWithoutData += int(isWrite(access.function) && access.words.empty());
        if (!isWrite(access.function) ||
            (m_starts.size() >= maxServers && !m_starts.contains({access.server, access.unit})))
            return;
        std::vector<bool>& starts = m_starts[{access.server, access.unit}];
        starts.resize(std::max<size_t>(starts.size(), access.first + 1));
        starts[access.first] = true;
        if (access.words.size() > gsd::standardPrmBytes / 2 && !m_models.empty())
            for (const Bytes& bytes : {board::unpackBytes(access.words), transport::wordsToWire(access.words)})
                findSetPrm(bytes);
    }

    /// Each mapping under which writes began both at the pipe and at the mailbox.
    std::multimap<Server, Replay> candidates() const {
        using Addressing = board::Profile::Addressing;
        constexpr size_t maxCandidates = 256;
        std::multimap<Server, Replay> list;
        for (const auto& [server, starts] : m_starts)
            for (const auto addressing : {Addressing::Word, Addressing::Byte}) {
                const int bytesPerRegister = addressing == Addressing::Word ? 2 : 1;
                const int pipe = int(board::reg::generalPipe) / bytesPerRegister;
                const int mailbox = int(board::reg::masterMailbox) / bytesPerRegister;
                for (int base = 0; base + mailbox < std::ssize(starts) && list.size() < maxCandidates; ++base)
                    if (starts[base + pipe] && starts[base + mailbox])
                        for (const bool swapBytes : {false, true})
                            list.emplace(server, Replay({base, addressing, swapBytes}));
            }
        return list;
    }

    Error failure(const QString& path, bool sawBoard, const CaptureFlaws& flaws) const {
        const bool lacksRequests = flaws.cutPackets == 0 && 2 * m_writesWithoutData > m_writes;
        QStringList text;
        if (lacksRequests)
            text << Tr::tr("%1 has the gateway's replies, but lacks the requests. Capture both directions.", path);
        else if (flaws.cutPackets > 0 || flaws.foreignPackets > 0)
            text << Tr::tr("No download can be read from %1.", path);
        else if (sawBoard)
            text << Tr::tr(
                "%1 shows a board, but no complete download. Capture from before the download until after it.", path);
        else
            text << Tr::tr("There is no board here: nothing in %1 fits a DingShi master board's download.", path);
        text << Tr::tr("It holds %1 Modbus reads and %2 writes.", m_reads, m_writes);
        text << flaws.sentences();
        QStringList devices;
        for (const int ident : m_idents)
            devices << m_models.at(ident) + u" ("_s + hexNumber(ident) + u')';
        if (!devices.isEmpty())
            text << Tr::tr("What looks like Set_Prm was written for: %1. If this is PB-ConfI's traffic, this message "
                           "helps to improve the program: please write to %2.",
                           devices.join(u", "), supportPlace());
        return Error(text.join(u' '));
    }

private:
    void findSetPrm(ByteView bytes) {
        constexpr uint8_t lockReqOnly = 0x80, lockAndReservedBits = 0xC7;
        for (; bytes.size() >= gsd::standardPrmBytes; bytes = bytes.subspan(1))
            if (const int ident = makeWord(bytes[project::IdentHighByte], bytes[project::IdentLowByte]);
                (bytes[project::StationStatusByte] & lockAndReservedBits) == lockReqOnly &&
                bytes[project::WdFact1Byte] != 0 && m_models.contains(ident))
                m_idents.insert(ident);
    }

    std::map<int, QString> m_models;
    std::map<Server, std::vector<bool>> m_starts; ///< By register: whether a write began there.
    std::set<int> m_idents;
    qint64 m_reads = 0, m_writes = 0, m_writesWithoutData = 0;
};

using Replays = std::multimap<Server, Replay>;

void replay(QIODevice& capture, const QString& path, Replays& replays, const Job& job) {
    const auto onAccess = [&](const Access& access) {
        for (auto [entry, end] = replays.equal_range({access.server, access.unit}); entry != end; ++entry)
            entry->second.take(access);
    };
    const auto onLoss = [&](const Loss& loss) {
        for (auto& [server, candidate] : replays)
            if (server.first == loss.server)
                candidate.take(loss);
    };
    readTraffic(capture, path, {onAccess, onLoss}, job);
    for (auto& entry : replays)
        entry.second.finish();
}

/// Why the replay's download may not be the last one. Usually empty.
QString obstacleIn(const Replay& replay, const CaptureFlaws& flaws) {
    if (!replay.obstacle.isEmpty() || !replay.download)
        return replay.obstacle;
    if (flaws.end == CaptureFile::End::Damaged)
        return Tr::tr("The damaged part of the file may hold a later download.");
    if (flaws.mayHideDownloadAfter(replay.download->end.number))
        return Tr::tr("Packets that cannot be read follow the download, and may hold a later one.");
    return missingFrames(*replay.download);
}

[[noreturn]] void refuse(const QString& path, const QString& obstacle, const CaptureFlaws& flaws, bool hasEarlier) {
    QStringList text{path + u": "_s + obstacle};
    text << flaws.sentences();
    if (flaws.cutPackets == 0)
        text << Tr::tr("Capture from before the download until after it. The relay loses no packets.");
    if (hasEarlier)
        throw LastDownloadIncomplete(text.join(u' '));
    throw Error(text.join(u' '));
}

} // namespace

Lesson learn(const QString& capturePath, const gsd::Catalog& catalog, const Job& job, WhichDownload which) {
    QFile file(capturePath);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot read %1: %2.", capturePath, file.errorString()));
    return learn(file, capturePath, catalog, job, which);
}

Lesson learn(QIODevice& capture, const QString& path, const gsd::Catalog& catalog, const Job& job,
             WhichDownload which) {
    Survey survey(catalog);
    const CaptureFlaws flaws =
        readTraffic(capture, path, {[&](const Access& access) { survey.take(access); }, [](const Loss&) {}}, job);
    Replays replays = survey.candidates();
    if (!replays.empty())
        replay(capture, path, replays, job);

    const bool sawBoard = std::ranges::any_of(replays, [](const auto& entry) { return entry.second.sawReadFunction; });
    std::erase_if(replays, [](const auto& entry) { return entry.second.lastFramePacket == 0; });
    if (replays.empty())
        throw survey.failure(path, sawBoard, flaws);
    const auto& [server, latest] =
        *std::ranges::max_element(replays, {}, [](const auto& entry) { return entry.second.lastFramePacket; });
    const QString obstacle = obstacleIn(latest, flaws);
    const bool hasWholeOne = latest.download && missingFrames(*latest.download).isEmpty();
    if (!obstacle.isEmpty() && !(hasWholeOne && which == WhichDownload::LastComplete))
        refuse(path, obstacle, flaws, hasWholeOne);

    const SeenDownload download = latest.download.value_or(SeenDownload());
    Lesson lesson{learnProject(download, catalog, job)};
    if (!obstacle.isEmpty())
        lesson.leaveOut(obstacle + u' ' +
                        Tr::tr("This project is the download at packet %1, so the board may run another one.",
                               download.begin.number));
    for (const QString& sentence : flaws.sentences())
        lesson.note(sentence);
    if (replays.size() > 1)
        lesson.note(Tr::tr("The capture shows downloads to several gateways. The last one is taken, which went to %1.",
                           server.first.host()));
    lesson.project.name = QFileInfo(path).completeBaseName().left(200);
    lesson.project.connection = {server.first.host(), std::max<int>(1, server.first.port), server.second};
    lesson.profile = learnProfile(latest, download, lesson);
    if (lesson.profile) {
        lesson.profile->name = lesson.project.name;
        lesson.profile->port = std::max<int>(1, server.first.port);
        lesson.profile->unit = server.second;
        carryProfile(lesson.project.connection, *lesson.profile);
    }
    return lesson;
}

Table observationTable(const board::Profile& profile) {
    Table table{Tr::tr("Gateway profile"), {Tr::tr("Element"), Tr::tr("Finding")}};
    for (const auto& [element, observed] : profile.confirmed)
        table.add({element, observed ? Tr::tr("observed") : Tr::tr("assumed")}, observed ? Tone::Good : Tone::Muted);
    return table;
}

} // namespace pb::take_over
