// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/fuzz/targets.h"

#include "board/monitoring/monitor.h"
#include "board/operations/counters.h"
#include "board/operations/dpv1.h"
#include "board/operations/system_log.h"
#include "board/reports/bus_report.h"
#include "board/reports/configuration_report.h"
#include "board/reports/history_report.h"
#include "board/reports/result_tables.h"
#include "board/reports/status_report.h"
#include "board/reports/traffic.h"
#include "devices/parameter_set.h"
#include "firmware_update/upgrade.h"
#include "gsd/archive.h"
#include "gsd/describe.h"
#include "gsd/pasted_telegram.h"
#include "online/history/storage/recording_v1.h"
#include "online/history/storage/sample_block.h"
#include "profinet/generator.h"
#include "profinet/plan_layout.h"
#include "project/edits.h"
#include "project/loop_check.h"
#include "project/project_file.h"
#include "project/signal_import.h"
#include "simulator/demo.h"
#include "take_over/learn.h"
#include "take_over/step7.h"
#include "tests/support/test_time.h"

#include <QBuffer>

namespace pb::test {
namespace {

/// A board that identifies itself, and whose other registers hold the input over and over.
class ScriptedLink : public transport::RegisterLink {
public:
    explicit ScriptedLink(const QByteArray& data) : m_words(transport::wordsFromWire(toBytes(data + '\0'))) {}

    void close() override {}

    bool isOpen() const override { return true; }

    QString peer() const override { return {}; }

protected:
    void connect() override {}

    /// The pipe shows a command until the next write, which is the one to the mailbox. Then it shows a reply.
    void writeOnce(int address, WordView words) override {
        m_isAnswered = address != pipeAddress;
        if (!m_isAnswered)
            m_command.assign(words.begin(), words.end());
    }

    void readOnce(transport::Function, int address, std::span<uint16_t> words) override {
        for (uint16_t& word : words)
            word = wordAt(address++);
    }

private:
    static constexpr int pipeAddress = 0x180;

    uint16_t wordAt(int address) const {
        if (address == 0x09)
            return 0x384D;
        if (address == 0x13)
            return 0x0200;
        const int placeInPipe = address - pipeAddress;
        if (!m_isAnswered && placeInPipe >= 0 && placeInPipe < std::ssize(m_command))
            return m_command[placeInPipe];
        if (placeInPipe == 0)
            return m_command.empty() ? 0 : m_command[0] | 0x8000;
        return m_words[address % 0x80 % m_words.size()];
    }

