// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/checks.h"

#include "devices/drive_vendor.h"
#include "project/device_parts.h"
#include "project/edits.h"
#include "project/terminals.h"

#include <QSet>
#include <cmath>
#include <numeric>
#include <set>

namespace pb::project {
namespace {

class SlaveChecker {
public:
    SlaveChecker(const Project& project, const BusTiming& bus, const CompiledSlave& compiled, Problems& problems)
        : m_project(project), m_bus(bus), m_compiled(compiled), m_slave(project.slaves[compiled.index]),
          m_device(m_slave.device()), m_problems(problems) {}

    void run() {
        checkStation();
        checkLimits();
        checkWatchdog();
        checkSlots();
        for (int position = -1; position < std::ssize(m_slave.slots); ++position)
            checkRawParameters(position);
        if (m_slave.keepsBits())
            warning(Tr::tr("It has imported parameter bytes, which differ from those that PB Studio would send. See "
                           "\"Review imported bytes\"."));
        checkDriveProfile();
        checkDriveTags();
        checkImportedDiagnosisLength();
        checkOldParameterForm();
        checkUndeclaredWatchdogBase();
        constexpr int syncAndFreezeReq = 0x30;
        if (const auto status = m_slave.kept.find(StationStatusByte);
            m_slave.groups != 0 && status != m_slave.kept.end() && (status->second.mask & syncAndFreezeReq) != 0)
            warning(Tr::tr("It is in a group, but its Station_Status stays as it was imported, so it may ignore Sync "
                           "or Freeze."));
        for (const QString& caution : m_device.cautions)
            warning(m_slave.gsd.file->fileName + u", "_s + caution);
    }

private:
    void add(Severity severity, const QString& message, int slot) {
        m_problems.push_back({severity, m_slave.label() + u": "_s + message, {.item = m_compiled.index, .slot = slot}});
    }

    void error(const QString& message, int slot = -1) { add(Severity::Error, message, slot); }

    void warning(const QString& message, int slot = -1) { add(Severity::Warning, message, slot); }

    void checkStation() {
        if (m_slave.address > highestSlaveAddress)
            error(Tr::tr("Address %1 is for new devices only. Use 0 to 125.", m_slave.address));
        if (m_slave.address == m_project.master.address)
            error(Tr::tr("The master has the same address. Change one of them."));
        if (const Slave* first = m_project.slaveAt(m_slave.address); first != &m_slave)
            error(Tr::tr("\"%1\" has the same address. Change one of them.", first->name));
        if (!m_device.rateSupported[int(m_bus.rate)]) {
            QStringList rates;
            for (int i = 0; i < gsd::rateCount; ++i)
                if (m_device.rateSupported[i])
                    rates << gsd::rateChoices()[i].key;
            error(rates.isEmpty() ? Tr::tr("The GSD names no PROFIBUS DP baud rate. Ask the vendor for a GSD for use "
                                           "behind your coupler.")
                                  : Tr::tr("The device does not support %1. Choose one of its baud rates: %2.",
                                           gsd::rateText(m_bus.rate), rates.join(u", ")));
        }
        if (m_slave.minTsdr && *m_slave.minTsdr >= m_bus.maxTsdr)
            error(Tr::tr("min Tsdr %1 must be below max Tsdr %2. Lower it.", *m_slave.minTsdr, m_bus.maxTsdr));
        if (m_slave.minTsdr && *m_slave.minTsdr <= m_bus.tqui)
            error(
                Tr::tr("Tqui %1 must be below min Tsdr %2. Lower it or raise min Tsdr.", m_bus.tqui, *m_slave.minTsdr));
        if (m_slave.dpv1 && !m_device.dpv1)
            error(Tr::tr("The device does not support DP-V1. Switch it off."));
        else if (m_slave.dpv1 && !m_compiled.dpv1)
            warning(Tr::tr("The GSD defines no DP-V1 status bytes, so the device runs as DP-V0. Switch DP-V1 off, or "
                           "enter the three bytes as hex."));
        if (m_slave.alarms & ~m_device.alarmsSupported)
            error(Tr::tr("An alarm is on that the device does not support. Switch it off."));
        else if (m_slave.alarms != 0 && !m_slave.dpv1)
            warning(Tr::tr("Alarms need DP-V1, which is off. Switch it on, or switch the alarms off."));
        else if (m_slave.alarms != 0)
            warning(
                Tr::tr("DP-V1 alarms are on, but the board's manual has no frame to acknowledge an alarm. The device "
                       "may stop reporting after its first alarm. Switch the alarms off, or test them on a bench."));
        for (int i = 0; i < groupCount; ++i)
            if (bitSet(m_slave.groups, i) && !supportsGroupMode(m_device, m_project.groups[i]))
                error(
                    Tr::tr("Group %1 is off, or has a mode that the device lacks. Leave the group or change its mode.",
                           i + 1));
    }

