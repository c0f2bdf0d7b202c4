// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"
#include "profinet/generator.h"
#include "profinet/indicators.h"
#include "profinet/plc_notation.h"
#include "simulator/card_model.h"
#include "text/xml.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"
#include "views/parts/worker.h"
#include "views/profinet/port_chooser.h"
#include "views/profinet/workspaces.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTabWidget>

namespace pb::views {

namespace {

/// What the window hands to the bench's thread.
struct BenchControl {
    std::stop_source stop; ///< Unlike the worker's own, it lets the end of the work be reported.
    std::mutex mutex;
    std::vector<std::pair<int, Bytes>> edits;
};

void runBench(const profinet::CardSettings& settings, const std::optional<gsd::Gsdml>& gsdml, BenchControl& control,
              const std::function<void(const profinet::CardView&)>& show) {
    const Job job{control.stop.get_token()};
    transport::RtuLink link(rtuSettings(settings));
    link.setJob(job);
    profinet::CardHost host(link, settings, gsdml);
    host.runThenLeave([&] {
        for (link.open();; job.sleep(50ms)) {
            std::unique_lock lock(control.mutex);
            for (const auto& [offset, bytes] : std::exchange(control.edits, {}))
                host.setInputs(offset, bytes);
            lock.unlock();
            show(host.step());
        }
    });
}

class CardBench : public QWidget {
public:
    CardBench() {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("M1-PN-V20 host bench"));
        resize(1100, 620);
        m_states->wrapText();
        m_states->horizontalHeader()->hide();
        m_slots->makeEditable(4, [this](int position, const QString& text) { editInputs(position, text); });
        auto* leds = new TableView(Tr::tr("LEDs"));
        leds->wrapText();
        leds->setTable(profinet::cardLedTable());
        auto* tabs = new QTabWidget;
        tabs->addTab(m_slots, Tr::tr("Slots"));
        tabs->addTab(leds, Tr::tr("LEDs"));
        tabs->addTab(m_straps, Tr::tr("Strap pins"));
        m_plugged->setText(u"2 0 1"_s);
        m_simulation = makeSimulationRow();
        m_setup = makeSetup();
        fill(this, {split({{scrolled(column({m_setup, m_start, nullptr})), 1},
                           {column({m_simulation, split({{m_states, 2}, {tabs, 3}}, Qt::Vertical)}), 2}})});
        showStraps();
        showRunning();
    }

private:
    QWidget* makeSimulationRow() {
        const auto simulated = [this](const QString& text, const QString& command) {
            return button(text, [=, this] { m_port->simulatedLine()->control(command); });
        };
        return row({note(Tr::tr("Simulated")), simulated(Tr::tr("Reset the card"), u"reset"_s),
                    simulated(Tr::tr("PLC leaves"), u"plc off"_s), simulated(Tr::tr("PLC returns"), u"plc on"_s),
                    captioned(Tr::tr("Modules"), m_plugged), button(Tr::tr("PLC downloads"), [this] {
                        m_port->simulatedLine()->control(u"plc slots "_s + m_plugged->text());
                    })});
    }

    QWidget* makeSetup() {
        const auto chooser = [this](const QString& text, const QString& filter,
                                    void (CardBench::*take)(const QString&)) {
            return button(text, [=, this] {
                chooseFile(this, text, filter, [=, this](const QString& path) { (this->*take)(path); });
            });
        };
        const auto showSimulationOptions = [this] { m_unkind->setVisible(m_port->isSimulated()); };
        listen(m_port, &QComboBox::currentTextChanged, this, showSimulationOptions);
        QWidget* setup = column(
            {captioned(Tr::tr("Serial port"), m_port), m_unkind, m_form,
             chooser(Tr::tr("Check against a GSDML…"), fileFilter(u"GSDML"_s, u"*.xml"_s), &CardBench::takeGsdml),
             chooser(Tr::tr("Take it all from a product…"), fileFilter(Tr::tr("GSDML generator"), u"*.pbpn"_s),
                     &CardBench::takeProduct),
             m_gsdmlNote});
        showSimulationOptions();
        return setup;
    }

    void showStraps() { m_straps->setTable(profinet::cardStrapTable(m_settings.format.baud)); }

    void useGsdml(const gsd::Gsdml& file, const QString& path) {
        m_gsdml = file;
        setNote(m_gsdmlNote,
                Tr::tr("%1: vendor ID %2, device ID %3", QFileInfo(path).fileName(), hexNumber(file.vendorId),
                       hexNumber(file.deviceId)),
                Tone::Muted);
    }

    void takeGsdml(const QString& path) {
        runWithProgress(this, u"GSDML"_s, [this, path](const Job&) -> Handler {
            return [this, path, file = gsd::loadGsdml(path)] {
                useGsdml(file, path);
                requireIdentityOf(file, m_settings);
            };
        });
    }

