// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/diff.h"

#include "outcome/tr.h"
#include "project/packing.h"
#include "project/settings.h"

namespace pb::project {

namespace {

using Reach = Difference::Reach;

/// Where a difference lies, in both of its wordings.
struct Where {
    QString label;     ///< "Station 3 (Pump), slot 2".
    QString inStation; ///< "Slot 2: ", or empty.
};

class Differ {
public:
    std::vector<Difference> run(Project before, Project after) {
        compareProjects(before, after);
        // A slave is the same one if it kept its address, or else its name and device.
        const auto pairUp = [&](const auto& same) {
            std::erase_if(before.slaves, [&](Slave& old) {
                const auto match =
                    std::ranges::find_if(after.slaves, [&](const Slave& slave) { return same(old, slave); });
                if (match == after.slaves.end())
                    return false;
                compareSlaves(old, *match);
                after.slaves.erase(match);
                return true;
            });
        };
        pairUp([](const Slave& a, const Slave& b) { return a.address == b.address; });
        pairUp([](const Slave& a, const Slave& b) { return a.name == b.name && a.gsd == b.gsd; });
        for (const Slave& slave : before.slaves) {
            enter(slave);
            add(Tr::tr("Removed"), Tr::tr("%1 is removed.", slave.label())).kind = Difference::Kind::StationRemoved;
        }
        for (const Slave& slave : after.slaves) {
            enter(slave);
            add(Tr::tr("Added"), Tr::tr("%1 is added.", slave.label())).kind = Difference::Kind::StationAdded;
        }
        return m_found;
    }

private:
    void enter(const Slave& slave) {
        m_address = slave.address;
        m_stationName = slave.name;
    }

    Difference& add(const QString& change, const QString& sentence, Reach reach = Reach::Board) {
        return m_found.emplace_back(
            Difference{m_address, change, sentence, reach, Difference::Kind::Changed, m_stationName});
    }

    void addRemark(const Where& where, const QString& remark, Reach reach) {
        add(where.inStation + remark, where.label + u": "_s + remark, reach);
    }

    void change(const Where& where, const QString& what, const QString& from, const QString& to,
                Reach reach = Reach::Board) {
        if (from != to)
            add(where.inStation + u"%1: %2 → %3"_s.arg(what, from, to),
                Tr::tr("%1: %2 changes from \"%3\" to \"%4\".", where.label, what, from, to), reach);
    }

    void compare(const Where& where, const Fields& before, const Fields& after, Reach reach = Reach::Board) {
        for (size_t i = 0; i < before.size(); ++i) {
            const bool isLabel =
                before[i].key == u"name" || before[i].key == u"comment" || isDriveSetting(before[i].key);
            if (before[i].get() != after[i].get())
                change(where, before[i].label, before[i].shown(), after[i].shown(),
                       isLabel ? Reach::ProjectOnly : reach);
        }
    }

    void compareProjects(Project& before, Project& after) {
        const Where where{Tr::tr("Project")};
        const auto addNote = [&](const QString& sentence) { add(sentence, sentence, Reach::ProjectOnly); };
        compare(where, {nameField(before)}, {nameField(after)});
        compare(where, fieldsOf(before.master), fieldsOf(after.master));
        compare(where, fieldsOf(before.bus), fieldsOf(after.bus));
        compare(where, groupFields(before), groupFields(after));
        compare(where, fieldsOf(before.connection), fieldsOf(after.connection), Reach::ProjectOnly);
        if (before.connection.profileText != after.connection.profileText)
            addNote(Tr::tr("The project carries another gateway profile."));
        if (before.leftOut != after.leftOut)
            addNote(Tr::tr("The list of what the import left out changes."));
        if (before.trendedReadings != after.trendedReadings)
            addNote(Tr::tr("Other readings of the board are in the trends."));
    }

    void compareParameters(const Where& where, const Slave& before, int from, const Slave& after, int to) {
        const gsd::ParameterValues& oldValues = before.valuesAt(from);
        const gsd::ParameterValues& newValues = after.valuesAt(to);
        const bool isSameGsd = before.gsd.file->id == after.gsd.file->id;
        if (isSameGsd && oldValues == newValues)
            return;
        const auto parameters = gsd::parametersOf(after.device(), after.blockAt(to));
        if (!isSameGsd || parameters.empty() || oldValues.kept != newValues.kept ||
            oldValues.surplus != newValues.surplus) {
            change(where, Tr::tr("Parameter bytes"), spacedHex(before.bytesAt(from)), spacedHex(after.bytesAt(to)));
            return;
        }
        for (const gsd::Parameter& parameter : parameters) {
            const qint64 old = parameter.valueIn(oldValues);
            const qint64 now = parameter.valueIn(newValues);
            const bool alike = parameter.textOf(old) == parameter.textOf(now);
            change(where, parameter.definition->name, alike ? QString::number(old) : parameter.textOf(old),
                   alike ? QString::number(now) : parameter.textOf(now));
        }
    }

    void compareSignals(const Where& where, std::vector<Signal> before, std::vector<Signal> after) {
        for (Signal& old : before) {
            const auto match = std::ranges::find(after, old.name, &Signal::name);
            if (match == after.end()) {
                addRemark(where, Tr::tr("the tag \"%1\" is removed.", old.name), Reach::ProjectOnly);
                continue;
            }
            if (old != *match)
                compare({where.label + u", "_s + old.name, where.inStation + old.name + u", "_s}, fieldsOf(old),
                        fieldsOf(*match), Reach::ProjectOnly);
            after.erase(match);
        }
        for (const Signal& signal : after)
            addRemark(where, Tr::tr("the tag \"%1\" is added.", signal.name), Reach::ProjectOnly);
    }

