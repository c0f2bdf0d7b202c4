// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/compile.h"
#include "project/project.h"

namespace pb::simulator {

/// A simulated PA device: a directory, a physical and a transducer block, and a function block for each module.
class PaUnit {
public:
    enum class Outcome { Done, NoSuchRecord, WrongLength, Denied, OutOfRange };

    explicit PaUnit(const project::Slave& hardware);

    /// `inputs` come with a moving value for each input block. Empty outputs are the safe state.
    void exchange(ByteView outputs, Bytes& inputs);
    /// Null if there is no such record.
    const Bytes* read(int slot, int index) const;
    Outcome write(int slot, int index, ByteView data);

private:
    enum class Function { AnalogIn, AnalogOut, DiscreteIn, DiscreteOut, Totaliser };
    enum class Access { Read, Write };

    struct Record {
        Bytes bytes;
        Access access = Access::Read;
    };

    struct Block {
        Function function;
        int slot;
        project::Span inputs, outputs;
    };

    void add(int slot, int index, Bytes bytes, Access access = Access::Write);
    void addHead(int slot, int start, const Bytes& sortAndClasses, const QString& tag);
    void addPhysicalBlock(const project::Slave& hardware);
    void addFunctionBlock(const Block& block);
    void addDirectory();
    Bytes& parameter(const Block& block, int relativeIndex);
    void serveInput(const Block& block, Bytes& inputs);
    void serveOutput(const Block& block, ByteView outputs, Bytes& inputs);

    std::vector<Block> m_blocks;
    std::map<std::pair<int, int>, Record> m_records;
};

} // namespace pb::simulator
