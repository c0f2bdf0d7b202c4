// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/rack_picture.h"

#include "project/channels.h"

namespace pb::views {

namespace {

constexpr int gap = 3, mostLamps = 32, lampsInColumn = 8;

int lampPitch(const QFontMetrics& letters) {
    return std::max(10, letters.height() * 7 / 10);
}

/// A drive's words are no terminals, and neither are the bits of a long block of data.
bool hasLamp(const project::Channel& channel, const project::Slave& slave, const project::ModuleSummary& summary) {
    if (channel.isSpare || channel.isRawPart || channel.place.twin > int(channel.yieldsKey))
        return false;
    if (!channel.isBit())
        return summary.analogPoints > 0 && channel.terminal.number >= 0 &&
               channel.terminal.number < summary.analogPoints;
    const gsd::Module& module = slave.moduleAt(channel.position);
    const bool isFewBytes =
        8 * (module.inputBytes + module.outputBytes) <= mostLamps && slave.device().family != gsd::driveFamily;
    return channel.terminal.number >= 0 || isFewBytes;
}

/// Counted downwards, as on most modules.
void placeOnFront(RackPicture::Module& module, const QFontMetrics& letters) {
    const int count = int(module.lamps.size());
    const int columns = count <= 2 * lampsInColumn ? std::min(count, 2) : (count + lampsInColumn - 1) / lampsInColumn;
    const int rows = count == 0 ? 1 : (count + columns - 1) / columns;
    const double across = std::min(1.3 * lampPitch(letters), (module.front.width() - 4.0) / std::max(columns, 1));
    const double down = (rows > 6 ? 1 : 1.3) * lampPitch(letters);
    const double side = std::min(across, down) - (rows > 6 ? 2.5 : 4);
    const QPointF first(module.front.center().x() + 1 - across * (columns - 1) / 2,
                        module.front.top() + letters.height() + 10 + down / 2);
    for (int i = 0; i < count; ++i) {
        const int lampColumn = i / rows;
        const QPointF middle = first + QPointF(across * lampColumn, down * (i % rows));
        module.lamps[i].place = QRectF(middle - QPointF(side, side) / 2, QSizeF(side, side));
    }
}

/// Rows of sixteen, to the right of the head's own part.
void placeOnBlock(RackPicture& rack, const QFontMetrics& letters) {
    constexpr int inRow = 16, mostRows = 5;
    const double pitch = 1.5 * lampPitch(letters);
    const QPointF first(rack.head.right() + pitch / 2, rack.head.top() + pitch);
    int lampRow = -1, widest = 0;
    for (RackPicture::Module& module : rack.modules) {
        int lampColumn = inRow;
        bool wasOutput = false;
        for (RackPicture::Lamp& lamp : module.lamps) {
            if (lampColumn == inRow || lamp.channel.isOutput() != wasOutput) {
                lampColumn = 0;
                ++lampRow;
            }
            wasOutput = lamp.channel.isOutput();
            if (lampRow < mostRows)
                lamp.place = QRectF(first + QPointF(pitch * lampColumn, pitch * lampRow), QSizeF(0.62, 0.62) * pitch);
            widest = std::max(widest, ++lampColumn);
        }
        std::erase_if(module.lamps, [](const RackPicture::Lamp& lamp) { return lamp.place.isNull(); });
    }
    rack.head.setWidth(rack.head.width() + (widest > 0 ? int(pitch * (widest + 1)) : 0));
}

} // namespace

int rackHeight(const QFontMetrics& letters) {
    return 2 * letters.height() + lampsInColumn * lampPitch(letters) + 22;
}

RackPicture layOutRack(const project::Slave& slave, const QFontMetrics& letters, int room) {
    const int letter = letters.horizontalAdvance(u'0');
    const int top = letters.height() + 2;
    const int height = rackHeight(letters) - top - 2;
    const int count = int(slave.slots.size());
    RackPicture rack{.head = {2 * letter, top, 12 * letter, height}, .isCompact = !slave.device().modular};
    const int pitch = std::clamp((room - rack.head.right() - 2 * letter) / (count + 1), 4 * letter, 7 * letter);
    const auto frontAt = [&](int position) {
        return QRect(rack.head.right() + 1 + gap + position * pitch, top, pitch - gap, height);
    };
    for (int position = 0; position < count; ++position)
        rack.modules.push_back({position, slave.device().slotNumber(position),
                                project::summaryOf(slave.moduleAt(position)),
                                rack.isCompact ? QRect() : frontAt(position)});
    for (const project::Channel& channel : channelsOf(slave, project::Details::With))
        if (RackPicture::Module& module = rack.modules[channel.terminal.position];
            module.lamps.size() < mostLamps && hasLamp(channel, slave, module.summary))
            module.lamps.push_back({channel});
    if (rack.isCompact) {
        placeOnBlock(rack, letters);
        return rack;
    }
    for (RackPicture::Module& module : rack.modules)
        placeOnFront(module, letters);
    if (slave.device().maxModules <= 0 || count < slave.device().maxModules)
        rack.freeSlot = frontAt(count);
    return rack;
}

int RackPicture::width() const {
    return (head | freeSlot | (modules.empty() ? QRect() : modules.back().front)).right() + head.left();
}

std::optional<int> RackPicture::positionAt(const QPoint& point) const {
    const auto found =
        std::ranges::find_if(modules, [&](const Module& module) { return module.front.contains(point); });
    if (found != modules.end())
        return found->position;
    return head.contains(point) ? std::optional(-1) : std::nullopt;
}

int RackPicture::insertionAt(const QPoint& point) const {
    return int(
        std::ranges::count_if(modules, [&](const Module& module) { return module.front.center().x() < point.x(); }));
}

const RackPicture::Lamp* RackPicture::lampAt(const QPoint& point) const {
    for (const Module& module : modules)
        for (const Lamp& lamp : module.lamps)
            if (lamp.place.adjusted(-1, -1, 1, 1).contains(point))
                return &lamp;
    return nullptr;
}

QRect RackPicture::frontOf(int position) const {
    return position < 0 || isCompact || position >= std::ssize(modules) ? head : modules[position].front;
}

} // namespace pb::views
