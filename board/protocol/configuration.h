// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/layout_mark.h"
#include "board/protocol/register_fields.h"
#include "board/protocol/registers.h"
#include "gsd/diagnosis.h"

namespace pb::board {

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
    QByteArray digest; ///< Of all that the slaves are sent.
    LayoutMark mark;   ///< As much of it as fits a register.

    /// Null if the project has no slave there.
    const PlacedSlave* slaveAt(int address) const;

    const project::Slave& sourceOf(const PlacedSlave& slave) const { return project.slaves[slave.index]; }

    std::vector<PlacedSignal> signalsOf(const PlacedSlave& slave) const;
    gsd::DiagnosisContext diagnosisContext(int address) const;
    /// Start, one frame for each slave, end. Empty while the project has errors.
    std::vector<Frame> frames() const;

    uint16_t class2Timeout10ms() const { return uint16_t((project.master.class2TimeoutMs + 9) / 10); }

    /// The command that starts the master with this configuration.
    ConfCtrl startCommand() const;
};

using ConfigurationPtr = std::shared_ptr<const Configuration>;

ConfigurationPtr configure(project::Project project, Profile profile = builtInProfile());

} // namespace pb::board
