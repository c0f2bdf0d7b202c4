// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

namespace pb::project {

enum class ModuleFamily { DigitalInputs, DigitalOutputs, DigitalMixed, AnalogInputs, AnalogOutputs, Data, Special };

/// A module as a catalog or a rack shows it. A GSD has only a name for it, so all of this is read from that name.
struct ModuleSummary {
    QString name;        ///< Without the order number, unless that is all of it.
    QString orderNumber; ///< May be empty.
    QString badge;       ///< A few letters for its front, such as "8DI". May be empty.
    ModuleFamily family = ModuleFamily::Data;
    int analogPoints = 0;
    bool isPacked = false; ///< Its name then starts with a star.
};

ModuleSummary summaryOf(const gsd::Module& module);
QString familyTitle(ModuleFamily family);

/// A raw range to start a scale with.
struct RawRangeProposal {
    ValueRange range;
    QString origin; ///< A sentence on where it comes from.
    bool isGuess = false;
};

/// Empty unless the module is an analog one that measures or sets a current or a voltage.
std::optional<RawRangeProposal> proposeRawRange(const Slave& slave, const Channel& channel);

} // namespace pb::project
