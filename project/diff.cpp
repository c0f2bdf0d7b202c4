// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/diff.h"

#include "project/settings.h"

namespace pb::project {
namespace {

class Differ {
public:
    QStringList run(Project before, Project after) {
        compare(Tr::tr("Project"), projectFields(before), projectFields(after));
        if (before.connection.profileText != after.connection.profileText)
            m_lines << Tr::tr("The project carries another gateway profile.");
        if (before.leftOut != after.leftOut)
            m_lines << Tr::tr("The list of what the import left out changes.");
        // A slave is the same one if it kept its address, or else its name and device.
        const auto pairUp = [&](const auto& same) {
            std::erase_if(before.slaves, [&](const Slave& old) {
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
        for (const Slave& slave : before.slaves)
            m_lines << Tr::tr("%1 is removed.", slave.label());
        for (const Slave& slave : after.slaves)
            m_lines << Tr::tr("%1 is added.", slave.label());
        return m_lines;
    }

private:
    void change(const QString& where, const QString& what, const QString& from, const QString& to) {
        if (from != to)
            m_lines << Tr::tr("%1: %2 changes from \"%3\" to \"%4\".", where, what, from, to);
    }

    void compare(const QString& where, const Fields& before, const Fields& after) {
        for (size_t i = 0; i < before.size(); ++i)
            change(where, before[i].label, before[i].shown(), after[i].shown());
    }

    void compareParameters(const QString& where, const Slave& before, int from, const Slave& after, int to) {
        const auto parameters = gsd::parametersOf(after.device(), after.blockAt(to));
        if (before.gsd.file->id != after.gsd.file->id || parameters.empty() ||
            before.valuesAt(from).kept != after.valuesAt(to).kept ||
            before.valuesAt(from).surplus != after.valuesAt(to).surplus) {
            change(where, Tr::tr("Parameter bytes"), spacedHex(before.bytesAt(from)), spacedHex(after.bytesAt(to)));
            return;
        }
        for (const gsd::Parameter& parameter : parameters) {
            const qint64 old = parameter.valueIn(before.valuesAt(from));
            const qint64 now = parameter.valueIn(after.valuesAt(to));
            const bool alike = parameter.textOf(old) == parameter.textOf(now);
            change(where, parameter.definition->name, alike ? QString::number(old) : parameter.textOf(old),
                   alike ? QString::number(now) : parameter.textOf(now));
        }
    }

    void compareSignals(const QString& where, std::vector<Signal> before, std::vector<Signal> after) {
        for (Signal& old : before) {
            const auto match = std::ranges::find(after, old.name, &Signal::name);
            if (match == after.end()) {
                m_lines << Tr::tr("%1: the signal \"%2\" is removed.", where, old.name);
                continue;
            }
            compare(where + u", "_s + old.name, fieldsOf(old), fieldsOf(*match));
            after.erase(match);
        }
        for (const Signal& signal : after)
            m_lines << Tr::tr("%1: the signal \"%2\" is added.", where, signal.name);
    }

    void compareSlaves(Slave before, Slave after) {
        const QString where = after.label();
        compare(where, fieldsOf(before), fieldsOf(after));
        compare(where, fieldsOf(before.frame), fieldsOf(after.frame));
        const auto gsdText = [](const Slave& s) {
            return u"%1, %2, %3"_s.arg(s.gsd.file->fileName, s.device().revision, s.gsd.file->id.left(8));
        };
        if (before.gsd.file->id != after.gsd.file->id)
            change(where, u"GSD"_s, gsdText(before), gsdText(after));
        if (before.kept != after.kept)
            m_lines << Tr::tr("%1: other bits of Set_Prm stay as they were imported.", where);
        compareParameters(where, before, -1, after, -1);

        // The longest common run of modules, so that one insertion does not read as a change of every later slot.
        const int oldCount = int(before.slots.size());
        const int newCount = int(after.slots.size());
        const auto same = [&](int i, int j) {
            return before.gsd.file->id == after.gsd.file->id ? before.slots[i].module == after.slots[j].module
                                                             : before.moduleAt(i).name == after.moduleAt(j).name &&
                                                                   before.moduleAt(i).cfg == after.moduleAt(j).cfg;
        };
        std::vector common(oldCount + 1, std::vector<int>(newCount + 1));
        for (int i = oldCount - 1; i >= 0; --i)
            for (int j = newCount - 1; j >= 0; --j)
                common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
        const auto compareModules = [&](int i, int j) {
            const QString slot = Tr::tr("%1, slot %2", where, after.device().slotNumber(j));
            compareParameters(slot, before, i, after, j);
            compareSignals(slot, before.slots[i].signals, after.slots[j].signals);
            if (before.slots[i].watched != after.slots[j].watched)
                m_lines << Tr::tr("%1: other channels are in the watch table.", slot);
        };
        std::vector<int> removed, added;
        for (int i = 0, j = 0; i < oldCount || j < newCount;) {
            if (i < oldCount && j < newCount && same(i, j))
                compareModules(i++, j++);
            else if (j == newCount || (i < oldCount && common[i + 1][j] >= common[i][j + 1]))
                removed.push_back(i++);
            else
                added.push_back(j++);
        }
        for (const int i : removed) {
            const auto moved = std::ranges::find_if(added, [&](int j) { return same(i, j); });
            if (moved == added.end()) {
                m_lines << Tr::tr("%1: \"%2\" is removed from slot %3.", where, before.moduleAt(i).name,
                                  before.device().slotNumber(i));
                continue;
            }
            m_lines << Tr::tr("%1: \"%2\" moves from slot %3 to slot %4.", where, before.moduleAt(i).name,
                              before.device().slotNumber(i), after.device().slotNumber(*moved));
            compareModules(i, *moved);
            added.erase(moved);
        }
        for (const int j : added)
            m_lines << Tr::tr("%1: \"%2\" is added in slot %3.", where, after.moduleAt(j).name,
                              after.device().slotNumber(j));
    }

    QStringList m_lines;
};

} // namespace

QStringList describeDifferences(const Project& before, const Project& after) {
    return Differ().run(before, after);
}

} // namespace pb::project
