// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/timing.h"

namespace pb::project {

/// What the master can hold. The values come from the gateway profile.
struct MasterLimits {
    int slaves = 0;
    int modulesPerSlave = 0;
    int ioBytesPerSlave = 0;
    int inputBytes = 0, outputBytes = 0, configurationBytes = 0, diagnosisBytes = 0;
    gsd::Rate highestRate = gsd::Rate::M6;
};

/// A stretch of a slave's inputs or outputs.
struct Span {
    int offset = 0;
    int bytes = 0;
};

struct CompiledModule {
    Span inputs;
    Span outputs;

    const Span& span(Direction direction) const { return direction == Direction::Input ? inputs : outputs; }
};

/// How much of one limit a slave uses.
struct Usage {
    enum class Of { Modules, Inputs, Outputs, Data, Parameters, Configuration };

    Of what = Of::Modules;
    int used = 0;
    int limit = 0;
    bool limitIsGsds = false;

    QString name() const;
};

struct CompiledSlave {
    int index = 0; ///< In the project.
    int address = 0;
    Bytes setPrm;
    Bytes chkCfg;
    int inputBytes = 0;
    int outputBytes = 0;
    int maxDiagBytes = 0;
    bool dpv1 = false;
    bool failSafe = false;
    int watchdogMs = 0; ///< As the factors give it; 0 when off.
    ImportedFrame frame;
    std::vector<CompiledModule> modules;
    std::vector<Usage> usage;

    int bytes(Direction direction) const { return direction == Direction::Input ? inputBytes : outputBytes; }
};

/// A project as plain PROFIBUS bytes. With an error among the problems, nothing here may be sent.
struct Compiled {
    BusTiming bus;
    std::vector<CompiledSlave> slaves; ///< By ascending address.
    Problems problems;
};

/// One slave's bytes, unchecked.
CompiledSlave compileSlave(const Slave& slave, const BusTiming& bus, const MasterLimits& limits = {});
Compiled compile(const Project& project, const MasterLimits& limits);

} // namespace pb::project
