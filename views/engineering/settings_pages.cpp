// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/settings_pages.h"

#include "project/edits.h"
#include "project/settings.h"
#include "views/parts/field_form.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"

namespace pb::views {
namespace {

using project::Project;
using FieldPicker = std::function<Fields(Project&)>;

/// A form on some of the project's fields, whose edits are undo commands.
FieldForm* projectForm(Document& document, const FieldPicker& pick) {
    const auto read = [&document, pick] {
        Project copy = settingsOnly(document.project());
        return frozen(pick(copy));
    };
    const auto write = [&document, pick](const QString& key, const QString& value) {
        document.edit(
            Tr::tr("Change setting"), [&](Project& project) { setField(pick(project), key, value); },
            QString::number(document.selection().index) + key);
    };
    auto* form = new FieldForm(read, write);
    listen(&document, &Document::changed, form, whileShown(form, [form] { form->refresh(); }));
    listen(&document, &Document::selectionChanged, form, whileShown(form, [form] { form->refresh(true); }));
    for (QLineEdit* text : form->findChildren<QLineEdit*>(QString(), Qt::FindDirectChildrenOnly))
        text->setMinimumWidth(36 * form->fontMetrics().averageCharWidth());
    return form;
}

Fields only(Fields fields, const std::function<bool(const Field&)>& keep) {
    std::erase_if(fields, std::not_fn(keep));
    return fields;
}

Fields slaveFields(Project& project, const Selection& selection) {
    if (selection.kind != Selection::Kind::Slave)
        return {};
    Fields fields = only(checkedFields(project, selection.index), [](const Field& field) {
        return field.key != u"alarms" && field.key != u"groups" && !project::isDriveSetting(field.key);
    });
    const project::Slave& slave = project.slaves[selection.index];
    for (Field& field : fields)
        if ((field.key == u"dpv1" && !slave.device().dpv1 && !slave.dpv1) ||
            (field.key == u"watchdog-ms" && !slave.watchdog))
            field.set = nullptr;
    return fields;
}

/// One bit of a mask as a check box. A bit that is set can always be cleared.
Field bitField(const QString& key, const QString& label, int& mask, int bit, bool allowed, bool forced = false) {
    Field field{Field::Kind::Flag, key + QString::number(bit), label,
                [&mask, bit, forced] { return forced || bitSet(mask, bit) ? u"on"_s : u"off"_s; }};
    if (!forced && (allowed || bitSet(mask, bit)))
        field.set = [&mask, bit](const QString& value) {
            mask = value == u"on" ? mask | 1 << bit : mask & ~(1 << bit);
        };
    return field;
}

Fields alarmFields(Project& project, const Selection& selection) {
    if (selection.kind != Selection::Kind::Slave)
        return {};
    project::Slave& slave = project.slaves[selection.index];
    const gsd::Device& device = slave.device();
    const Bytes status = slave.bytesAt(-1);
    const int forced = slave.dpv1 ? device.alarmsRequired | (status.size() > 1 ? status[1] >> 2 : 0) : 0;
    Fields fields;
    for (int bit = 0; bit < gsd::alarmKinds; ++bit)
        fields.push_back(bitField(u"alarm"_s, project::alarmLabels()[bit], slave.alarms, bit,
                                  slave.dpv1 && bitSet(device.alarmsSupported, bit), bitSet(forced, bit)));
    return fields;
}

Fields membershipFields(Project& project, const Selection& selection) {
    if (selection.kind != Selection::Kind::Slave)
        return {};
    project::Slave& slave = project.slaves[selection.index];
    Fields fields;
    for (const Field& group : groupFields(project)) {
        const int bit = int(fields.size());
        fields.push_back(bitField(u"member"_s, u"%1: %2"_s.arg(bit + 1).arg(group.shown()), slave.groups, bit,
                                  supportsGroupMode(slave.device(), project.groups[bit])));
    }
    return fields;
}

QWidget* topAligned(QWidget* widget) {
    return column({widget, nullptr});
}

} // namespace

QWidget* makeMasterPage(Document& document) {
    const auto form = [&](bool flags) {
        return topAligned(projectForm(document, [flags](Project& project) {
            Fields fields = fieldsOf(project.master);
            fields.insert(fields.begin(), nameField(project));
            return only(fields, [=](const Field& field) { return (field.kind == Field::Kind::Flag) == flags; });
        }));
    };
    return scrolled(row(
        {titled(Tr::tr("Project and master"), form(false)), titled(Tr::tr("Start and stop"), form(true)), nullptr}));
}

QWidget* makeTimingPage(Document& document) {
    auto* result = new TableView(Tr::tr("Bus parameters"));
    result->wrapText();
    const auto show = [result, &document] { result->setTable(timingTable(document.configuration()->bus)); };
    listen(&document, &Document::changed, result, whileShown(result, show));
    show();
    QPushButton* automatic = button(Tr::tr("All automatic"), [&document] {
        document.edit(Tr::tr("All automatic"), [](Project& project) { project.bus = {}; });
    });
    const auto rateAndTimes = [](Project& project) {
        Fields fields = only(fieldsOf(project.master), [](const Field& field) { return field.key == u"baud"; });
        append(fields, fieldsOf(project.bus));
        return fields;
    };
    return split(
        {{scrolled(projectForm(document, rateAndTimes)), 1}, {column({result, row({automatic, nullptr})}), 1}});
}

QWidget* makeSlavePage(Document& document) {
    const auto form = [&](Fields (*pick)(Project&, const Selection&)) {
        return projectForm(document,
                           [&document, pick](Project& project) { return pick(project, document.selection()); });
    };
    QLabel* summary = note();
    const auto show = [summary, &document] {
        const project::Slave* slave = document.slave();
        if (!slave)
            return;
        const int watchdogMs =
            std::ranges::find(document.configuration()->slaves, document.selection().index, &board::PlacedSlave::index)
                ->watchdogMs;
        setNote(summary,
                Tr::tr("%1, ident %2, %3. Watchdog as sent: %4.", slave->device().model,
                       hexNumber(slave->device().ident), slave->gsd.file->fileName,
                       watchdogMs ? Tr::tr("%1 ms", watchdogMs) : Tr::tr("Off")),
                Tone::Muted);
    };
    listen(&document, &Document::changed, summary, show);
    listen(&document, &Document::selectionChanged, summary, show);
    QWidget* page = scrolled(row({titled(Tr::tr("Station"), column({form(slaveFields), summary, nullptr})),
                                  titled(Tr::tr("DP-V1 alarms"), topAligned(form(alarmFields))),
                                  titled(Tr::tr("Groups"), topAligned(form(membershipFields))), nullptr}));
    show();
    return page;
}

} // namespace pb::views