    void checkLimits() {
        for (const Usage& usage : m_compiled.usage)
            if (usage.used > usage.limit)
                error(usage.limitIsGsds ? Tr::tr("%1: %2 used, but the GSD allows %3. Remove modules.", usage.name(),
                                                 usage.used, usage.limit)
                      : usage.what == Usage::Of::Modules
                          ? Tr::tr("%1: %2 used, but the master allows %3. Remove modules. That limit is from the "
                                   "board's manual; if your board takes more, raise the limit in the gateway profile.",
                                   usage.name(), usage.used, usage.limit)
                          : Tr::tr("%1: %2 used, but the master allows %3. Remove modules.", usage.name(), usage.used,
                                   usage.limit));
    }

    /// The blocks are sent one after the other, so a wrong length shifts all that follow.
    void checkImportedDiagnosisLength() {
        const bool gsdStatesLength = m_device.maxDiagBytes < gsd::maxTelegramBytes;
        if (gsdStatesLength && m_slave.frame.diagnosisBytes && m_compiled.maxDiagBytes < m_device.maxDiagBytes)
            warning(Tr::tr("Its imported diagnosis length is %1, and its GSD allows %2, so a diagnosis may be cut. See "
                           "\"Review imported bytes\".",
                           m_compiled.maxDiagBytes, m_device.maxDiagBytes));
    }

    /// Some GSDs offer the 1 ms base as a parameter, without the keyword that makes us count with it.
    void checkUndeclaredWatchdogBase() {
        if (!m_slave.watchdog || m_device.dpv1 || m_device.watchdog1msSupported)
            return;
        for (const gsd::Parameter& parameter : parametersOf(m_device, m_device.prm)) {
            const gsd::ParameterDefinition& definition = *parameter.definition;
            const bool isAtBaseBit =
                parameter.key.offset == 0 && definition.firstBit == wdBase1msBit && definition.bits == 1;
            const bool namesWatchdog =
                definition.name.contains(u"watchdog", Qt::CaseInsensitive) || definition.name.contains(u"WD");
            if (isAtBaseBit && namesWatchdog && bitSet(m_compiled.setPrm[Dpv1Status1Byte], wdBase1msBit))
                warning(
                    Tr::tr("Its parameter \"%1\" selects a base of 1 ms, which its GSD does not declare. The watchdog "
                           "time is then %2 ms, and not %3 ms as shown. Set that parameter to 10 ms.",
                           definition.name, m_compiled.watchdogMs / 10, m_compiled.watchdogMs));
        }
    }

    void checkOldParameterForm() {
        if (!m_device.oldFormPrm.empty() && m_slave.parameters.surplus.empty() && !m_slave.parameters.raw)
            warning(
                Tr::tr("Its GSD gives the station's parameters in two forms. PB Studio sends the newer one (%1), as "
                       "the GSD specification says. If the station reports a parameter fault, choose the older one "
                       "(%2) in \"Review imported bytes\".",
                       spacedHex(m_slave.bytesAt(-1)), spacedHex(m_device.oldFormPrm)));
    }

    void checkRawParameters(int position) {
        const auto& raw = m_slave.valuesAt(position).raw;
        const size_t stated = m_slave.blockAt(position).constants.size();
        if (!raw || raw->size() == stated)
            return;
        if (position < 0 && m_compiled.dpv1 && raw->size() < 3)
            error(Tr::tr("DP-V1 needs three status bytes. Enter all three, or switch it off."));
        else if (position >= 0 || stated > 0)
            add(position >= 0 && stated > 0 ? Severity::Error : Severity::Warning,
                Tr::tr(
                    "%n parameter bytes are entered where the GSD has %1. Correct them, or reset them to the defaults.",
                    nullptr, raw->size(), stated),
                position);
    }

    void checkWatchdog() {
        if (!m_slave.watchdog) {
            if (m_compiled.outputBytes > 0)
                warning(Tr::tr("The watchdog is off, so the outputs stay on when the master fails. Switch it on unless "
                               "that is meant."));
            return;
        }
        const int wanted = m_slave.watchdogMs.value_or(m_bus.watchdogMs);
        const int actual = m_compiled.watchdogMs;
        if (actual < wanted)
            error(Tr::tr("A watchdog of %1 ms is more than the %2 ms that the device's time base reaches. Shorten it.",
                         wanted, actual));
        else if (actual <= m_bus.cycleMs)
            error(
                Tr::tr("The watchdog of %1 ms is shorter than the bus cycle of %2 ms. Raise it or leave it automatic.",
                       actual, std::ceil(m_bus.cycleMs)));
        else if (m_slave.watchdogMs && actual != wanted)
            warning(
                Tr::tr("The watchdog of %1 ms is rounded up to %2 ms. Enter that time to accept it.", wanted, actual));
    }

