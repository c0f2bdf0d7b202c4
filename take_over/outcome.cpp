// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/outcome.h"

#include "board/protocol/configuration.h"
#include "project/settings.h"

namespace pb::take_over {

void Outcome::leaveOut(const QString& text, Severity severity, const Place& place) {
    notes.push_back({severity, text, place});
    project.leftOut << oneLine(withoutControls(text));
}

void Outcome::set(const char* key, const QString& value) {
    try {
        setField(projectFields(project), QString::fromLatin1(key), value);
    } catch (const Error& error) {
        leaveOut(error.message() + u' ' + Tr::tr("Our default is used."), Severity::Warning);
    }
}

void Outcome::setGroups(int syncMask, int freezeMask) {
    for (int group = 0; group < project::groupCount; ++group)
        project.groups[group] = project::GroupMode(int(bitSet(syncMask, group)) | int(bitSet(freezeMask, group)) << 1);
}

Problems Outcome::problems(const board::Profile& profile) const {
    project::Project withoutList = project; // The notes have its entries already.
    withoutList.leftOut.clear();
    Problems all = notes;
    append(all, board::configure(std::move(withoutList), profile)->problems);
    return errorsFirst(std::move(all));
}

QString Outcome::summary(const Problems& problems) const {
    return Tr::tr("Slaves imported: %1.", project.slaves.size()) + u' ' + problemCounts(problems);
}

Table leftOutTable(const project::Project& project) {
    Table table{Tr::tr("Left out by the import"), {u"#"_s, Tr::tr("Finding")}};
    for (int i = 0; i < project.leftOut.size(); ++i)
        table.add({QString::number(i + 1), project.leftOut[i]}, Tone::Plain, i);
    return table;
}

} // namespace pb::take_over
