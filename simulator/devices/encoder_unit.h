// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::simulator {

/// An encoder of class 2, whose shaft stands still. For as long as the top bit of its outputs is set, the others are
/// its position.
class EncoderUnit {
public:
    static bool fits(const project::Slave& hardware) {
        const auto isClass2 = [](const gsd::Module& module) {
            return module.inputBytes == module.outputBytes && module.name.contains(u"Class 2");
        };
        return hardware.device().family == gsd::encoderFamily && hardware.slots.size() == 1 &&
               isClass2(hardware.moduleAt(0));
    }

    void exchange(ByteView outputs, Bytes& inputs) {
        constexpr uint8_t trigger = 0x80;
        if (m_position.empty()) {
            m_position.resize(inputs.size());
            m_position.back() = 100;
        }
        if (!outputs.empty() && (outputs[0] & trigger) != 0) {
            m_position.assign(outputs.begin(), outputs.end());
            m_position[0] &= uint8_t(~trigger);
        }
        inputs = m_position;
    }

private:
    Bytes m_position;
};

} // namespace pb::simulator
