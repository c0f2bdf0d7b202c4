// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/control.h"

#include "project/edits.h"
#include <bit>

namespace pb::simulator {
namespace {

/// The words of a command after its verb.
class Arguments {
public:
    Arguments(BoardModel& model, QString text) : board(model), m_text(std::move(text)) {}

    QString word() {
        QString first = m_text.section(u' ', 0, 0);
        m_text = m_text.mid(first.size()).trimmed();
        return first;
    }

    QString rest() { return std::exchange(m_text, {}); }

    int number(const QString& name, int max) { return int(parseRanged(name, word(), 0, max)); }

    bool onOrOff(const QString& name) {
        bool on = false;
        flagField({}, name, on).set(word());
        return on;
    }

    int address() { return number(Tr::tr("Address"), project::deliveryAddress); }

    Station& station() {
        const int wanted = address();
        const auto found = std::ranges::find(board.plant(), wanted, &Station::address);
        if (found == board.plant().end())
            throw Error(Tr::tr("The plant has no station at address %1.", wanted));
        return *found;
    }

    BoardModel& board;

private:
    QString m_text;
};

struct ControlCommand {
    QString usage;
    QString help;
    void (*run)(Arguments&);
};

void changeMood(Arguments& arguments) {
    const QString key = arguments.word();
    Mood& mood = arguments.board.mood;
    if (key == u"kind" || key == u"unkind")
        mood = key == u"kind" ? Mood() : Mood::unkind();
    else
        setField(fieldsOf(mood), key, arguments.word());
}

void changeBoard(Arguments& arguments) {
    WhichBoard which = WhichBoard::First;
    enumField({}, u"board"_s, which, plainChoices({u"first"_s, u"other"_s})).set(arguments.word());
    if (arguments.board.handAddressTo)
        arguments.board.handAddressTo(which);
}

std::vector<ControlCommand> controlCommands() {
    return {{u"unplug ADDRESS"_s, Tr::tr("Pull the station's bus connector"),
             [](Arguments& a) { a.station().setPlugged(false); }},
            {u"plug ADDRESS"_s, Tr::tr("Connect it again"), [](Arguments& a) { a.station().setPlugged(true); }},
            {u"swap ADDRESS SLOT MODULE"_s, Tr::tr("Insert another module, by name or as #N"),
             [](Arguments& a) {
                 Station& station = a.station();
                 const int slot = a.number(Tr::tr("Slot"), 255);
                 station.swapModule(slot, findModule(station.hardware().device(), a.rest()));
             }},
            {u"put ADDRESS GSD-FILE"_s, Tr::tr("Put another device at this address"),
             [](Arguments& a) {
                 const int address = a.address();
                 project::Slave slave = project::makeSlave(gsd::loadDeviceFile(a.rest()), address);
                 std::erase_if(a.board.plant(), [=](const Station& station) { return station.address() == address; });
                 a.board.plant().emplace_back(std::move(slave));
             }},
            {u"fault ADDRESS SLOT CHANNEL ERROR"_s,
             Tr::tr("Raise a channel fault; error 1 is a short circuit, 6 a wire break"),
             [](Arguments& a) {
                 Station& station = a.station();
                 const int slot = a.number(Tr::tr("Slot"), 255);
                 const int channel = a.number(Tr::tr("Channel"), 63);
                 station.raiseChannelFault(slot, channel, a.number(Tr::tr("Error"), 31));
             }},
            {u"diagnosis ADDRESS BIT"_s, Tr::tr("Set a bit of the device diagnosis"),
             [](Arguments& a) {
                 Station& station = a.station();
                 station.raiseDeviceFault(a.number(Tr::tr("Bit"), 255));
             }},
            {u"trip ADDRESS CODE"_s, Tr::tr("Let a drive trip with this fault code"),
             [](Arguments& a) {
                 DriveUnit& drive = a.station().drive();
                 drive.trip(a.number(Tr::tr("Code"), 0xFFFF));
             }},
            {u"restart ADDRESS"_s, Tr::tr("Switch a drive off and on, so that it loses what it has not saved"),
             [](Arguments& a) { a.station().drive().cyclePower(); }},
            {u"static ADDRESS on|off"_s, Tr::tr("Let it report static diagnosis"),
             [](Arguments& a) {
                 Station& station = a.station();
                 station.setStaticDiagnosis(a.onOrOff(u"static"_s));
             }},
            {u"delay ADDRESS MS"_s, Tr::tr("Let its DP-V1 services take this long"),
             [](Arguments& a) {
                 Station& station = a.station();
                 station.recordDelay = Milliseconds(a.number(u"MS"_s, 600000));
             }},
            {u"repair ADDRESS"_s, Tr::tr("Remove its faults and its noise, and free its inputs"),
             [](Arguments& a) {
                 Station& station = a.station();
                 station.clearFaults();
                 station.releaseInputs();
                 station.noisePercent = 0;
                 station.recordDelay = 0ms;
                 if (station.hasForeignMaster())
                     station.setForeignMaster({});
             }},
            {u"noise ADDRESS PERCENT"_s, Tr::tr("Destroy this share of its telegrams"),
             [](Arguments& a) {
                 Station& station = a.station();
                 station.noisePercent = a.number(Tr::tr("Percent"), 100);
             }},
            {u"input ADDRESS OFFSET HEX"_s, Tr::tr("Hold input bytes at a value"),
             [](Arguments& a) {
                 Station& station = a.station();
                 const int offset = a.number(Tr::tr("Offset"), gsd::maxTelegramBytes);
                 station.forceInputs(offset, parseHex(a.rest()));
             }},
            {u"owner ADDRESS MASTER|none"_s, Tr::tr("Let another master own the station"),
             [](Arguments& a) {
                 Station& station = a.station();
                 const QString master = a.word();
                 station.setForeignMaster(master == u"none"
                                              ? std::nullopt
                                              : std::optional(int(parseRanged(Tr::tr("Master address"), master, 0,
                                                                              project::highestSlaveAddress))));
             }},
            {u"switch on|off"_s, Tr::tr("Set the upgrade switch SW3"),
             [](Arguments& a) { a.board.upgradeSwitch = a.onOrOff(u"SW3"_s); }},
            {u"offline on|off"_s, Tr::tr("Set the offline switch"),
             [](Arguments& a) { a.board.offlineSwitch = a.onOrOff(u"offline"_s); }},
            {u"hang on|off"_s, Tr::tr("Let the board's processor hang"),
             [](Arguments& a) { a.board.hangs = a.onOrOff(u"hang"_s); }},
            {u"refuse on|off"_s, Tr::tr("Let the board refuse every configuration"),
             [](Arguments& a) { a.board.refusesConfigurations = a.onOrOff(u"refuse"_s); }},
            {u"mood kind|unkind|KEY VALUE"_s, Tr::tr("Change all simulation options, or one"), changeMood},
            {u"board other|first"_s, Tr::tr("Let another board answer at this address, or the first one again"),
             changeBoard},
            {u"power-cycle"_s, Tr::tr("Switch the gateway off and on"), [](Arguments& a) { a.board.cyclePower(); }}};
}

bool sameHardware(const project::Slave& a, const project::Slave& b) {
    const auto sameSlot = [](const project::Slot& x, const project::Slot& y) {
        return x.module == y.module && x.signals == y.signals && x.parameters.raw == y.parameters.raw;
    };
    return a.gsd == b.gsd && a.parameters.raw == b.parameters.raw && std::ranges::equal(a.slots, b.slots, sameSlot);
}

} // namespace

QString control(BoardModel& board, const QString& command) {
    Arguments arguments(board, command.trimmed());
    const QString verb = arguments.word().toLower();
    if (verb == u"list")
        return toPlainText(plantTable(board.plant()));
    if (verb == u"help")
        return toPlainText(controlHelp());
    for (const ControlCommand& known : controlCommands())
        if (known.usage.section(u' ', 0, 0) == verb) {
            known.run(arguments);
            return u"ok\n"_s;
        }
    throw Error(Tr::tr("\"%1\" is not a command. Try \"help\".", verb));
}

Table controlHelp() {
    Table table{{}, {Tr::tr("Command"), Tr::tr("Effect")}};
    for (const ControlCommand& command : controlCommands())
        table.add({command.usage, command.help});
    table.add({u"list"_s, Tr::tr("Show the plant")});
    return table;
}

Table plantTable(const Plant& plant) {
    Table table{Tr::tr("Simulated plant"),
                {Tr::tr("Address"), Tr::tr("On the bus"), Tr::tr("Device"), Tr::tr("Noise (%)"), Tr::tr("Outputs"),
                 Tr::tr("Modules")}};
    for (const Station& station : plant) {
        QStringList modules;
        for (int i = 0; i < std::ssize(station.hardware().slots); ++i)
            modules << station.hardware().moduleAt(i).name.simplified();
        table.add({QString::number(station.address()), yesNo(station.isPlugged()), station.hardware().device().model,
                   QString::number(station.noisePercent), spacedHex(station.outputs()), modules.join(u"; ")},
                  station.isPlugged() ? Tone::Plain : Tone::Muted, station.address());
    }
    std::ranges::sort(table.rows, {}, &Row::key);
    return table;
}

void followProject(Plant& plant, const project::Project& before, const project::Project& now) {
    const auto remove = [&](int address) {
        std::erase_if(plant, [=](const Station& station) { return station.address() == address; });
    };
    for (const project::Slave& slave : before.slaves)
        if (!now.slaveAt(slave.address))
            remove(slave.address);
    for (const project::Slave& slave : now.slaves)
        if (const project::Slave* old = before.slaveAt(slave.address); !old || !sameHardware(*old, slave)) {
            remove(slave.address);
            plant.emplace_back(slave);
        }
}

std::map<int, QString> namedDeviceFaults(const gsd::Device& device) {
    constexpr int statusMessage = 0x81, headBits = 24, highestBit = 255;
    std::map<int, QString> faults;
    for (const gsd::DiagnosisText& text : device.diagnosisTexts) {
        // A DP-V1 station sends its bits behind the head of a status message, which the GSD counts too.
        const bool isInOurBlock = text.module < 0 && (text.type < 0 || (device.dpv1 && text.type == statusMessage));
        if (!isInOurBlock || text.text.isEmpty() || !std::has_single_bit(quint64(text.value)))
            continue;
        const int bit = text.firstBit + std::countr_zero(quint64(text.value)) - (device.dpv1 ? headBits : 0);
        if (bit >= 0 && bit <= highestBit)
            faults.try_emplace(bit, text.text);
    }
    return faults;
}

} // namespace pb::simulator
