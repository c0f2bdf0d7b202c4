// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/dpv1.h"

#include "board/operations/download_history.h"
#include "board/operations/dpv1_answer.h"
#include "board/operations/layout_check.h"
#include "board/protocol/pipe.h"
#include "board/protocol/status.h"
#include "project/device_parts.h"

namespace pb::board {
namespace {

constexpr uint8_t readFunction = 0x5E, writeFunction = 0x5F, errorBit = 0x80;

enum PduByte { PduFunction, PduSlot, PduIndex, PduLength, PduData };

QString errorCodeText(uint8_t code) {
    const std::map<int, QString> texts{{0xA0, Tr::tr("read error")},
                                       {0xA1, Tr::tr("write error")},
                                       {0xA2, Tr::tr("module failure")},
                                       {0xA8, Tr::tr("version conflict")},
                                       {0xA9, Tr::tr("feature not supported")},
                                       {0xB0, Tr::tr("invalid index")},
                                       {0xB1, Tr::tr("wrong write length")},
                                       {0xB2, Tr::tr("invalid slot")},
                                       {0xB3, Tr::tr("type conflict")},
                                       {0xB4, Tr::tr("invalid area")},
                                       {0xB5, Tr::tr("state conflict")},
                                       {0xB6, Tr::tr("access denied")},
                                       {0xB7, Tr::tr("invalid range")},
                                       {0xB8, Tr::tr("invalid parameter")},
                                       {0xB9, Tr::tr("invalid type")},
                                       {0xC0, Tr::tr("read constraint")},
                                       {0xC1, Tr::tr("write constraint")},
                                       {0xC2, Tr::tr("resource busy")},
                                       {0xC3, Tr::tr("resource unavailable")}};
    const auto found = texts.find(code);
    return found == texts.end() ? Tr::tr("see the device's manual") : found->second;
}

Frame dpv1Frame(const Dpv1Request& request, const Profile& profile) {
    const bool reads = request.operation == Dpv1Operation::Read;
    Frame result{uint16_t(request.dpv1Class == 1 ? frame::dpv1Class1 : profile.class2Frame),
                 {uint16_t(request.address), uint16_t(int(request.operation) << 2 | request.dpv1Class),
                  makeWord(request.slot, request.index), uint16_t(reads ? request.length : request.data.size())}};
    if (!reads)
        append(result.data, packBytes(request.data));
    return result;
}

/// How long the master itself waits for this slave; zero if nothing tells.
Milliseconds slaveTimeout(Board& board, const Dpv1Request& request) {
    const Status status = readStatus(board);
    if (request.dpv1Class == 2 && !status.master.hidesConfiguration())
        return 10ms * board.readWord(reg::class2Timeout);
    const auto remembered = DownloadStore(board).last(status.device.idText(), board.profile());
    Milliseconds longest = 0ms;
    for (const ConfigurationPtr& configuration : {board.project(), remembered ? remembered->configuration : nullptr}) {
        const PlacedSlave* slave = configuration ? configuration->slaveAt(request.address) : nullptr;
        if (configuration && request.dpv1Class == 2)
            longest = std::max(longest, 10ms * configuration->class2Timeout10ms());
        else if (slave)
            longest = std::max(longest, 10ms * configuration->sourceOf(*slave).device().class1Timeout10ms);
    }
    return longest;
}

Dpv1Answer awaitAnswer(Board& board, const Dpv1Request& request, AnswerWatch& watch) {
    Milliseconds waited(board.profile().dpv1AnswerTimeoutMs);
    std::optional<Dpv1Answer> answer = watch.await(waited);
    if (answer)
        return *answer;
    // The master's own verdict on a silent slave comes a little after its time-out.
    const Milliseconds margin = std::min(waited, 1000ms);
    if (const Milliseconds needed = slaveTimeout(board, request) + margin; needed > waited) {
        board.job().report(Tr::tr("Waiting for station %1, which may take %2 ms", request.address, needed.count()));
        answer = watch.await(needed - waited);
        waited = needed;
    }
    if (!answer)
        throw Error(Tr::tr("The board took the request, but delivered no answer within %1 ms.", waited.count()))
            .followedBy(Tr::tr("Another client may have taken it. For a slow device, name the project, so that its "
                               "GSD's time-out applies."));
    return *answer;
}

Dpv1Result sendAndAwait(Board& board, const Dpv1Request& request, bool& sent) {
    AnswerWatch watch(board, request);
    Pipe pipe(board);
    sent = true;
    try {
        pipe.run(dpv1Frame(request, board.profile()));
    } catch (const PipeFailure& failure) {
        if (failure.outcome() != PipeFailure::Outcome::Overwritten)
            throw;
        // If only the short reply was lost, the answer comes all the same.
        const auto answer = watch.await(Milliseconds(board.profile().dpv1AnswerTimeoutMs));
        if (!answer || !pduFitsRequest(request, answer->pdu))
            throw;
        return decodeDpv1Answer(request, *answer);
    }
    return decodeDpv1Answer(request, awaitAnswer(board, request, watch));
}

/// A refusal names neither slot nor index, so it may be another client's. A read can simply be asked again.
Dpv1Result readRecord(Board& board, const Dpv1Request& request) {
    constexpr int attempts = 4;
    std::optional<Bytes> earlierRefusal;
    for (int attempt = 1;; ++attempt) {
        try {
            bool sent = false;
            Dpv1Result result = sendAndAwait(board, request, sent);
            if (result.refusal.empty() || result.refusal == std::exchange(earlierRefusal, result.refusal) ||
                attempt == attempts)
                return result;
        } catch (const PipeFailure& failure) {
            if (failure.outcome() != PipeFailure::Outcome::Overwritten || attempt == attempts)
                throw;
        }
    }
}

} // namespace

QString Dpv1Result::text() const {
    const QStringList results{
        {},
        Tr::tr("The slave is there, but did not finish the service in time."),
        Tr::tr("The slave did not answer. It lacks DP-V1 in this class, or it is not on the bus."),
        Tr::tr("The slave's answer was malformed."),
        Tr::tr("The class 2 connection is closed. The slave may not support class 2."),
        Tr::tr("Class 1 needs the slave to be in data exchange."),
        Tr::tr("The master is not in Operate."),
        Tr::tr("This master is not the primary one.")};
    if (result != 0)
        return results.value(result, Tr::tr("The board reports the unknown result %1.", result));
    if (refusal.empty())
        return Tr::tr("Done.");
    return Tr::tr("The slave refused: %1 (error bytes %2).",
                  refusal[0] == 0x80 ? errorCodeText(refusal[1]) : Tr::tr("see the device's manual"),
                  spacedHex(refusal));
}

Fields fieldsOf(Dpv1Request& request) {
    return {integerField(u"slave"_s, Tr::tr("Address"), request.address, 0, project::deliveryAddress),
            integerField(u"slot"_s, Tr::tr("Slot"), request.slot, 0, 255),
            integerField(u"index"_s, Tr::tr("Index"), request.index, 0, 255),
            integerField(u"class"_s, Tr::tr("Class"), request.dpv1Class, 1, 2),
            integerField(u"length"_s, Tr::tr("Bytes to read"), request.length, 1, maxDpv1Bytes)};
}

bool isRefusalPdu(ByteView pdu) {
    return pdu.size() >= PduData &&
           (pdu[PduFunction] == (readFunction | errorBit) || pdu[PduFunction] == (writeFunction | errorBit));
}

bool pduFitsRequest(const Dpv1Request& request, ByteView pdu) {
    const uint8_t function = request.operation == Dpv1Operation::Write ? writeFunction : readFunction;
    return pdu.size() >= PduData && pdu[PduFunction] == function && pdu[PduSlot] == request.slot &&
           pdu[PduIndex] == request.index;
}

Dpv1Result decodeDpv1Answer(const Dpv1Request& request, const Dpv1Answer& answer) {
    if (answer.result != 0)
        return {answer.result};
    const Bytes& pdu = answer.pdu;
    if (isRefusalPdu(pdu))
        return {0, {pdu.begin() + 1, pdu.begin() + PduData}};
    const bool writes = request.operation == Dpv1Operation::Write;
    if (!pduFitsRequest(request, pdu) || (!writes && pdu[PduLength] > pdu.size() - PduData))
        throw Error(Tr::tr("The answer %1 does not fit the request. Another client may be using DP-V1.",
                           spacedHex(ByteView(pdu).first(std::min<size_t>(pdu.size(), 8)))));
    return {0, {}, writes ? Bytes() : Bytes(pdu.begin() + PduData, pdu.begin() + PduData + pdu[PduLength])};
}

Dpv1Result transferDpv1(Board& board, const Dpv1Request& request) {
    const bool writes = request.operation != Dpv1Operation::Read;
    if (writes && (request.data.empty() || request.data.size() > maxDpv1Bytes))
        throw Error(Tr::tr("DP-V1 writes 1 to %1 bytes, not %2.", maxDpv1Bytes, request.data.size()));
    const QString unchanged = Tr::tr("The record is unchanged.");
    const QString unknown = Tr::tr("The record may have been written. Read it before you write again.");
    bool sent = false;
    try {
        board.requireWorking();
        board.link().requireWritable();
        return writes ? sendAndAwait(board, request, sent) : readRecord(board, request);
    } catch (const PipeFailure& failure) {
        if (!writes)
            throw;
        throw failure.followedBy(failure.outcome() == PipeFailure::Outcome::NotRun ? unchanged : unknown);
    } catch (const Error& error) {
        if (!writes)
            throw;
        throw error.followedBy(sent ? unknown : unchanged);
    }
}

std::optional<project::Slave> knownSlave(Board& board, int address) {
    ConfigurationPtr configuration = board.project();
    if (!configuration) {
        const Status status = readStatus(board);
        const auto remembered = DownloadStore(board).last(status.device.idText(), board.profile());
        if (remembered && contradictions(status, *remembered->configuration).isEmpty())
            configuration = remembered->configuration;
    }
    const project::Slave* slave = configuration ? configuration->project.slaveAt(address) : nullptr;
    return slave ? std::optional(*slave) : std::nullopt;
}

int usualDpv1Class(const project::Slave* slave) {
    return slave ? dpv1ClassOf(*slave).value_or(1) : 1;
}

} // namespace pb::board
