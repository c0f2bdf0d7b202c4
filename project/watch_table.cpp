// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/watch_table.h"

namespace pb::project {

Channels watchedChannels(const Project& project) {
    Channels watched;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        for (int position = 0; position < std::ssize(slave.slots); ++position)
            if (const std::set<ChannelPlace>& places = slave.slots[position].watched; !places.empty())
                std::ranges::copy_if(channelsOf(slave, position, Details::With), std::back_inserter(watched),
                                     [&](const Channel& channel) { return places.contains(channel.place); });
    }
    return watched;
}

void setWatched(Project& project, const Channel& channel, bool watched) {
    std::set<ChannelPlace>& places =
        project.slaves[project.indexOfAddress(channel.address)].slots[channel.position].watched;
    if (watched)
        places.insert(channel.place);
    else
        places.erase(channel.place);
}

} // namespace pb::project
