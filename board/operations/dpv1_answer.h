// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"

namespace pb::board {

/// Picks the answer to one request out of the asynchronous pipes, which every client shares. It acknowledges that
/// answer and leaves those of others alone.
class AnswerWatch {
public:
    /// Before the request is sent. Notes what stands in the pipes, so that an old answer cannot pass for the new one.
    AnswerWatch(Board& board, const Dpv1Request& request);
    /// Empty if none comes in this time.
    std::optional<Dpv1Answer> await(Milliseconds limit);

private:
    bool namesOurRecord(const PipeContent& pipe) const;
    bool mayBeOurs(const PipeContent& pipe) const;
    std::optional<int> pipeInTheWay() const;
    void freeOldestDiagnosis();

    Board& m_board;
    const Dpv1Request& m_request;
    AsyncPipes m_pipes;
};

} // namespace pb::board
