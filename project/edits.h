// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

/// The edits that need more than a field. Each throws Error when it is refused; callers edit a copy, so a refusal
/// changes nothing.
namespace pb::project {

constexpr int maxProjectSlaves = 126;
constexpr int maxSlotsPerSlave = 244;

/// The lowest free address from 3 on, since 0 to 2 are by custom left to tools and masters.
int nextFreeAddress(const Project& project);
void requireFreeAddress(const Project& project, int address);

/// A slave with its presets and then `modules`. With none given it gets what the GSD implies: a compact station's
/// modules, or each slot's default.
Slave makeSlave(const gsd::DeviceFilePtr& file, int address, const std::vector<int>& modules = {});
/// Returns the slave's index.
int addSlave(Project& project, Slave slave);
/// Adds a copy at the next free address, without the groups that it cannot join here. A tag whose name the
/// project has already gets a number, as in "Horn (2)". Returns the index of the copy.
int pasteSlave(Project& project, Slave slave);
/// Gives a number to each tag of `copy` whose name the project has already.
void renameTagsInUse(const Project& project, Slave& copy);

/// The slave's fields, refusing what its GSD or the project's groups do not support.
Fields checkedFields(Project& project, int index);

/// The number of leading slots that the GSD fixes.
int fixedSlotCount(const gsd::Device& device);
/// Whether presets and slot rules allow this module at `position`.
bool moduleFits(const gsd::Device& device, int module, int position);
/// The position of a slot number as the user sees it. `orEnd` also allows the slot after the last.
int positionOfSlot(const Slave& slave, int slotNumber, bool orEnd = false);
// Through all of these, the tags of a packed module stay with it. See packing.h.
void insertModule(Slave& slave, int position, int module);
/// `slot` is of an unpacked slave.
void insertSlot(Slave& slave, int position, const Slot& slot);
/// The parameters go back to their defaults. Returns in words which settings and tags are lost.
QStringList replaceModule(Slave& slave, int position, int module);
void removeModule(Slave& slave, int position);
void moveModule(Slave& slave, int from, int to);

/// For a block without parameter definitions; `position` -1 is the station's.
void setRawParameters(Slave& slave, int position, const Bytes& bytes);

bool signalFits(const Signal& signal, const gsd::Module& module);
/// In the slot's list, or -1. Refuses a name that two of its tags have.
int indexOfSignal(const Slave& slave, int position, const QString& name);
/// Replaces the signal at `index` in the slot's list, or adds it for -1.
void putSignal(Slave& slave, int position, int index, const Signal& signal);

} // namespace pb::project
