// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/upgrade.h"

#include "board/operations/counters.h"
#include "board/operations/device_control.h"
#include "board/operations/master_state.h"
#include "board/protocol/pipe.h"
#include "board/reports/questions.h"

#include <QDir>

namespace pb::firmware {
namespace {

using board::Firmware;

constexpr qint64 maxFragments = 4096; // The fragment number has 12 bits.
constexpr qint64 maxBootParameterBytes = 500;
constexpr uint16_t bootParameterBit = 0x8000;
constexpr Milliseconds patienceForSwitch = 30min;

board::Frame fragmentFrame(int id, ByteView data) {
    Bytes padded(data.begin(), data.end());
    padded.resize((padded.size() + 3) / 4 * 4, 0xFF);
    board::Frame frame{board::frame::firmware, {0, uint16_t(id)}};
    append(frame.data, board::packBytes(padded));
    return frame;
}

class Upgrade {
public:
    Upgrade(board::Board& board, const Package& package, const UpgradeOptions& options)
        : m_board(board), m_package(package), m_options(options) {}

    UpgradeResult run() {
        m_board.link().requireWritable();
        openLog();
        try {
            perform();
        } catch (const Error& error) {
            const Error explained = error.followedBy(m_state);
            note(explained.message());
            throw explained.followedBy(Tr::tr("Log: %1", m_log.fileName()));
        }
        return {m_before.workingVersion, m_after, m_log.fileName(),
                m_package.version || m_after != m_before.workingVersion};
    }

private:
    void openLog() {
        const QDir folder = upgradeFolder(m_options.logFolder);
        folder.mkpath(u"."_s);
        m_log.setFileName(folder.filePath(safeFileName(QDateTime::currentDateTime().toString(u"yyyyMMdd-HHmmss-zzz ") +
                                                       m_board.link().peer() + u".log"_s)));
        if (!m_log.open(QIODevice::Append | QIODevice::Text))
            throw Error(Tr::tr("Cannot write %1: %2.", m_log.fileName(), m_log.errorString()));
        note(m_board.link().peer() + u", "_s + m_options.packagePath + u'\n' + toPlainText(packageTable(m_package)));
    }

    void note(const QString& text) {
        m_log.write(
            (QDateTime::currentDateTime().toString(Qt::ISODateWithMs) + u' ' + text.trimmed() + u'\n').toUtf8());
        m_log.flush();
    }

    void step(const QString& text) {
        note(text);
        m_board.job().report(text);
    }

    void perform() {
        m_state = Tr::tr("The board's firmware is unchanged.");
        step(Tr::tr("Identifying the board"));
        const board::Status status = readStatus(m_board);
        m_before = status.device;
        note(Tr::tr("Board %1 has firmware %2 and hardware %3.", m_before.idText(), m_before.workingVersion.text(),
                    m_before.hardwareVersion));
        const Problems problems = checkUpgrade(m_package, status, m_board.profile());
        for (const Problem& problem : problems)
            note(severityText(problem.severity) + u": "_s + problem.message);
        throwFirstError(problems);
        if (status.master.exchangesData())
            tryPipe(m_board, status);
        UpgradeNote unfinished(m_before, {m_options.packagePath, m_options.entry}, m_options.logFolder);
        m_state = Tr::tr("The old firmware is intact, but the master may be offline or the board in its boot firmware. "
                         "Repeat the upgrade, or cycle the power.");
        if (m_before.firmware != Firmware::Boot)
            enterBootFirmware(status.master.mode);
        m_state = Tr::tr("The board has no complete firmware and stays in its boot firmware. Repeat the upgrade.");
        transfer();
        m_state = Tr::tr("The image was sent, but the new firmware is not confirmed. Connect and check the version; if "
                         "the boot firmware runs, repeat the upgrade.");
        leaveBootFirmware();
        unfinished.remove();
        note(Tr::tr("The board runs firmware %1.", m_after.text()));
    }

