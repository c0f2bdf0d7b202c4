// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/instrument_tab.h"

#include "project/channels.h"
#include "views/online/online_panel.h"
#include "views/parts/notice.h"

#include <QGridLayout>

namespace pb::views {

namespace {

class InstrumentTab : public OnlinePanel {
public:
    explicit InstrumentTab(Workbench& workbench) : OnlinePanel(workbench) {
        auto* cards = new QWidget;
        m_grid = new QGridLayout(cards);
        m_grid->setContentsMargins({});
        fill(this, {scrolled(cards)});
    }

protected:
    void showSnapshot(const board::Snapshot*) override {
        const project::Slave* slave = m_workbench.document.slave();
        const project::Channels values = slave ? processValuesOf(*slave) : project::Channels();
        while (m_cards.size() < values.size())
            addCard();
        for (size_t i = 0; i < m_cards.size(); ++i) {
            if (i >= values.size()) {
                m_cards[i]->hide();
                continue;
            }
            const project::Reading reading = m_workbench.plant.readingOf(values[i]);
            const QString place = Tr::tr("Slot %1", values[i].slot) + u", "_s + values[i].terminalText();
            m_cards[i]->say(reading.tone == Tone::Plain ? Tone::Good : reading.tone,
                            values[i].signal.name + u":  "_s + reading.text,
                            (place + u'\n' + reading.remark).trimmed());
        }
    }

    board::PollNeeds needs() const override {
        const int address = m_workbench.document.selectedAddress();
        return {.inputs = {address}, .shownOutputs = {address}};
    }

private:
    void addCard() {
        constexpr int columns = 2;
        const int index = int(m_cards.size());
        m_grid->addWidget(m_cards.emplace_back(new Notice(Tr::tr("Process value %1", index + 1))), index / columns,
                          index % columns);
        m_grid->setColumnStretch(index % columns, 1);
    }

    QGridLayout* m_grid;
    std::vector<Notice*> m_cards;
};

} // namespace

project::Channels processValuesOf(const project::Slave& slave) {
    project::Channels values = channelsOf(slave);
    std::erase_if(values, [](const project::Channel& channel) { return !channel.statusOffset; });
    return values;
}

QWidget* makeInstrumentTab(Workbench& workbench) {
    return new InstrumentTab(workbench);
}

} // namespace pb::views
