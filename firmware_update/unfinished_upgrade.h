// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

#include <QDir>
#include <QLockFile>

/// An upgrade leaves a note on this PC until it has succeeded, so that it can be repeated in the same way.

namespace pb::firmware {

/// How the board gets into and out of its boot firmware.
enum class Entry { Command, Switch };

struct UnfinishedUpgrade {
    QString packagePath;
    Entry entry = Entry::Command;
};

/// Where logs and notes lie: `chosen`, or the user's own folder if that is empty.
QDir upgradeFolder(const QString& chosen = {});

/// The note of an upgrade that is under way.
class UpgradeNote {
public:
    /// Throws Error if it cannot be written.
    UpgradeNote(const board::DeviceStatus& device, const UnfinishedUpgrade& upgrade, const QString& logFolder);
    /// The upgrade has succeeded.
    void remove();

private:
    QString m_stem;
    QLockFile m_running;
};

/// Whether a program on this PC is upgrading the board right now.
bool isBeingUpgraded(const board::DeviceStatus& device);
/// For a board found in its boot firmware: the upgrade that this PC left unfinished.
std::optional<UnfinishedUpgrade> interruptedUpgrade(const board::DeviceStatus& device, const QString& logFolder = {});
/// What to tell a user who connects to a board in its boot firmware.
QString bootFirmwareNotice(const board::DeviceStatus& device);
/// What the SYS LED says during an upgrade, by the board's manual.
QString sysLedAdvice();

} // namespace pb::firmware
