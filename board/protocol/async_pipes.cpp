// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/async_pipes.h"

namespace pb::board {
namespace {

constexpr int diagnosisType = 1, answerType = 2;
constexpr size_t inboxLimit = 1024;

/// Most frames fit, and cost one request for as long as they stand in their pipe.
constexpr int firstLookWords = 40;

Address addressOfPipe(int pipe) {
    return wordsAfter(reg::asyncPipes, pipe * pipeWords);
}

int frameWords(const Words& head) {
    return std::min(int(frameHeadWords) + head[lengthWord], pipeWords);
}

/// The board may overwrite a diagnosis while it is read, so a frame counts only when two reads agree. One that never
/// settles is left for the next look.
Words readFrame(Board& board, int pipe, const Words& known) {
    Words last = board.read(addressOfPipe(pipe), std::clamp(board.readLimit(), int(frameHeadWords), firstLookWords));
    if (last[typeWord] == 0)
        return {};
    last.resize(std::min<size_t>(last.size(), frameWords(last)));
    const bool isKnown = known.size() >= last.size() && std::equal(last.begin(), last.end(), known.begin());
    if (isKnown)
        return known;
    for (int attempt = 0; attempt < 4; ++attempt) {
        Words words = board.read(addressOfPipe(pipe), frameWords(last));
        if (words[typeWord] == 0)
            return {};
        if (words == last && std::ssize(words) == frameWords(words))
            return words;
        last = std::move(words);
    }
    return known;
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

bool PipeContent::holdsAnswer() const {
    return !words.empty() && (words[typeWord] & ~frame::replyBit) == answerType;
}

AsyncPipes readAsyncPipes(Board& board) {
    Board::PipeMemory& memory = board.pipeMemory();
    AsyncPipes pipes;
    std::vector<DiagnosisFrame> diagnoses;
    for (int i = 0; i < asyncPipeCount; ++i) {
        memory.asyncFrames[i] = readFrame(board, i, memory.asyncFrames[i]);
        pipes[i] = {memory.asyncFrames[i], decodeAsyncFrame(memory.asyncFrames[i])};
        if (const auto* diagnosis = std::get_if<DiagnosisFrame>(&pipes[i].frame))
            diagnoses.push_back(*diagnosis);
    }
    std::ranges::stable_sort(diagnoses, {}, &DiagnosisFrame::time);
    auto& inbox = memory.diagnosisInbox;
    for (DiagnosisFrame& diagnosis : diagnoses)
        if (inbox.size() < inboxLimit && std::ranges::find(inbox, diagnosis) == inbox.end())
            inbox.push_back(std::move(diagnosis));
    return pipes;
}

void acknowledge(Board& board, int pipe) {
    constexpr size_t comparedWords = 8;
    const Words& standing = board.pipeMemory().asyncFrames[pipe];
    board.writeWord(addressOfPipe(pipe), 0);
    if (standing.empty())
        return;
    // An old copy would show the frame again. It would be acknowledged twice, which erases the next one, or it would
    // hide an equal answer to the next request.
    const WordView head = WordView(standing).first(std::min(standing.size(), comparedWords));
    const bool isAnswer = PipeContent{standing}.holdsAnswer();
    const Milliseconds patience = board.copyDelay() + Milliseconds(isAnswer ? board.profile().pipeTimeoutMs : 0);
    board.job().waitUntil(patience, [&] {
        return !std::ranges::equal(board.readPatiently(addressOfPipe(pipe), int(head.size())), head);
    });
}

void acknowledgeDiagnoses(Board& board, const AsyncPipes& pipes) {
    for (int i = 0; i < asyncPipeCount; ++i)
        if (!pipes[i].words.empty() && !pipes[i].holdsAnswer())
            acknowledge(board, i);
}

} // namespace pb::board
