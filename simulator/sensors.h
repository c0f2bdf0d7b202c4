// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channels.h"

namespace pb::simulator {

/// Makes up a slave's inputs. Where a module has outputs, its inputs echo them; the rest move as their channels
/// suggest.
class Sensors {
public:
    explicit Sensors(const project::Slave& hardware);

    Bytes inputs(ByteView outputs, double seconds) const;

private:
    struct Echo {
        int inputOffset, outputOffset, bytes;
    };

    struct Moving {
        project::Channel channel;
        int seed;
    };

    int m_inputBytes = 0;
    std::vector<Echo> m_echoes;
    std::vector<Moving> m_moving;
    std::vector<int> m_statusOffsets;
};

} // namespace pb::simulator
