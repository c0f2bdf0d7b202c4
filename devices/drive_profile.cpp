// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/drive_profile.h"

#include "outcome/problem.h"

namespace pb::devices {

namespace {

struct ProfileFacts {
    int fullScale;
    uint16_t stop, start, reset;
    bool startsFromStop; ///< Its start is an edge.
};

/// In the order of DriveProfile.
constexpr std::array<ProfileFacts, 3> profileFacts{{{0x4000, 0x047E, 0x047F, 0x04FE, true},
                                                    {0x4000, 0x043C, 0x047C, 0x04BC, false},
                                                    {20000, 0x047E, 0x047F, 0x04FE, true}}};

QStringList profidriveControlBits() {
    return {Tr::tr("switch on"),   Tr::tr("no coast stop"), Tr::tr("no quick stop"),    Tr::tr("enable operation"),
            Tr::tr("enable ramp"), Tr::tr("unfreeze ramp"), Tr::tr("enable set point"), Tr::tr("acknowledge fault"),
            Tr::tr("jog %1", 1),   Tr::tr("jog %1", 2),     Tr::tr("control by PLC")};
}

QStringList profidriveStatusBits() {
    return {Tr::tr("ready to switch on"),
            Tr::tr("ready to operate"),
            Tr::tr("operation enabled"),
            Tr::tr("fault"),
            Tr::tr("no coast stop"),
            Tr::tr("no quick stop"),
            Tr::tr("switching on inhibited"),
            Tr::tr("warning present"),
            Tr::tr("at set point"),
            Tr::tr("control requested"),
            Tr::tr("comparison speed reached")};
}

QStringList danfossControlBits() {
    return {Tr::tr("preset reference, bit %1", 0),
            Tr::tr("preset reference, bit %1", 1),
            Tr::tr("no DC brake"),
            Tr::tr("no coast stop"),
            Tr::tr("no quick stop"),
            Tr::tr("unfreeze frequency"),
            Tr::tr("start"),
            Tr::tr("acknowledge fault"),
            Tr::tr("jog"),
            Tr::tr("ramp 2"),
            Tr::tr("data valid"),
            Tr::tr("relay %1", 1),
            Tr::tr("relay %1", 2),
            Tr::tr("set-up, bit %1", 0),
            Tr::tr("set-up, bit %1", 1),
            Tr::tr("reverse")};
}

QStringList danfossStatusBits() {
    return {Tr::tr("control ready"),
            Tr::tr("drive ready"),
            Tr::tr("enabled"),
            Tr::tr("trip"),
            Tr::tr("error without trip"),
            {},
            Tr::tr("trip lock"),
            Tr::tr("warning present"),
            Tr::tr("at set point"),
            Tr::tr("bus control"),
            Tr::tr("within frequency limits"),
            Tr::tr("running"),
            Tr::tr("stopped, restarts by itself"),
            Tr::tr("voltage limit"),
            Tr::tr("torque limit"),
            Tr::tr("thermal limit")};
}

/// Where ABB Drives differs from PROFIdrive.
std::map<int, QString> abbBits(DriveWord word) {
    if (word == DriveWord::Control)
        return {{8, {}}, {9, {}}, {11, u"EXT2"_s}};
    return {{9, Tr::tr("remote control")}, {11, u"EXT2"_s}, {12, Tr::tr("run enable")}, {15, Tr::tr("adapter error")}};
}

DriveState profidriveState(uint16_t word) {
    enum Bit { ReadyToSwitchOn, ReadyToOperate, OperationEnabled, Fault, Inhibited = 6 };

    const QString words = bitSet(word, Fault)              ? Tr::tr("Fault")
                          : bitSet(word, OperationEnabled) ? Tr::tr("Running")
                          : bitSet(word, Inhibited)        ? Tr::tr("Switching on inhibited")
                          : bitSet(word, ReadyToOperate)   ? Tr::tr("Switched on, not enabled")
                          : bitSet(word, ReadyToSwitchOn)  ? Tr::tr("Ready to start")
                                                           : Tr::tr("Not ready");
    return {.words = words,
            .hasFault = bitSet(word, Fault),
            .isRunning = bitSet(word, OperationEnabled),
            .mayStart = bitSet(word, ReadyToSwitchOn) && !bitSet(word, Inhibited)};
}

DriveState danfossState(uint16_t word) {
    enum Bit { ControlReady, DriveReady, Trip = 3, TripLock = 6, Running = 11, RestartsItself };

    const bool isReady = bitSet(word, ControlReady) && bitSet(word, DriveReady);
    const QString words = bitSet(word, TripLock)         ? Tr::tr("Fault that needs a power cycle")
                          : bitSet(word, Trip)           ? Tr::tr("Fault")
                          : bitSet(word, Running)        ? Tr::tr("Running")
                          : bitSet(word, RestartsItself) ? Tr::tr("Stopped, but restarts by itself")
                          : isReady                      ? Tr::tr("Ready to start")
                                                         : Tr::tr("Not ready");
    return {.words = words,
            .hasFault = bitSet(word, Trip) || bitSet(word, TripLock),
            .isRunning = bitSet(word, Running),
            .mayStart = isReady};
}

} // namespace

Choices driveProfileChoices() {
    return {{u"profidrive"_s, u"PROFIdrive"_s},
            {u"danfoss-fc"_s, u"Danfoss FC"_s},
            {u"abb-drives"_s, u"ABB Drives"_s},
            {u"none"_s, Tr::tr("None: plain words")}};
}

int fullScale(DriveProfile profile) {
    return profileFacts.at(size_t(profile)).fullScale;
}

QString driveBitName(const DriveMeaning& drive, DriveWord word, int bit) {
    const bool isKeptBit =
        drive.keepsDanfossBits && word == DriveWord::Control && ((bit >= 3 && bit <= 7) || bit == 15);
    if (drive.profile == DriveProfile::DanfossFc || isKeptBit)
        return (word == DriveWord::Control ? danfossControlBits() : danfossStatusBits()).value(bit);
    if (drive.profile == DriveProfile::AbbDrives && abbBits(word).contains(bit))
        return abbBits(word).at(bit);
    return (word == DriveWord::Control ? profidriveControlBits() : profidriveStatusBits()).value(bit);
}

Words controlWordsFor(const DriveMeaning& drive, DriveCommand command) {
    if (!drive.isKnown())
        throw Error(Tr::tr("The drive's profile is not known, and the stop of one profile starts a drive in another. "
                           "Read the profile from the drive, or choose it."));
    ProfileFacts facts = profileFacts.at(size_t(drive.profile));
    if (drive.keepsDanfossBits) {
        // Such a drive may be in the FC profile after all, where bit 6 starts it.
        constexpr uint16_t withoutFcStart = 0xFFBF;
        facts.stop &= withoutFcStart;
        facts.reset &= withoutFcStart;
    }
    if (command == DriveCommand::Start)
        return facts.startsFromStop ? Words{facts.stop, facts.start} : Words{facts.start};
    return command == DriveCommand::Stop ? Words{facts.stop} : Words{facts.stop, facts.reset, facts.stop};
}

DriveState driveStateOf(DriveProfile profile, uint16_t statusWord) {
    constexpr int warningBit = 7, busControlBit = 9;
    DriveState state = profile == DriveProfile::DanfossFc ? danfossState(statusWord) : profidriveState(statusWord);
    state.hasWarning = bitSet(statusWord, warningBit);
    state.obeysBus = bitSet(statusWord, busControlBit);
    return state;
}

} // namespace pb::devices
