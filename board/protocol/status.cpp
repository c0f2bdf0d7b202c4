// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/status.h"

#include <cmath>

namespace pb::board {
namespace {

DeviceStatus decodeDevice(const StatusRegisters& image) {
    DeviceStatus device{image.at(reg::vendorId)};
    std::copy_n(image.from(reg::deviceId).begin(), device.id.size(), device.id.begin());
    device.hardwareVersion = highByte(image.at(reg::hardBootVersion));
    device.bootParameterVersion = lowByte(image.at(reg::hardBootVersion));
    device.workingVersion = Version::fromWord(image.at(reg::workFirmwareVersion));
    device.bootVersion = Version::fromWord(image.at(reg::bootFirmwareVersion));
    device.firmware = Firmware(image.at(reg::firmwareId));
    device.state = {image.at(reg::systemState)};
    device.restarts = Counter::fromWord(image.at(reg::resetCount));
    device.voltageMv = {image.at(reg::voltage), image.at(reg::voltage, 1), image.at(reg::voltage, 2)};
    device.temperatureC = {int16_t(image.at(reg::temperature)), int16_t(image.at(reg::temperature, 1)),
                           int16_t(image.at(reg::temperature, 2))};
    device.clock = BoardTime::fromWords(image.from(reg::clock));
    return device;
}

MasterStatus decodeMaster(const StatusRegisters& image) {
    const OpStat opStat = OpStat::fromWord(image.at(reg::operationState));
    const ConfStat confStat = ConfStat::fromWord(image.at(reg::configState));
    const ConfCtrl confCtrl = ConfCtrl::fromWord(image.at(reg::configControl));
    const auto highWordFirst = [&](Address address) { return qint64(image.at(address)) << 16 | image.at(address, 1); };
    return {.mode = opStat.mode,
            .host = confStat.host,
            .local = confStat.local,
            .redundancy = opStat.redundancy,
            .allSlavesOffline = opStat.allSlaveOffline,
            .sendErrors = Counter::fromWord(image.at(reg::sendErrors)),
            .receiveErrors = Counter::fromWord(image.at(reg::receiveErrors)),
            .redundancyFailures = Counter::fromWord(image.at(reg::redundancyFailures)),
            .ioUpdateMs = image.at(reg::ioUpdateTime),
            .slaveAccesses = image.at(reg::slaveAccesses),
            .rotationBits = highWordFirst(reg::tokenRotation),
            .longestRotationBits = highWordFirst(reg::longestTokenRotation),
            .class1State = lowByte(image.at(reg::dpv1State)),
            .class2State = highByte(image.at(reg::dpv1State)),
            .registers = MasterRegisters::fromWords(image.from(reg::busParameters), image.from(reg::groupConfig)),
            .mark = LayoutMark::fromWord(image.at(reg::hostTest)),
            .confirmation = LayoutMark::fromConfirmationWord(image.at(reg::hostTest)),
            .startedWith = confCtrl.preP || confCtrl.isRedundant() ? std::optional(confCtrl) : std::nullopt};
}

} // namespace

QString DeviceStatus::idText() const {
    return board::idText(id);
}

double MasterStatus::cycleMs() const {
    if (hidesConfiguration())
        return std::nan("");
    const auto rate = registers.rate();
    return rate ? 1000.0 * double(rotationBits) / gsd::bitsPerSecond(*rate) : 0;
}

bool hasMovedSince(Board& board, const Heartbeat& earlier) {
    constexpr int clockWords = 4;
    return BoardTime::fromWords(board.read(reg::clock, clockWords)) != earlier.clock ||
           board.readWord(reg::slaveAccesses) != earlier.slaveAccesses;
}

bool isStalled(Board& board, const Status& status) {
    return status.master.exchangesData() && !board.job().waitUntil(Milliseconds(board.profile().stallMs), [&] {
        return hasMovedSince(board, status.heartbeat());
    });
}

StartConditions readStartConditions(Board& board) {
    StatusRegisters image;
    image.readDevice(board);
    return {LayoutMark::fromWord(image.at(reg::hostTest)),
            {image.at(reg::systemState)},
            MasterRegisters::fromWords(image.from(reg::busParameters), image.from(reg::groupConfig))};
}

ConfStat readConfStat(Board& board) {
    return ConfStat::fromWord(board.readPatiently(reg::configState, 1)[0]);
}

OpStat readOpStat(Board& board) {
    return OpStat::fromWord(board.readPatiently(reg::operationState, 1)[0]);
}

MasterRegisters readMasterRegisters(Board& board) {
    const Words bus = board.readPatiently(reg::busParameters, MasterRegisters::busWordCount);
    return MasterRegisters::fromWords(bus, board.readPatiently(reg::groupConfig, MasterRegisters::slaveWordCount));
}

void StatusRegisters::fetch(Board& board, Address first, Address end) {
    std::ranges::copy(board.read(first, wordsBetween(first, end)), m_words.begin() + int(first) / 2);
}

void StatusRegisters::readIdentity(Board& board) {
    fetch(board, reg::vendorId, wordsAfter(reg::bootFirmwareVersion, 1));
    if (!knownFirmware(at(reg::firmwareId))) {
        board.link().close(); // The next use identifies anew.
        throw Error(Tr::tr("The board has stopped identifying itself. It may be restarting."), Error::Kind::Link);
    }
    board.requireOwnId(decodeDevice(*this).id);
}

void StatusRegisters::readDevice(Board& board) {
    fetch(board, board.profile().markLayout ? reg::hostTest : reg::systemState, wordsAfter(reg::configControl, 1));
}

void StatusRegisters::readMaster(Board& board) {
    fetch(board, reg::configState, wordsAfter(reg::configuredSlaves, AddressBits::wordCount));
}

void StatusRegisters::readStations(Board& board) {
    m_stationsEnd = std::max(reg::dropouts, wordsAfter(reg::onlineSlaves, board.readLimit()));
    fetch(board, reg::onlineSlaves, m_stationsEnd);
}

void StatusRegisters::readCounters(Board& board, int lastAddress) {
    const bool hasAllDropouts = wordsAfter(reg::dropouts, lastAddress) < m_stationsEnd;
    fetch(board, hasAllDropouts ? reg::retries : m_stationsEnd, wordsAfter(reg::retries, lastAddress + 1));
}

void StatusRegisters::readAll(Board& board) {
    readIdentity(board);
    readDevice(board);
    if (runsBootFirmware())
        return;
    readMaster(board);
    readStations(board);
    readCounters(board, stationCount - 1);
}

Status StatusRegisters::decode() const {
    // The boot firmware runs no master, so whatever stands in its registers means nothing.
    if (runsBootFirmware())
        return {decodeDevice(*this), {Mode::Offline}};
    Status status{decodeDevice(*this), decodeMaster(*this)};
    const AddressBits online = AddressBits::fromWords(from(reg::onlineSlaves));
    for (int i = 0; i < stationCount; ++i)
        status.stations[i] = {status.master.registers.configured.has(i), online.has(i),
                              slaveStateIn(from(reg::slaveStates), i), Counter::fromWord(at(reg::retries, i)),
                              Counter::fromWord(at(reg::dropouts, i))};
    // The master takes only configured slaves beyond the first state.
    if (status.master.hidesConfiguration())
        for (StationStatus& station : status.stations)
            station.configured = station.state != SlaveState::Diagnosis;
    return status;
}

Status readStatus(Board& board) {
    board.requireIdentified();
    StatusRegisters registers;
    registers.readAll(board);
    return registers.decode();
}

} // namespace pb::board
