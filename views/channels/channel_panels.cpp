// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_panels.h"

#include "project/channels.h"
#include "views/channels/channel_commands.h"
#include "views/online/writing_bar.h"
#include "views/parts/table_buttons.h"

namespace pb::views {

namespace {

QWidget* buttonsFor(ChannelTable* table, Document& document) {
    QLineEdit* filter = filterBox([table](const QString& words) { table->setFilter(words); });
    return row(
        {watchButton(table, document), trendButton(table, document), signalButton(table, document), nullptr, filter});
}

} // namespace

QWidget* makeSlotChannels(Workbench& workbench) {
    Document& document = workbench.document;
    auto* table = new ChannelTable(
        workbench, Tr::tr("Channels"),
        Tr::tr("No data here. A module without bytes of its own may have its bits in the byte of an earlier one."),
        ChannelTable::Kind::Station, [&document] {
            if (!document.slave())
                return project::Channels();
            const int position = document.selection().slot;
            return position < 0 ? channelsOf(*document.slave(), project::Details::With)
                                : channelsOf(*document.slave(), position, project::Details::With);
        });
    return pageOf({table, buttonsFor(table, document)});
}

QWidget* makeStationChannels(Workbench& workbench) {
    Document& document = workbench.document;
    auto* table = new ChannelTable(
        workbench, Tr::tr("Channels"), Tr::tr("Select a station of the project to see its channels."),
        ChannelTable::Kind::Station, [&document] {
            return document.slave() ? channelsOf(*document.slave(), project::Details::With) : project::Channels();
        });
    return pageOf({makeWritingBar(workbench), table, buttonsFor(table, document)});
}

} // namespace pb::views
