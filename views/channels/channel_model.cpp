// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_model.h"

#include "board/reports/channel_report.h"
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

std::optional<double> ChannelModel::liveNumber(const project::Channel& channel) const {
    const auto data = m_workbench.session.isLive() && m_workbench.writing.layoutFits()
                          ? m_workbench.session.snapshot()->dataOf(channel)
                          : std::nullopt;
    return data ? std::optional(channelNumber(channel, *data)) : std::nullopt;
}

project::Reading ChannelModel::readingOf(const project::Channel& channel) const {
    if (!m_workbench.writing.layoutFits())
        return {u"—"_s, {}, Tone::Muted};
    const project::Reading reading = liveReading(*m_workbench.session.snapshot(), channel);
    return m_workbench.session.isLive() ? reading : project::Reading{reading.text, Tr::tr("not live"), Tone::Muted};
}

QString ChannelModel::textOf(const project::Channel& channel, Column column) const {
    switch (column) {
    case StationColumn: {
        const project::Slave* slave = m_workbench.document.project().slaveAt(channel.address);
        return QString::number(channel.address) + u' ' + (slave ? oneLine(slave->name) : QString());
    }
    case PlaceColumn:
        if (m_opened && channel.meaning != project::Channel::Meaning::Plain)
            return (m_opened->contains(channel.key()) ? u"▾ "_s : u"▸ "_s) + channel.placeText();
        return (m_opened && channel.isDetail ? u"     "_s : QString()) + channel.placeText();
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
    return QStringList{Tr::tr("Station"), Tr::tr("Place"), Tr::tr("Name"),
                       Tr::tr("Value"),   Tr::tr("State"), Tr::tr("Comment")}
        .value(section);
}

QVariant ChannelModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const project::Channel& channel = m_channels[index.row()];
    const auto column = Column(index.column());
    if (role == sortRole && column == PlaceColumn)
        return QString::number(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole || role == sortRole)
        return textOf(channel, column);
    if (role == Qt::ToolTipRole)
        return plainToolTip(column == PlaceColumn ? channel.key() : textOf(channel, column));
    if (role == Qt::ForegroundRole && toneOf(channel, column) != Tone::Plain)
        return toneColor(toneOf(channel, column));
    if (role == Qt::BackgroundRole && column == ValueColumn && channel.isOutput() && m_workbench.writing.isEnabled())
        return toneFill(Tone::Warning);
    if (role != Qt::DecorationRole || column != ValueColumn || !channel.isBit())
        return {};
    const std::optional<double> value = liveNumber(channel);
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
