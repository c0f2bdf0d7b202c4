// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/devices/motor.h"

#include <QString>

#include <map>
#include <optional>

namespace pb::simulator {

/// A simulated drive's parameters, whichever way they are asked for. Failures are PROFIdrive's error numbers.
class ParameterStore {
public:
    enum Format : uint8_t { Signed16 = 3, Unsigned8 = 5, Unsigned16, Unsigned32, Real, String, Normalised = 113 };

    enum Failure : uint8_t {
        NoSuchParameter,
        Unchangeable,
        OutOfLimits,
        BadSubindex,
        NoArray,
        WrongType,
        TooLong = 0x15,
        BadAddress,
        WrongCount = 0x18,
        NoSuchObject,
        NotWhileEnabled = 0x6B
    };

    struct Parameter {
        const char* name;
        Format format;
        std::vector<uint32_t> elements; ///< As they travel.
        double min = 0, max = 0;        ///< Equal for one that cannot be changed.

        int width() const {
            return format == Real || format == Unsigned32 ? 4 : format == Unsigned8 || format == String ? 1 : 2;
        }

        /// A limit as it travels.
        uint32_t encoded(double number) const;
    };

    ParameterStore(int address, int ident, DriveDialect dialect);

    /// Null if there is none.
    const Parameter* find(int number) const;
    std::optional<Failure> checkElements(int number, size_t first, size_t count) const;
    std::optional<Failure> change(int number, size_t first, const std::vector<uint32_t>& elements, bool isMotorEnabled);

    void noteFault(int code);
    void noteAcknowledgement();

    /// What was not saved is lost.
    void cyclePower() { m_parameters = m_saved; }

private:
    std::map<int, Parameter> m_parameters, m_saved, m_factory;
};

} // namespace pb::simulator