    void checkDriveProfile() {
        if (!m_slave.driveProfile || m_slave.driveProfile == devices::DriveProfile::None)
            return;
        const devices::DriveMeaning ofGsd = devices::driveMeaningOf(m_device, m_slave.parameters, std::nullopt);
        if (ofGsd.isKnown() && ofGsd.profile != m_slave.driveProfile)
            warning(Tr::tr("Another drive profile is chosen, but its GSD and its parameters say %1. Set points and "
                           "commands may be wrong. Set the profile to automatic.",
                           devices::driveProfileChoices()[size_t(ofGsd.profile)].label));
    }

    /// A tag keeps the scale that it was given, also when the drive turns out to have another profile.
    void checkDriveTags() {
        const auto isInPercent = [](const Slot& slot) {
            return std::ranges::count(slot.signals, u"%"_s, &Signal::unit) > 0;
        };
        if ((m_device.family != gsd::driveFamily && !m_slave.driveProfile) ||
            std::ranges::none_of(m_slave.slots, isInPercent))
            return;
        for (const DriveAxis& axis : driveAxesOf(m_slave))
            for (const std::optional<Channel>& value : {axis.setPoint, axis.actual})
                if (value)
                    checkPercentOf(*value);
    }

    void checkPercentOf(const Channel& value) {
        for (const Signal& tag : m_slave.slots[value.position].signals) {
            const bool isThatValue = tag.direction == value.signal.direction &&
                                     tag.byteOffset == value.signal.byteOffset && tag.bytes() == value.signal.bytes();
            if (isThatValue && tag.unit == u"%" && !tag.range && !qFuzzyCompare(tag.scale, value.signal.scale))
                warning(Tr::tr("The tag \"%1\" takes %2 for 100 %, but the drive's profile has %3. Remove the tag, and "
                               "name the channel again.",
                               tag.name, qRound64(100 / tag.scale), qRound64(100 / value.signal.scale)),
                        value.position);
        }
    }

    /// Only a warning, since it is the module's name that tells us of packing.
    void checkPacking(int position) {
        const gsd::Module& module = m_slave.moduleAt(position);
        if (module.inputBytes + module.outputBytes > 0 || !module.name.contains(u'*'))
            return;
        const auto lacksRoom = [&](Direction direction) {
            return packedPoints(module, direction) > 0 && !packedBitsOf(m_slave, position, direction);
        };
        if (lacksRoom(Direction::Input) || lacksRoom(Direction::Output))
            warning(Tr::tr("The module in slot %1 is packed, but no earlier module has room for its bits. Replace it "
                           "by its variant without a star, which opens a byte.",
                           m_device.slotNumber(position)),
                    position);
    }

    void checkSlots() {
        const int count = int(m_slave.slots.size());
        if (count == 0)
            error(Tr::tr("The station has no module. Add the modules that the device has."));
        else if (count < fixedSlotCount(m_device))
            error(Tr::tr("A preset module is missing. Add the slave again."));
        else if (m_device.ruleAt(count))
            warning(Tr::tr("The GSD defines slot %1, which is empty. Most devices need a module in every defined slot.",
                           m_device.slotNumber(count)));
        if (!m_device.modular && m_device.modules.size() > 1)
            warning(Tr::tr(
                "The GSD calls the device compact but lists several modules. Check the choice against its manual."));
        for (int i = 0; i < count; ++i) {
            const gsd::Module& module = m_slave.moduleAt(i);
            const int slot = m_device.slotNumber(i);
            checkPacking(i);
            if (!module.defect.isEmpty())
                error(Tr::tr("The GSD is faulty for \"%1\". %2 Ask the vendor for a corrected file.", module.name,
                             module.defect),
                      i);
            if (!moduleFits(m_device, m_slave.slots[i].module, i))
                error(Tr::tr("The GSD does not allow \"%1\" in slot %2. Move or replace it.", module.name, slot), i);
            if (module.prm.safetyOffset >= 0)
                warning(Tr::tr("\"%1\" has PROFIsafe parameters. This tool is not safety-certified: verify them by "
                               "other means.",
                               module.name),
                        i);
            for (const gsd::ParameterRef ref : module.prm.refs)
                if (const auto& definition = m_device.definitions[ref.definition];
                    definition.isSlotNumber() && !definition.allowed.contains(slot))
                    error(Tr::tr("\"%1\" is in slot %2, but works only in slots %3. Move it.", module.name, slot,
                                 definition.allowed.text()),
                          i);
        }
    }

