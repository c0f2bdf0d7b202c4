// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/dpv1_answer.h"

namespace pb::board {

AnswerWatch::AnswerWatch(Board& board, const Dpv1Request& request) : m_board(board), m_request(request) {
    // An answer that nobody collects in this time was left behind by a client that gave up.
    const Milliseconds abandonedAfter = std::min(2000ms, Milliseconds(board.profile().dpv1AnswerTimeoutMs));
    board.job().waitUntil(abandonedAfter, [&] {
        m_pipes = readAsyncPipes(board);
        return !pipeInTheWay();
    });
    while (const std::optional<int> pipe = pipeInTheWay()) {
        acknowledge(board, *pipe);
        m_pipes[*pipe] = {};
    }
}

bool AnswerWatch::namesOurRecord(const PipeContent& pipe) const {
    const auto* answer = std::get_if<Dpv1Answer>(&pipe.frame);
    return answer && answer->address == m_request.address && answer->dpv1Class == m_request.dpv1Class &&
           answer->result == 0 && pduFitsRequest(m_request, answer->pdu);
}

/// Failures and refusals name neither slot nor index.
bool AnswerWatch::mayBeOurs(const PipeContent& pipe) const {
    const auto* answer = std::get_if<Dpv1Answer>(&pipe.frame);
    return answer && answer->address == m_request.address && answer->dpv1Class == m_request.dpv1Class &&
           (answer->result != 0 || isRefusalPdu(answer->pdu) || pduFitsRequest(m_request, answer->pdu));
}

/// One that could not be told from our answer, or any if answers fill all pipes.
std::optional<int> AnswerWatch::pipeInTheWay() const {
    for (int i = 0; i < asyncPipeCount; ++i)
        if (namesOurRecord(m_pipes[i]))
            return i;
    return std::ranges::all_of(m_pipes, &PipeContent::holdsAnswer) ? std::optional(0) : std::nullopt;
}

void AnswerWatch::freeOldestDiagnosis() {
    const auto timeOf = [](const PipeContent& pipe) {
        const auto* diagnosis = std::get_if<DiagnosisFrame>(&pipe.frame);
        return std::pair(pipe.holdsAnswer(), diagnosis ? diagnosis->time : BoardTime());
    };
    const auto* oldest = std::ranges::min_element(m_pipes, {}, timeOf);
    if (!oldest->holdsAnswer())
        acknowledge(m_board, int(oldest - m_pipes.data()));
}

std::optional<Dpv1Answer> AnswerWatch::await(Milliseconds limit) {
    // A board may hold its answer back until a pipe is free. Only then is a diagnosis taken from the other clients.
    const auto patientUntil = m_board.job().now() + std::min(limit / 2, 400ms);
    std::optional<Dpv1Answer> found;
    const auto look = [&] {
        const AsyncPipes before = std::exchange(m_pipes, readAsyncPipes(m_board));
        for (int i = 0; i < asyncPipeCount; ++i) {
            if (m_pipes[i].words == before[i].words || !mayBeOurs(m_pipes[i]))
                continue;
            found = std::get<Dpv1Answer>(m_pipes[i].frame);
            acknowledge(m_board, i);
            return true;
        }
        return false;
    };
    m_board.job().waitUntil(limit, [&] {
        if (look())
            return true;
        const bool allTaken = std::ranges::none_of(m_pipes, [](const PipeContent& pipe) { return pipe.words.empty(); });
        if (!allTaken || m_board.job().now() < patientUntil)
            return false;
        freeOldestDiagnosis();
        return look();
    });
    return found;
}

} // namespace pb::board
