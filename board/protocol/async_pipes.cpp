// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/async_pipes.h"

namespace pb::board {
namespace {

constexpr int diagnosisType = 1, answerType = 2;
constexpr size_t inboxLimit = 1024;

/// The board may overwrite a diagnosis while it is read, so a frame counts only when two reads agree.
std::optional<Words> readSettled(Board& board, Address pipe, int length) {
    Words last;
    for (int attempt = 0; attempt < 4; ++attempt) {
        Words words = board.read(pipe, std::min(2 + length, pipeWords));
        if (words == last && words[1] == length)
            return words;
        length = words[1];
        last = std::move(words);
    }
    return std::nullopt;
}

AsyncFrame decodeDiagnosisFrame(WordView data) {
    enum Word { DiagStatWord = 4, DiagLenAddr, DiagAckData };

    if (data.size() < DiagAckData)
        return {};
    const size_t length = highByte(data[DiagLenAddr]);
    DiagnosisFrame diagnosis{lowByte(data[DiagLenAddr]), BoardTime::fromWords(data),
                             DiagStat::fromWord(data[DiagStatWord]), unpackBytes(data.subspan(DiagAckData))};
    if (length > diagnosis.data.size() || diagnosis.address >= stationCount)
        return {};
    diagnosis.data.resize(length);
    return diagnosis;
}

AsyncFrame decodeAnswerFrame(WordView data) {
    enum Word { AddressAndClass, ReqResult, Pdu };

    if (data.size() < Pdu)
        return {};
    return Dpv1Answer{highByte(data[AddressAndClass]), lowByte(data[AddressAndClass]), data[ReqResult],
                      unpackBytes(data.subspan(Pdu))};
}

} // namespace

AsyncFrame decodeAsyncFrame(WordView words) {
    if (words.size() < frameHeadWords || words[lengthWord] > words.size() - frameHeadWords)
        return {};
    const int type = words[typeWord] & ~frame::replyBit; // The manual's prose sets bit 15 and its tables do not.
    const WordView data = words.subspan(frameHeadWords, words[lengthWord]);
    return type == diagnosisType ? decodeDiagnosisFrame(data)
           : type == answerType  ? decodeAnswerFrame(data)
                                 : AsyncFrame();
}

std::vector<Dpv1Answer> readAsyncPipes(Board& board, Collect collect) {
    std::vector<Dpv1Answer> answers;
    std::vector<DiagnosisFrame> diagnoses;
    int occupied = 0;
    for (int i = 0; i < asyncPipeCount; ++i) {
        const Address pipe = wordsAfter(reg::asyncPipes, i * pipeWords);
        const Words head = board.read(pipe, 2);
        if (head[0] == 0)
            continue;
        const auto words = readSettled(board, pipe, head[1]);
        if (!words || (*words)[0] == 0)
            continue;
        AsyncFrame decoded = decodeAsyncFrame(*words);
        auto* answer = std::get_if<Dpv1Answer>(&decoded);
        if (answer)
            answers.push_back(std::move(*answer));
        else
            ++occupied;
        if (auto* diagnosis = std::get_if<DiagnosisFrame>(&decoded))
            diagnoses.push_back(std::move(*diagnosis));
        if (collect == Collect::Diagnoses ? !answer
                                          : collect == Collect::Answers && (answer || occupied == asyncPipeCount))
            board.writeWord(pipe, 0);
        if (collect == Collect::Answers && decoded.index() == 0 && ((*words)[0] & ~frame::replyBit) == 2) {
            board.writeWord(pipe, 0);
            throw Error(Tr::tr("The board's reply has an impossible length of %1 words.", int((*words)[1])));
        }
    }
    std::ranges::stable_sort(diagnoses, {}, &DiagnosisFrame::time);
    auto& inbox = board.diagnosisInbox();
    for (DiagnosisFrame& diagnosis : diagnoses)
        if (inbox.size() < inboxLimit && std::ranges::find(inbox, diagnosis) == inbox.end())
            inbox.push_back(std::move(diagnosis));
    return answers;
}

} // namespace pb::board
