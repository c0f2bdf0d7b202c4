// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/fixtures.h"

#include "board/operations/download.h"
#include "online/user_folders.h"
#include "simulator/control.h"
#include "text/os_startup.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pb::test {

PrivateHome::PrivateHome() {
    prepareProcess();
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, m_folder.path().toUtf8());
    qputenv("PBSTUDIO_HOME", m_folder.filePath(u"pbstudio"_s).toLocal8Bit());
    qputenv("LANGUAGE", "en");
}

Bytes hex(const char* text) {
    return parseHex(QString::fromLatin1(text));
}

Words hexWords(const char* text) {
    return transport::wordsFromWire(hex(text));
}

QString sourcePath(const char* relative) {
    // Under Wine, this adds the drive.
    return QFileInfo(QString::fromUtf8(PBSTUDIO_SOURCE_DIR "/") + QString::fromUtf8(relative)).absoluteFilePath();
}

QString corpusPath(const QString& relative) {
    const QString folder = qEnvironmentVariable("PBSTUDIO_CORPUS");
    return folder.isEmpty() ? folder : QFileInfo(folder).absoluteFilePath() + u'/' + relative;
}

std::vector<QJsonObject> readJsonLines(const QString& path) {
    std::vector<QJsonObject> lines;
    for (const QByteArray& line : readFile(path, 64 * mebibyte).trimmed().split('\n'))
        lines.push_back(QJsonDocument::fromJson(line).object());
    return lines;
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

bool eventually(const std::function<bool()>& condition) {
    return Job().waitUntil(30s, condition);
}

QByteArray gsdText(const QByteArray& body) {
    QByteArray text = "#Profibus_DP\nVendor_Name=\"Test\"\nModel_Name=\"Probe\"\nIdent_Number=0x1234\n";
    for (const Choice& rate : gsd::rateChoices())
        text += rate.key.toLatin1().replace("k", "") + "_supp=1\n";
    return text + body + '\n';
}

gsd::DeviceFilePtr deviceWith(const QByteArray& body) {
    return gsd::makeDeviceFile(u"probe.gsd"_s, QString::fromUtf8(gsdText(body)));
}

gsd::DeviceFilePtr exampleDevice(int number) {
    return gsd::loadDeviceFile(simulator::demoGsdFolder() + u"/EXA_EA0%1.gsd"_s.arg(number));
}

project::Project projectWith(const gsd::DeviceFilePtr& device, const std::vector<int>& modules) {
    return {.slaves = {project::makeSlave(device, 5, modules)}};
}

project::Project stationThreeWith(const gsd::DeviceFilePtr& device, const std::vector<int>& modules) {
    return {.slaves = {project::makeSlave(device, 3, modules)}};
}

project::Project fullBus() {
    const auto device = deviceWith("Module=\"244 bytes\" 0xC0,0x7C,0x7C,0xC0,0x7C,0x7C\nEndModule");
    project::Project project;
    for (int address = 3; address < 35; ++address) {
        project::Slave slave = project::makeSlave(device, address);
        putSignal(slave, 0, -1, {.name = u"Value"_s, .type = project::SignalType::UInt16});
        addSlave(project, slave);
    }
    return project;
}

namespace {

board::Profile withShortWatches(board::Profile profile) {
    profile.holdMs = 60;
    profile.controllerWatchMs = 0;
    profile.stateTimeoutMs = 1000;
    return profile;
}

} // namespace

board::Profile quickProfile() {
    board::Profile profile = withShortWatches(board::builtInProfile());
    profile.pipeTimeoutMs = profile.dpv1AnswerTimeoutMs = 200; // The simulator answers within the request.
    return profile;
}

board::Profile otherProfile() {
    return withShortWatches(board::loadProfile(sourcePath("tests/samples/profile-v1.xml")));
}

Rig::Rig(const project::Project& project, const board::Profile& profile, std::optional<simulator::Plant> plant,
         const QString& stateFolder, const simulator::Mood& mood, Timebase& timebase)
    : hasPlc(mood.plcWritesOutputs), configuration(board::configure(project, profile)),
      server({.plant = plant ? std::move(*plant) : simulator::plantOf(project),
              .profile = profile,
              .stateFolder = stateFolder,
              .mood = mood,
              .timebase = &timebase}),
      link({u"127.0.0.1"_s, server.port(), profile.unit, 20s}), board(link, profile, online::downloadFolder()) {
    link.setTimebase(timebase);
    if (!timebase.isReal())
        link.setTap([&timebase](const transport::Exchange&) { timebase.sleep(1ms); });
    server.with([](simulator::BoardModel& model) { model.restartTime = 20ms; });
}

void Rig::control(const QString& command) {
    server.with([&](simulator::BoardModel& model) { simulator::control(model, command); });
}

void Rig::commission() {
    download(board, *configuration);
    await(allRunning);
}

board::SnapshotPtr Rig::await(const std::function<bool(const board::Snapshot&)>& condition) {
    board::SnapshotPtr snapshot;
    if (!board.job().waitUntil(30s, [&] {
            return errorOf([&] { snapshot = monitor.poll(board, {configuration}); }).isEmpty() && condition(*snapshot);
        }))
        throw Error(u"The awaited state never came."_s);
    return snapshot;
}

void Rig::cyclePower() {
    control(u"power-cycle"_s);
    link.close();
    await([](const board::Snapshot&) { return true; });
}

simulator::Statistics Rig::statistics() {
    return server.with([](simulator::BoardModel& model) { return model.statistics(); });
}

Bytes Rig::terminalOutputs(int address) {
    return server.with([=](simulator::BoardModel& model) { return stationAt(model.plant(), address)->outputs(); });
}

bool allRunning(const board::Status& status) {
    return status.master.exchangesData() && std::ranges::all_of(status.stations, [](const board::StationStatus& s) {
               return !s.configured || s.isRunning();
           });
}

} // namespace pb::test
