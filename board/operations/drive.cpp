// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/drive.h"

#include <QRandomGenerator>
#include <atomic>

namespace pb::board {

namespace {

constexpr int parameterRecord = 47, lastUsualSlot = 2;
constexpr uint8_t invalidIndexCode = 0xB0, invalidSlotCode = 0xB2, stateConflictCode = 0xB5, busyCode = 0xC2;

/// Each program starts elsewhere, so that two clients seldom use the same.
uint8_t nextReference() {
    static std::atomic<unsigned> count = QRandomGenerator::global()->generate();
    return uint8_t(++count % 255 + 1);
}

bool isRefusedWith(const Dpv1Result& result, uint8_t code, uint8_t otherCode) {
    return !result.refusal.empty() && (result.refusal[1] == code || result.refusal[1] == otherCode);
}

Dpv1Request recordOf(const DriveRequest& request) {
    return {.address = request.address,
            .slot = request.slot.value_or(0),
            .index = parameterRecord,
            .dpv1Class = request.dpv1Class};
}

/// Settles the request's slot.
void sendDriveRequest(Board& board, DriveRequest& request, const Bytes& bytes) {
    Dpv1Request record = recordOf(request);
    record.operation = Dpv1Operation::Write;
    record.data = bytes;
    Dpv1Result result = transferDpv1(board, record);
    while (!request.slot && record.slot < lastUsualSlot && isRefusedWith(result, invalidIndexCode, invalidSlotCode)) {
        ++record.slot;
        result = transferDpv1(board, record);
    }
    if (!result.ok())
        throw Error(Tr::tr("Station %1 did not take the parameter request. %2", request.address, result.text()));
    request.slot = record.slot;
}

/// Empty if none comes in time: another client may have taken it, or put its own request in place of ours.
std::optional<DriveAnswer> awaitDriveAnswer(Board& board, const DriveRequest& request, const Bytes& sent) {
    std::optional<DriveAnswer> answer;
    board.job().waitUntil(Milliseconds(board.profile().dpv1AnswerTimeoutMs), [&] {
        const Dpv1Result result = transferDpv1(board, recordOf(request));
        if (!result.ok() && !isRefusedWith(result, stateConflictCode, busyCode))
            throw Error(result.text());
        answer = decodeDriveAnswer(sent, result.data);
        return answer.has_value();
    });
    return answer;
}

Error noDriveAnswer() {
    return Error(Tr::tr("The drive gave no answer to this request. Another client may be using its parameters."));
}

DriveAnswer readAndSettleSlot(Board& board, DriveRequest& request) {
    constexpr int attempts = 2;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const Bytes bytes = driveReadRequest(nextReference(), request);
        sendDriveRequest(board, request, bytes);
        if (const auto answer = awaitDriveAnswer(board, request, bytes))
            return *answer;
    }
    throw noDriveAnswer();
}

Bytes encodeElement(const DriveAnswer& present, const QString& value) {
    using enum project::SignalType;
    constexpr uint8_t firstUntypedFormat = 0x41;
    project::Signal type = present.elementType();
    // A bare byte or word does not say whether it has a sign.
    if (present.format >= firstUntypedFormat && value.trimmed().startsWith(u'-'))
        type.type = type.bytes() == 1 ? Int8 : type.bytes() == 2 ? Int16 : Int32;
    if (!type.isFloat())
        requireWholeNumber(type, value);
    Bytes element;
    for (const project::ByteEdit& edit : encodeSignalText(type, 0, value))
        element.push_back(edit.value);
    return element;
}

} // namespace

Fields fieldsOf(DriveRequest& request) {
    constexpr int mostElements = 234;
    return {integerField(u"slave"_s, Tr::tr("Address"), request.address, 0, project::deliveryAddress),
            integerField(u"parameter"_s, Tr::tr("Parameter number"), request.parameter, 0, 0xFFFF),
            integerField(u"subindex"_s, Tr::tr("Subindex"), request.subindex, 0, 0xFFFF),
            integerField(u"count"_s, Tr::tr("Elements to read"), request.count, 1, mostElements),
            integerField(u"object"_s, Tr::tr("Drive object"), request.object, 0, 255),
            autoField(u"slot"_s, Tr::tr("Slot"), request.slot, 0, 254),
            integerField(u"class"_s, Tr::tr("Class"), request.dpv1Class, 1, 2)};
}

DriveAnswer readDriveParameter(Board& board, DriveRequest request) {
    return readAndSettleSlot(board, request);
}

DriveAnswer changeDriveParameter(Board& board, DriveRequest request, const QString& value) {
    request.count = 1;
    DriveAnswer present = readAndSettleSlot(board, request);
    if (present.refusal)
        return present;
    const Bytes bytes = driveChangeRequest(nextReference(), request, present.format, encodeElement(present, value));
    try {
        sendDriveRequest(board, request, bytes);
        board.commandLog().push_back({Commanded::Kind::Write, request.address,
                                      Tr::tr("parameter %1[%2] = %3", request.parameter, request.subindex, value)});
        const std::optional<DriveAnswer> answer = awaitDriveAnswer(board, request, bytes);
        if (!answer)
            throw noDriveAnswer();
        return answer->refusal ? *answer : readAndSettleSlot(board, request);
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The parameter may have changed. Read it before you write again."));
    }
}

} // namespace pb::board
