// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

#include <map>

namespace pb::simulator {

/// The PROFIdrive parameters of a simulated drive, behind record 47.
class DriveUnit {
public:
    static constexpr int recordIndex = 47;

    explicit DriveUnit(int address);

    /// False if it is no parameter request.
    bool takeRequest(ByteView request);
    /// Empty if none is ready. The first read after a request always comes too early, and each answer is given once.
    std::optional<Bytes> takeAnswer();

private:
    struct Parameter {
        uint8_t format;
        std::vector<uint32_t> elements; ///< As they travel.
        double min = 0, max = 0;        ///< Equal for one that cannot be changed.
    };

    /// The part of the answer behind its header, and whether it tells of a failure.
    std::pair<Bytes, bool> serve(ByteView request);

    std::map<int, Parameter> m_parameters;
    std::optional<Bytes> m_answer;
    bool m_wasAskedEarly = false;
};

} // namespace pb::simulator
