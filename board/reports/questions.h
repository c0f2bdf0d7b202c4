// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "board/operations/set_address.h"
#include "board/protocol/configuration.h"

/// What the user should know before confirming a command.

namespace pb::board {

QString downloadWarning(const Configuration& configuration);
/// Names the project's slaves whose outputs would stay on. `configuration` may be null.
QString modeWarning(Mode mode, const Configuration* configuration);
QString localStartWarning();
QString redundancyWarning();
QString groupWarning(int group);
QString dpv1Warning(const Dpv1Request& request);
QString addressChangeWarning(const AddressChange& change);
QString autoStartWarning();
QString restartWarning();
QString selfTestWarning();
QString gatewaySettingsWarning();
QString registerWarning(const QString& name, uint16_t value);

} // namespace pb::board
