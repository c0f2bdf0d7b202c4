// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_commands.h"

#include "project/watch_table.h"
#include "views/channels/scale_dialog.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

namespace pb::views {

namespace {

QPushButton* commandOn(ChannelTable* table, const QString& text, const Handler& handler,
                       const QKeySequence& shortcut = {}) {
    QAction* action = makeAction(table, text, handler, shortcut);
    action->setShortcutContext(Qt::WidgetShortcut);
    table->addAction(action);
    table->setContextMenuPolicy(Qt::ActionsContextMenu);
    return button(text, handler);
}

void showSignalDialog(QWidget* parent, Document& document, const project::Channel& channel) {
    const auto signal = std::make_shared<project::Signal>(channel.signal);
    auto* form = new FieldForm(fieldsOf(*signal));
    auto* keepsOld = new QCheckBox(Tr::tr("Add it as a further tag"));
    keepsOld->setEnabled(channel.isNamed());
    QPushButton* remove = button(Tr::tr("Remove the tag"), [=, &document] {
        document.edit(Tr::tr("Remove tag"), [&](project::Project& project) { nameChannel(project, channel, {}); });
        form->window()->close();
    });
    remove->setEnabled(channel.isNamed());
    QLabel* help = note(
        Tr::tr("Ranges map raw values onto engineering ones, such as 0..27648 onto 4..20, in place of the scale."));
    showDialog(parent, channel.placeText(), column({form, help, row({keepsOld, nullptr, remove})}), Tr::tr("Apply"),
               [=, &document] {
                   form->requireValid();
                   project::Channel target = channel;
                   if (keepsOld->isChecked())
                       target.signalIndex = -1;
                   document.edit(Tr::tr("Change tag"),
                                 [&](project::Project& project) { putChannel(project, target, *signal); });
               });
}

} // namespace

void watchChannels(Document& document, const project::Channels& channels, bool watched) {
    document.edit(Tr::tr("Change the watch table"), [&](project::Project& project) {
        for (const project::Channel& channel : channels)
            setWatched(project, channel, watched);
    });
}

QPushButton* watchButton(ChannelTable* table, Document& document) {
    return commandOn(table, Tr::tr("Watch"),
                     [table, &document] { watchChannels(document, table->selectedChannels()); });
}

QPushButton* unwatchButton(ChannelTable* table, Document& document) {
    return commandOn(
        table, Tr::tr("Remove"), [table, &document] { watchChannels(document, table->selectedChannels(), false); },
        QKeySequence::Delete);
}

QPushButton* trendButton(ChannelTable* table, Document& document) {
    return commandOn(table, Tr::tr("Trend"), [table, &document] {
        QStringList keys;
        for (const project::Channel& channel : table->selectedChannels())
            keys << channel.key();
        document.requestTrend(keys);
    });
}

QPushButton* signalButton(ChannelTable* table, Document& document) {
    return commandOn(table, Tr::tr("Tag…"),
                     [table, &document] { showSignalDialog(table, document, table->selectedChannels().front()); });
}

QPushButton* scaleButton(ChannelTable* table, Document& document) {
    return commandOn(table, Tr::tr("Scale…"),
                     [table, &document] { showScaleDialog(table, document, table->selectedChannels()); });
}

} // namespace pb::views
