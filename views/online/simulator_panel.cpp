// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/simulator_panel.h"

#include "gsd/diagnosis.h"
#include "simulator/control.h"
#include "views/online/online_commands.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"

#include <QGridLayout>

namespace pb::views {
namespace {

class SimulatorPanel : public OnlinePanel {
public:
    explicit SimulatorPanel(Workbench& workbench) : OnlinePanel(workbench) {
        constexpr int gridColumns = 6;
        auto* grid = new QGridLayout(m_controls);
        grid->setContentsMargins({});
        grid->setSpacing(4);
        const auto plain = [this](const QString& text, const QString& verb) {
            return button(text, [=, this] { onStation(verb, {}); });
        };
        int cell = 0;
        for (QWidget* widget :
             {plain(Tr::tr("Take off the bus"), u"unplug"_s), plain(Tr::tr("Put on the bus"), u"plug"_s),
              button(Tr::tr("Swap a module…"), [this] { swapModule(); }),
              button(Tr::tr("Channel fault…"), [this] { channelFault(); }),
              button(Tr::tr("Device fault…"), [this] { deviceFault(); }),
              button(Tr::tr("Line noise…"),
                     [this] { askFor(u"noise"_s, {integerField({}, Tr::tr("Percent"), m_noise, 0, 100)}); }),
              button(Tr::tr("Set an input…"),
                     [this] {
                         askFor(u"input"_s, {integerField({}, Tr::tr("Offset"), m_offset, 0, 243),
                                             textField({}, Tr::tr("Hex bytes"), m_bytes)});
                     }),
              button(Tr::tr("Other device…"),
                     [this] {
                         chooseFile(this, Tr::tr("GSD file"), fileFilter(u"GSD"_s, gsdPatterns()),
                                    [this](const QString& path) { onStation(u"put"_s, path); });
                     }),
              button(Tr::tr("Other master…"),
                     [this] {
                         askFor(u"owner"_s, {integerField({}, Tr::tr("Master address"), m_master, 0,
                                                          project::highestSlaveAddress)});
                     }),
              button(Tr::tr("Drive fault…"),
                     [this] { askFor(u"trip"_s, {integerField({}, Tr::tr("Code"), m_faultCode, 1, 0xFFFF)}); }),
              plain(Tr::tr("Restart the drive"), u"restart"_s),
              button(Tr::tr("Static diagnosis"), [this] { onStation(u"static"_s, u"on"_s); }),
              button(Tr::tr("Slow DP-V1…"),
                     [this] {
                         askFor(u"delay"_s,
                                {integerField({}, Tr::tr("Each request takes (ms)"), m_delayMs, 0, 600000)});
                     }),
              plain(Tr::tr("Repair"), u"repair"_s), button(Tr::tr("Simulation options…"), [this] { changeMood(); }),
              button(Tr::tr("Cycle the power"), [this] { command(u"power-cycle"_s); })}) {
            grid->addWidget(widget, cell / gridColumns, cell % gridColumns);
            ++cell;
        }
        for (QCheckBox* box :
             {boardSwitch(Tr::tr("Switch SW3"), u"switch"_s, &simulator::BoardModel::upgradeSwitch),
              boardSwitch(Tr::tr("Offline switch"), u"offline"_s, &simulator::BoardModel::offlineSwitch),
              boardSwitch(Tr::tr("Processor hangs"), u"hang"_s, &simulator::BoardModel::hangs),
              boardSwitch(Tr::tr("Refuse downloads"), u"refuse"_s, &simulator::BoardModel::refusesConfigurations)}) {
            grid->addWidget(box, cell / gridColumns, cell % gridColumns);
            ++cell;
        }
        auto* follow = new QCheckBox(Tr::tr("Plant follows each download"));
        follow->setChecked(m_session.plantFollowsProject);
        follow->setToolTip(plainToolTip(Tr::tr("Slaves and modules that you add to the project are added to the plant "
                                               "too. Switch this off to see what a mismatch does.")));
        listen(follow, &QCheckBox::toggled, this, [this](bool on) { m_session.plantFollowsProject = on; });
        grid->addWidget(follow, cell / gridColumns, cell % gridColumns, 1, 2);
        m_plant->onCurrentChanged([&workbench](int address) { workbench.document.selectAddress(address); });
        fill(this, {m_start, split({{m_plant, 1}, {scrolled(m_controls), 3}})});
    }

protected:
    void showSnapshot(const board::Snapshot*) override {
        simulator::Simulator* own = m_session.simulator();
        m_controls->setEnabled(own != nullptr);
        m_start->setHidden(own != nullptr);
        m_start->setEnabled(m_workbench.document.isOpen());
        m_plant->setTable(own ? own->with([](simulator::BoardModel& board) { return plantTable(board.plant()); })
                              : Table());
        m_plant->selectKey(m_workbench.document.selectedAddress());
        for (const auto& [box, state] : m_switches)
            box->setChecked(own && own->with([member = state](simulator::BoardModel& board) { return board.*member; }));
    }

private:
    simulator::Simulator& ownSimulator() {
        if (!m_session.simulator())
            throw Error(Tr::tr("No simulator is running."));
        return *m_session.simulator();
    }