    void awaitSwitch(const QString& instruction, bool boot) {
        step(instruction + u' ' + sysLedAdvice());
        const int connectionBefore = m_board.link().generation();
        bool hasToldOfSwitch = false;
        const auto hasSwitched = [&](const board::DeviceStatus& now) {
            const bool runsBoot = now.firmware == Firmware::Boot;
            // The reply to the last fragment stays in the pipe until the board restarts.
            const bool hasRestartedIntoBoot = !boot && runsBoot && m_board.readWord(board::reg::generalPipe) == 0;
            if (hasRestartedIntoBoot && !hasToldOfSwitch) {
                hasToldOfSwitch = true;
                step(Tr::tr(
                         "The board has restarted into its boot firmware again. If SW3 is still ON, set it to OFF and "
                         "cycle the power. If it is OFF, the board rejects the image: abort, and repeat the upgrade.") +
                     u' ' + sysLedAdvice());
            }
            const bool hasRestartedAsBefore = boot && !runsBoot && m_board.link().generation() != connectionBefore;
            if (hasRestartedAsBefore && !hasToldOfSwitch) {
                hasToldOfSwitch = true;
                step(
                    Tr::tr("The board has come back with its working firmware, so SW3 is not ON, and the plant may run "
                           "again.") +
                    u' ' + instruction);
            }
            return runsBoot == boot;
        };
        if (!awaitBoard(m_board, patienceForSwitch, hasSwitched))
            throw Error(Tr::tr("The board did not come back after its restart. Check its power and its address."),
                        Error::Kind::Link);
    }

    void enterBootFirmware(board::Mode mode) {
        if (mode > board::Mode::Offline)
            goOffline(m_board);
        if (m_options.entry == Entry::Switch) {
            awaitSwitch(Tr::tr("Set switch SW3 to ON, then cycle the board's power."), true);
            return;
        }
        step(Tr::tr("Restarting into the boot firmware"));
        if (restart(m_board, Firmware::Boot) != Firmware::Boot)
            throw Error(Tr::tr("The board did not enter its boot firmware on command. Use switch SW3 instead."));
    }

    void transfer() {
        const QString text = Tr::tr("Sending the firmware");
        note(text);
        const auto total = qint64(m_package.image.size());
        qint64 sent = 0;
        board::Pipe pipe(m_board);
        for (const board::Frame& frame : fragmentFrames(m_package, m_board.profile())) {
            m_board.job().report(text, std::min(sent, total), total);
            pipe.run(frame);
            sent += m_board.profile().fragmentBytes;
        }
        m_board.job().report(text, total, total);
    }

    void leaveBootFirmware() {
        if (m_options.entry == Entry::Switch) {
            awaitSwitch(Tr::tr("Set switch SW3 to OFF, then cycle the board's power."), false);
        } else {
            step(Tr::tr("Restarting into the new firmware"));
            restart(m_board, Firmware::Working);
        }
        board::DeviceStatus device;
        const bool started =
            awaitBoard(m_board, Milliseconds(m_board.profile().stateTimeoutMs), [&](const board::DeviceStatus& now) {
                device = now;
                return now.firmware == Firmware::Working && now.state.selfTestOk();
            });
        if (!started)
            throw Error(
                Tr::tr("The working firmware did not start. Either switch SW3 is ON, or the board rejects the image."))
                .followedBy(sysLedAdvice());
        m_after = device.workingVersion;
        m_state = Tr::tr("Check that the package holds the right image, and repeat the upgrade.");
        if (m_package.version && m_after != *m_package.version)
            throw Error(Tr::tr("The board now reports firmware %1, but the package says %2.", m_after.text(),
                               m_package.version->text()));
    }

