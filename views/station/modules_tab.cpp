// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/modules_tab.h"

#include "board/reports/modbus_reading.h"
#include "project/edits.h"
#include "project/module_summary.h"
#include "project/terminals.h"
#include "views/parts/dialogs.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"
#include "views/station/module_commands.h"
#include "views/station/parameter_page.h"

#include <QDragEnterEvent>

namespace pb::views {

namespace {

/// Row keys count from the head, which is 0.
int keyOfPosition(int position) {
    return position + 1;
}

class SlotTable : public TableView {
public:
    explicit SlotTable(Document& document) : TableView(Tr::tr("Slots")), m_document(document) {
        setSelectionMode(ExtendedSelection);
        setAcceptDrops(true);
        constexpr int moduleColumn = 1;
        shortenOnly(moduleColumn);
        onSelectionChanged([this] {
            std::vector<int> positions = selectedKeys();
            for (int& position : positions)
                --position;
            const bool currentIsSelected = std::ranges::count(positions, currentKey() - 1) > 0;
            selectModules(m_document, currentIsSelected ? currentKey() - 1 : positions.back(), positions);
        });
    }

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        const bool hasLeftItsRow = indexAt(event->pos()).row() != currentIndex().row();
        if (event->buttons().testFlag(Qt::LeftButton) && currentKey() > 0 && hasLeftItsRow)
            dragSlot(this, currentKey() - 1);
    }

    void dragEnterEvent(QDragEnterEvent* event) override { dragMoveEvent(event); }

    void dragMoveEvent(QDragMoveEvent* event) override { event->setAccepted(holdsModule(*event->mimeData())); }

    void dropEvent(QDropEvent* event) override {
        const QPoint point = event->position().toPoint();
        const QModelIndex below = indexAt(point);
        const int behindIt = point.y() > visualRect(below).center().y() ? 1 : 0;
        const int position = below.isValid() ? std::max(0, below.row() - 1 + behindIt) : model()->rowCount() - 1;
        guarded(this, [&] { dropModule(m_document, *event->mimeData(), position); });
    }

private:
    Document& m_document;
};

QString bytesText(int bytes) {
    return bytes == 0 ? QString() : QString::number(bytes);
}

class ModulesTab : public Panel {
public:
    ModulesTab(Workbench& workbench, QWidget* rack)
        : m_workbench(workbench), m_document(workbench.document), m_slots(new SlotTable(m_document)) {
        const ModuleActions actions = addModuleActions(m_document, {m_slots, rack});
        m_usage->setAccessibleName(Tr::tr("Limits"));
        QWidget* commands = row({buttonFor(actions.duplicate), buttonFor(actions.up), buttonFor(actions.down),
                                 buttonFor(actions.remove), nullptr});
        fill(this, {split({{column({m_slots, commands}), 3}, {new ParameterPage(m_document), 2}}), m_usage});
        refreshOn(m_document, &Document::changed, &Document::selectionChanged);
        refreshOn(workbench.plant, &PlantState::changed);
        setFocusProxy(m_slots);
    }

protected:
    void refresh() override {
        const project::Slave* slave = m_document.slave();
        if (!slave)
            return;
        const board::Configuration& configuration = *m_document.configuration();
        const board::PlacedSlave& placed =
            *std::ranges::find(configuration.slaves, m_document.selection().index, &board::PlacedSlave::index);
        Table table{{},
                    {Tr::tr("Slot"), Tr::tr("Module"), Tr::tr("Order number"), Tr::tr("In"), Tr::tr("Out"),
                     Tr::tr("Registers (from 0)"), Tr::tr("Identifier")}};
        table.add({Tr::tr("Head"), slave->device().model, slave->device().orderNumber, {}, {}, {}, {}}, Tone::Muted,
                  keyOfPosition(-1));
        for (int position = 0; position < std::ssize(slave->slots); ++position)
            table.rows.push_back(rowOf(*slave, placed, position));
        constexpr int orderNumberColumn = 2;
        const bool hasOrderNumbers = std::any_of(table.rows.begin() + 1, table.rows.end(), [](const Row& slot) {
            return !slot.cells[orderNumberColumn].isEmpty();
        });
        m_slots->setTable(std::move(table));
        m_slots->setColumnHidden(orderNumberColumn, !hasOrderNumbers);
        std::vector<int> keys;
        for (const int position : m_document.selectedSlots())
            keys.push_back(keyOfPosition(position));
        const int current = keyOfPosition(m_document.selection().slot);
        m_slots->selectKeys(current, keys.empty() ? std::vector{current} : keys);
        showUsage(placed);
    }

private:
    Row rowOf(const project::Slave& slave, const board::PlacedSlave& placed, int position) const {
        const board::Configuration& configuration = *m_document.configuration();
        const gsd::Module& module = slave.moduleAt(position);
        const gsd::SlotRule* rule = slave.device().ruleAt(position);
        const auto isItsError = [&](const Problem& problem) {
            return problem.severity == Severity::Error && problem.place.item == placed.index &&
                   problem.place.slot == position;
        };
        const bool isFaulty =
            std::ranges::any_of(configuration.problems, isItsError) ||
            std::ranges::count(m_workbench.plant.faultsOf(slave.address), position, &board::StationFault::position) > 0;
        QStringList registers;
        for (const project::Direction direction : {project::Direction::Input, project::Direction::Output}) {
            project::Span span = placed.modules[position].span(direction);
            if (const auto packed = packedBitsOf(slave, position, direction))
                span = {placed.modules[packed->carrier].span(direction).offset + packed->first / 8, 1};
            if (span.bytes > 0 && !hasErrors(configuration.problems))
                registers << registerRangeText(configuration.profile, direction,
                                               {placed.offset(direction) + span.offset, span.bytes});
        }
        const project::ModuleSummary summary = project::summaryOf(module);
        const Tone tone = isFaulty                                             ? Tone::Bad
                          : position < project::fixedSlotCount(slave.device()) ? Tone::Muted
                                                                               : Tone::Plain;
        const QString slot =
            (QString::number(slave.device().slotNumber(position)) + u' ' + (rule ? rule->name : QString())).trimmed();
        return {{isFaulty ? withSymbol(tone, slot) : slot, summary.name, summary.orderNumber,
                 bytesText(module.inputBytes), bytesText(module.outputBytes), registers.join(u", "),
                 spacedHex(module.cfg)},
                tone,
                keyOfPosition(position)};
    }

    void showUsage(const board::PlacedSlave& placed) {
        QStringList parts;
        bool isExceeded = false;
        for (const project::Usage& usage : placed.usage) {
            const QString text = Tr::tr("%1 %2 of %3", usage.name(), usage.used, usage.limit);
            parts << withSymbol(usage.used > usage.limit ? Tone::Bad : Tone::Plain, text).replace(u' ', QChar::Nbsp);
            isExceeded = isExceeded || usage.used > usage.limit;
        }
        if (hasErrors(m_document.configuration()->problems))
            parts << Tr::tr("Registers show once the project has no errors");
        setNote(m_usage, parts.join(u"  ·  "), isExceeded ? Tone::Bad : Tone::Muted);
    }

    Workbench& m_workbench;
    Document& m_document;
    SlotTable* m_slots;
    QLabel* m_usage = note();
};

} // namespace

QWidget* makeModulesTab(Workbench& workbench, QWidget* rack) {
    return new ModulesTab(workbench, rack);
}

} // namespace pb::views
