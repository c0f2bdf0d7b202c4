// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/monitor.h"
#include "board/protocol/configuration.h"
#include "project/edits.h"
#include "simulator/demo.h"
#include "simulator/simulator.h"
#include "tests/support/test_time.h"

#include <QTemporaryDir>

#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace pb::test {

/// Keeps the user's real settings and data out of reach.
class PrivateHome {
public:
    PrivateHome();

private:
    QTemporaryDir m_folder;
};

Bytes hex(const char* text);
Words hexWords(const char* text);
QString sourcePath(const char* relative);
/// Empty without PBSTUDIO_CORPUS.
QString corpusPath(const QString& relative = {});
std::vector<QJsonObject> readJsonLines(const QString& path);
/// The message of the Error that `action` throws; empty if it throws none.
QString errorOf(const std::function<void()>& action);
/// Waits, with a limit that only a hang reaches.
bool eventually(const std::function<bool()>& condition);

/// A fictional slave's GSD for all rates, with `body` after its identity.
QByteArray gsdText(const QByteArray& body);
gsd::DeviceFilePtr deviceWith(const QByteArray& body);
gsd::DeviceFilePtr exampleDevice(int number);
project::Project projectWith(const gsd::DeviceFilePtr& device, const std::vector<int>& modules = {});
/// The same at address 3.
project::Project stationThreeWith(const gsd::DeviceFilePtr& device, const std::vector<int>& modules = {});
/// 32 slaves of 244 bytes each way.
project::Project fullBus();

/// The built-in profile with short waits.
board::Profile quickProfile();
/// Differs from the built-in profile in every mapping key.
board::Profile otherProfile();

/// A simulator and a client of it, over a real socket.
class Rig {
public:
    explicit Rig(const project::Project& project = simulator::demoProject(),
                 const board::Profile& profile = quickProfile(), std::optional<simulator::Plant> plant = {},
                 const QString& stateFolder = {}, const simulator::Mood& mood = {},
                 Timebase& timebase = Timebase::real());

    explicit Rig(const simulator::Mood& mood)
        : Rig(simulator::demoProject(), quickProfile(), simulator::demoPlant(), {}, mood) {}

    /// The demo plant, on a clock that the test moves. Each request takes at least a millisecond of it.
    explicit Rig(TestTime& time, const simulator::Mood& mood = {},
                 const board::Profile& profile = board::builtInProfile())
        : Rig(simulator::demoProject(), profile, simulator::demoPlant(), {}, mood, time) {}

    void control(const QString& command);
    /// Downloads, and waits until every slave runs.
    void commission();
    /// Polls until `condition` holds. Throws Error if it never does.
    board::SnapshotPtr await(const std::function<bool(const board::Snapshot&)>& condition);
    /// Switches the gateway off and on, and waits until the board answers again.
    void cyclePower();
    simulator::Statistics statistics();
    Bytes terminalOutputs(int address);

    const bool hasPlc; ///< One that writes outputs, from the start.
    board::ConfigurationPtr configuration;
    simulator::Simulator server;
    transport::TcpLink link;
    board::Board board;
    board::Monitor monitor;
};

bool allRunning(const board::Status& status);

} // namespace pb::test