    /// Its identity, its modules to check the slots against, and what the simulated PLC expects.
    void takeProduct(const QString& path) {
        profinet::Product product = profinet::loadProduct(path);
        product.templatePath.clear(); // It changes neither identity nor modules.
        useGsdml(gsd::parseGsdml(makeGsdml(product).text, path), path);
        takeIdentityOf(*m_gsdml, m_settings);
        m_product = product;
        m_form->refresh(true);
    }

    void editInputs(int position, const QString& text) {
        const Bytes bytes = profinet::parsePlcBytes(text);
        if (position >= std::ssize(m_view.slots))
            return;
        if (std::ssize(bytes) != m_view.slots[position].inputBytes)
            throw Error(Tr::tr("Slot %1 takes %n bytes, not %2.", nullptr, m_view.slots[position].inputBytes,
                               position + 1, bytes.size()));
        int offset = 0;
        for (int i = 0; i < position; ++i)
            offset += m_view.slots[i].inputBytes;
        const std::scoped_lock lock(m_control->mutex);
        m_control->edits.emplace_back(offset, bytes);
    }

    void toggle() {
        if (m_worker.isRunning())
            m_control->stop.request_stop();
        else
            start();
        showRunning();
    }

    /// The simulated card is built as the form says.
    std::unique_ptr<simulator::RtuDevice> makeSimulatedCard() const {
        profinet::Product expected = m_product;
        expected.vendorId = m_settings.vendorId;
        expected.deviceId = m_settings.deviceId;
        expected.deviceType = m_settings.deviceType;
        simulator::CardHabits habits =
            m_unkind->isChecked() ? simulator::CardHabits::unkind() : simulator::CardHabits();
        habits.unit = m_settings.unit;
        habits.lowByteFirst = m_settings.lowByteFirst;
        habits.packing = m_settings.packing;
        return makeCard(expected, habits);
    }

    void start() {
        m_form->requireValid();
        if (m_gsdml)
            requireIdentityOf(*m_gsdml, m_settings);
        m_settings.port = m_port->acquire([this] { return makeSimulatedCard(); });
        m_control = std::make_shared<BenchControl>();
        m_worker.start(
            [this, settings = m_settings, gsdml = m_gsdml, control = m_control,
             line = m_port->simulatedLine()](const Job& job, const Worker::Post& post) {
                const std::stop_callback onClose(job.stop, [&] { control->stop.request_stop(); });
                runBench(settings, gsdml, *control,
                         [&](const profinet::CardView& view) { post([this, view] { showView(view); }); });
            },
            [this](const Error* error) {
                showRunning();
                if (error)
                    showError(this, error->message());
            });
    }

    void showView(const profinet::CardView& view) {
        m_view = view;
        m_states->setTable(stateTable(view));
        m_slots->setTable(slotTable(view));
    }

    void showRunning() {
        const bool running = m_worker.isRunning();
        m_start->setText(running ? Tr::tr("Stop the bench") : Tr::tr("Start the bench"));
        m_setup->setEnabled(!running);
        m_simulation->setHidden(!running || !m_port->simulatedLine());
        m_states->setTable({});
        m_slots->setTable({});
    }

    profinet::Product m_product = profinet::exampleProduct();
    profinet::CardSettings m_settings{.vendorId = m_product.vendorId, .deviceId = m_product.deviceId};
    profinet::CardView m_view;
    std::optional<gsd::Gsdml> m_gsdml;
    std::shared_ptr<BenchControl> m_control;
    PortChooser* m_port = new PortChooser(true);
    QCheckBox* m_unkind = new QCheckBox(Tr::tr("Simulate the manual's worst reading"));
    TableView* m_straps = new TableView(Tr::tr("Strap pins"));
    FieldForm* m_form = new FieldForm([this] { return fieldsOf(m_settings); },
                                      [this](const QString& key, const QString& text) {
                                          setField(fieldsOf(m_settings), key, text);
                                          showStraps();
                                      });
    QLabel* m_gsdmlNote = note();
    QLineEdit* m_plugged = lineEdit(Tr::tr("Modules"));
    QPushButton* m_start = button({}, [this] { toggle(); });
    TableView* m_states =
        new TableView(Tr::tr("Handshake"), Tr::tr("The PC stands in for the microcontroller on the card's UART. Choose "
                                                  "a port, enter the identity, and start."));
    TableView* m_slots = new TableView(
        Tr::tr("Slots"),
        Tr::tr("The slots appear once the PLC has sent its configuration. Then double-click inputs to change them."));
    QWidget* m_setup;
    QWidget* m_simulation;
    Worker m_worker;
};

} // namespace

QWidget* openCardBench() {
    auto* bench = new CardBench;
    bench->show();
    return bench;
}

} // namespace pb::views
