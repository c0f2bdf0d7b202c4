// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/status.h"

#include <cmath>

namespace pb::board {
namespace {

/// The register area, addressed as the manual does.
class RegisterImage {
public:
    /// Reads from `first` up to, and not including, `end`.
    void fetch(Board& board, Address first, Address end) {
        std::ranges::copy(board.read(first, wordsBetween(first, end)), m_words.begin() + int(first) / 2);
    }

    uint16_t at(Address address, int index = 0) const { return m_words[int(address) / 2 + index]; }

    WordView from(Address address) const { return WordView(m_words).subspan(int(address) / 2); }

    template <size_t Size>
    void copy(Address address, std::array<uint16_t, Size>& target) const {
        std::copy_n(from(address).begin(), Size, target.begin());
    }

private:
    std::array<uint16_t, int(reg::generalPipe) / 2> m_words{};
};

void fetchStateAndBus(Board& board, RegisterImage& image) {
    image.fetch(board, board.profile().markLayout ? reg::hostTest : reg::systemState, wordsAfter(reg::autoMode, 1));
}

DeviceStatus decodeDevice(const RegisterImage& image) {
    DeviceStatus device{image.at(reg::vendorId)};
    image.copy(reg::deviceId, device.id);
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

MasterStatus decodeMaster(const RegisterImage& image) {
    const OpStat opStat = OpStat::fromWord(image.at(reg::operationState));
    const ConfStat confStat = ConfStat::fromWord(image.at(reg::configState));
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
            .mark = LayoutMark::fromWord(image.at(reg::hostTest))};
}

} // namespace

QString DeviceStatus::idText() const {
    return toHex(transport::wordsToWire(id));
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
    RegisterImage image;
    fetchStateAndBus(board, image);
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

Status readStatus(Board& board) {
    board.requireIdentified();
    RegisterImage image;
    image.fetch(board, reg::vendorId, wordsAfter(reg::bootFirmwareVersion, 1));
    if (!knownFirmware(image.at(reg::firmwareId))) {
        board.link().close(); // The next use identifies anew.
        throw Error(Tr::tr("The board has stopped identifying itself. It may be restarting."), Error::Kind::Link);
    }
    fetchStateAndBus(board, image);
    // The boot firmware runs no master, so whatever stands in its registers means nothing.
    if (Firmware(image.at(reg::firmwareId)) == Firmware::Boot)
        return {decodeDevice(image), {Mode::Offline}};
    image.fetch(board, reg::configState, wordsAfter(reg::configuredSlaves, AddressBits::wordCount));
    image.fetch(board, reg::onlineSlaves, wordsAfter(reg::retries, stationCount));
    Status status{decodeDevice(image), decodeMaster(image)};
    const AddressBits online = AddressBits::fromWords(image.from(reg::onlineSlaves));
    for (int i = 0; i < stationCount; ++i)
        status.stations[i] = {
            status.master.registers.configured.has(i), online.has(i), slaveStateIn(image.from(reg::slaveStates), i),
            Counter::fromWord(image.at(reg::retries, i)), Counter::fromWord(image.at(reg::dropouts, i))};
    // The master takes only configured slaves beyond the first state.
    if (status.master.hidesConfiguration())
        for (StationStatus& station : status.stations)
            station.configured = station.state != SlaveState::Diagnosis;
    return status;
}

} // namespace pb::board
