// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/status.h"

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

DeviceStatus decodeDevice(const RegisterImage& image) {
    DeviceStatus device{image.at(reg::vendorId)};
    image.copy(reg::deviceId, device.id);
    device.hardwareVersion = highByte(image.at(reg::hardBootVersion));
    device.bootParameterVersion = lowByte(image.at(reg::hardBootVersion));
    device.workingVersion = Version::fromWord(image.at(reg::workFirmwareVersion));
    device.bootVersion = Version::fromWord(image.at(reg::bootFirmwareVersion));
    device.firmware = Firmware(image.at(reg::firmwareId));
    device.state = image.at(reg::systemState);
    device.restarts = Counter::fromWord(image.at(reg::resetCount));
    device.voltageMv = {image.at(reg::voltage), image.at(reg::voltage, 1), image.at(reg::voltage, 2)};
    device.temperatureC = {int16_t(image.at(reg::temperature)), int16_t(image.at(reg::temperature, 1)),
                           int16_t(image.at(reg::temperature, 2))};
    device.clock = BoardTime::fromWords(image.from(reg::clock));
    return device;
}

MasterStatus decodeMaster(const RegisterImage& image) {
    const uint16_t state = image.at(reg::operationState);
    const int host = image.at(reg::configState) >> 2 & 3;
    const auto counter = [&](int index) { return Counter::fromWord(image.at(reg::sendErrors, index)); };
    const auto rotation = [&](int index) {
        return qint64(image.at(reg::tokenRotation, index)) << 16 | image.at(reg::tokenRotation, index + 1);
    };
    MasterStatus master{modeFromWord(state),
                        host == 3 ? HostConfiguration::Refused : HostConfiguration(host),
                        LocalConfiguration(image.at(reg::configState) & 3),
                        RedundancyState(state >> 3 & 3),
                        bitSet(state, 5),
                        counter(0),
                        counter(1),
                        counter(2),
                        image.at(reg::ioUpdateTime),
                        image.at(reg::slaveAccesses),
                        rotation(0),
                        rotation(2),
                        lowByte(image.at(reg::dpv1State)),
                        highByte(image.at(reg::dpv1State))};
    image.copy(reg::busParameters, master.registers.bus);
    image.copy(reg::groupConfig, master.registers.slaves);
    master.mark = LayoutMark::fromWord(image.at(reg::hostTest));
    return master;
}

} // namespace

QString Counter::text() const {
    return overflowed ? Tr::tr("%1 (overflowed)", value) : QString::number(value);
}

QString DeviceStatus::idText() const {
    return toHex(transport::wordsToWire(id));
}

QStringList DeviceStatus::faults() const {
    const QStringList texts{
        Tr::tr("Supply voltage too low"),  Tr::tr("Supply voltage too high"),     Tr::tr("Temperature too low"),
        Tr::tr("Temperature too high"),    Tr::tr("UART self-test failed"),       Tr::tr("DPRAM self-test failed"),
        Tr::tr("EEPROM self-test failed"), Tr::tr("Local configuration invalid"), Tr::tr("Self-test failed")};
    QStringList present;
    for (int bit = 0; bit < texts.size(); ++bit)
        if (bitSet(state, bit))
            present << texts[bit];
    return present;
}

double MasterStatus::cycleMs() const {
    const auto rate = registers.rate();
    return rate ? 1000.0 * double(rotationBits) / gsd::bitsPerSecond(*rate) : 0;
}

Mode modeFromWord(uint16_t operationState) {
    return (operationState & 7) <= int(Mode::Operate) ? Mode(operationState & 7) : Mode::Unknown;
}

Status readStatus(Board& board) {
    board.requireIdentified();
    RegisterImage image;
    image.fetch(board, reg::vendorId, wordsAfter(reg::bootFirmwareVersion, 1));
    if (!knownFirmware(image.at(reg::firmwareId))) {
        board.link().close(); // The next use identifies anew.
        throw Error(Tr::tr("The board has stopped identifying itself. It may be restarting."), Error::Kind::Link);
    }
    const bool marked = board.profile().markLayout;
    image.fetch(board, marked ? reg::hostTest : reg::systemState, wordsAfter(reg::autoMode, 1));
    // The boot firmware runs no master, so whatever stands in its registers means nothing.
    if (Firmware(image.at(reg::firmwareId)) == Firmware::Boot)
        return {decodeDevice(image), {Mode::Offline}};
    image.fetch(board, reg::configState, wordsAfter(reg::configuredSlaves, 8));
    image.fetch(board, reg::onlineSlaves, wordsAfter(reg::retries, stationCount));
    Status status{decodeDevice(image), decodeMaster(image)};
    for (int i = 0; i < stationCount; ++i)
        status.stations[i] = {
            status.master.registers.isConfigured(i), bitSet(image.at(reg::onlineSlaves, i / 16), i % 16),
            SlaveState(image.at(reg::slaveStates, i / 8) >> (i % 8 * 2) & 3),
            Counter::fromWord(image.at(reg::retries, i)), Counter::fromWord(image.at(reg::dropouts, i))};
    return status;
}

QStringList layoutMismatch(const MasterStatus& master, const Configuration& configuration) {
    if (hasErrors(configuration.problems))
        return {Tr::tr("The project has errors.")};
    if (master.mark == LayoutMark::incomplete())
        return {Tr::tr("The last download to the board did not finish.")};
    if (!master.isConfigured())
        return {Tr::tr("The board holds no accepted configuration.")};
    QStringList differences = describeMismatch(master.registers, configuration.registers);
    if (differences.isEmpty() && master.mark.isPresent() && master.mark != configuration.mark)
        differences << Tr::tr("The slaves' modules or parameters differ from those last downloaded.");
    return differences;
}

QString modeKey(Mode mode) {
    return u"unknown offline stop clear operate"_s.section(u' ', int(mode), int(mode));
}

QString modeName(Mode mode) {
    return QStringList{Tr::tr("Unknown"), Tr::tr("Offline"), Tr::tr("Stop"), Tr::tr("Clear"),
                       Tr::tr("Operate")}[int(mode)];
}

QString modeEffect(Mode mode) {
    return QStringList{
        {},
        Tr::tr("The master leaves the bus. Slaves switch their outputs off when their watchdog runs out."),
        Tr::tr("No data is exchanged. Slaves switch their outputs off when their watchdog runs out."),
        Tr::tr("Outputs are held in their safe state and inputs stay live (STOP in PB-ConfI)."),
        Tr::tr("Outputs follow the process image, so machines can move (RUN in PB-ConfI).")}[int(mode)];
}

QString modeWarning(Mode mode, const Configuration* configuration) {
    QStringList unguarded;
    if (configuration && mode <= Mode::Stop)
        for (const PlacedSlave& slave : configuration->slaves)
            if (slave.watchdogMs == 0 && slave.outputBytes > 0)
                unguarded << QString::number(slave.address);
    return unguarded.isEmpty() ? modeEffect(mode)
                               : modeEffect(mode) + u' ' +
                                     Tr::tr("These stations have no watchdog, so their outputs may STAY ON: %1.",
                                            unguarded.join(u", "));
}

QString stateKey(SlaveState state) {
    return u"diagnosis wait_prm wait_cfg data_exchange"_s.section(u' ', int(state), int(state));
}

QString stateName(SlaveState state) {
    return QStringList{Tr::tr("Diagnosis"), Tr::tr("Waits for parameters"), Tr::tr("Waits for configuration"),
                       Tr::tr("Data exchange")}[int(state)];
}

} // namespace pb::board
