// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"

#include <map>

namespace pb::gsd {

/// Names a parameter within its block in a way that survives saving: its byte offset and ExtUserPrmData number.
struct ParameterKey {
    int offset = 0;
    int id = 0;
    auto operator<=>(const ParameterKey&) const = default;
};

struct MaskedByte {
    uint8_t mask = 0, value = 0;
    bool operator==(const MaskedByte&) const = default;
};

/// Bits that stay as another master sent them, though we would choose otherwise. By byte offset.
using KeptBits = std::map<int, MaskedByte>;

/// Offsets beyond `bytes` are passed over.
void overlay(const KeptBits& kept, Bytes& bytes);

/// What the user changed in one block.
struct ParameterValues {
    std::map<ParameterKey, qint64> chosen; ///< Only values that differ from the default.
    std::optional<Bytes> raw;              ///< Replaces a block that has no definitions.
    KeptBits kept;                         ///< Laid over all else. Setting a parameter frees its bits.
    Bytes surplus;                         ///< Follow the block. See Device::oldFormPrm.
    bool operator==(const ParameterValues&) const = default;
};

/// One parameter of a block, resolved. It points into its Device.
struct Parameter {
    ParameterKey key;
    const ParameterDefinition* definition = nullptr;
    std::span<const ValueText> texts;
    bool isSafety = false;

    /// The slot number and F_Par_CRC are filled in by us.
    bool isComputed() const;

    bool isEditable() const { return definition->changeable && !isComputed(); }

    bool accepts(qint64 value) const;
    qint64 valueIn(const ParameterValues& values) const;
    /// The value as the encoded block holds it.
    qint64 valueIn(ByteView block) const;
    QString textOf(qint64 value) const;
    /// Reads one of the value texts or a number. Throws Error if the GSD does not allow it.
    qint64 parse(const QString& text) const;
    /// Throws Error if the GSD does not allow the change.
    void set(ParameterValues& values, qint64 value) const;
};

std::vector<Parameter> parametersOf(const Device& device, const ParameterBlock& block);
/// Finds a parameter by its name or as "#N", counted from 1. Throws Error if none or several match.
Parameter findParameter(const Device& device, const ParameterBlock& block, const QString& name);

/// The block's bytes. Without `slotNumber`, a [SlotNumber] parameter keeps its default.
Bytes encodeBlock(const Device& device, const ParameterBlock& block, const ParameterValues& values = {},
                  std::optional<int> slotNumber = {});

/// F_Par_CRC of a PROFIsafe block of at least 14 bytes, from its length byte to its CRC.
uint16_t safetyCrc(ByteView block);

/// For each byte of the block, the bits that no parameter defines.
Bytes constantBits(const Device& device, const ParameterBlock& block);

} // namespace pb::gsd
