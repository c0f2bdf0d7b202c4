// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/rate.h"

#include <array>

namespace pb::gsd {

/// The most that one PROFIBUS telegram carries: parameters, configuration, diagnosis, inputs or outputs.
constexpr int maxTelegramBytes = 244;
constexpr int standardPrmBytes = 7;

struct Range {
    qint64 min = 0;
    qint64 max = 0;
};

/// No range at all allows everything.
struct AllowedValues {
    std::vector<Range> ranges;

    bool contains(qint64 value) const;
    QString text() const;
};

struct ValueText {
    qint64 value = 0;
    QString text;
};

/// An ExtUserPrmData block.
struct ParameterDefinition {
    int id = 0;
    QString name;
    int bytes = 1;
    int firstBit = 0;
    int bits = 0; ///< 0 while the type line is missing.
    bool isSigned = false;
    bool changeable = true;
    bool visible = true;
    qint64 defaultValue = 0;
    AllowedValues allowed;
    int textList = -1; ///< Index into Device::textLists.

    /// What the type can hold.
    Range capacity() const;
    /// The GSD's ranges, or the capacity where it gives none. Never empty.
    AllowedValues allowedOrCapacity() const;

    /// The configurator fills such a parameter with the module's slot.
    bool isSlotNumber() const { return name.size() == 12 && name.compare(u"[SlotNumber]", Qt::CaseInsensitive) == 0; }
};

struct ParameterRef {
    int offset = 0;
    int definition = 0; ///< Index into Device::definitions.
};

/// The user parameter bytes of the station or of one module. Every reference lies within `constants`.
struct ParameterBlock {
    Bytes constants;
    std::vector<ParameterRef> refs;
    int safetyOffset = -1; ///< Where the PROFIsafe block starts, if there is one. It runs to the end.
};

/// A Data_Area block: a stretch of a module's inputs or outputs, with the DP-V1 data type numbers of its values.
struct DataArea {
    QString name;
    bool isOutput = false;
    int bytes = 0;
    std::vector<int> types;
};

struct Module {
    QString name;
    QString info;
    Bytes cfg;
    int inputBytes = 0;
    int outputBytes = 0;
    int identifiers = 0;
    int reference = -1; ///< The number by which slot rules name it.
    bool preset = false;
    std::vector<DataArea> dataAreas;
    ParameterBlock prm;
    QString defect; ///< Why its bytes cannot be trusted. Such a module is listed, but does not compile.
};

struct SlotRule {
    int number = 0;
    QString name;
    int defaultReference = 0;
    AllowedValues references;
};

/// A text that applies while the bits firstBit to lastBit of a device diagnosis hold `value`.
struct DiagnosisText {
    int type = -1;   ///< UnitDiagType, or -1 for the plain Unit_Diag keywords.
    int module = -1; ///< The module whose block defines it, or -1 for the station.
    int firstBit = 0;
    int lastBit = 0;
    qint64 value = 1;
    QString text;
    QString help;
};

struct ChannelText {
    int module = -1;
    int error = 0;
    QString text;
    QString help;
};

/// DP-V1 alarm kinds in the order of their bits, which start at bit 2 of the second status byte.
constexpr int alarmKinds = 6;

/// What a GSD file says. Members are named after their keywords; a limit of -1 is not stated.
struct Device {
    QString vendor, model, revision, orderNumber, info, hardwareRelease, softwareRelease, bitmap;
    int ident = -1;
    int stationType = 0;
    int family = 0;
    QStringList subfamilies;

    std::array<bool, rateCount> rateSupported{};
    std::array<int, rateCount> maxTsdrBits{};
    int minSlaveInterval100us = 0;

    bool modular = false, fixPresetModules = false;
    int maxModules = -1, maxInputBytes = -1, maxOutputBytes = -1, maxDataBytes = -1, maxUserPrmBytes = -1;
    int maxDiagBytes = 6;
    int moduleOffset = 0;

    bool syncSupported = false, freezeSupported = false, setAddressSupported = false;
    bool failSafe = false, failSafeRequired = false, watchdog1msSupported = false;
    bool dpv1 = false, class1ReadWrite = false, class2ReadWrite = false, identMaintenance = false;
    int class1MaxBytes = -1, class2MaxBytes = -1, class1Timeout10ms = -1;
    int alarmsSupported = 0, alarmsRequired = 0; ///< One bit for each alarm kind.
    bool alarmTypeMode = false;
    int alarmSequenceCount = 0;

    std::vector<std::vector<ValueText>> textLists;
    std::vector<ParameterDefinition> definitions;
    ParameterBlock prm;
    Bytes oldFormPrm; ///< User_Prm_Data, if the Ext form that replaces it is shorter. The device may need them all.
    std::vector<Module> modules;
    std::vector<SlotRule> slotRules;
    std::vector<DiagnosisText> diagnosisTexts;
    std::vector<ChannelText> channelTexts;
    QStringList cautions; ///< The reader's warnings that can bear on what is sent, each with its line.

    bool isMaster() const { return stationType != 0; }

    /// The slot number of the module at `position`, counted from 0.
    int slotNumber(int position) const { return moduleOffset + position; }

    const SlotRule* ruleAt(int position) const;
};

/// Values of Slave_Family.
constexpr int driveFamily = 1, encoderFamily = 7, paFamily = 12;

QString familyName(int family);

} // namespace pb::gsd
