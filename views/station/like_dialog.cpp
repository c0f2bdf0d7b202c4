// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/like_dialog.h"

#include "project/like_modules.h"
#include "project/module_summary.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"

#include <QDialog>
#include <QListWidget>

namespace pb::views {

namespace {

using project::ModuleAt;

/// The model's parameters that some of the targets have otherwise.
std::vector<gsd::Parameter> differingParameters(const project::Project& project, ModuleAt model,
                                                const std::vector<ModuleAt>& targets) {
    const project::Slave& home = project.slaves[model.slave];
    const Bytes own = home.bytesAt(model.position);
    std::vector<Bytes> others;
    others.reserve(targets.size());
    for (const ModuleAt target : targets)
        others.push_back(project.slaves[target.slave].bytesAt(target.position));
    std::vector<gsd::Parameter> parameters = parametersOf(home.device(), home.blockAt(model.position));
    std::erase_if(parameters, [&](const gsd::Parameter& parameter) {
        const auto agrees = [&](const Bytes& other) { return parameter.valueIn(other) == parameter.valueIn(own); };
        return !parameter.isEditable() || std::ranges::all_of(others, agrees);
    });
    return parameters;
}

} // namespace

void showLikeDialog(QWidget* parent, Document& document) {
    const project::Slave& slave = document.requireSlave();
    const ModuleAt model{document.selection().index, document.selection().slot};
    const std::vector<gsd::Parameter> parameters = differingParameters(
        document.project(), model, likeModules(document.project(), model, project::LikeScope::Project));
    const bool hasOnlyBytes = slave.blockAt(model.position).refs.empty();
    if (parameters.empty() && !hasOnlyBytes)
        throw Error(Tr::tr("All like modules have these parameters already."));

    auto* list = new QListWidget;
    list->setAccessibleName(Tr::tr("Parameters"));
    std::vector<gsd::ParameterKey> keys;
    for (const gsd::Parameter& parameter : parameters) {
        auto* item = new QListWidgetItem(parameter.definition->name + u" = "_s +
                                             parameter.textOf(parameter.valueIn(slave.bytesAt(model.position))),
                                         list);
        // What was left at its default here may have been set on purpose there.
        item->setCheckState(slave.valuesAt(model.position).chosen.contains(parameter.key) ? Qt::Checked
                                                                                          : Qt::Unchecked);
        keys.push_back(parameter.key);
    }
    const auto applyButton = [&](project::LikeScope scope) {
        const std::vector<ModuleAt> targets = likeModules(document.project(), model, scope);
        const QString text = scope == project::LikeScope::Station
                                 ? Tr::tr("To %n modules of this station", nullptr, targets.size())
                                 : Tr::tr("To %n modules of the project", nullptr, targets.size());
        QPushButton* apply = button(text, [=, &document] {
            std::vector<gsd::ParameterKey> ticked;
            for (int i = 0; i < list->count(); ++i)
                if (list->item(i)->checkState() == Qt::Checked)
                    ticked.push_back(keys[i]);
            if (ticked.empty() && !hasOnlyBytes)
                throw Error(Tr::tr("Tick the parameters that the other modules are to get."));
            document.edit(Tr::tr("Apply to like modules"),
                          [&](project::Project& project) { copyParameters(project, model, ticked, targets); });
            list->window()->close();
        });
        apply->setEnabled(!targets.empty());
        return apply;
    };
    QLabel* help =
        note(hasOnlyBytes ? Tr::tr("The other modules get all parameter bytes of this one.")
                          : Tr::tr("The other modules get the ticked values, and keep their other parameters."));
    QWidget* content =
        column({heading(project::summaryOf(slave.moduleAt(model.position)).name), help, list,
                row({applyButton(project::LikeScope::Station), applyButton(project::LikeScope::Project), nullptr})});
    list->setHidden(hasOnlyBytes);
    showDialog(parent, Tr::tr("Apply to like modules"), content);
}

} // namespace pb::views
