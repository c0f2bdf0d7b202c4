// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/review.h"

#include "project/edits.h"
#include "project/settings.h"
#include "take_over/generic.h"

namespace pb::take_over {
namespace {

using project::Slave;
using enum project::SetPrmByte;

/// The slot with another module, if that can send `bytes` by its own parameters.
std::optional<project::Slot> asModule(const Slave& slave, int position, int index, const Bytes& bytes) {
    const gsd::Device& device = slave.device();
    const gsd::Module& module = device.modules[index];
    if (module.cfg != slave.moduleAt(position).cfg || module.prm.constants.size() != bytes.size() ||
        !module.defect.isEmpty() || !project::moduleFits(device, index, position))
        return std::nullopt;
    project::Slot slot{
        index, {}, slave.slots[position].signals, slave.slots[position].watched, slave.slots[position].trended};
    for (const gsd::Parameter& parameter : parametersOf(device, module.prm))
        if (const qint64 value = parameter.valueIn(bytes); parameter.isEditable() && parameter.accepts(value))
            parameter.set(slot.parameters, value);
    if (encodeBlock(device, module.prm, slot.parameters, device.slotNumber(position)) != bytes)
        return std::nullopt;
    return slot;
}

Proposal dropping(const QString& where, ByteView now, ByteView ours, std::function<void(Slave&)> drop) {
    return {Tr::tr("%1 stays at %2.", where, spacedHex(now)), Tr::tr("Send %1", spacedHex(ours)), std::move(drop)};
}

void proposeForSetPrm(const Slave& slave, const project::Project& project, std::vector<Proposal>& list) {
    const QStringList names{u"Station_Status"_s, u"WD_Fact_1, WD_Fact_2"_s, {},
                            u"min Tsdr"_s,       u"Ident_Number"_s,         u"Ident_Number"_s,
                            u"Group_Ident"_s,    u"DPV1_Status_1"_s,        u"DPV1_Status_2"_s,
                            u"DPV1_Status_3"_s};
    const Bytes now = bytesOf(slave, project).setPrm;
    for (const auto& entry : slave.kept) {
        const int offset = entry.first;
        const int count = offset == WdFact1Byte ? 2 : 1;
        if (offset == WdFact2Byte || offset >= std::ssize(now))
            continue;
        const auto drop = [=](Slave& target) {
            target.kept.erase(target.kept.lower_bound(offset), target.kept.lower_bound(offset + count));
        };
        Slave without = slave;
        drop(without);
        const Bytes ours = bytesOf(without, project).setPrm;
        list.push_back(
            dropping(names[offset], ByteView(now).subspan(offset, count), ByteView(ours).subspan(offset, count), drop));
    }
}

void proposeForBlock(const Slave& slave, int position, std::vector<Proposal>& list) {
    for (const auto& entry : slave.valuesAt(position).kept) {
        const int offset = entry.first;
        const auto drop = [=](Slave& target) { target.valuesAt(position).kept.erase(offset); };
        Slave without = slave;
        drop(without);
        const QString owner = position < 0 ? Tr::tr("Station") : Tr::tr("Slot %1", slave.device().slotNumber(position));
        list.push_back(dropping(Tr::tr("%1, parameter byte %2,", owner, offset),
                                Bytes{slave.bytesAt(position).at(offset)}, Bytes{without.bytesAt(position).at(offset)},
                                drop));
    }
}

void proposeForFrame(const Slave& slave, std::vector<Proposal>& list) {
    project::ImportedFrame frame = slave.frame;
    for (const Field& field : fieldsOf(frame))
        if (field.get() != u"auto")
            list.push_back({Tr::tr("%1 stays at %2.", field.label, field.get()), Tr::tr("Follow the GSD"),
                            [key = field.key](Slave& target) { setField(fieldsOf(target.frame), key, u"auto"_s); }});
}

/// Takes the station's bytes from the GSD's older form, apart from those that its parameters define.
void useOldForm(Slave& slave) {
    const gsd::ParameterBlock& block = slave.device().prm;
    const Bytes& old = slave.device().oldFormPrm;
    if (block.refs.empty()) {
        slave.parameters.raw = old;
        return;
    }
    const Bytes undefinedBits = constantBits(slave.device(), block);
    for (int i = 0; i < std::ssize(undefinedBits); ++i)
        if (const auto mask = uint8_t((old[i] ^ block.constants[i]) & undefinedBits[i]); mask != 0)
            slave.parameters.kept[i] = {mask, uint8_t(old[i] & mask)};
    slave.parameters.surplus.assign(old.begin() + std::ssize(undefinedBits), old.end());
}

void proposeForOldForm(const Slave& slave, std::vector<Proposal>& list) {
    if (slave.device().oldFormPrm.empty() || slave.parameters.raw)
        return;
    std::function<void(Slave&)> change = useOldForm;
    if (!slave.parameters.surplus.empty())
        change = [](Slave& target) { target.parameters = {.chosen = target.parameters.chosen}; };
    Slave changed = slave;
    change(changed);
    list.push_back(
        {Tr::tr("The GSD gives the station's parameters in two forms, and %1 is sent.", spacedHex(slave.bytesAt(-1))),
         Tr::tr("Send %1", spacedHex(changed.bytesAt(-1))), change});
}

} // namespace

std::vector<int> twinsOf(const Slave& slave, int position) {
    std::vector<int> twins;
    const Bytes bytes = slave.bytesAt(position);
    for (int index = 0; index < std::ssize(slave.device().modules) && !isGeneric(slave); ++index)
        if (index != slave.slots[position].module && asModule(slave, position, index, bytes))
            twins.push_back(index);
    return twins;
}

std::vector<Proposal> proposalsFor(const Slave& slave, const project::Project& project) {
    std::vector<Proposal> list;
    proposeForSetPrm(slave, project, list);
    for (int position = -1; position < std::ssize(slave.slots); ++position)
        proposeForBlock(slave, position, list);
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        for (const int twin : twinsOf(slave, position))
            list.push_back({Tr::tr("Slot %1 (%2) could be another module with the same bytes.",
                                   slave.device().slotNumber(position), slave.moduleAt(position).name),
                            Tr::tr("Call it \"%1\"", slave.device().modules[twin].name), [=](Slave& target) {
                                if (const auto slot = asModule(target, position, twin, target.bytesAt(position)))
                                    target.slots[position] = *slot;
                            }});
    proposeForOldForm(slave, list);
    proposeForFrame(slave, list);
    return list;
}

Table proposalTable(const std::vector<Proposal>& proposals) {
    Table table{Tr::tr("Review imported bytes"), {u"#"_s, Tr::tr("Finding"), Tr::tr("Proposal")}};
    for (int i = 0; i < std::ssize(proposals); ++i)
        table.add({QString::number(i + 1), proposals[i].finding, proposals[i].action}, Tone::Plain, i);
    return table;
}

} // namespace pb::take_over
