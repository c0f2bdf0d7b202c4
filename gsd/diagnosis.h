// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"
#include <map>

namespace pb::gsd {

/// The six standard bytes of a Slave_Diag answer.
struct StandardDiagnosis {
    bool nonExistent = false, notReady = false, cfgFault = false, extDiag = false, notSupported = false,
         prmFault = false, masterLock = false;
    bool prmReq = false, statDiag = false;
    std::optional<int> master; ///< The address of the master that owns the station.
    int ident = 0;
};

/// Empty for fewer than six bytes.
std::optional<StandardDiagnosis> standardDiagnosis(ByteView bytes);

/// One statement of a diagnosis, in the GSD's words where it has any.
struct Finding {
    enum class Kind { Standard, Device, Module, Channel, Status, Alarm, Revision, Malformed };
    /// In the order of the telegram's codes.
    enum class Direction { Unstated, Input, Output, Both };
    /// How much a fault tells.
    enum class Detail {
        Exact,
        Summary, ///< Only that something is wrong, which another finding may tell more exactly.
        Passing  ///< It is also part of every normal start.
    };

    Kind kind = Kind::Standard;
    QString text;
    Bytes raw;
    bool isFault = true;
    int slot = -1;
    QString module;
    int channel = -1;
    QString help;
    Direction direction = Direction::Unstated; ///< Of the channel.
    // In place of `slot`, where the station's GSD is unknown.
    int identifier = -1; ///< As it stands in Chk_Cfg, counted from 0.
    int position = -1;   ///< Of the module, counted from 0.
    /// False if `slot` is the device's own number, which vendors count from 0 or from 1.
    bool slotIsCertain = true;
    QStringList candidates; ///< The modules that an uncertain slot may mean.

    int channelBits = 0; ///< The width that the device states for the channel, or 0.
    Detail detail = Detail::Exact;
    QStringList tags, channelKeys; ///< Of the channel. Only whoever has the project can fill them in.

    /// "Slot 2 (8 DI), input channel 3: Wire break", or with a tag "Wire break: LT101 (slot 2, channel 3)".
    QString sentence() const;
};

struct DiagnosisContext {
    const Device* device = nullptr; ///< Null if the station's GSD is unknown.
    std::vector<int> modules;       ///< Indexes of the configured modules in slot order.
    bool dpv1 = false;              ///< Device blocks are then status or alarm PDUs.
};

/// Decodes a whole Slave_Diag answer. Any input ends: what cannot be understood becomes a Malformed finding.
/// While Ext_Diag is clear, device blocks are status and never a fault.
std::vector<Finding> decodeDiagnosis(ByteView bytes, const DiagnosisContext& context);

/// By error type: the standard's texts, and the device's own where it has any.
std::map<int, QString> channelErrorTexts(const Device& device);

/// A warning if the diagnosis carries another ident number than the device. Usually empty.
QString identMismatch(ByteView bytes, const Device& device);
Table findingTable(const std::vector<Finding>& findings);
QJsonArray toJson(const std::vector<Finding>& findings);

} // namespace pb::gsd
