// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel_value.h"
#include "views/state/workbench.h"

#include <QAbstractTableModel>
#include <QMimeData>
#include <QModelIndexList>

namespace pb::views {

/// The MIME type of dragged channels: their keys, one on each line.
QString channelMimeType();

/// Channels with their values. A value is taken from the last poll when it is painted.
class ChannelModel : public QAbstractTableModel {
public:
    enum Column {
        StationColumn,
        SlotColumn,
        PlaceColumn,
        NameColumn,
        ValueColumn,
        StateColumn,
        RegisterColumn,
        CommentColumn,
        ColumnCount
    };

    static constexpr int sortRole = Qt::UserRole;

    ChannelModel(Workbench& workbench, QWidget* view)
        : QAbstractTableModel(view), m_workbench(workbench), m_view(view) {}

    /// Returns whether other channels than before are listed. `opened` has the keys of those that show their bits.
    bool setChannels(project::Channels channels, std::optional<std::set<QString>> opened);

    const project::Channels& channels() const { return m_channels; }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_channels.size());
    }

    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(ColumnCount); }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Names and comments. A value is never set this way, since it is sent only with Enter.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    QStringList mimeTypes() const override { return {channelMimeType()}; }

    QMimeData* mimeData(const QModelIndexList& indexes) const override;

private:
    project::Reading readingOf(const project::Channel& channel) const;
    QString registerOf(const project::Channel& channel) const;
    QString textOf(const project::Channel& channel, Column column) const;
    Tone toneOf(const project::Channel& channel, Column column) const;

    Workbench& m_workbench;
    QWidget* m_view;
    project::Channels m_channels;
    std::optional<std::set<QString>> m_opened;
};

} // namespace pb::views
