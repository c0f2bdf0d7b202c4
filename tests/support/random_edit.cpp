// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/random_edit.h"

#include "project/replace_gsd.h"
#include "project/settings.h"
#include "tests/support/fixtures.h"

namespace pb::test {
namespace {

void setAtRandom(const Fields& fields, std::mt19937& random) {
    const QStringList texts{u" 泵 <&> \"x\" ]]> %1 "_s, u"a\nb\tc"_s, {}, u"2"_s, u"0.1"_s, u"process"_s};
    const Field& field = fields[random() % fields.size()];
    if (field.key == u"profile" || field.key == u"host")
        return;
    if (field.kind == Field::Kind::Integer)
        field.set(QString::number(field.min + qint64(random() % std::min<qint64>(field.max - field.min + 1, 200))));
    else if (field.kind == Field::Kind::Choice)
        field.set(field.choices[random() % field.choices.size()].key);
    else
        field.set(field.kind == Field::Kind::Flag ? QString::number(random() % 2)
                                                  : texts[qsizetype(random() % texts.size())]);
}

} // namespace

void randomEdit(project::Project& project, std::mt19937& random) {
    const auto pick = [&](size_t count) { return int(random() % std::max<size_t>(count, 1)); };
    const int index = pick(project.slaves.size());
    if (project.slaves.empty() || project.slaves[index].slots.empty() || pick(8) == 0) {
        addSlave(project, project::makeSlave(exampleDevice(1 + pick(6)), nextFreeAddress(project), {0}));
        return;
    }
    project::Slave& slave = project.slaves[index];
    const int position = pick(slave.slots.size());
    const auto parameters = parametersOf(slave.device(), slave.blockAt(position - 1));
    project::Signal signal{u"S%1"_s.arg(pick(100))};
    switch (pick(11)) {
    case 0:
        setAtRandom(projectFields(project), random);
        break;
    case 1:
        setAtRandom(checkedFields(project, index), random);
        break;
    case 2:
        insertModule(slave, position, pick(slave.device().modules.size()));
        break;
    case 3:
        moveModule(slave, position, pick(slave.slots.size()));
        break;
    case 4:
        removeModule(slave, position);
        break;
    case 5:
        pasteSlave(project, slave);
        break;
    case 6:
        project.slaves.erase(project.slaves.begin() + index);
        break;
    case 7:
        replaceGsd(slave, exampleDevice(1 + pick(6)));
        break;
    case 8:
        setAtRandom(fieldsOf(signal), random);
        putSignal(slave, position, -1, signal);
        break;
    default:
        if (parameters.empty())
            setRawParameters(slave, position - 1, Bytes(pick(4), uint8_t(random())));
        else
            parameters[pick(parameters.size())].set(slave.valuesAt(position - 1), pick(3));
    }
}

} // namespace pb::test
