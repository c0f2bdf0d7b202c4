// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/online/online_panel.h"

namespace pb::views {

/// One slave's inputs and outputs as hex and bits. Several bytes can be staged, and then sent at once.
class IoPanel : public OnlinePanel {
public:
    explicit IoPanel(Workbench& workbench);

protected:
    void showSnapshot(const board::Snapshot* snapshot) override;

    board::PollNeeds needs() const override { return {.inputs = {m_address}, .shownOutputs = {m_address}}; }

private:
    /// Highlights a byte for a moment after it changed.
    struct Recent {
        Bytes last;
        std::vector<qint64> changedMs;

        void take(const std::optional<ByteView>& data, qint64 nowMs);
        bool isFresh(int offset, int bytes, qint64 nowMs) const;
    };

    const board::PlacedSlave* shownSlave() const;
    Table byteTable(const board::Snapshot& snapshot, project::Direction direction) const;
    void stageByte(int offset, const QString& text);
    void send();

    QPushButton* m_send = button(Tr::tr("Send"), [this] { send(); });
    QLabel* m_remark = note();
    TableView* m_inputs = liveTable(Tr::tr("Inputs"), Tr::tr("No live inputs"));
    TableView* m_outputs = liveTable(Tr::tr("Outputs"), Tr::tr("No outputs"));
    board::ConfigurationPtr m_configuration;
    int m_address = -1;
    std::map<int, uint8_t> m_staged;
    std::array<Recent, 2> m_recent;
};

} // namespace pb::views