    board::Board& m_board;
    const Package& m_package;
    const UpgradeOptions& m_options;
    QFile m_log;
    QString m_state; ///< What a failure at this point leaves behind.
    board::DeviceStatus m_before;
    board::Version m_after;
};

} // namespace

QString UpgradeResult::remark() const {
    const QString log = Tr::tr("Log: %1", logPath);
    return confirmed ? log
                     : Tr::tr("The version is unchanged, so nothing shows that the raw image was taken.") + u' ' + log;
}

void requireSendable(const Package& package, const board::Profile& profile) {
    const qint64 limit = maxFragments * profile.fragmentBytes;
    if (package.image.empty() || std::ssize(package.image) > limit)
        throw Error(Tr::tr("The image has %1 bytes, and the board takes 1 to %2.", package.image.size(), limit));
    if (std::ssize(package.bootParameters) > maxBootParameterBytes)
        throw Error(Tr::tr("The boot parameters have %1 bytes, and one frame holds %2.", package.bootParameters.size(),
                           maxBootParameterBytes));
}

Problems checkUpgrade(const Package& package, const board::Status& status, const board::Profile& profile) {
    Problems problems;
    const board::DeviceStatus& device = status.device;
    const auto warn = [&](const QString& message) { problems.push_back({Severity::Warning, message}); };
    try {
        requireSendable(package, profile);
    } catch (const Error& error) {
        problems.push_back(error.problem());
    }
    if (package.hardwareVersion && *package.hardwareVersion != device.hardwareVersion)
        problems.push_back({Severity::Error, Tr::tr("The package is for hardware version %1, but the board has %2.",
                                                    *package.hardwareVersion, device.hardwareVersion)});
    if (status.master.mode > board::Mode::Offline)
        warn(Tr::tr("The bus is running. It stops for the whole upgrade."));
    if (device.firmware == Firmware::Boot || status.master.registers.autoMod.autoOperate ||
        status.master.hidesConfiguration())
        warn(Tr::tr("The upgrade ends with a restart.") + u' ' + board::autoStartWarning());
    // A board that still has a firmware starts it, unless something holds it back.
    if (device.firmware == Firmware::Boot && device.workingVersion != board::Version())
        warn(Tr::tr("The board runs its boot firmware although it has a working one, so switch SW3 is probably ON. The "
                    "new firmware starts only once SW3 is OFF."));
    if (!package.version) {
        warn(Tr::tr("This is a raw image: nothing shows that it is whole or meant for this board. The vendor's own "
                    "file format is unpublished, so the file is sent as it is."));
    } else if (device.firmware != Firmware::Boot || device.workingVersion != board::Version()) {
        if (*package.version < device.workingVersion)
            warn(Tr::tr("This is a downgrade from %1 to %2.", device.workingVersion.text(), package.version->text()));
        if (*package.version == device.workingVersion)
            warn(Tr::tr("Version %1 is installed already.", package.version->text()));
        if (package.version->major != device.workingVersion.major)
            warn(Tr::tr("The major version changes, and with it the configuration format. Download the project again "
                        "afterwards."));
    }
    if (!profile.isConfirmed(board::element::firmware))
        warn(Tr::tr(
            "Fragment size and padding are assumptions of the gateway profile, which no real board has confirmed."));
    return problems;
}

std::vector<board::Frame> fragmentFrames(const Package& package, const board::Profile& profile) {
    std::vector<board::Frame> frames;
    for (ByteView rest = package.image; !rest.empty();) {
        const size_t bytes = std::min<size_t>(rest.size(), profile.fragmentBytes);
        frames.push_back(fragmentFrame(int(frames.size()), rest.first(bytes)));
        rest = rest.subspan(bytes);
    }
    if (!package.bootParameters.empty())
        frames.push_back(fragmentFrame(bootParameterBit, package.bootParameters));
    return frames;
}

UpgradeResult upgrade(board::Board& board, const Package& package, const UpgradeOptions& options) {
    return Upgrade(board, package, options).run();
}

} // namespace pb::firmware
