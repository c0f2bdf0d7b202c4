// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "board/operations/master_control.h"
#include "board/operations/set_address.h"
#include "board/protocol/configuration.h"

/// What the user should know before confirming a command.

namespace pb::board {

/// A blank and a sentence while the element is not marked as confirmed; otherwise nothing.
QString guessNote(const Profile& profile, QStringView element);

QString downloadWarning(const Configuration& configuration);
/// Names the project's slaves whose outputs would stay on. `configuration` may be null.
QString modeWarning(Mode mode, const Configuration* configuration);
/// Empty if there are none, or the mode keeps the outputs safe.
QString unguardedStationsWarning(Mode mode, const Configuration* configuration);
QString outputWarning(int address, const Profile& profile);
QString localStartWarning();
QString redundancyWarning(RedundancyCommand command);
/// `configuration` may be null; it names the group's members.
QString groupWarning(int group, GroupCommand command, const Profile& profile, const Configuration* configuration);
QString outputSwitchWarning(int address, bool on);
QString clockQuestion(const QDateTime& time);
QString counterQuestion(bool ofMaster, bool ofSlaves);
QString dpv1Warning(const Dpv1Request& request, const Profile& profile);
/// `way` is as DriveAccess::way() gives it.
QString driveWarning(int address, const QString& parameter, const QString& way, const QString& value,
                     const Profile& profile);
QString addressChangeWarning(const AddressChange& change, const Profile& profile);
QString autoStartWarning();
QString restartWarning();
QString selfTestWarning();
QString gatewaySettingsWarning(const Profile& profile);
QString networkSettingsAdvice();
QString registerWarning(const QString& name, uint16_t value);

QString loopCheckResetQuestion();

} // namespace pb::board
