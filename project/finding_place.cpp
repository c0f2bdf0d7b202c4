// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/finding_place.h"

#include "project/module_summary.h"
#include "project/terminals.h"

namespace pb::project {

namespace {

/// Whether the module's name counts the very channels that we have numbered.
bool numbersAreTerminals(const gsd::Module& module, const Channels& wired) {
    std::set<int> numbers;
    bool areBits = false;
    for (const Channel& channel : wired)
        if (channel.terminal.number >= 0) {
            numbers.insert(channel.terminal.number);
            areBits = channel.isBit();
        }
    return areBits || (!numbers.empty() && std::ssize(numbers) == summaryOf(module).analogPoints);
}

bool liesInStatedBits(const Channel& channel, const gsd::Finding& finding) {
    const int first = 8 * channel.signal.byteOffset + (channel.isBit() ? channel.signal.bit : 0);
    const int bits = channel.isBit() ? 1 : 8 * channel.signal.bytes();
    const bool isPartOfListedValue = channel.isDetail && finding.channelBits >= 8;
    return !isPartOfListedValue && first >= finding.channel * finding.channelBits &&
           first + bits <= (finding.channel + 1) * finding.channelBits;
}

Channels channelsOfDirection(const Slave& slave, int position, const gsd::Finding& finding, Direction direction) {
    Channels wired = channelsOf(slave, carrierOf(slave, position, direction), Details::With);
    std::erase_if(wired, [&](const Channel& channel) {
        return channel.signal.direction != direction || channel.terminal.position != position;
    });
    const bool goesByNumber = numbersAreTerminals(slave.moduleAt(position), wired);
    std::erase_if(wired, [&](const Channel& channel) {
        return goesByNumber ? channel.terminal.number != finding.channel : !liesInStatedBits(channel, finding);
    });
    return wired;
}

} // namespace

int positionOfFinding(const Slave& slave, const gsd::Finding& finding) {
    const int position = finding.slot - slave.device().slotNumber(0);
    const bool isPlaced = finding.slot >= 0 && finding.slotIsCertain;
    return isPlaced && position >= 0 && position < std::ssize(slave.slots) ? position : -1;
}

Channels channelsOfFinding(const Slave& slave, const gsd::Finding& finding) {
    using Stated = gsd::Finding::Direction;
    const int position = positionOfFinding(slave, finding);
    // The number counts within one identifier, and the finding does not tell which.
    if (position < 0 || finding.channel < 0 || slave.moduleAt(position).identifiers > 1)
        return {};
    Channels inputs, outputs;
    if (finding.direction != Stated::Output)
        inputs = channelsOfDirection(slave, position, finding, Direction::Input);
    if (finding.direction != Stated::Input)
        outputs = channelsOfDirection(slave, position, finding, Direction::Output);
    if (finding.direction == Stated::Unstated && !inputs.empty() && !outputs.empty())
        return {};
    append(inputs, outputs);
    return inputs;
}

} // namespace pb::project
