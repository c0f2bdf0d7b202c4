// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/table_view.h"
#include "views/parts/worker.h"
#include "views/profinet/port_chooser.h"
#include "views/profinet/workspaces.h"

#include <QFileInfo>
#include <QHeaderView>

namespace pb::views {
namespace {

class CardBench : public QWidget {
public:
    CardBench() {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("M1-PN-V20 host bench"));
        resize(1100, 560);
        m_states->wrapText();
        m_states->horizontalHeader()->hide();
        m_slots->makeEditable(4, [this](int position, const QString& text) { editInputs(position, text); });
        QPushButton* gsdml = button(Tr::tr("Check against a GSDML…"), [this] {
            chooseFile(this, u"GSDML"_s, fileFilter(u"GSDML"_s, u"*.xml"_s),
                       [this](const QString& path) { takeGsdml(path); });
        });
        const auto simulated = [this](const QString& text, const QString& command) {
            return button(text, [=, this] { m_port->simulatedLine()->control(command); });
        };
        m_simulation = row({note(Tr::tr("Simulated")), simulated(Tr::tr("Reset the card"), u"reset"_s),
                            simulated(Tr::tr("PLC leaves"), u"plc off"_s),
                            simulated(Tr::tr("PLC returns"), u"plc on"_s), nullptr});
        m_setup = column({captioned(Tr::tr("Serial port"), m_port), m_form, gsdml, m_gsdmlNote});
        fill(this, {split({{scrolled(column({m_setup, m_start})), 1},
                           {column({m_simulation, split({{m_states, 2}, {m_slots, 3}}, Qt::Vertical)}), 2}})});
        showRunning();
    }

private:
    /// Edits on their way to the bench's thread.
    struct InputQueue {
        std::mutex mutex;
        std::vector<std::pair<int, Bytes>> edits;
    };

    static profinet::CardSettings exampleSettings() {
        return {.vendorId = profinet::exampleProduct().vendorId, .deviceId = profinet::exampleProduct().deviceId};
    }

    void takeGsdml(const QString& path) {
        const gsd::Gsdml& file = m_gsdml.emplace(gsd::loadGsdml(path));
        setNote(m_gsdmlNote,
                Tr::tr("%1: vendor ID %2, device ID %3", QFileInfo(path).fileName(), hexNumber(file.vendorId),
                       hexNumber(file.deviceId)),
                Tone::Muted);
        requireIdentityOf(file, m_settings);
    }

    void editInputs(int position, const QString& text) {
        const Bytes bytes = parseHex(text);
        if (std::ssize(bytes) != m_view.slots.at(position).inputBytes)
            throw Error(Tr::tr("Slot %1 takes %2 bytes, not %3.", position + 1, m_view.slots[position].inputBytes,
                               bytes.size()));
        int offset = 0;
        for (int i = 0; i < position; ++i)
            offset += m_view.slots[i].inputBytes;
        const std::scoped_lock lock(m_queue->mutex);
        m_queue->edits.emplace_back(offset, bytes);
    }

    void toggle() {
        if (m_worker.isRunning())
            m_worker.abandon();
        else
            start();
        showRunning();
    }

    void start() {
        m_form->requireValid();
        if (m_gsdml)
            requireIdentityOf(*m_gsdml, m_settings);
        m_settings.port = m_port->acquire([this] {
            profinet::Product expected = profinet::exampleProduct();
            expected.vendorId = m_settings.vendorId;
            expected.deviceId = m_settings.deviceId;
            return simulator::makeCard(expected);
        });
        m_queue = std::make_shared<InputQueue>();
        m_worker.start(
            [this, settings = m_settings, queue = m_queue, line = m_port->simulatedLine()](const Job& job,
                                                                                           const Worker::Post& post) {
                transport::RtuLink link(rtuSettings(settings));
                link.setJob(job);
                link.open();
                for (profinet::CardHost host(link, settings);; job.sleep(50ms)) {
                    std::unique_lock lock(queue->mutex);
                    for (const auto& [offset, bytes] : std::exchange(queue->edits, {}))
                        host.setInputs(offset, bytes);
                    lock.unlock();
                    post([this, view = host.step()] {
                        m_view = view;
                        m_states->setTable(stateTable(view));
                        m_slots->setTable(slotTable(view));
                    });
                }
            },
            [this](const Error* error) {
                showRunning();
                if (error)
                    showError(this, error->message());
            });
    }

    void showRunning() {
        const bool running = m_worker.isRunning();
        m_start->setText(running ? Tr::tr("Stop the bench") : Tr::tr("Start the bench"));
        m_setup->setEnabled(!running);
        m_simulation->setHidden(!running || !m_port->simulatedLine());
        m_states->setTable({});
        m_slots->setTable({});
    }

    profinet::CardSettings m_settings = exampleSettings();
    profinet::CardView m_view;
    std::optional<gsd::Gsdml> m_gsdml;
    std::shared_ptr<InputQueue> m_queue;
    PortChooser* m_port = new PortChooser(true);
    FieldForm* m_form = new FieldForm(fieldsOf(m_settings));
    QLabel* m_gsdmlNote = note();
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