    void command(const QString& text) {
        ownSimulator().with([&](simulator::BoardModel& board) { return control(board, text); });
        refresh();
    }

    QCheckBox* boardSwitch(const QString& text, const QString& verb, bool simulator::BoardModel::*state) {
        auto* box = new QCheckBox(text);
        listen(box, &QCheckBox::clicked, this,
               [=, this](bool on) { guarded(this, [&] { command(verb + (on ? u" on"_s : u" off"_s)); }); });
        m_switches.emplace_back(box, state);
        return box;
    }

    void changeMood() {
        auto mood = std::make_shared<simulator::Mood>(
            ownSimulator().with([](simulator::BoardModel& board) { return board.mood; }));
        auto* form = new FieldForm(fieldsOf(*mood));
        const auto preset = [=](const QString& text, const simulator::Mood& values) {
            return button(text, [=] {
                *mood = values;
                form->refresh(true);
            });
        };
        showDialog(this, Tr::tr("Simulation options"),
                   column({note(Tr::tr("Where the manual leaves a choice, the simulator can take the worst one. 0 "
                                       "switches a number off.")),
                           form,
                           row({preset(Tr::tr("Worst-case simulation"), simulator::Mood::unkind()),
                                preset(Tr::tr("Normal simulation"), {}), nullptr})}),
                   Tr::tr("Apply"), [=, this] {
                       form->requireValid();
                       ownSimulator().with([&](simulator::BoardModel& board) { board.mood = *mood; });
                   });
    }

    project::Slave hardware() {
        const int address = m_plant->currentKey();
        return ownSimulator().with([=](simulator::BoardModel& board) {
            const auto found = std::ranges::find(board.plant(), address, &simulator::Station::address);
            if (found == board.plant().end())
                throw Error(Tr::tr("Select a station of the plant first."));
            return found->hardware();
        });
    }

    void onStation(const QString& verb, const QString& arguments) {
        command(verb + u' ' + QString::number(hardware().address) + u' ' + arguments);
    }

    /// The fields' values become the command's arguments.
    void askFor(const QString& verb, Fields fields) {
        for (size_t i = 0; i < fields.size(); ++i)
            fields[i].key = QString::number(i);
        const QString title = hardware().label();
        auto* form = new FieldForm(fields);
        showDialog(this, title, form, Tr::tr("Apply"), [=, this] {
            form->requireValid();
            QStringList values;
            for (const Field& field : fields)
                values << field.get();
            onStation(verb, values.join(u' '));
        });
    }

    Field slotField(const project::Slave& slave) {
        Choices slots;
        for (int i = 0; i < std::ssize(slave.slots); ++i)
            slots.push_back(
                {QString::number(slave.device().slotNumber(i)),
                 Tr::tr("Slot %1 (%2)", slave.device().slotNumber(i), slave.moduleAt(i).name.simplified())});
        return enumField({}, Tr::tr("Slot"), m_slot = 0, slots);
    }

    void swapModule() {
        const project::Slave slave = hardware();
        Choices modules;
        for (const gsd::Module& module : slave.device().modules)
            modules.push_back({u"#%1"_s.arg(modules.size() + 1), module.name.simplified()});
        askFor(u"swap"_s, {slotField(slave), enumField({}, Tr::tr("Module"), m_module = 0, modules)});
    }

    void channelFault() {
        constexpr int wireBreakChoice = 5;
        const project::Slave slave = hardware();
        Choices errors;
        for (const auto& [error, text] : gsd::channelErrorTexts(slave.device()))
            errors.push_back({QString::number(error), u"%1: %2"_s.arg(error).arg(text)});
        askFor(u"fault"_s, {slotField(slave), integerField({}, Tr::tr("Channel"), m_channel, 0, 63),
                            enumField({}, Tr::tr("Error"), m_error = wireBreakChoice, errors)});
    }

    void deviceFault() {
        Choices faults;
        for (const auto& [bit, text] : simulator::namedDeviceFaults(hardware().device()))
            faults.push_back({QString::number(bit), text});
        m_bit = 0;
        askFor(u"diagnosis"_s, {faults.empty() ? integerField({}, Tr::tr("Bit (the GSD has no texts)"), m_bit, 0, 255)
                                               : enumField({}, Tr::tr("Fault"), m_bit, faults)});
    }

    QPushButton* m_start = button(Tr::tr("Simulate this project"), [this] { simulateProject(this, m_workbench); });
    TableView* m_plant =
        new TableView(Tr::tr("Simulated plant"),
                      Tr::tr("Open the demo, or simulate your project, to unplug slaves and raise faults here."));
    QWidget* m_controls = new QWidget;
    int m_slot = 0, m_module = 0, m_channel = 0, m_error = 0, m_bit = 0, m_noise = 3, m_offset = 0, m_master = 2;
    int m_delayMs = 3000, m_faultCode = 7;
    std::vector<std::pair<QCheckBox*, bool simulator::BoardModel::*>> m_switches;
    QString m_bytes = u"FF"_s;
};

} // namespace

QWidget* makeSimulatorPanel(Workbench& workbench) {
    return new SimulatorPanel(workbench);
}

} // namespace pb::views
