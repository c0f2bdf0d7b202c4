// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"
#include "simulator/devices/parameter_store.h"

namespace pb::simulator {

/// A simulated drive: an axis for each module in the cyclic data, and its parameters behind record 47 and PKW.
class DriveUnit {
public:
    static constexpr int recordIndex = 47;

    /// A plant's project can give a drive its dialect. Otherwise it has the one that its maker delivers.
    explicit DriveUnit(const project::Slave& hardware);

    /// Some adapters take their dialect from these.
    void takeUserParameters(ByteView user);
    /// `inputs` come as echoes of the outputs. Empty outputs are the safe state.
    void exchange(ByteView outputs, Bytes& inputs, double seconds);
    void loseBus();
    void trip(int code);
    void cyclePower();

    /// The first one.
    const Motor& motor() const { return m_axes.front().motor; }

    /// False if it is no parameter request that it takes.
    bool takeRequest(ByteView request);
    /// Empty if none is ready. The first read after a request always comes too early, and each answer is given once.
    std::optional<Bytes> takeAnswer();

    bool takesOneParameterOnly = false;
    int busyRequests = 0; ///< So many further requests are refused as busy.

private:
    struct Axis {
        Motor motor;
        int wordsIn = 0, wordsOut = 0; ///< Where the status and the control word lie.
        int processBytes = 0;
    };

    static void runAxis(Axis& axis, ByteView outputs, Bytes& inputs, double seconds);
    void servePkw(ByteView outputs, Bytes& inputs);
    Bytes answerRead(ByteView address) const;
    Bytes answerChange(ByteView address, ByteView value);
    Bytes answerPkw(ByteView request);

    int m_ident;
    std::vector<Axis> m_axes; ///< Never empty.
    ParameterStore m_store;
    bool m_hasPkw = false;
    Bytes m_pkwRequest, m_pkwResponse = Bytes(8);
    int m_pkwCyclesLeft = 0;
    std::optional<Bytes> m_answer;
    bool m_wasAskedEarly = false;
};

} // namespace pb::simulator
