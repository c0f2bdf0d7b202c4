// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/unfinished_upgrade.h"

#include "text/files.h"

namespace pb::firmware {
namespace {

// The note holds the package's path. An empty file beside it says that switch SW3 was used.
constexpr QStringView noteSuffix = u".unfinished", switchSuffix = u".by-switch";

QString noteStem(const board::DeviceStatus& device, const QString& logFolder) {
    return upgradeFolder(logFolder).filePath(device.idText());
}

/// Always in the user's own folder, where the window looks for it.
QString runningLockPath(const board::DeviceStatus& device) {
    return noteStem(device, {}) + u".running"_s;
}

} // namespace

QDir upgradeFolder(const QString& chosen) {
    return chosen.isEmpty() ? userFolder(u"upgrade-logs"_s) : chosen;
}

UpgradeNote::UpgradeNote(const board::DeviceStatus& device, const UnfinishedUpgrade& upgrade, const QString& logFolder)
    : m_stem(noteStem(device, logFolder)), m_running(runningLockPath(device)) {
    m_running.setStaleLockTime(0);
    m_running.tryLock(100); // It only keeps a false alarm away, so the upgrade goes on without it.
    saveFile(m_stem + noteSuffix.toString(), upgrade.packagePath.toUtf8());
    if (upgrade.entry == Entry::Switch)
        saveFile(m_stem + switchSuffix.toString(), {});
    else
        QFile::remove(m_stem + switchSuffix.toString());
}

void UpgradeNote::remove() {
    QFile::remove(m_stem + noteSuffix.toString());
    QFile::remove(m_stem + switchSuffix.toString());
}

bool isBeingUpgraded(const board::DeviceStatus& device) {
    QLockFile running(runningLockPath(device));
    running.setStaleLockTime(0); // It is stale only once its program has ended.
    return !running.tryLock(0) && running.error() == QLockFile::LockFailedError;
}

std::optional<UnfinishedUpgrade> interruptedUpgrade(const board::DeviceStatus& device, const QString& logFolder) {
    const QString stem = noteStem(device, logFolder);
    QFile note(stem + noteSuffix.toString());
    if (device.firmware != board::Firmware::Boot || !note.open(QIODevice::ReadOnly))
        return std::nullopt;
    return UnfinishedUpgrade{QString::fromUtf8(note.read(8192)),
                             QFile::exists(stem + switchSuffix.toString()) ? Entry::Switch : Entry::Command};
}

QString bootFirmwareNotice(const board::DeviceStatus& device) {
    if (isBeingUpgraded(device))
        return Tr::tr("The board runs its boot firmware, because this PC is upgrading it.");
    const std::optional<UnfinishedUpgrade> upgrade = interruptedUpgrade(device);
    if (!upgrade)
        return Tr::tr("The board runs its boot firmware: an upgrade was interrupted, or switch SW3 is "
                      "ON. Upgrade its firmware, or set SW3 to OFF and cycle the power.");
    const QString notice = Tr::tr("The upgrade of this board with %1 was interrupted, and the board runs its boot "
                                  "firmware. Repeat the upgrade.",
                                  upgrade->packagePath);
    return upgrade->entry == Entry::Switch
               ? notice + u' ' + Tr::tr("It was begun with switch SW3, so use that method again.")
               : notice;
}

QString sysLedAdvice() {
    return Tr::tr(
        "With SW3 ON, the SYS LED is red until the Ethernet link is up, then green, and it flashes green during "
        "the transfer. With SW3 OFF, steady green means that the firmware runs, and flashing red that it has "
        "failed to start.");
}

} // namespace pb::firmware
