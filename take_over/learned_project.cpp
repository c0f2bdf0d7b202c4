// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/learned_project.h"

#include "board/operations/names.h"
#include "board/protocol/board.h"
#include "board/protocol/configuration.h"
#include "project/edits.h"

namespace pb::take_over {
namespace {

/// Throws Error unless the frame is as the manual has it.
SlaveBytes slaveInFrame(WordView data) {
    constexpr int dpv1AttributeBit = 1;
    const auto take = [&](size_t words) {
        if (words > data.size())
            throw Error(Tr::tr("A slave's frame is shorter than its own lengths say."));
        return std::exchange(data, data.subspan(words)).first(words);
    };
    const auto takeBytes = [&](size_t count) {
        Bytes bytes = board::unpackBytes(take((count + 1) / 2));
        bytes.resize(count);
        return bytes;
    };
    const uint16_t attributes = take(1)[0];
    SlaveBytes slave{.dpv1 = bitSet(attributes, dpv1AttributeBit)};
    const uint16_t lengthAndAddress = take(1)[0];
    slave.address = std::min<int>(lowByte(lengthAndAddress), project::deliveryAddress);
    slave.setPrm = takeBytes(highByte(lengthAndAddress));
    const uint16_t diagnosisAndCfgLength = take(1)[0];
    slave.chkCfg = takeBytes(lowByte(diagnosisAndCfgLength));
    slave.frame = {.attributes = attributes, .diagnosisBytes = highByte(diagnosisAndCfgLength)};
    if (data.size() >= 2) // The lengths of inputs and outputs follow from Chk_Cfg.
        slave.frame.dpv1Timeout10ms = data[1];
    return slave;
}

std::span<const SeenFrame> slaveFramesOf(const SeenDownload& download) {
    return std::span(download.frames).subspan(1, download.frames.size() - 2);
}

/// In the order of their frames.
std::vector<int> addressesSent(const SeenDownload& download) {
    std::vector<int> addresses;
    for (const SeenFrame& seen : slaveFramesOf(download))
        if (seen.frame.data.size() >= 2)
            addresses.push_back(lowByte(seen.frame.data[1]));
    return addresses;
}

Words writtenFrom(const SeenDownload& download, board::Address start, int count) {
    Words words(count);
    for (int i = 0; i < count; ++i)
        if (const auto found = download.registers.find(int(wordsAfter(start, i))); found != download.registers.end())
            words[i] = found->second;
    return words;
}

board::MasterRegisters masterRegistersOf(const SeenDownload& download) {
    using board::MasterRegisters;
    return MasterRegisters::fromWords(writtenFrom(download, board::reg::busParameters, MasterRegisters::busWordCount),
                                      writtenFrom(download, board::reg::groupConfig, MasterRegisters::slaveWordCount));
}

void takeBus(const board::MasterRegisters& registers, gsd::Rate rate, Outcome& outcome) {
    project::Project& project = outcome.project;
    const auto set = [&](const char* key, qint64 value) { outcome.set(key, QString::number(value)); };
    project.master.rate = rate;
    project.master.autoRun = registers.autoMod.autoOperate;
    project.master.autoStop = registers.autoMod.autoClear;
    project.master.startFromLocal = registers.autoMod.autoLConf;
    project.master.geSafeMode = registers.autoMod.autoGeSafe;
    for (const auto& [key, value] : {std::pair<const char*, qint64>{"master", registers.tsa},
                                     {"hsa", registers.hsa},
                                     {"gap", registers.gapFactor},
                                     {"retries", registers.retryTimes},
                                     {"tslot", registers.tslBits},
                                     {"max-tsdr", registers.tid2Bits},
                                     {"ttr", registers.ttrBits}})
        set(key, value);
    // The board gets only Tid1 = 35 + 2 Tset + Tqui. Where the usual two do not give it, two others do.
    constexpr int fixedIdleBits = 35;
    if (Problems ignored; computeTiming(project, ignored).tid1 != registers.tid1Bits) {
        set("tset", (registers.tid1Bits - fixedIdleBits) / 2);
        set("tqui", (registers.tid1Bits - fixedIdleBits) % 2);
    }
    outcome.setGroups(registers.groups.syncGroups, registers.groups.freezeGroups);
}

void takeStart(const SeenDownload& download, project::Master& master) {
    const auto start = board::ConfCtrl::fromWord(writtenFrom(download, board::reg::configControl, 1)[0]);
    master.redundancy = start.redunDualDp     ? project::Redundancy::DualLine
                        : start.redunBusDetec ? project::Redundancy::BusMonitoring
                                              : project::Redundancy::None;
    master.preferred = start.preP || !start.isRedundant();
    if (const int timeout10ms = writtenFrom(download, board::reg::class2Timeout, 1)[0]; timeout10ms > 0)
        master.class2TimeoutMs = 10 * timeout10ms;
}

QString stepName(DownloadStep step) {
    switch (step) {
    case DownloadStep::Offline:
        return Tr::tr("go offline");
    case DownloadStep::BusRegisters:
        return Tr::tr("bus registers");
    case DownloadStep::SlaveRegisters:
        return Tr::tr("slave registers");
    case DownloadStep::Frames:
        return Tr::tr("frames");
    case DownloadStep::Start:
        break;
    }
    return u"HCONF"_s;
}

void compareSteps(const std::vector<DownloadStep>& steps, Outcome& outcome) {
    using enum DownloadStep;
    const std::vector<DownloadStep> ours{Offline, BusRegisters, SlaveRegisters, Frames, Start};
    const auto inWords = [](const std::vector<DownloadStep>& list) {
        QStringList words;
        for (const DownloadStep step : list)
            words << stepName(step);
        return words.join(u", ");
    };
    if (steps != ours)
        outcome.note(Tr::tr("The download's steps were: %1. Ours are: %2.", inWords(steps), inWords(ours)));
}

void compareFrames(const std::map<int, Words>& seen, Outcome& outcome) {
    const auto configuration = board::configure(outcome.project);
    const std::vector<board::Frame> frames = configuration->frames();
    for (size_t i = 0; i < configuration->slaves.size() && !frames.empty(); ++i)
        if (const board::PlacedSlave& slave = configuration->slaves[i]; frames[i + 1].data != seen.at(slave.address))
            outcome.note(configuration->sourceOf(slave).label() + u": "_s +
                         Tr::tr("Set_Prm and Chk_Cfg are the same, but the captured frame gives other lengths of "
                                "inputs and outputs than Chk_Cfg, or has other padding."));
}

} // namespace

Outcome learnProject(const SeenDownload& download, const gsd::Catalog& catalog, const Job& job) {
    Outcome outcome;
    const board::MasterRegisters registers = masterRegistersOf(download);
    if (const auto rate = registers.rate())
        takeBus(registers, *rate, outcome);
    else
        outcome.leaveOut(
            Tr::tr("The capture does not show the bus parameters. Set the baud rate and the master's address."));
    if (std::ranges::count(download.steps, DownloadStep::Start) == 0)
        outcome.leaveOut(Tr::tr("The capture does not show the start of the master. Check the redundancy settings."));
    if (download.framesRefused > 0)
        outcome.note(Tr::tr("The board refused frames of this download (%1 of %2), so it may run another project.",
                            download.framesRefused, download.frames.size()));
    takeStart(download, outcome.project.master);
    std::map<int, Words> taken;
    for (const SeenFrame& seen : slaveFramesOf(download)) {
        job.check();
        try {
            const SlaveBytes bytes = slaveInFrame(seen.frame.data);
            project::Slave slave = slaveFromBytes(bytes, filesWithIdent(catalog, bytes.ident()));
            joinGroups(slave, outcome.project);
            std::erase_if(outcome.project.slaves,
                          [&](const project::Slave& sentBefore) { return sentBefore.address == slave.address; });
            addSlave(outcome.project, slave);
            taken[slave.address] = seen.frame.data;
        } catch (const Error& error) {
            outcome.leaveOut(Tr::tr("A slave is left out. %1", error.message()));
        }
    }
    for (const project::Slave& slave : outcome.project.slaves)
        for (const QString& note : notesOn(slave))
            outcome.note(note);
    compareFrames(taken, outcome);
    compareSteps(download.steps, outcome);
    return outcome;
}

QString missingFrames(const SeenDownload& download) {
    const board::MasterRegisters registers = masterRegistersOf(download);
    const std::vector<int> sent = addressesSent(download);
    std::vector<int> missing;
    for (int address = 0; address < board::stationCount; ++address)
        if (registers.configured.has(address) && std::ranges::count(sent, address) == 0)
            missing.push_back(address);
    if (missing.empty())
        return {};
    return Tr::tr("The last download configures stations whose frames are not in the capture: %1.",
                  board::numberRanges(missing));
}

bool slavesAscend(const SeenDownload& download) {
    return std::ranges::is_sorted(addressesSent(download));
}

} // namespace pb::take_over
