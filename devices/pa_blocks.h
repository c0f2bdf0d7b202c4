// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/pa_value.h"

namespace pb::devices {

// A PA device keeps its parameters in blocks, which a directory lists. Each parameter is a DP-V1 record.

enum class BlockKind {
    Physical,
    Transducer,
    AnalogInput,
    AnalogOutput,
    DiscreteInput,
    DiscreteOutput,
    Totaliser,
    Other
};

/// Its key is for scripts, as in "ai".
Choice blockKindWords(BlockKind kind);

struct RecordPlace {
    int slot = 0, index = 0;

    /// Indexes end at 254, and go on in the next slot.
    RecordPlace plus(int relativeIndex) const;
    bool operator==(const RecordPlace&) const = default;
};

struct PaBlock {
    RecordPlace place;
    int parameterCount = 0;
    BlockKind kind = BlockKind::Other;
    int ordinal = 1; ///< Among those of its kind.

    /// "AI1".
    QString key() const;
};

constexpr RecordPlace directoryHeader{1, 0};

/// How many bytes of entries follow the header, in the records behind it. Throws Error if it is no such header.
size_t directoryBytes(ByteView header);
/// Their kinds are not yet known. Throws Error if the entries contradict each other.
std::vector<PaBlock> decodeDirectory(ByteView header, ByteView entries);
BlockKind kindOfBlockObject(ByteView object);

struct PaParameter {
    enum class Use {
        Reading, ///< Only read.
        Setting, ///< Part of a restore.
        Command  ///< May be changed, but a restore leaves it alone.
    };
    int relativeIndex = 0;
    QString name; ///< The profile's.
    QString label;
    PaType type = PaType::Hex;
    Use use = Use::Reading;
};

/// FACTORY_RESET is none of them, so nothing here can write it.
std::vector<PaParameter> parametersOf(BlockKind kind);

} // namespace pb::devices