    Words m_words;
    Words m_command;
    bool m_isAnswered = false;
};

const board::ConfigurationPtr& demoConfiguration() {
    static const auto configuration = board::configure(simulator::demoProject());
    return configuration;
}

/// Saving and loading a project takes many times as long as reading an input, so only a share of the inputs goes on.
bool isChosenForSlowChecks(const QByteArray& data) {
    return qChecksum(data) % 16 == 0;
}

void useProject(const project::Project& project) {
    const auto configuration = board::configure(project);
    frameTable(*configuration);
    ioMapTable(*configuration);
    try {
        if (project::parseProject(toXml(project), {}) == project)
            return;
    } catch (const Error& error) {
        throw std::logic_error(error.what());
    }
    throw std::logic_error("A project changed when it was saved and loaded.");
}

void fuzzGsd(const QByteArray& data) {
    const gsd::ParseResult parsed = gsd::parseGsd(data, {});
    throwFirstError(parsed.problems);
    gsd::decodeDiagnosis(toBytes(data.right(40)), {&parsed.device, {}, data.size() % 2 == 0});
    if (!isChosenForSlowChecks(data))
        return;
    toJson(parsed.device);
    const auto file = gsd::makeDeviceFile(u"a.gsd"_s, decodeText(data));
    const int module = int(data.size() % std::ssize(file->device.modules));
    useProject({.slaves = {project::makeSlave(file, 3), project::makeSlave(file, 4, {module})}});
    gsd::decodeDiagnosis(toBytes(data.right(40)), {&file->device, {0}, data.size() % 2 == 0});
}

void fuzzReply(const QByteArray& data) {
    const Words words = transport::wordsFromWire(toBytes(data));
    if (const board::AsyncFrame frame = board::decodeAsyncFrame(words);
        std::holds_alternative<board::Dpv1Answer>(frame))
        decodeDpv1Answer({}, std::get<board::Dpv1Answer>(frame)).text();
    board::trafficRow({.address = 0x180 + 0x100 * int(data.size() % 4), .words = words}, board::builtInProfile());
    TestTime time;
    ScriptedLink link(data);
    link.setTimebase(time);
    board::Profile impatient = board::builtInProfile();
    impatient.stallMs = 0; // Nothing in this board ever moves.
    board::Board scripted(link, impatient);
    const board::SnapshotPtr snapshot = board::Monitor().poll(scripted, {demoConfiguration()});
    board::BusReport{{}, snapshot, {}, {}, std::make_shared<gsd::Catalog>()}.tables();
    askSlaveCounters(scripted, 3);
}

} // namespace

const std::map<std::string, void (*)(const QByteArray&)>& fuzzTargets() {
    static const std::map<std::string, void (*)(const QByteArray&)> targets{
        {"gsd", fuzzGsd},
        {"reply", fuzzReply},
        {"gsdml", [](const QByteArray& data) { describe(gsd::parseGsdml(data, {})); }},
        {"project", [](const QByteArray& data) { useProject(project::parseProject(data, {})); }},
        {"signals",
         [](const QByteArray& data) {
             project::Project project = demoConfiguration()->project;
             importSignals(project, data, {});
             if (isChosenForSlowChecks(data))
                 useProject(project);
         }},
        {"diagnosis",
         [](const QByteArray& data) {
             for (const board::PlacedSlave& slave : demoConfiguration()->slaves)
                 findingTable(decodeDiagnosis(gsd::dataOfPasted(toBytes(data.left(255)), gsd::Service::SlaveDiag),
                                              demoConfiguration()->diagnosisContext(slave.address)));
         }},
        {"log",
         [](const QByteArray& data) {
             logTable(board::decodeLog(transport::wordsFromWire(toBytes(data))), board::builtInProfile());
         }},
        {"profile",
         [](const QByteArray& data) {
             ioMapTable(*board::configure(demoConfiguration()->project, board::parseProfile(data, {})));
         }},
        {"package",
         [](const QByteArray& data) {
             fragmentFrames(!data.startsWith('<') ? firmware::Package{firmware::parseImage(data, {})}
                                                  : firmware::parsePackage(data, {}),
                            board::builtInProfile());
         }},
        {"recording",
         [](const QByteArray& data) {
             QBuffer buffer;
             buffer.setData(data);
             buffer.open(QIODevice::ReadOnly);
             online::Samples samples;
             if (QByteArrayView block = data; !data.startsWith('{'))
                 online::takeBlock(block, samples);
             else
                 convertVersion1(buffer, {}, online::Database({}, {}));
         }},
        {"step7",
         [](const QByteArray& data) {
             project::parseProject(toXml(take_over::importStep7(data, {}, {}, {}).project), {});
         }},
        {"capture",
         [](const QByteArray& data) {
             QBuffer file;
             file.setData(data);
             file.open(QIODevice::ReadOnly);
             const take_over::Lesson lesson =
                 take_over::learn(file, {}, {}, {}, take_over::WhichDownload::LastComplete);
             if (isChosenForSlowChecks(data))
                 project::parseProject(toXml(lesson.project), {});
         }},
        {"archive",
         [](const QByteArray& data) {
             gsd::Archive archive(data, {});
             while (archive.next())
                 archive.unpack(mebibyte);
         }},
        {"loop-check",
         [](const QByteArray& data) {
             static const project::Project demo = simulator::demoProject();
             project::LoopCheck::parse(project::LoopCheck::parse(data, {}, demo).toXml(demo, demo), {}, demo);
         }},
        {"parameters", [](const QByteArray& data) { toXml(devices::parseParameterSet(data, {})); }},
        {"plan", [](const QByteArray& data) { planCsv(profinet::parsePlan(data, {})); }},
        {"product", [](const QByteArray& data) { gsd::parseGsdml(gsdmlText(profinet::parseProduct(data, {})), {}); }}};
    return targets;
}

} // namespace pb::test
