// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/slave_bytes.h"

#include "gsd/identifier.h"
#include "project/compile.h"
#include "project/edits.h"
#include "project/replace_gsd.h"
#include "take_over/generic.h"
#include "take_over/review.h"

#include "board/protocol/configuration.h"
#include <QFileInfo>

namespace pb::take_over {
namespace {

using project::Slave;
using enum project::SetPrmByte;

ByteView userPrmOf(const SlaveBytes& bytes) {
    return ByteView(bytes.setPrm).subspan(gsd::standardPrmBytes);
}

void requirePossible(const SlaveBytes& bytes) {
    if (bytes.setPrm.size() < gsd::standardPrmBytes || bytes.setPrm.size() > gsd::maxTelegramBytes)
        throw Error(Tr::tr("Set_Prm has %n bytes, but must have from 7 to 244.", nullptr, bytes.setPrm.size()));
    if (bytes.chkCfg.empty() || bytes.chkCfg.size() > gsd::maxTelegramBytes)
        throw Error(Tr::tr("Chk_Cfg has %1 bytes, but must have from 1 to 244.", bytes.chkCfg.size()));
}

void takeValues(Slave& slave, int position, ByteView bytes) {
    if (slave.blockAt(position).refs.empty()) {
        setRawParameters(slave, position, {bytes.begin(), bytes.end()});
        return;
    }
    for (const gsd::Parameter& parameter : parametersOf(slave.device(), slave.blockAt(position)))
        if (const qint64 value = parameter.valueIn(bytes); parameter.isEditable() && parameter.accepts(value))
            parameter.set(slave.valuesAt(position), value);
    const ByteView surplus = bytes.subspan(slave.blockAt(position).constants.size());
    slave.valuesAt(position).surplus.assign(surplus.begin(), surplus.end());
}

void takeSettings(Slave& slave, const SlaveBytes& bytes) {
    using project::wdOnBit, project::dpv1EnableBit, project::wdBase1msBit, project::firstAlarmBit;
    constexpr int lowestMinTsdr = 11, lowestMaxTsdr = 60;
    const gsd::Device& device = slave.device();
    const Bytes& prm = bytes.setPrm;
    const Bytes status = slave.bytesAt(-1);
    slave.dpv1 = device.dpv1 && !status.empty() && bitSet(prm[Dpv1Status1Byte], dpv1EnableBit);
    if (slave.dpv1 && status.size() >= 3)
        slave.alarms = (prm[Dpv1Status2Byte] & ~status[1]) >> firstAlarmBit & device.alarmsSupported;
    const bool base1ms =
        (device.dpv1 || device.watchdog1msSupported) && !status.empty() && bitSet(prm[Dpv1Status1Byte], wdBase1msBit);
    slave.watchdog = bitSet(prm[StationStatusByte], wdOnBit);
    if (slave.watchdog)
        slave.watchdogMs = std::max(1, prm[WdFact1Byte] * prm[WdFact2Byte] * (base1ms ? 1 : 10));
    // Any other value is kept as a byte, since as a setting it could be refused.
    if (prm[MinTsdrByte] >= lowestMinTsdr && prm[MinTsdrByte] < lowestMaxTsdr)
        slave.minTsdr = prm[MinTsdrByte];
    else
        slave.kept[MinTsdrByte] = {0xFF, prm[MinTsdrByte]};
}

gsd::MaskedByte differenceOf(uint8_t ours, uint8_t wanted) {
    return {uint8_t(ours ^ wanted), uint8_t(wanted & (ours ^ wanted))};
}

void keepDifferences(Slave& slave, const Bytes& wanted) {
    const Bytes ours = bytesOf(slave, {}).setPrm;
    for (const int offset : {StationStatusByte, GroupIdentByte})
        if (ours[offset] != wanted[offset])
            slave.kept[offset] = differenceOf(ours[offset], wanted[offset]);
    if (ours[WdFact1Byte] != wanted[WdFact1Byte] || ours[WdFact2Byte] != wanted[WdFact2Byte])
        for (const int offset : {WdFact1Byte, WdFact2Byte})
            slave.kept[offset] = {0xFF, wanted[offset]};
    int offset = gsd::standardPrmBytes;
    for (int position = -1; position < std::ssize(slave.slots); ++position) {
        const int length = int(slave.bytesAt(position).size());
        for (int i = 0; i < length; ++i, ++offset) {
            if (ours[offset] == wanted[offset])
                continue;
            const bool isMasters = position < 0 && slave.device().dpv1 && offset <= Dpv1Status3Byte;
            (isMasters ? slave.kept[offset] : slave.valuesAt(position).kept[i]) =
                differenceOf(ours[offset], wanted[offset]);
        }
    }
}

/// Raw station parameters are not needed where they differ from the GSD's only in the DP-V1 status bytes.
void dropNeedlessRawBytes(Slave& slave, const SlaveBytes& bytes) {
    const std::optional<Bytes>& raw = slave.parameters.raw;
    if (!raw || raw->size() != slave.device().prm.constants.size())
        return;
    Slave plain = slave;
    plain.parameters.raw.reset();
    takeSettings(plain, bytes);
    if (bytesOf(plain, {}).setPrm == bytesOf(slave, {}).setPrm)
        slave = plain;
}

/// Keeps those parts of the source's frame that we would send otherwise.
void keepFrame(Slave& slave, const project::ImportedFrame& wanted) {
    if (wanted == project::ImportedFrame())
        return;
    const project::CompiledSlave compiled = compileSlave(slave, {});
    const Words ours =
        board::slaveFrame(compiled, board::dpv1Timeout10ms(slave.device(), board::builtInProfile())).data;
    const auto unlessOurs = [](std::optional<int> value, int own) { return value == own ? std::nullopt : value; };
    slave.frame = {unlessOurs(wanted.attributes, ours.front()),
                   unlessOurs(wanted.diagnosisBytes, compiled.maxDiagBytes),
                   unlessOurs(wanted.dpv1Timeout10ms, ours.back())};
}

/// Those that its GSD does not explain. The first seven of Set_Prm are the master's own choice, and do not count.
ptrdiff_t unexplainedBytes(const Slave& slave) {
    ptrdiff_t count = std::distance(slave.kept.lower_bound(Dpv1Status1Byte), slave.kept.end());
    for (int position = -1; position < std::ssize(slave.slots); ++position) {
        const gsd::ParameterValues& values = slave.valuesAt(position);
        count += std::ssize(values.kept);
        const Bytes& constants = slave.blockAt(position).constants;
        for (size_t i = 0; values.raw && i < std::max(values.raw->size(), constants.size()); ++i)
            count += int(i >= constants.size() || i >= values.raw->size() || (*values.raw)[i] != constants[i]);
    }
    return count;
}

std::optional<QString> expectedName(const Slave& slave, int position, const NameHints& names) {
    size_t identifierOffset = 0;
    for (int before = 0; before < position; ++before)
        identifierOffset += slave.moduleAt(before).cfg.size();
    const auto found = names.find(int(identifierOffset));
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

enum class FileLikeness { Same, OtherLanguage, Other };

/// The last letter of a GSD's name is its language.
FileLikeness likenessOf(const QString& fileName, const QString& wanted) {
    const auto same = [](const QString& a, const QString& b) { return a.compare(b, Qt::CaseInsensitive) == 0; };
    if (same(fileName, wanted))
        return FileLikeness::Same;
    return same(QFileInfo(fileName).completeBaseName(), QFileInfo(wanted).completeBaseName())
               ? FileLikeness::OtherLanguage
               : FileLikeness::Other;
}

/// How many limits of its own GSD the slave exceeds.
int limitsExceeded(const Slave& slave) {
    const project::MasterLimits widest{.modulesPerSlave = project::maxSlotsPerSlave,
                                       .ioBytesPerSlave = gsd::maxTelegramBytes};
    const auto usage = compileSlave(slave, {}, widest).usage;
    return int(std::ranges::count_if(
        usage, [](const project::Usage& one) { return one.limitIsGsds && one.used > one.limit; }));
}

} // namespace

QString plainOrderNumber(const QString& text) {
    return text.toUpper().remove(u' ');
}

int SlaveBytes::ident() const {
    requirePossible(*this);
    return makeWord(setPrm[IdentHighByte], setPrm[IdentLowByte]);
}

std::vector<gsd::DeviceFilePtr> filesWithIdent(const gsd::Catalog& catalog, int ident) {
    std::vector<gsd::DeviceFilePtr> files;
    for (const gsd::CatalogEntry& entry : catalog) {
        if (entry.kind != gsd::CatalogEntry::Kind::Slave || entry.ident != ident)
            continue;
        try {
            files.push_back(gsd::loadDeviceFile(entry.path));
        } catch (const Error&) {
            continue; // It has gone or changed since the catalog was read.
        }
    }
    return files;
}

SlaveBytes bytesOf(const Slave& slave, const project::Project& project) {
    Problems ignored;
    const project::CompiledSlave compiled = compileSlave(slave, computeTiming(project, ignored));
    return {slave.address, compiled.setPrm, compiled.chkCfg, {}, compiled.dpv1, {}, slave.frame};
}

Slave slaveFromCut(const SlaveBytes& bytes, const gsd::DeviceFilePtr& file, const Cut& cut) {
    Slave slave{.gsd = {file}, .address = bytes.address, .name = file->device.model.left(200)};
    ByteView rest = userPrmOf(bytes);
    takeValues(slave, -1, rest.first(cut.stationBytes));
    rest = rest.subspan(cut.stationBytes);
    for (const int module : cut.modules) {
        const size_t length = file->device.modules[module].prm.constants.size();
        slave.slots.push_back({module});
        takeValues(slave, int(slave.slots.size()) - 1, rest.first(length));
        rest = rest.subspan(length);
    }
    takeSettings(slave, bytes);
    dropNeedlessRawBytes(slave, bytes);
    keepDifferences(slave, bytes.setPrm);
    keepFrame(slave, bytes.frame);
    return slave;
}

Slave slaveFromBytes(const SlaveBytes& bytes, const std::vector<gsd::DeviceFilePtr>& files) {
    const int ident = bytes.ident();
    std::map<std::tuple<FileLikeness, int, ptrdiff_t, int, size_t>, Slave> byMisfit;
    const auto tryFile = [&](const gsd::DeviceFilePtr& file) {
        if (const auto cut = cutIntoModules(file->device, userPrmOf(bytes), bytes.chkCfg, bytes.names)) {
            const Slave slave = slaveFromCut(bytes, file, *cut);
            const size_t keptOtherwise = slave.kept.size() + size_t(slave.frame != project::ImportedFrame());
            byMisfit.try_emplace({likenessOf(file->fileName, bytes.gsdFileName), limitsExceeded(slave),
                                  unexplainedBytes(slave), cut->misfit, keptOtherwise},
                                 slave);
        }
    };
    for (const gsd::DeviceFilePtr& file : files)
        if (file->device.ident == ident)
            tryFile(file);
    if (byMisfit.empty() && gsd::sumIdentifiers(bytes.chkCfg).complete)
        tryFile(genericDeviceFile(bytes));
    if (byMisfit.empty())
        throw Error(Tr::tr("The last identifier of Chk_Cfg announces more bytes than follow."));
    return byMisfit.begin()->second;
}

QStringList notesOn(const Slave& slave, const NameHints& names) {
    if (isGeneric(slave))
        return {slave.label() + u": "_s +
                Tr::tr("No GSD with the ident number %1 fits, so the slave is generic. \"Replace GSD\" names its "
                       "modules later, and keeps its bytes.",
                       hexNumber(slave.device().ident))};
    QStringList choices;
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        if (!expectedName(slave, position, names) && !twinsOf(slave, position).empty())
            choices << QString::number(slave.device().slotNumber(position));
    if (choices.isEmpty())
        return {};
    return {slave.label() + u": "_s +
            Tr::tr("The modules in these slots are a choice, since others have the same bytes: %1. See \"Review "
                   "imported bytes\".",
                   choices.join(u", "))};
}

QStringList otherNamesIn(const Slave& slave, const SlaveBytes& source) {
    QStringList differences;
    if (isGeneric(slave))
        return differences;
    const QString& fileName = slave.gsd.file->fileName;
    if (!source.gsdFileName.isEmpty() && likenessOf(fileName, source.gsdFileName) == FileLikeness::Other)
        differences << Tr::tr("The export names the GSD %1, which is not in the catalog or does not fit. %2 stands in.",
                              source.gsdFileName, fileName);
    for (int position = 0; position < std::ssize(slave.slots); ++position) {
        const QString& name = slave.moduleAt(position).name;
        const std::optional<QString> expected = expectedName(slave, position, source.names);
        if (expected && compareNames(*expected, name) == NameLikeness::Different)
            differences << Tr::tr(
                "The export has \"%2\" in slot %1, but the GSD's module for these bytes is \"%3\". Check its "
                "type and its range.",
                slave.device().slotNumber(position), *expected, name);
    }
    return differences;
}

bool placeSignal(Slave& slave, project::Signal signal) {
    for (int position = 0; position < std::ssize(slave.slots); ++position) {
        const gsd::Module& module = slave.moduleAt(position);
        const int bytes = signal.direction == project::Direction::Input ? module.inputBytes : module.outputBytes;
        if (signal.byteOffset >= bytes) {
            signal.byteOffset -= bytes;
            continue;
        }
        if (!project::signalFits(signal, module))
            break;
        putSignal(slave, position, -1, signal);
        return true;
    }
    return false;
}

QStringList giveGsd(project::Project& project, int index, const gsd::DeviceFilePtr& file) {
    const Slave old = project.slaves[index];
    if (!isGeneric(old))
        return replaceGsd(project.slaves[index], file);
    Slave slave = slaveFromBytes(bytesOf(old, project), {file});
    if (isGeneric(slave))
        throw Error(
            Tr::tr("The bytes of %1 do not fit %2: the ident number, the identifiers or the parameter lengths differ.",
                   old.label(), file->fileName));
    slave.name = old.name == old.device().model ? slave.name : old.name;
    slave.comment = old.comment;
    joinGroups(slave, project);
    QStringList losses;
    const auto modules = compileSlave(old, {}).modules;
    for (size_t position = 0; position < old.slots.size(); ++position)
        for (project::Signal signal : old.slots[position].signals) {
            signal.byteOffset += modules[position].span(signal.direction).offset;
            if (!placeSignal(slave, signal))
                losses << Tr::tr("Slot %1: the tag \"%2\" no longer fits and is removed.",
                                 old.device().slotNumber(int(position)), signal.name);
        }
    project.slaves[index] = slave;
    return losses;
}

void joinGroups(Slave& slave, const project::Project& project) {
    const auto kept = slave.kept.find(GroupIdentByte);
    if (kept == slave.kept.end())
        return;
    for (int group = 0; group < project::groupCount; ++group)
        if (bitSet(kept->second.value, group) && !supportsGroupMode(slave.device(), project.groups[group]))
            return;
    slave.groups = kept->second.value;
    slave.kept.erase(kept);
}

} // namespace pb::take_over
