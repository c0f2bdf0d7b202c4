// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/outputs/output_writer.h"
#include "project/device_parts.h"

namespace pb::online {

// Commands in a device's cyclic data. All need writing to be enabled, and throw Error.

/// `number` counts from 1. Throws Error unless the slave has that axis.
project::DriveAxis requireAxis(const project::Slave& slave, int number = 1);

QString driveCommandQuestion(const project::DriveAxis& axis, devices::DriveCommand command);
/// Sends the profile's control words, and returns the outcome in words. Only a stop is left waiting on the board for a
/// station that outputs do not reach.
QString commandDrive(board::Board& board, OutputWriter& outputs, const project::DriveAxis& axis,
                     devices::DriveCommand command);
/// `percent` is as the user typed it.
QString sendSetPoint(board::Board& board, OutputWriter& outputs, const project::DriveAxis& axis,
                     const QString& percent);
/// For when writing has ended: the user's answer to the offer of a stop is the permit for these stops alone.
QString stopDrives(board::Board& board, OutputWriter& outputs, const WritePermit& permit,
                   const std::vector<project::DriveAxis>& axes);

project::PresetEncoder requirePresetEncoder(const project::Slave& slave);
QString presetHazard();
/// Throws Error for a position that the encoder's outputs cannot carry.
qint64 parsePreset(const project::PresetEncoder& encoder, const QString& position);
/// The trigger is a pulse. If its end fails, the pulse is still due when this throws, and must be tended.
QString presetEncoder(board::Board& board, OutputWriter& outputs, const project::PresetEncoder& encoder,
                      const QString& position);

} // namespace pb::online
