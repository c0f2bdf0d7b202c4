// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_panels.h"

#include "project/channels.h"
#include "views/channels/channel_commands.h"
#include "views/parts/layout.h"
#include "views/parts/table_buttons.h"

#include <QCheckBox>

namespace pb::views {

QWidget* makeStationChannels(Workbench& workbench) {
    Document& document = workbench.document;
    auto* table = new ChannelTable(workbench, Tr::tr("Channels"),
                                   Tr::tr("This station has no inputs or outputs. Add its modules on the Modules tab."),
                                   ChannelTable::Kind::Station, [&document] {
                                       return document.slave()
                                                  ? channelsAsWired(*document.slave(), project::Details::With)
                                                  : project::Channels();
                                   });
    table->onCurrentChannel([&document](const project::Channel& channel) {
        if (document.slave() && document.slave()->address == channel.address)
            document.select({Selection::Kind::Slave, document.selection().index, channel.terminal.position});
    });
    listen(&document, &Document::selectionChanged, table, [table, &document] {
        if (table->isVisible())
            table->scrollToModule(document.selection().slot);
    });
    auto* spare = new QCheckBox(Tr::tr("Show unused bits"));
    listen(spare, &QCheckBox::toggled, table, &ChannelTable::showSpareBits);
    QLineEdit* filter = filterBox([table](const QString& words) { table->setFilter(words); });
    listen(&workbench.navigator, &Navigator::channelWanted, table, [=](const project::Channel& channel) {
        filter->clear();
        table->selectChannel(channel);
        table->setFocus();
    });
    QWidget* page =
        pageOf({table, row({watchButton(table, document), trendButton(table, document), scaleButton(table, document),
                            signalButton(table, document), nullptr, spare, filter})});
    page->setFocusProxy(table);
    return page;
}

} // namespace pb::views