    const Project& m_project;
    const BusTiming& m_bus;
    const CompiledSlave& m_compiled;
    const Slave& m_slave;
    const gsd::Device& m_device;
    Problems& m_problems;
};

void checkMaster(const Project& project, const Compiled& compiled, const MasterLimits& limits, Problems& problems) {
    const Master& master = project.master;
    const auto error = [&](const QString& message) { problems.push_back({Severity::Error, message}); };
    if (master.rate > limits.highestRate)
        error(Tr::tr("The master does not support %1. Choose %2 or less.", gsd::rateText(master.rate),
                     gsd::rateText(limits.highestRate)));
    if (master.hsa < master.address)
        error(Tr::tr("The highest station address %1 is below the master's address %2. Raise it.", master.hsa,
                     master.address));
    if (master.redundancy == Redundancy::DualLine)
        problems.push_back(
            {Severity::Warning,
             Tr::tr(
                 "With two DP lines, the board expects its host to report in SLAVEG_CTRL whether all slaves exchange "
                 "data. This program does not do that, and the gateway may not either. Test the switch-over on a "
                 "bench.")});
    qint64 configuration = 0;
    qint64 diagnosis = 0;
    qint64 inputs = 0;
    qint64 outputs = 0;
    for (const CompiledSlave& slave : compiled.slaves) {
        configuration += std::ssize(slave.setPrm) + std::ssize(slave.chkCfg);
        diagnosis += slave.maxDiagBytes;
        inputs += slave.inputBytes;
        outputs += slave.outputBytes;
    }
    const auto total = [&](const QString& what, qint64 used, int limit) {
        if (used > limit)
            error(Tr::tr("%1: the project has %2, but the master allows %3. Move slaves to another master.", what, used,
                         limit));
    };
    total(Tr::tr("Slaves"), std::ssize(project.slaves), limits.slaves);
    total(Tr::tr("Input bytes"), inputs, limits.inputBytes);
    total(Tr::tr("Output bytes"), outputs, limits.outputBytes);
    total(Tr::tr("Configuration bytes"), configuration, limits.configurationBytes);
    if (diagnosis > limits.diagnosisBytes)
        problems.push_back({Severity::Warning, Tr::tr("The slaves can report %1 diagnosis bytes at once, and the "
                                                      "master holds %2. With many faults at once, some may be lost.",
                                                      diagnosis, limits.diagnosisBytes)});
}

void checkSafetyAddresses(const Project& project, Problems& problems) {
    constexpr int destinationOffset = 8; // Behind the block's header, F_Prm_Flag1 and 2, and F_Source_Add.
    std::set<int> taken;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        for (int i = 0; i < std::ssize(slave.slots); ++i) {
            const int start = slave.moduleAt(i).prm.safetyOffset;
            const Bytes bytes = start < 0 ? Bytes() : slave.bytesAt(i);
            if (std::ssize(bytes) < start + destinationOffset + 2)
                continue;
            const int address = bytes[start + destinationOffset] << 8 | bytes[start + destinationOffset + 1];
            if (!taken.insert(address).second)
                problems.push_back({Severity::Warning,
                                    Tr::tr("%1: F_Dest_Add %2 is used twice. Give each PROFIsafe module its own.",
                                           slave.label(), address),
                                    {.item = index, .slot = i}});
        }
    }
}

void checkSignalNames(const Slave& slave, int index, Problems& problems) {
    // It runs on each key, and this set needs no allocation for each name.
    QSet<QStringView> names;
    names.reserve(std::accumulate(slave.slots.begin(), slave.slots.end(), qsizetype(),
                                  [](qsizetype sum, const Slot& slot) { return sum + std::ssize(slot.signals); }));
    const auto isNew = [&](QStringView name) {
        const qsizetype before = names.size();
        names.insert(name);
        return names.size() > before;
    };
    for (int i = 0; i < std::ssize(slave.slots); ++i)
        for (const Signal& signal : slave.slots[i].signals)
            if (!isNew(signal.name))
                problems.push_back({Severity::Warning,
                                    Tr::tr("%1: two tags are named \"%2\". Rename one.", slave.label(), signal.name),
                                    {.item = index, .slot = i}});
}

} // namespace

Problems checkProject(const Project& project, const Compiled& compiled, const MasterLimits& limits) {
    Problems problems;
    checkMaster(project, compiled, limits, problems);
    for (const QString& text : project.leftOut)
        problems.push_back({Severity::Warning, Tr::tr("From the import: %1", text)});
    for (const CompiledSlave& slave : compiled.slaves) {
        SlaveChecker(project, compiled.bus, slave, problems).run();
        checkSignalNames(project.slaves[slave.index], slave.index, problems);
    }
    checkSafetyAddresses(project, problems);
    return problems;
}

} // namespace pb::project
