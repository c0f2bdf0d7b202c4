// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/dpv1.h"

#include "board/protocol/pipe.h"

namespace pb::board {
namespace {

constexpr uint8_t readFunction = 0x5E, writeFunction = 0x5F;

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

Dpv1Answer awaitAnswer(Board& board, const Dpv1Request& request) {
    std::optional<Dpv1Answer> found;
    board.job().waitUntil(Milliseconds(board.profile().dpv1AnswerTimeoutMs), [&] {
        for (Dpv1Answer& answer : readAsyncPipes(board, Collect::Answers))
            if (answer.address == request.address && answer.dpv1Class == request.dpv1Class)
                found = std::move(answer);
        return found.has_value();
    });
    if (!found)
        throw Error(Tr::tr("The board took the request, but delivered no answer within %1 ms.",
                           board.profile().dpv1AnswerTimeoutMs));
    return *found;
}

} // namespace

QString Dpv1Result::text() const {
    const QStringList results{{},
                              Tr::tr("The slave is there, but did not finish the service in time."),
                              Tr::tr("The slave did not answer. It may be absent, or lack DP-V1."),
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

Dpv1Result decodeDpv1Answer(const Dpv1Request& request, const Dpv1Answer& answer) {
    if (answer.result != 0)
        return {answer.result};
    const Bytes& pdu = answer.pdu;
    if (pdu.size() >= 4 && (pdu[0] == (readFunction | 0x80) || pdu[0] == (writeFunction | 0x80)))
        return {0, {pdu.begin() + 1, pdu.begin() + 4}};
    const bool writes = request.operation == Dpv1Operation::Write;
    if (pdu.size() < 4 || pdu[0] != (writes ? writeFunction : readFunction) || pdu[1] != request.slot ||
        pdu[2] != request.index || (!writes && pdu[3] > pdu.size() - 4))
        throw Error(Tr::tr("The answer %1 does not fit the request. Another client may be using DP-V1.",
                           spacedHex(ByteView(pdu).first(std::min<size_t>(pdu.size(), 8)))));
    return {0, {}, writes ? Bytes() : Bytes(pdu.begin() + 4, pdu.begin() + 4 + pdu[3])};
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
        Pipe pipe(board);
        readAsyncPipes(board, Collect::Answers); // An old answer must not pass for this one.
        sent = true;
        pipe.run(dpv1Frame(request, board.profile()));
        return decodeDpv1Answer(request, awaitAnswer(board, request));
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

} // namespace pb::board
