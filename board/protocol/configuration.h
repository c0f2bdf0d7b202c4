// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/layout_mark.h"
#include "board/protocol/registers.h"
#include "gsd/diagnosis.h"

namespace pb::board {

/// The registers that a download writes and that can be read back.
struct MasterRegisters {
    std::array<uint16_t, 9> bus{};    ///< From TSA_HSA to MASTER_AUTOMOD.
    std::array<uint16_t, 9> slaves{}; ///< SYNFRZGRP_CONF and the configured addresses.

    int masterAddress() const { return highByte(bus[0]); }

    std::optional<gsd::Rate> rate() const;

    bool autoRun() const { return bitSet(bus[8], 1); }

    bool autoStop() const { return bitSet(bus[8], 0); }

    bool isConfigured(int address) const { return bitSet(slaves[1 + address / 16], address % 16); }

    /// Names and values in words.
    std::vector<std::pair<QString, QString>> describe() const;
    bool operator==(const MasterRegisters&) const = default;
};

/// A slave with its place in the process image. Offsets are bytes from the start of the input or output area.
struct PlacedSlave : project::CompiledSlave {
    int inputOffset = 0;
    int outputOffset = 0;

    int offset(project::Direction direction) const {
        return direction == project::Direction::Input ? inputOffset : outputOffset;
    }
};

/// A signal with its byte offset in its slave's data.
struct PlacedSignal {
    project::Signal signal;
    int position = 0; ///< Of its module.
    int index = 0;    ///< In that slot's list.
    int offset = 0;
};

/// A project compiled for one gateway profile. Immutable, so threads can share it.
struct Configuration {
    project::Project project;
    Profile profile;
    project::BusTiming bus;
    std::vector<PlacedSlave> slaves; ///< By ascending address.
    Problems problems;
    MasterRegisters registers;
    int inputImageBytes = 0;
    int outputImageBytes = 0;
    LayoutMark mark;

    /// Null if the project has no slave there.
    const PlacedSlave* slaveAt(int address) const;

    const project::Slave& sourceOf(const PlacedSlave& slave) const { return project.slaves[slave.index]; }

    std::vector<PlacedSignal> signalsOf(const PlacedSlave& slave) const;
    gsd::DiagnosisContext diagnosisContext(int address) const;
    /// Start, one frame for each slave, end. Empty while the project has errors.
    std::vector<Frame> frames() const;

    uint16_t class2Timeout10ms() const { return uint16_t((project.master.class2TimeoutMs + 9) / 10); }

    /// The MASTER_CONFCTRL bits for the project's redundancy mode.
    uint16_t redundancyBits() const;
};

using ConfigurationPtr = std::shared_ptr<const Configuration>;

ConfigurationPtr configure(project::Project project, Profile profile = builtInProfile());
/// Where the board's registers differ from the project's, one sentence each.
QStringList describeMismatch(const MasterRegisters& board, const MasterRegisters& project);

} // namespace pb::board
