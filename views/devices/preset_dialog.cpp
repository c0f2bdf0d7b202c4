// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/devices/preset_dialog.h"

#include "online/devices/device_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QLabel>

namespace pb::views {

void showPresetDialog(QWidget* parent, Workbench& workbench) {
    const project::Slave& slave = workbench.document.requireSlave();
    const project::PresetEncoder encoder = online::requirePresetEncoder(slave);
    workbench.writing.requireEnabled();
    const auto position = std::make_shared<QString>(u"0"_s);
    auto* form = new FieldForm({textField(u"position"_s, Tr::tr("New position (steps)"), *position)});
    const auto send = [=, &workbench] {
        online::parsePreset(encoder, *position); // One that does not fit keeps the dialog open.
        workbench.writing.command([encoder, text = *position](board::Board& board, online::OutputWriter& outputs) {
            return presetEncoder(board, outputs, encoder, text);
        });
    };
    QWidget* content = column(
        {heading(slave.label()), shortNote(workbench.session.gatewayLabel()), form, note(online::presetHazard())});
    content->setMinimumWidth(440);
    showRiskyDialog(parent, Tr::tr("Preset"), content, Tr::tr("Set the position"), workbench.session.inThisRun(send));
    form->findChild<QWidget*>(u"position"_s)->setFocus();
}

} // namespace pb::views
