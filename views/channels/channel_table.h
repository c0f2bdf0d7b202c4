// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/channels/channel_model.h"
#include "views/parts/table_view.h"

#include <QAbstractItemDelegate>
#include <QHideEvent>
#include <QKeyEvent>
#include <QResizeEvent>
#include <QShowEvent>

namespace pb::views {

class ChannelArranger;

/// Typing in a row names its channel, and pasting names the rows from there on. While writing is enabled, a click on an
/// output's lamp switches it, and a typed value is sent with Enter. What it shows is polled while it can be seen.
class ChannelTable : public HintedTable {
public:
    enum class Kind {
        Station, ///< Bytes and drives' words open into the bits that the source lists behind them.
        Mixed    ///< Of several stations.
    };

    ChannelTable(Workbench& workbench, const QString& name, const QString& emptyText, Kind kind,
                 std::function<project::Channels()> source);

    void setFilter(const QString& words);
    /// Bits that no module uses are left out unless this is on.
    void showSpareBits(bool isOn);
    /// Makes its row the current one, and opens the byte that holds it.
    void selectChannel(const project::Channel& channel);
    /// Brings the first row of a module into sight.
    void scrollToModule(int position);
    /// Gets the channel of each row that becomes the current one.
    void onCurrentChannel(const std::function<void(const project::Channel&)>& handler);
    /// Throws Error if there are none.
    project::Channels selectedChannels() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    const project::Channel& channelAt(const QModelIndex& index) const;
    void list();
    void fitColumns();
    void showValues();
    void askForValues();
    void press(const QModelIndex& index);
    void switchBit(const project::Channel& channel);
    void toggleOpen(const QModelIndex& index);
    void pasteNames();

    Workbench& m_workbench;
    Kind m_kind;
    std::function<project::Channels()> m_source;
    ChannelModel* m_model;
    ChannelArranger* m_arranger;
    std::set<QString> m_opened;
    bool m_showsSpareBits = false;
    int m_listedSlave = -1;
};

} // namespace pb::views
