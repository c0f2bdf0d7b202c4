// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"

#include <string_view>

namespace pb::gsd {

/// How the parser treats a keyword.
enum class Statement {
    Unused, ///< Standard, but without effect on what we send or show.
    Text,
    Flag,
    Number,
    RateSupported,
    MaxTsdr,
    AlarmSupported,
    AlarmRequired,
    Family,
    OldPrm,
    OldPrmLength,
    PrmConstant,
    PrmReference,
    PrmLength,
    SecondPrmString,
    TextList,
    ValueText,
    Definition,
    BitType,
    IntegerType,
    TextReference,
    Changeable,
    Visible,
    EndDefinition,
    Module,
    EndModule,
    Preset,
    Info,
    Slot,
    AreaBegin,
    AreaName,
    AreaDirection,
    AreaLength,
    AreaType,
    DiagType,
    EndDiagType,
    DiagBit,
    DiagBitHelp,
    DiagArea,
    DiagValue,
    DiagValueHelp,
    Channel,
    ChannelHelp
};

struct Keyword {
    Statement statement = Statement::Unused;
    /// A rate or alarm index; 1 for the PROFIsafe form; the bit value meant; or a type's bits, negative if signed.
    int variant = 0;
    QString Device::*text = nullptr;
    bool Device::*flag = nullptr;
    int Device::*number = nullptr;
    bool cosmetic = false; ///< A malformed line cannot change Set_Prm or Chk_Cfg.
};

/// Null for a keyword that the GSD standard does not have.
const Keyword* findKeyword(std::string_view lowerCase);
/// Whether it may be a slip for a keyword that bears on what is sent.
bool resemblesKeyword(std::string_view lowerCase);

} // namespace pb::gsd