    void compareModules(const Slave& before, int from, const Slave& after, int to) {
        const Slot& old = before.slots[from];
        const Slot& now = after.slots[to];
        const int slot = after.device().slotNumber(to);
        const Where where{Tr::tr("%1, slot %2", after.label(), slot), Tr::tr("Slot %1", slot) + u", "_s};
        compareParameters(where, before, from, after, to);
        if (old.signals != now.signals)
            compareSignals(where, old.signals, now.signals);
        if (old.watched != now.watched)
            addRemark(where, Tr::tr("other channels are in the watch table."), Reach::ProjectOnly);
        if (old.trended != now.trended)
            addRemark(where, Tr::tr("other channels are in the trends."), Reach::ProjectOnly);
    }

    void compareSlaves(Slave& before, Slave& after) {
        if (before == after)
            return;
        enter(after);
        const Where where{after.label()};
        compare(where, fieldsOf(before), fieldsOf(after));
        compare(where, fieldsOf(before.frame), fieldsOf(after.frame));
        const auto gsdText = [](const Slave& s) {
            return u"%1, %2, %3"_s.arg(s.gsd.file->fileName, s.device().revision, s.gsd.file->id.left(8));
        };
        if (before.gsd.file->id != after.gsd.file->id)
            change(where, u"GSD"_s, gsdText(before), gsdText(after));
        if (before.kept != after.kept)
            addRemark(where, Tr::tr("other bits of Set_Prm stay as they were imported."), Reach::Board);
        compareParameters(where, before, -1, after, -1);
        compareRacks(unpacked(before), unpacked(after));
    }

    static bool isSameModule(const Slave& before, int from, const Slave& after, int to) {
        if (before.gsd.file->id == after.gsd.file->id)
            return before.slots[from].module == after.slots[to].module;
        return before.moduleAt(from).name == after.moduleAt(to).name &&
               before.moduleAt(from).cfg == after.moduleAt(to).cfg;
    }

    /// By the longest common run of modules, so that one insertion does not read as a change of every later slot.
    void compareRacks(const Slave& before, const Slave& after) {
        const int oldCount = int(before.slots.size());
        const int newCount = int(after.slots.size());
        const auto same = [&](int i, int j) { return isSameModule(before, i, after, j); };
        // Among like modules, their tags and parameters tell which one has gone. They never outweigh a module.
        const auto likeness = [&](int i, int j) {
            constexpr int ofSameKind = 1000;
            const Slot &old = before.slots[i], &now = after.slots[j];
            return same(i, j) ? ofSameKind + int(old.signals == now.signals) + int(old.parameters == now.parameters)
                              : 0;
        };
        std::vector common(oldCount + 1, std::vector<int>(newCount + 1));
        for (int i = oldCount - 1; i >= 0; --i)
            for (int j = newCount - 1; j >= 0; --j)
                common[i][j] = std::max({common[i + 1][j + 1] + likeness(i, j), common[i + 1][j], common[i][j + 1]});
        std::vector<int> removed, added;
        for (int i = 0, j = 0; i < oldCount || j < newCount;) {
            if (i < oldCount && j < newCount && same(i, j) && common[i][j] == common[i + 1][j + 1] + likeness(i, j))
                compareModules(before, i++, after, j++);
            else if (j == newCount || (i < oldCount && common[i + 1][j] >= common[i][j + 1]))
                removed.push_back(i++);
            else
                added.push_back(j++);
        }
        for (const int i : removed) {
            const QString name = before.moduleAt(i).name.simplified();
            const int oldSlot = before.device().slotNumber(i);
            const auto moved = std::ranges::find_if(added, [&](int j) { return same(i, j); });
            if (moved == added.end()) {
                add(Tr::tr("Slot %1 removed: %2", oldSlot, name),
                    Tr::tr("%1: \"%2\" is removed from slot %3.", after.label(), name, oldSlot));
                continue;
            }
            const int newSlot = after.device().slotNumber(*moved);
            add(Tr::tr("Slot %1 moved to slot %2: %3", oldSlot, newSlot, name),
                Tr::tr("%1: \"%2\" moves from slot %3 to slot %4.", after.label(), name, oldSlot, newSlot));
            compareModules(before, i, after, *moved);
            added.erase(moved);
        }
        for (const int j : added) {
            const QString name = after.moduleAt(j).name.simplified();
            const int slot = after.device().slotNumber(j);
            add(Tr::tr("Slot %1 added: %2", slot, name),
                Tr::tr("%1: \"%2\" is added in slot %3.", after.label(), name, slot));
        }
    }

    std::vector<Difference> m_found;
    int m_address = -1;
    QString m_stationName;
};

} // namespace

std::vector<Difference> differencesOf(const Project& before, const Project& after) {
    return Differ().run(before, after);
}

QStringList describeDifferences(const Project& before, const Project& after) {
    QStringList sentences;
    for (const Difference& difference : differencesOf(before, after))
        sentences << difference.sentence;
    return sentences;
}

} // namespace pb::project
