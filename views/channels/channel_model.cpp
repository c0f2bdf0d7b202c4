// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_model.h"

#include "board/reports/modbus_reading.h"
#include "project/channels.h"
#include "views/parts/dialogs.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPixmap>

namespace pb::views {

namespace {

/// Filled or hollow, so that it does not speak by colour alone.
QPixmap lamp(bool isOn, bool isLive, double pixelRatio) {
    constexpr int side = 16;
    const QColor color = toneColor(isOn && isLive ? Tone::Good : Tone::Muted);
    QPixmap picture(QSize(side, side) * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QApplication::palette().base()); // Sets it off from a selected row.
    painter.drawEllipse(QRectF(0, 0, side, side));
    painter.setPen(QPen(color, 1.5));
    painter.setBrush(isOn ? color : toneFill(Tone::Plain));
    painter.drawEllipse(QRectF(2.5, 2.5, side - 5, side - 5));
    return picture;
}

} // namespace

QString channelMimeType() {
    return u"application/x-pbstudio-channels"_s;
}

bool ChannelModel::setChannels(project::Channels channels, std::optional<std::set<QString>> opened) {
    const auto identity = [](const project::Channel& channel) {
        return std::tuple(channel.address, channel.position, channel.id());
    };
    const bool areOthers = !std::ranges::equal(channels, m_channels, {}, identity, identity);
    if (areOthers)
        beginResetModel();
    m_channels = std::move(channels);
    m_opened = std::move(opened);
    if (areOthers)
        endResetModel();
    else if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    return areOthers;
}

project::Reading ChannelModel::readingOf(const project::Channel& channel) const {
    project::Reading reading = m_workbench.plant.readingOf(channel);
    if (reading.tone == Tone::Bad)
        reading.remark = withSymbol(Tone::Bad, reading.remark);
    if (reading.remark.isEmpty() && reading.tone != Tone::Muted && m_workbench.writing.wasWritten(channel))
        return {reading.text, Tr::tr("Written from here"), Tone::Warning};
    if (!m_workbench.session.snapshot())
        reading.remark = assumptionOf(channel);
    if (const auto& range = channel.signal.range; range && !m_workbench.session.snapshot())
        reading.remark = u"%1..%2 %3"_s.arg(range->first).arg(range->last).arg(channel.signal.unit).trimmed();
    return reading;
}

QString ChannelModel::registerOf(const project::Channel& channel) const {
    const board::Configuration& configuration = *m_workbench.document.configuration();
    const board::PlacedSlave* slave = configuration.slaveAt(channel.address);
    if (!slave || hasErrors(configuration.problems))
        return {};
    const auto registerIn = [&](const board::PlacedSlave& placed) {
        return registerText(configuration.profile, channel.signal,
                            placed.offset(channel.signal.direction) + channel.offset());
    };
    const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
    const board::PlacedSlave* onBoard = snapshot ? snapshot->placeOf(channel.address) : nullptr;
    const bool movesWithDownload = onBoard && registerIn(*onBoard) != registerIn(*slave);
    return movesWithDownload ? registerIn(*onBoard) + u" → "_s + registerIn(*slave) : registerIn(*slave);
}

QString ChannelModel::textOf(const project::Channel& channel, Column column) const {
    switch (column) {
    case StationColumn: {
        const project::Slave* slave = m_workbench.document.project().slaveAt(channel.address);
        return QString::number(channel.address) + u' ' + (slave ? oneLine(slave->name) : QString());
    }
    case SlotColumn:
        return QString::number(channel.terminal.slot);
    case RegisterColumn:
        return registerOf(channel);
    case PlaceColumn:
        if (m_opened && channel.opensIntoBits())
            return (m_opened->contains(channel.key()) ? u"▾ "_s : u"▸ "_s) + channel.terminalText();
        return (m_opened && channel.isDetail ? u"     "_s : QString()) + channel.terminalText();
    case NameColumn:
        return channel.signal.name;
    case ValueColumn:
        return readingOf(channel).text;
    case StateColumn:
        return readingOf(channel).remark;
    default:
        return channel.signal.comment;
    }
}

Tone ChannelModel::toneOf(const project::Channel& channel, Column column) const {
    if (column == ValueColumn || column == StateColumn)
        return readingOf(channel).tone;
    return column == NameColumn && !channel.isNamed() ? Tone::Muted : Tone::Plain;
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Station"), Tr::tr("Slot"),   Tr::tr("Channel"),           Tr::tr("Tag"),
                       Tr::tr("Value"),   Tr::tr("Status"), Tr::tr("Register (from 0)"), Tr::tr("Comment")}
        .value(section);
}

QVariant ChannelModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const project::Channel& channel = m_channels[index.row()];
    const auto column = Column(index.column());
    if (role == sortRole && (column == SlotColumn || column == PlaceColumn))
        return QString::number(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole || role == sortRole)
        return textOf(channel, column);
    if (role == Qt::ToolTipRole && column == RegisterColumn && textOf(channel, column).contains(u'→'))
        return plainToolTip(Tr::tr("The register now, and after the next download"));
    if (role == Qt::ToolTipRole)
        return plainToolTip(column == PlaceColumn ? channel.key() : textOf(channel, column));
    if (role == Qt::ForegroundRole && toneOf(channel, column) != Tone::Plain)
        return toneColor(toneOf(channel, column));
    if (role == Qt::BackgroundRole && column == ValueColumn && channel.isOutput() && m_workbench.writing.isEnabled())
        return toneFill(Tone::Warning);
    if (role == Qt::BackgroundRole && m_workbench.plant.faultOf(channel))
        return toneFill(Tone::Bad);
    if (role != Qt::DecorationRole || column != ValueColumn || !channel.isBit())
        return {};
    const std::optional<double> value = m_workbench.plant.liveNumber(channel);
    if (!value)
        return {};
    return lamp(value == 1, readingOf(channel).tone != Tone::Muted, m_view->devicePixelRatio());
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const project::Channel& channel = m_channels[index.row()];
    const bool takesValue =
        index.column() == ValueColumn && channel.isOutput() && !channel.isBit() && m_workbench.writing.isEnabled();
    const bool isEditable = takesValue || index.column() == NameColumn || index.column() == CommentColumn;
    return (QAbstractTableModel::flags(index) | Qt::ItemIsDragEnabled).setFlag(Qt::ItemIsEditable, isEditable);
}

bool ChannelModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const bool isName = index.column() == NameColumn;
    if (role != Qt::EditRole || (!isName && index.column() != CommentColumn) || value == index.data(Qt::EditRole))
        return false;
    const project::Channel channel = m_channels[index.row()];
    guarded(m_view, [&] {
        m_workbench.document.edit(Tr::tr("Change tag"), [&](project::Project& project) {
            if (isName) {
                nameChannel(project, channel, value.toString());
                return;
            }
            project::Signal signal = channel.signal;
            setField(fieldsOf(signal), u"comment"_s, value.toString());
            putChannel(project, channel, signal);
        });
    });
    return true;
}

QMimeData* ChannelModel::mimeData(const QModelIndexList& indexes) const {
    QStringList keys;
    for (const QModelIndex& index : indexes)
        keys << m_channels[index.row()].key();
    keys.removeDuplicates();
    auto* data = new QMimeData;
    data->setData(channelMimeType(), keys.join(u'\n').toUtf8());
    return data;
}

} // namespace pb::views
