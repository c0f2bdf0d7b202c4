// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/step7_slave.h"

#include "gsd/identifier.h"
#include "project/compile.h"
#include "project/edits.h"

namespace pb::take_over {
namespace {

using project::Direction;
using project::Slave;

// DPSUBSYSTEM n, DPADDRESS a, "what", "name" and DPSUBSYSTEM n, DPADDRESS a, SLOT s, "module", "label".
constexpr int whatToken = 4, slotNumberToken = 5, moduleToken = 6;

/// What a symbol's index counts.
enum class SymbolIndex { Bit, Byte, Channel };

/// Where a slot's data lie in its slave's.
struct SlotPlace {
    const Step7Object* slot = nullptr;
    int inputOffset = 0, outputOffset = 0;
    SymbolIndex index = SymbolIndex::Bit;
};

int bytesIn(const Step7Object& slot, Direction direction) {
    return slot.areas.contains(direction) ? slot.areas.at(direction).bytes : 0;
}

bool countsInWords(ByteView identifier) {
    constexpr int wordBit = 6, generalFormatMask = 0x30, lengthBytesMask = 0xC0;
    if ((identifier[0] & generalFormatMask) != 0)
        return bitSet(identifier[0], wordBit);
    return (identifier[0] & lengthBytesMask) != 0 && identifier.size() > 1 && bitSet(identifier[1], wordBit);
}

SlaveBytes bytesInExport(const Step7Slave& source, int ident, const project::Project& project,
                         std::vector<SlotPlace>& places) {
    constexpr uint8_t lockReq = 0x80;
    const auto group = uint8_t(source.station->number("GROUP_IDENT", 110757).value_or(0));
    SlaveBytes bytes{
        source.address,
        {lockReq, 1, 1, uint8_t(project.bus.minTsdr.value_or(11)), highByte(ident), lowByte(ident), group}};
    const auto user = source.station->bytes("NORMSLAVE_PARAM_DATA", 110800);
    if (!user)
        throw Error(Tr::tr("The export lacks its parameters. Export again with \"Export default values\"."));
    append(bytes.setPrm, *user);
    for (const Step7Object* slot : source.slots) {
        const Bytes identifier = slot->bytes("SLAVE_CFG_DATA", 110752).value_or(Bytes());
        if (identifier.empty())
            throw Error(Tr::tr("The export lacks a slot's identifier. Export again with \"Export default values\"."));
        const gsd::IdentifierSum before = gsd::sumIdentifiers(bytes.chkCfg);
        places.push_back({slot, before.inputBytes, before.outputBytes,
                          countsInWords(identifier) ? SymbolIndex::Byte : SymbolIndex::Bit});
        bytes.names[int(bytes.chkCfg.size())] = slot->header.value(moduleToken).trimmed();
        append(bytes.chkCfg, identifier);
    }
    bytes.gsdFileName = source.station->header.value(whatToken);
    return bytes;
}

Slave gsdSlave(const SlaveBytes& bytes, const gsd::Catalog& catalog) {
    Slave slave = slaveFromBytes(bytes, filesWithIdent(catalog, bytes.ident()));
    // The export does not hold these bytes; STEP 7 works them out as we do.
    for (const int made : {project::StationStatusByte, project::WdFact1Byte, project::WdFact2Byte})
        slave.kept.erase(made);
    return slave;
}

/// The station on this file, if it has each module by order number, in the right size and slot.
std::optional<Slave> byOrderNumbers(const Step7Slave& source, const gsd::DeviceFilePtr& file,
                                    std::vector<SlotPlace>& places) {
    const gsd::Device& device = file->device;
    Slave slave = project::makeSlave(file, source.address);
    std::erase_if(slave.slots, [&](const project::Slot& slot) { return !device.modules[slot.module].preset; });
    places.clear();
    SlotPlace next;
    for (const Step7Object* slot : source.slots) {
        const int position = slot->header.value(slotNumberToken).toInt() - device.slotNumber(0);
        if (position < std::ssize(slave.slots) &&
            bytesIn(*slot, Direction::Input) + bytesIn(*slot, Direction::Output) == 0)
            continue; // The interface module, which the presets stand for.
        const QString order = plainOrderNumber(slot->header.value(moduleToken));
        const auto module = std::ranges::find_if(device.modules, [&](const gsd::Module& candidate) {
            return plainOrderNumber(candidate.name).startsWith(order) &&
                   candidate.inputBytes == bytesIn(*slot, Direction::Input) &&
                   candidate.outputBytes == bytesIn(*slot, Direction::Output);
        });
        if (module == device.modules.end() || order.isEmpty())
            return std::nullopt;
        slave.slots.push_back({int(module - device.modules.begin())});
        next.slot = slot;
        next.index = countsInWords(module->cfg) ? SymbolIndex::Channel : SymbolIndex::Bit;
        places.push_back(next);
        next.inputOffset += module->inputBytes;
        next.outputOffset += module->outputBytes;
    }
    return places.empty() ? std::nullopt : std::optional(slave);
}

Slave catalogSlave(const Step7Slave& source, const gsd::Catalog& catalog, std::vector<SlotPlace>& places,
                   QStringList& losses) {
    constexpr int sameFamilyLength = 7; // "6ES7153".
    const QString order = plainOrderNumber(source.station->header.value(whatToken));
    std::multimap<ptrdiff_t, QString, std::greater<>> byLikeness;
    for (const gsd::CatalogEntry& entry : catalog) {
        const QString offered = plainOrderNumber(entry.orderNumber);
        const auto same = [](QChar wanted, QChar pattern) { return wanted == pattern || pattern == u'*'; };
        const ptrdiff_t likeness = std::ranges::mismatch(order, offered, same).in1 - order.begin();
        if (entry.kind == gsd::CatalogEntry::Kind::Slave && likeness >= sameFamilyLength && !offered.startsWith(u'*'))
            byLikeness.emplace(likeness, entry.path);
    }
    for (const auto& entry : byLikeness) {
        const auto slave = byOrderNumbers(source, gsd::loadDeviceFile(entry.second), places);
        if (!slave)
            continue;
        losses << Tr::tr("The export has no bytes for it, so %1 stands in. Check that this GSD is the device's.",
                         slave->gsd.file->fileName);
        for (const SlotPlace& place : places)
            if (place.slot->hasParameters)
                losses << Tr::tr("The parameters of slot %1 (%2) were not carried over. Set them, since a default can "
                                 "be another measuring range.",
                                 place.slot->header.value(slotNumberToken), place.slot->header.value(moduleToken));
        return *slave;
    }
    throw Error(
        Tr::tr("The export has no bytes for \"%1\", and no GSD in the catalog has all of its modules. Import the "
               "device's GSD and try again, or add the station by hand.",
               source.station->header.value(whatToken)));
}

project::Signal signalOf(const Step7Symbol& symbol, const SlotPlace& place) {
    const bool isInput = symbol.direction == Direction::Input;
    const bool isBit = place.index == SymbolIndex::Bit;
    const int inSlot = isBit ? symbol.index / 8 : place.index == SymbolIndex::Channel ? 2 * symbol.index : symbol.index;
    project::Signal signal{.name = symbol.name.left(200),
                           .direction = symbol.direction,
                           .byteOffset = (isInput ? place.inputOffset : place.outputOffset) + inSlot,
                           .type = isBit ? project::SignalType::Bit : project::SignalType::Int16,
                           .bit = isBit ? symbol.index % 8 : 0,
                           .comment = symbol.comment.left(400)};
    if (const auto area = place.slot->areas.find(symbol.direction); area != place.slot->areas.end())
        signal.oldAddress =
            (isInput ? u"I"_s : u"Q"_s) + (isBit ? u" %1.%2"_s.arg(area->second.start + inSlot).arg(signal.bit)
                                                 : u"W %1"_s.arg(area->second.start + inSlot));
    return signal;
}

/// Returns a sentence for each symbol that is left out.
QStringList takeSymbols(const Step7Slave& source, const std::vector<SlotPlace>& places, Slave& slave) {
    std::vector<const Step7Object*> owners{source.station};
    append(owners, source.slots);
    append(owners, source.subslots);
    QStringList losses;
    for (const Step7Object* owner : owners) {
        const auto place = std::ranges::find(places, owner, &SlotPlace::slot);
        for (const Step7Symbol& symbol : owner->symbols)
            if (place == places.end() || symbol.name.trimmed().isEmpty() ||
                !placeSignal(slave, signalOf(symbol, *place)))
                losses << Tr::tr("The symbol \"%1\" lies outside its module, and is left out.", symbol.name);
    }
    return losses;
}

} // namespace

void takeStep7Slave(const Step7Slave& source, std::optional<int> watchdogMs, const gsd::Catalog& catalog,
                    Outcome& outcome) {
    const Step7Object& station = *source.station;
    const QString name = station.header.back().left(200);
    const QString label = Tr::tr("Station %1 (%2)", source.address, name);
    std::vector<SlotPlace> places;
    QStringList losses;
    SlaveBytes bytes;
    Slave slave;
    try {
        const auto ident = station.number("PNO_IDENT_NO", 110669);
        if (station.header.value(whatToken).startsWith(u"_S7H"))
            throw Error(Tr::tr("It is an intelligent slave, for which the export has no bytes. Add it by hand, with "
                               "the GSD of its CPU or CP."));
        if (ident)
            bytes = bytesInExport(source, *ident, outcome.project, places);
        slave = ident ? gsdSlave(bytes, catalog) : catalogSlave(source, catalog, places, losses);
    } catch (const Error& error) {
        if (error.problem().place.line > 0)
            throw;
        outcome.leaveOut(Tr::tr("%1 is left out. %2", label, error.message()), Severity::Error, station.place);
        return;
    }
    slave.name = name;
    slave.comment = station.value("COMMENT", 4102).value_or(QString()).left(4000);
    slave.watchdog = station.number("WD_ON", 110967).value_or(1) != 0;
    slave.watchdogMs = watchdogMs;
    if (slave.watchdog && watchdogMs)
        slave.watchdogMs = compileSlave(slave, {}).watchdogMs; // As the factors round it.
    joinGroups(slave, outcome.project);
    losses << otherNamesIn(slave, bytes) << takeSymbols(source, places, slave);
    for (const QString& loss : losses)
        outcome.leaveOut(label + u": "_s + loss, Severity::Warning);
    for (const QString& note : notesOn(slave, bytes.names))
        outcome.note(note);
    addSlave(outcome.project, slave);
}

} // namespace pb::take_over
