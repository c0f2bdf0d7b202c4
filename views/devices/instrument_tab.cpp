// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/devices/instrument_tab.h"

#include "online/devices/instrument.h"
#include "project/channels.h"
#include "views/devices/backup_commands.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/notice.h"
#include "views/parts/table_buttons.h"
#include "views/parts/table_view.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace pb::views {

namespace {

class InstrumentTab : public OnlinePanel {
public:
    explicit InstrumentTab(Workbench& workbench) : OnlinePanel(workbench), m_document(workbench.document) {
        auto* cards = new QWidget;
        m_grid = new QGridLayout(cards);
        m_grid->setContentsMargins({});
        m_table->onActivated([this](int) { askToChange(); });
        m_table->tintOnly(2);
        m_caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        const auto backUp = [this] {
            backUpParameters(this, m_session, m_document.requireSlave().name,
                             [open = opener()](board::Board& board) { return open(board)->backUp(); });
        };
        fill(this,
             {cards, row({writeButton(Tr::tr("Read"), [this] { read(); }), m_caption, filterBox(m_table)}), m_table,
              row({writeButton(Tr::tr("Change…"), [this] { askToChange(); }), nullptr,
                   writeButton(Tr::tr("Back up…"), backUp),
                   writeButton(Tr::tr("Compare…"), [this] { compareWithBackup(this, m_session, opener()); }),
                   writeButton(Tr::tr("Restore…"),
                               [this] { restoreBackup(this, m_session, opener(), [this] { read(); }); })})});
        setFocusProxy(m_table);
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        const QString station =
            (snapshot ? snapshot->device.idText() : QString()) + u'/' + QString::number(m_document.selectedAddress());
        if (station != m_station)
            showReading({}, u" "_s);
        if (station != m_station || m_configuration != m_document.configuration())
            m_values = m_document.slave() ? processValuesOf(*m_document.slave()) : project::Channels();
        m_station = station;
        m_configuration = m_document.configuration();
        showCards();
    }

    board::PollNeeds needs() const override {
        const int address = m_document.selectedAddress();
        return {.inputs = {address}, .shownOutputs = {address}};
    }

private:
    using Opener = std::function<std::unique_ptr<online::Instrument>(board::Board&)>;

    void showCards() {
        constexpr size_t mostCards = 6, columns = 3; // The Channels tab has them all.
        const size_t shown = std::min(m_values.size(), mostCards);
        for (size_t index = m_cards.size(); index < shown; ++index) {
            m_grid->addWidget(m_cards.emplace_back(new Notice(Tr::tr("Process value %1", index + 1))),
                              int(index / columns), int(index % columns));
            m_grid->setColumnStretch(int(index % columns), 1);
        }
        for (size_t i = 0; i < m_cards.size(); ++i) {
            if (i >= shown) {
                m_cards[i]->hide();
                continue;
            }
            const project::Reading reading = m_workbench.plant.readingOf(m_values[i]);
            const QString place = Tr::tr("Slot %1", m_values[i].slot) + u", "_s + m_values[i].terminalText();
            m_cards[i]->say(reading.tone == Tone::Plain ? Tone::Good : reading.tone,
                            m_values[i].signal.name + u":  "_s + reading.text,
                            (place + u"   "_s + reading.remark).trimmed());
        }
    }

    Opener opener() const {
        return [slave = m_document.requireSlave()](board::Board& board) {
            return std::make_unique<online::Instrument>(board, slave.address, &slave);
        };
    }

    /// Reads all parameters, after any change: one of them may have changed others.
    void read(const std::optional<std::pair<QString, QString>>& change = {}) {
        const auto work = [=, this, open = opener(), station = m_station, address = m_document.selectedAddress(),
                           simulations = &m_workbench.simulations,
                           tab = QPointer(this)](board::Board& board) -> Handler {
            const std::unique_ptr<online::Instrument> instrument = open(board);
            if (const QString refusal = change ? instrument->change(change->first, change->second).refusal : QString();
                !refusal.isEmpty())
                throw Error(refusal);
            return [=, this, reading = instrument->readAll()] {
                simulations->note(address, reading.isSimulating());
                if (tab && station == m_station)
                    showReading(reading,
                                QStringList{reading.deviceText(u"TAG_DESC"),
                                            Tr::tr("Serial number") + u' ' + reading.deviceText(u"DEVICE_SER_NUM"),
                                            m_session.readAtText()}
                                    .join(u"  ·  "));
            };
        };
        m_session.run(&m_session, Tr::tr("Reading the instrument's parameters"), work);
        // Now, so that a link which breaks after the write does not hide it.
        if (change && change->first.endsWith(u".SIMULATE"))
            m_workbench.simulations.note(m_document.selectedAddress(), true);
    }

    void showReading(online::InstrumentReading reading, const QString& caption) {
        m_reading = std::move(reading);
        m_table->setTable(instrumentTable(m_reading));
        setNote(m_caption, caption, Tone::Muted);
    }

    void askToChange() {
        m_session.requireLive();
        if (m_table->currentKey() < 0)
            throw Error(Tr::tr("Read the parameter first, and select it."));
        const online::InstrumentValue chosen = m_reading.values[m_table->currentKey()];
        if (chosen.parameter.use == devices::PaParameter::Use::Reading)
            throw Error(Tr::tr("%1 can only be read.", chosen.key()));
        const auto text = std::make_shared<QString>(chosen.value.exactText());
        Field field = textField(u"value"_s, Tr::tr("New value"), *text);
        field.choices = choicesOf(chosen.parameter.type);
        field.kind = field.choices.empty() ? Field::Kind::Text : Field::Kind::Choice;
        auto* form = new FieldForm({field});
        QLabel* hint = note();
        QWidget* content = column({heading(chosen.saved().name),
                                   shortNote(m_session.gatewayLabel() + u"  ·  "_s + m_document.requireSlave().label()),
                                   form, hint, note(online::instrumentHazard())});
        setNote(hint, typingHintOf(chosen.parameter.type), Tone::Muted);
        content->setMinimumWidth(480);
        showRiskyDialog(this, Tr::tr("Change the parameter"), content, Tr::tr("Change the parameter"),
                        m_session.inThisRun([=, this] {
                            chosen.value.changedTo(chosen.parameter.label,
                                                   *text); // A text that does not fit keeps the dialog open.
                            read(std::pair(chosen.key(), *text));
                        }));
        form->findChild<QWidget*>(field.key)->setFocus();
    }

    Document& m_document;
    QString m_station; ///< The board and the address that the reading is of.
    board::ConfigurationPtr m_configuration;
    project::Channels m_values;
    online::InstrumentReading m_reading;
    QGridLayout* m_grid;
    std::vector<Notice*> m_cards;
    QLabel* m_caption = shortNote();
    TableView* m_table =
        new TableView(Tr::tr("Instrument parameters"),
                      Tr::tr("Press Read to see the tag, ranges, limits and modes of the instrument's blocks."));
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
