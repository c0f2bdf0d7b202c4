// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/questions.h"

#include "board/operations/names.h"
#include "board/reports/state_words.h"
#include "text/time_text.h"

namespace pb::board {

QString guessNote(const Profile& profile, QStringView element) {
    if (profile.isConfirmed(element))
        return {};
    return u' ' + Tr::tr("The gateway profile has not been verified for this, so it is an assumption.");
}

QString downloadWarning(const Configuration& configuration) {
    const QString stop = Tr::tr("The download takes the master offline and sets all outputs to zero.");
    return stop + u' ' +
           (configuration.project.master.autoRun
                ? Tr::tr("AUTO RUN is on, so the master then goes to Operate by itself.")
                : Tr::tr("The master then waits for you to choose Operate.")) +
           guessNote(configuration.profile, element::image);
}

QString unguardedStationsWarning(Mode mode, const Configuration* configuration) {
    QStringList unguarded;
    if (configuration && mode <= Mode::Stop)
        for (const PlacedSlave& slave : configuration->slaves)
            if (slave.watchdogMs == 0 && slave.outputBytes > 0)
                unguarded << QString::number(slave.address);
    return unguarded.isEmpty()
               ? QString()
               : Tr::tr("These stations have no watchdog, so their outputs may STAY ON: %1.", unguarded.join(u", "));
}

QString modeWarning(Mode mode, const Configuration* configuration) {
    QStringList sentences{Tr::tr("The master will go to %1.", modeName(mode)), modeEffect(mode),
                          unguardedStationsWarning(mode, configuration)};
    const bool mayAutoRun = !configuration || configuration->project.master.autoRun;
    if (mode != Mode::Operate && mayAutoRun)
        sentences << Tr::tr("With AUTO RUN, a power cycle of the gateway starts the plant again.");
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString outputWarning(int address, const Profile& profile) {
    QString warning = Tr::tr("Outputs of station %1 change, and machines may move.", address);
    if (profile.window.longestWrite() == 1)
        warning +=
            u' ' +
            Tr::tr(
                "This gateway writes one register at a time, so a longer value is half old and half new for a moment.");
    return warning + guessNote(profile, element::image);
}

QString localStartWarning() {
    return Tr::tr("The master starts with the configuration stored on the board, and machines may move.");
}

QString redundancyWarning(RedundancyCommand command) {
    return Tr::tr("Send \"%1\" to this master? The other master may take over the bus.",
                  redundancyCommands()[int(command)].label);
}

QString groupWarning(int group, GroupCommand command, const Profile& profile, const Configuration* configuration) {
    QString question;
    switch (command) {
    case GroupCommand::Sync:
        question = Tr::tr("Send Sync to group %1? Its slaves put out their present outputs, and then hold them until "
                          "the next Sync or Unsync.",
                          group);
        break;
    case GroupCommand::Unsync:
        question = Tr::tr(
            "Send Unsync to group %1? Its outputs follow the process image again at once, and machines may move.",
            group);
        break;
    case GroupCommand::Freeze:
        question = Tr::tr("Send Freeze to group %1? Its inputs then stand still for every client, a PLC too, until the "
                          "next Freeze or Unfreeze.",
                          group);
        break;
    case GroupCommand::Unfreeze:
        question = Tr::tr("Send Unfreeze to group %1? Its inputs become live again.", group);
        break;
    }
    std::vector<int> members;
    if (configuration)
        for (const PlacedSlave& slave : configuration->slaves)
            if (bitSet(configuration->sourceOf(slave).groups, group - 1))
                members.push_back(slave.address);
    if (!members.empty())
        question += u' ' + Tr::tr("Stations: %1.", numberRanges(members));
    return question + guessNote(profile, element::groups);
}

QString outputSwitchWarning(int address, bool on) {
    QString question =
        on ? Tr::tr("Switch the outputs of station %1 on? They follow the process image at once, and machines may "
                    "move.",
                    address)
           : Tr::tr("Switch the outputs of station %1 off? They stay in their safe state, whatever a PLC writes, "
                    "until they are switched on.",
                    address);
    // The manual has the master clear SLAVE_CTRL0 after reading it, and none of the other fifteen.
    constexpr int stationsPerRegister = 8;
    if (address < stationsPerRegister)
        return question;
    const int first = address - address % stationsPerRegister;
    return question + u' ' +
           Tr::tr("Stations %1 to %2 share a control register that the master does not clear. This command may "
                  "outlast a download, and may cancel an earlier one for another of these stations.",
                  first, first + stationsPerRegister - 1);
}

QString clockQuestion(const QDateTime& time) {
    return Tr::tr("Set the board's clock to %1? New entries of its log and new diagnoses get that time.",
                  localTimeText(time));
}

QString counterQuestion(bool ofMaster, bool ofSlaves) {
    if (ofMaster && ofSlaves)
        return Tr::tr("Set the counters of the master and of all slaves to zero?");
    return ofMaster ? Tr::tr("Set the master's send and receive errors to zero?")
                    : Tr::tr("Set the counters of all slaves to zero? What they tell of past faults is lost.");
}

QString dpv1Warning(const Dpv1Request& request, const Profile& profile) {
    return Tr::tr("%n bytes are written to station %1, slot %2, index %3. The device may change its behaviour at once.",
                  nullptr, request.data.size(), request.address, request.slot, request.index) +
           guessNote(profile, element::dpv1);
}

QString driveWarning(int address, const QString& parameter, const QString& way, const QString& value,
                     const Profile& profile) {
    return Tr::tr("Change parameter %1 of station %2 (%3) to %4? The drive may change its behaviour at once.",
                  parameter, address, way, value) +
           guessNote(profile, element::dpv1);
}

QString addressChangeWarning(const AddressChange& change, const Profile& profile) {
    QStringList sentences{Tr::tr("Station %1 gets the address %2.", change.from, change.to)};
    if (addressChangeRisksOutputs(profile))
        sentences << Tr::tr(
            "The board's manual does not document this frame, so it is an assumption of the gateway profile. The board "
            "may take it for its self-test, which writes patterns into the outputs.");
    if (change.stopFirst)
        sentences << Tr::tr("A running master is first set to Stop, which stops the plant.");
    else if (addressChangeRisksOutputs(profile))
        sentences << Tr::tr("In Operate, machines may then move; --stop-first prevents that.");
    if (change.lock)
        sentences << Tr::tr("The lock is permanent: only a factory reset of the device undoes it.");
    return sentences.join(u' ');
}

QString autoStartWarning() {
    return Tr::tr(
        "If its stored configuration has AUTO RUN, the master then goes to Operate by itself, and machines may move.");
}

QString restartWarning() {
    return Tr::tr("The board restarts, and the bus stops until it is back.") + u' ' + autoStartWarning();
}

QString selfTestWarning() {
    return Tr::tr("The self-test overwrites some output words and leaves them at zero.");
}

QString gatewaySettingsWarning(const Profile& profile) {
    return Tr::tr("The gateway's settings are replaced.") + u' ' + networkSettingsAdvice() +
           guessNote(profile, element::gatewaySettings);
}

QString networkSettingsAdvice() {
    return Tr::tr("For new network settings to apply, set switch SW1 to OFF and cycle the power. The gateway then "
                  "answers at the new address only.");
}

QString registerWarning(const QString& name, uint16_t value) {
    return Tr::tr("%1 is written to %2 without any check. It can stop or start the bus.", hexNumber(value), name);
}

QString loopCheckResetQuestion() {
    return Tr::tr("Delete all results and notes of this project's loop check?");
}

} // namespace pb::board
