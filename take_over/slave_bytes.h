// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/catalog.h"
#include "project/project.h"
#include "take_over/cut.h"
#include "take_over/outcome.h"

namespace pb::take_over {

/// A slave as some master configures it.
struct SlaveBytes {
    int address = 0;
    Bytes setPrm, chkCfg;
    NameHints names;
    // Where the source has them.
    std::optional<bool> dpv1;
    QString gsdFileName;
    project::ImportedFrame frame;

    /// Throws Error if Set_Prm is too short to have one.
    int ident() const;
};

/// In the form in which order numbers are compared.
QString plainOrderNumber(const QString& text);

/// Every usable file of the catalog with this ident number.
std::vector<gsd::DeviceFilePtr> filesWithIdent(const gsd::Catalog& catalog, int ident);

/// The slave that compiles to exactly these bytes, on the file that explains them best, or else as a generic one.
/// Throws Error for bytes that no slave can have.
project::Slave slaveFromBytes(const SlaveBytes& bytes, const std::vector<gsd::DeviceFilePtr>& files);
/// The same with a given row of modules, whose lengths add up.
project::Slave slaveFromCut(const SlaveBytes& bytes, const gsd::DeviceFilePtr& file, const Cut& cut);
/// As it compiles with an automatic value of this bus for each that it leaves open.
SlaveBytes bytesOf(const project::Slave& slave, const project::Project& project);
/// What a user must know of a slave that was taken over: that it is generic, or where its modules are a choice.
/// A module that its source has named is no choice.
QStringList notesOn(const project::Slave& slave, const NameHints& names = {});
/// Where its GSD or a module is called otherwise than in its source.
QStringList otherNamesIn(const project::Slave& slave, const SlaveBytes& source);

/// Turns a kept Group_Ident into memberships, if the project's groups allow them all.
void joinGroups(project::Slave& slave, const project::Project& project);
/// Adds a signal whose offset counts from the slave's first byte. False if it lies in no single module.
bool placeSignal(project::Slave& slave, project::Signal signal);
/// Like project::replaceGsd(), but a generic slave keeps its bytes. Throws Error if they do not fit the file.
QStringList giveGsd(project::Project& project, int index, const gsd::DeviceFilePtr& file);

} // namespace pb::take_over
