// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/firmware/pack_dialog.h"

#include "firmware_update/upgrade.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QSpinBox>

namespace pb::views {

void showPackDialog(QWidget* parent, const board::Profile& profile) {
    struct Inputs {
        QString image, bootParameters, version = u"1.0"_s, notes;
        std::optional<int> hardware;
    };

    auto inputs = std::make_shared<Inputs>();
    auto* form = new FieldForm({textField(u"image"_s, Tr::tr("Image"), inputs->image),
                                textField(u"boot-params"_s, Tr::tr("Boot parameters"), inputs->bootParameters),
                                textField(u"version"_s, Tr::tr("Version"), inputs->version),
                                autoField(u"hardware"_s, Tr::tr("Hardware version"), inputs->hardware, 0, 255),
                                textField(u"notes"_s, Tr::tr("Notes"), inputs->notes)});
    form->findChild<QSpinBox*>()->setSpecialValueText(Tr::tr("any"));
    const auto browse = [=](const QString& title, QString Inputs::*path) {
        return button(title + u'…', [=] {
            chooseFile(form, title, fileFilter(Tr::tr("Image"), u"*.bin *.hex *.ihex *.srec *.s19 *.s28 *.s37 *.mot"_s),
                       [=](const QString& chosen) {
                           (*inputs).*path = chosen;
                           form->refresh();
                       });
        });
    };
    showDialog(parent, Tr::tr("Firmware package"),
               column({row({browse(Tr::tr("Image"), &Inputs::image),
                            browse(Tr::tr("Boot parameters"), &Inputs::bootParameters), nullptr}),
                       form}),
               Tr::tr("Save as…"), [=] {
                   form->requireValid();
                   const firmware::Package package{
                       firmware::loadImage(inputs->image),
                       inputs->bootParameters.isEmpty() ? Bytes() : firmware::loadImage(inputs->bootParameters),
                       firmware::parseVersion(inputs->version), inputs->hardware, inputs->notes};
                   requireSendable(package, profile);
                   chooseSavePath(parent, Tr::tr("Firmware package"), u"firmware-"_s + inputs->version + u".pbfw"_s,
                                  [package](const QString& path) { saveFile(path, toXml(package)); });
               });
}

} // namespace pb::views
