// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/learn.h"

#include "board/protocol/board.h"
#include "outcome/brand.h"
#include "take_over/capture_file.h"
#include "take_over/learned_profile.h"
#include "take_over/learned_project.h"

#include <QFileInfo>

#include <bitset>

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
        if (!isWrite(access.function) ||
            (m_starts.size() >= maxServers && !m_starts.contains({access.server, access.unit})))
            return;
        m_starts[{access.server, access.unit}].set(access.first);
        if (access.words.size() > gsd::standardPrmBytes / 2)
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
                    for (const bool swapBytes : {false, true})
                        if (starts[base + pipe] && starts[base + mailbox])
                            list.emplace(server, Replay({base, addressing, swapBytes}));
            }
        return list;
    }

    Error failure(const QString& path, bool sawBoard) const {
        QStringList text{
            sawBoard
                ? Tr::tr("%1 shows a board, but no complete download. Capture from before the download until after it.",
                         path)
                : Tr::tr("There is no board here: nothing in %1 fits a DingShi master board's download.", path),
            Tr::tr("It holds %1 Modbus reads and %2 writes.", m_reads, m_writes)};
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
    std::map<Server, std::bitset<0x10000>> m_starts;
    std::set<int> m_idents;
    qint64 m_reads = 0, m_writes = 0;
};

} // namespace

Lesson learn(const QString& capturePath, const gsd::Catalog& catalog, const Job& job) {
    Survey survey(catalog);
    const Problems damage = readCapture(
        capturePath, [&](const Access& access) { survey.take(access); }, job);
    std::multimap<Server, Replay> replays = survey.candidates();
    const auto follow = [&](const Access& access) {
        for (auto [replay, end] = replays.equal_range({access.server, access.unit}); replay != end; ++replay)
            replay->second.take(access);
    };
    if (!replays.empty())
        readCapture(capturePath, follow, job);
    const bool sawBoard = std::ranges::any_of(replays, [](const auto& entry) { return entry.second.sawReadFunction; });
    std::erase_if(replays, [](const auto& entry) { return !entry.second.download; });
    if (replays.empty())
        throw survey.failure(capturePath, sawBoard);

    const auto& [server, replay] = *replays.begin();
    const SeenDownload download = replay.download.value_or(SeenDownload());
    Lesson lesson{learnProject(download, catalog, job)};
    append(lesson.notes, damage);
    if (replays.size() > 1)
        lesson.note(
            Tr::tr("The capture shows downloads to several gateways. That to %1 is taken.", server.first.host()));
    lesson.project.name = QFileInfo(capturePath).completeBaseName().left(200);
    lesson.project.connection = {server.first.host(), std::max<int>(1, server.first.port), server.second};
    lesson.profile = learnProfile(replay, download, lesson);
    if (lesson.profile) {
        lesson.profile->name = lesson.project.name;
        lesson.profile->port = std::max<int>(1, server.first.port);
        lesson.profile->unit = server.second;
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
