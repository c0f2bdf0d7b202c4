// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/settings.h"
#include "devices/drive_parameter.h"

namespace pb::project {

namespace {

Field driveProfileField(Slave& slave) {
    Choices choices = devices::driveProfileChoices();
    choices.insert(choices.begin(), {u"auto"_s, Tr::tr("automatic")});
    const auto choose = [&slave](int index) {
        slave.driveProfile = index == 0 ? std::nullopt : std::optional(devices::DriveProfile(index - 1));
    };
    return choiceField(
        u"drive-profile"_s, Tr::tr("Drive profile"), choices,
        [&slave] { return slave.driveProfile ? int(*slave.driveProfile) + 1 : 0; }, choose);
}

Field driveParametersField(Slave& slave) {
    Field field = textField(u"drive-parameters"_s, Tr::tr("Parameter list"), slave.driveParameters, 4000);
    field.set = [setText = field.set](const QString& text) {
        devices::parseParameterList(text); // Throws for one that cannot be read.
        setText(text.trimmed());
    };
    return field;
}

} // namespace

bool isDriveSetting(const QString& key) {
    return key.startsWith(u"drive-");
}

Fields fieldsOf(Master& master) {
    return {
        enumField(u"model"_s, Tr::tr("Model"), master.model,
                  {{u"embedded"_s, Tr::tr("Embedded board")}, {u"pbm-eth-3.0"_s, u"PBM-ETH-3.0"_s}}),
        integerField(u"master"_s, Tr::tr("Master address"), master.address, 0, highestSlaveAddress),
        enumField(u"baud"_s, Tr::tr("Baud rate"), master.rate, gsd::rateChoices()),
        integerField(u"hsa"_s, Tr::tr("Highest station address (HSA)"), master.hsa, 1, deliveryAddress),
        flagField(u"auto-run"_s, Tr::tr("AUTO RUN: go to Operate by itself"), master.autoRun),
        flagField(u"auto-stop"_s, Tr::tr("AUTO STOP: safe outputs while a slave is missing"), master.autoStop),
        flagField(u"start-from-local"_s, Tr::tr("Start from the local configuration"), master.startFromLocal),
        flagField(u"ge-safe-mode"_s, Tr::tr("GE safe mode"), master.geSafeMode),
        integerField(u"class2-timeout-ms"_s, Tr::tr("DP-V1 class 2 time-out (ms)"), master.class2TimeoutMs, 10, 655350),
        enumField(u"redundancy"_s, Tr::tr("Redundancy"), master.redundancy,
                  {{u"none"_s, Tr::tr("None")},
                   {u"bus-monitoring"_s, Tr::tr("Bus monitoring")},
                   {u"dual-line"_s, Tr::tr("Two DP lines")}}),
        flagField(u"preferred"_s, Tr::tr("Preferred primary master"), master.preferred)};
}

Fields fieldsOf(BusSettings& bus) {
    return {autoField(u"tslot"_s, Tr::tr("Tslot (bit times)"), bus.tslot, 37, 16383),
            autoField(u"min-tsdr"_s, Tr::tr("min Tsdr (bit times)"), bus.minTsdr, 11, 255),
            autoField(u"max-tsdr"_s, Tr::tr("max Tsdr (bit times)"), bus.maxTsdr, 37, 1023),
            autoField(u"tset"_s, Tr::tr("Tset (bit times)"), bus.tset, 1, 255),
            autoField(u"tqui"_s, Tr::tr("Tqui (bit times)"), bus.tqui, 0, 31),
            autoField(u"gap"_s, Tr::tr("Gap update factor"), bus.gap, 1, 100),
            autoField(u"retries"_s, Tr::tr("Retry limit"), bus.retries, 1, 15),
            autoField(u"ttr"_s, Tr::tr("Ttr (bit times)"), bus.ttr, 256, 16777215)};
}

Fields fieldsOf(Connection& connection) {
    Field profile = textField(u"profile"_s, Tr::tr("Gateway profile file"), connection.profilePath, 4000);
    profile.set = [&connection, setPath = profile.set](const QString& path) {
        setPath(path);
        connection.profileText.clear(); // It was a copy of another file.
    };
    return {textField(u"host"_s, Tr::tr("Gateway address"), connection.host, 253),
            autoField(u"port"_s, Tr::tr("TCP port"), connection.port, 1, 65535),
            autoField(u"unit"_s, Tr::tr("Modbus unit"), connection.unit, 0, 255),
            integerField(u"timeout-ms"_s, Tr::tr("Time-out (ms)"), connection.timeoutMs, 10, 600000), profile};
}

Fields fieldsOf(ImportedFrame& frame) {
    return {autoField(u"attributes"_s, Tr::tr("Attributes of the slave's frame"), frame.attributes, 0, 0xFFFF),
            autoField(u"diagnosis-bytes"_s, Tr::tr("Diagnosis length (bytes)"), frame.diagnosisBytes, 0, 0xFF),
            autoField(u"dpv1-timeout"_s, Tr::tr("DP-V1 time-out (10 ms)"), frame.dpv1Timeout10ms, 0, 0xFFFF)};
}

Fields fieldsOf(Slave& slave) {
    return {integerField(u"address"_s, Tr::tr("Address"), slave.address, 0, deliveryAddress),
            textField(u"name"_s, Tr::tr("Name"), slave.name, 200),
            textField(u"comment"_s, Tr::tr("Comment"), slave.comment, 4000),
            flagField(u"watchdog"_s, Tr::tr("Watchdog"), slave.watchdog),
            autoField(u"watchdog-ms"_s, Tr::tr("Watchdog time (ms)"), slave.watchdogMs, 1, 650250),
            autoField(u"min-tsdr"_s, Tr::tr("min Tsdr (bit times)"), slave.minTsdr, 11, 255),
            flagField(u"dpv1"_s, u"DP-V1"_s, slave.dpv1),
            bitsField(u"alarms"_s, Tr::tr("Alarms"), slave.alarms,
                      u"update status manufacturer diagnostic process pull-plug"_s.split(u' ')),
            bitsField(u"groups"_s, Tr::tr("Groups"), slave.groups, u"1 2 3 4 5 6 7 8"_s.split(u' ')),
            driveProfileField(slave),
            driveParametersField(slave)};
}

Fields groupFields(Project& project) {
    const Choices modes{{u"off"_s, Tr::tr("Disabled")},
                        {u"sync"_s, Tr::tr("Sync")},
                        {u"freeze"_s, Tr::tr("Freeze")},
                        {u"both"_s, Tr::tr("Sync and freeze")}};
    Fields fields;
    for (int i = 0; i < groupCount; ++i)
        fields.push_back(enumField(u"group%1"_s.arg(i + 1), Tr::tr("Group %1", i + 1), project.groups[i], modes));
    return fields;
}

Field nameField(Project& project) {
    return textField(u"name"_s, Tr::tr("Project name"), project.name, 200);
}

Fields projectFields(Project& project) {
    Fields fields{nameField(project)};
    for (const Fields& more :
         {fieldsOf(project.master), fieldsOf(project.bus), groupFields(project), fieldsOf(project.connection)})
        append(fields, more);
    return fields;
}

QStringList alarmLabels() {
    return {Tr::tr("Update alarm"),     Tr::tr("Status alarm"),  Tr::tr("Manufacturer alarm"),
            Tr::tr("Diagnostic alarm"), Tr::tr("Process alarm"), Tr::tr("Pull/plug alarm")};
}

Slave settingsOnly(const Slave& slave) {
    return {slave.gsd,    slave.address,  slave.name,       slave.comment, slave.dpv1,
            slave.alarms, slave.watchdog, slave.watchdogMs, slave.minTsdr, slave.groups};
}

Project settingsOnly(const Project& project) {
    Project copy{project.name, project.master, project.bus, project.connection, project.groups};
    for (const Slave& slave : project.slaves)
        copy.slaves.push_back(settingsOnly(slave));
    return copy;
}

} // namespace pb::project
