// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channels.h"

#include "devices/channel_draft.h"
#include "devices/derived_channels.h"
#include "project/channel_value.h"
#include "project/device_parts.h"
#include "project/edits.h"
#include "project/terminals.h"
#include "text/csv.h"

#include <QRegularExpression>
#include <list>
#include <set>

namespace pb::project {

namespace {

bool overlaps(const Signal& a, const Signal& b) {
    return a.byteOffset < b.byteOffset + b.bytes() && b.byteOffset < a.byteOffset + a.bytes();
}

/// Which bits of a module's inputs or outputs have a name.
class NamedBits {
public:
    void add(const Signal& signal) {
        if (signal.type == SignalType::Bit)
            m_bits.insert(8 * signal.byteOffset + signal.bit);
        for (int i = 0; signal.type != SignalType::Bit && i < signal.bytes(); ++i)
            m_bytes.insert(signal.byteOffset + i);
    }

    bool hasBit(const Signal& bit) const { return m_bits.contains(8 * bit.byteOffset + bit.bit); }

    /// A digital point stays beside a word that holds it, and a word beside its named bits.
    bool cover(const Signal& signal) const {
        if (signal.type == SignalType::Bit)
            return hasBit(signal);
        const auto first = m_bytes.lower_bound(signal.byteOffset);
        return std::distance(first, m_bytes.lower_bound(signal.byteOffset + signal.bytes())) == signal.bytes();
    }

private:
    std::set<int> m_bits, m_bytes;
};

/// A signal keeps what the GSD says of the bytes that it names.
void inherit(Channel& named, const devices::ModuleValue& derived) {
    const Signal& signal = named.signal;
    if (!overlaps(signal, derived.signal))
        return;
    if (derived.statusOffset)
        named.statusOffset = derived.statusOffset;
    if (derived.triggerOffset)
        named.triggerOffset = derived.triggerOffset;
    const bool isSameValue = signal.byteOffset == derived.signal.byteOffset &&
                             signal.bytes() == derived.signal.bytes() && !named.isBit() &&
                             signal.order == derived.signal.order;
    if (!isSameValue)
        return;
    named.analog = derived.analog;
    if (signal.scale == derived.signal.scale && !signal.range) {
        named.meaning = derived.meaning;
        named.drive = derived.drive;
        named.isAssumed = derived.isAssumed;
    }
}

QString nameOfDriveBit(const Channel& word, int number) {
    const auto side =
        word.meaning == Channel::Meaning::ControlWord ? devices::DriveWord::Control : devices::DriveWord::Status;
    return Tr::tr("Bit %1 %2", number, driveBitName(word.drive, side, number)).trimmed();
}

/// The bits that have a name are taken out of `rest`, so that naming one does not move its row.
void addDetails(Channels& list, const Channel& whole, const NamedBits& named, std::list<Channel>& rest) {
    const int bytes = whole.signal.bytes();
    for (int number = 0; number < 8 * bytes; ++number) {
        Signal bit{.direction = whole.signal.direction,
                   .byteOffset = whole.signal.byteOffset + bytes - 1 - number / 8,
                   .type = SignalType::Bit,
                   .bit = number % 8};
        bit.name = whole.meaning == Channel::Meaning::Byte ? nameByPlace(bit) : nameOfDriveBit(whole, number);
        const auto isThisBit = [&](const Channel& other) {
            return other.isBit() && other.signal.byteOffset == bit.byteOffset && other.signal.bit == bit.bit;
        };
        if (!named.hasBit(bit)) {
            list.push_back({{.signal = bit,
                             .drive = whole.drive,
                             .triggerOffset = whole.triggerOffset,
                             .isDetail = true,
                             .isAssumed = whole.isAssumed,
                             .isRawPart = whole.isRawPart}});
            continue;
        }
        std::ranges::copy_if(rest, std::back_inserter(list), isThisBit);
        rest.remove_if(isThisBit);
    }
}

Channels joinedChannels(const devices::ModuleValues& derived, const devices::ModuleValues& rawParts,
                        const std::vector<Signal>& signals, Direction direction, Details details) {
    Channels joined;
    NamedBits named;
    for (int i = 0; i < std::ssize(signals); ++i) {
        if (signals[i].direction != direction)
            continue;
        Channel& channel = joined.emplace_back(Channel{{signals[i]}, i});
        named.add(channel.signal);
        for (const devices::ModuleValue& beneath : derived)
            inherit(channel, beneath);
    }
    const auto addUncovered = [&](const devices::ModuleValues& values) {
        for (const devices::ModuleValue& value : values)
            if (!named.cover(value.signal))
                joined.push_back({value});
    };
    addUncovered(derived);
    std::ranges::stable_sort(
        joined, {}, [](const Channel& c) { return std::pair(c.signal.byteOffset, c.isBit() ? c.signal.bit : -1); });
    if (details == Details::Without)
        return joined;
    addUncovered(rawParts);
    Channels opened;
    for (std::list<Channel> rest(joined.begin(), joined.end()); !rest.empty();) {
        const Channel channel = opened.emplace_back(std::move(rest.front()));
        rest.pop_front();
        if (channel.opensIntoBits())
            addDetails(opened, channel, named, rest);
    }
    return opened;
}

Slave& slaveOf(Project& project, const Channel& channel) {
    return project.slaves[project.indexOfAddress(channel.address)];
}

Channels channelsWithKey(const Project& project, const QString& key) {
    // It is compared in all its 64 bits, so that no large number wraps round to a station.
    const std::optional<qint64> address = parseInteger(key.section(u'/', 0, 0));
    const QString slotOrDirection = key.section(u'/', 1, 1);
    const std::optional<qint64> slot = parseInteger(slotOrDirection);
    const QString name = key.section(u'/', 2);
    const auto hasKey = [&](const Channel& channel) {
        if (slot)
            return channel.key() == key;
        const bool hasDirection = slotOrDirection == (channel.isOutput() ? u"out"_s : u"in"_s);
        return channel.isNamed() && hasDirection && channel.signal.name == name;
    };
    Channels matches;
    for (const Slave& slave : project.slaves) {
        if (address != slave.address)
            continue;
        for (int position = 0; position < std::ssize(slave.slots); ++position)
            if (!slot || slot == slave.device().slotNumber(position))
                std::ranges::copy_if(channelsOf(slave, position, slot ? Details::With : Details::Without),
                                     std::back_inserter(matches), hasKey);
    }
    return matches;
}

} // namespace

Channels channelsOf(const Slave& slave, int position, Details details) {
    Channels all;
    const devices::ModuleContext context = contextOf(slave, position);
    const gsd::Module& module = slave.moduleAt(position);
    for (const Direction direction : {Direction::Input, Direction::Output}) {
        int moduleStart = 0;
        for (int i = 0; i < position; ++i)
            moduleStart += direction == Direction::Input ? slave.moduleAt(i).inputBytes : slave.moduleAt(i).outputBytes;
        std::map<std::pair<int, int>, int> twins;
        const devices::ModuleValues derived = deriveChannels(slave.device(), module, direction, context);
        const devices::ModuleValues rawParts =
            details == Details::With ? rawPartsOf(slave.device(), module, direction, context) : devices::ModuleValues();
        Channels joined = joinedChannels(derived, rawParts, slave.slots[position].signals, direction, details);
        assignTerminals(joined, derived, slave, position);
        for (Channel& channel : joined) {
            const int bit = channel.isBit() ? channel.signal.bit : -1;
            int& twin = twins[{channel.signal.byteOffset, bit}];
            channel.place = {direction, channel.signal.byteOffset, bit, channel.yieldsKey ? twin + 1 : twin++};
            channel.address = slave.address;
            channel.position = position;
            channel.slot = slave.device().slotNumber(position);
            channel.moduleStart = moduleStart;
            channel.module = slave.slots[position].id();
            all.push_back(std::move(channel));
        }
    }
    return all;
}

Channels channelsOf(const Slave& slave, Details details) {
    Channels all;
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        append(all, channelsOf(slave, position, details));
    return all;
}

Channels channelsAsWired(const Slave& slave, Details details) {
    Channels all = channelsOf(slave, details);
    std::ranges::stable_sort(all, {}, [](const Channel& channel) { return channel.terminal.position; });
    return all;
}

Channels channelsOf(const Project& project, Details details) {
    Channels all;
    for (const int index : project.indexesByAddress())
        append(all, channelsOf(project.slaves[index], details));
    return all;
}

std::optional<Channel> findChannel(const Project& project, const QString& key) {
    const Channels matches = channelsWithKey(project, key);
    return matches.size() == 1 ? std::optional(matches.front()) : std::nullopt;
}

std::optional<Channel> findChannel(const Project& project, const ChannelId& id) {
    const std::optional<ModulePlace> module = placeOfModule(project, id.module);
    if (!module)
        return std::nullopt;
    const Channels channels = channelsOf(*module->slave, module->position, Details::With);
    const auto found = std::ranges::find(channels, id.place, &Channel::place);
    return found == channels.end() ? std::nullopt : std::optional(*found);
}

Channel requireChannel(const Project& project, const QString& key) {
    const Channels matches = channelsWithKey(project, key);
    if (matches.empty())
        throw Error(Tr::tr("The project has no channel \"%1\".", key));
    if (matches.size() == 1)
        return matches.front();
    QStringList places;
    for (const Channel& match : matches)
        places << match.key();
    throw ambiguousKey(key, places);
}

Error ambiguousKey(const QString& key, const QStringList& placeKeys) {
    return Error(Tr::tr("\"%1\" stands for more than one channel. Name the one that you mean by its place: %2.", key,
                        placeKeys.join(u", ")));
}

Channels searchChannels(const Project& project, const QString& query, size_t limit) {
    const QString phrase = query.simplified();
    const QStringList words = phrase.split(u' ', Qt::SkipEmptyParts);
    Channels byName, byWords;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        const QString station = slave.label();
        const auto hasAllWords = [&](const Channel& channel) {
            const QString text = QStringList{station,
                                             slave.moduleAt(channel.position).name,
                                             channel.key(),
                                             channel.signal.name,
                                             channel.signal.comment,
                                             channel.signal.oldAddress}
                                     .join(u' ');
            return std::ranges::all_of(words,
                                       [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        };
        for (const Channel& channel : byName.size() < limit ? channelsOf(slave) : Channels()) {
            if (channel.signal.name.contains(phrase, Qt::CaseInsensitive))
                byName.push_back(channel);
            else if (byWords.size() < limit && hasAllWords(channel))
                byWords.push_back(channel);
        }
    }
    append(byName, byWords);
    byName.resize(std::min(byName.size(), limit));
    return byName;
}

Channels searchTags(const Project& project, const QString& query, size_t limit) {
    const QStringList words = query.split(u' ', Qt::SkipEmptyParts);
    const auto matches = [&](const Signal& tag) {
        return std::ranges::all_of(words, [&](const QString& word) {
            return tag.name.contains(word, Qt::CaseInsensitive) || tag.comment.contains(word, Qt::CaseInsensitive);
        });
    };
    const QString phrase = query.trimmed();
    const auto isExact = [&](const Signal& tag) { return tag.name.compare(phrase, Qt::CaseInsensitive) == 0; };
    Channels found;
    for (const int index : project.indexesByAddress()) {
        const Slave& slave = project.slaves[index];
        for (int position = 0; position < std::ssize(slave.slots); ++position)
            if (std::ranges::any_of(slave.slots[position].signals, [&](const Signal& tag) {
                    return found.size() < limit ? matches(tag) : isExact(tag);
                }))
                std::ranges::copy_if(
                    channelsOf(slave, position), std::back_inserter(found),
                    [&](const Channel& channel) { return channel.isNamed() && matches(channel.signal); });
    }
    std::ranges::stable_partition(found, isExact, &Channel::signal);
    found.resize(std::min(found.size(), limit));
    return found;
}

void putChannel(Project& project, const Channel& channel, const Signal& signal) {
    Slave& slave = slaveOf(project, channel);
    putSignal(slave, channel.position, channel.signalIndex, signal);
    if (!channel.yieldsKey)
        return;
    // The tag covers the raw part, and takes its key.
    ChannelPlace taken = channel.place;
    --taken.twin;
    for (std::set<ChannelPlace>* places :
         {&slave.slots[channel.position].watched, &slave.slots[channel.position].trended})
        if (places->erase(channel.place) > 0)
            places->insert(taken);
}

void nameChannel(Project& project, const Channel& channel, const QString& name) {
    Signal signal = channel.signal;
    setField(fieldsOf(signal), u"name"_s, name.trimmed());
    std::vector<Signal>& signals = slaveOf(project, channel).slots[channel.position].signals;
    if (!signal.name.isEmpty())
        putChannel(project, channel, signal);
    else if (channel.isNamed())
        signals.erase(signals.begin() + channel.signalIndex);
}

void pasteCells(Project& project, const Channels& channels, const QStringList& fieldKeys, const QString& cells) {
    const std::vector<QStringList> rows = pastedRows(cells);
    if (rows.size() > channels.size())
        throw Error(Tr::tr("There are %1 names, but only %n channels from this row on.", nullptr, channels.size(),
                           rows.size()));
    for (size_t row = 0; row < rows.size(); ++row) {
        if (rows[row].front().isEmpty())
            continue;
        Signal signal = channels[row].signal;
        for (qsizetype column = 0; column < std::min(rows[row].size(), fieldKeys.size()); ++column)
            setField(fieldsOf(signal), fieldKeys[column], rows[row][column]);
        putChannel(project, channels[row], signal);
    }
}

} // namespace pb::project
