// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/slot_editor.h"

#include "project/edits.h"
#include "text/near_name.h"
#include "views/channels/channel_panels.h"
#include "views/engineering/parameter_page.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

#include <QDrag>
#include <QDropEvent>
#include <QMimeData>

namespace pb::views {
namespace {

/// A table whose rows are dragged, and that may take drops, by their keys.
class DragTable : public TableView {
public:
    DragTable(const QString& name, const QString& emptyText, QString mimeType)
        : TableView(name, emptyText), m_mimeType(std::move(mimeType)) {}

    /// Gets the dragged data and the row below the pointer, or -1.
    std::function<void(const QMimeData&, int row)> onDrop;

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        if (!event->buttons().testFlag(Qt::LeftButton) || currentKey() < 0 ||
            indexAt(event->pos()).row() == currentIndex().row())
            return;
        auto* drag = new QDrag(this);
        drag->setMimeData(new QMimeData);
        drag->mimeData()->setData(m_mimeType, QByteArray::number(currentKey()));
        drag->exec(Qt::CopyAction);
    }

    void dragEnterEvent(QDragEnterEvent* event) override { dragMoveEvent(event); }

    void dragMoveEvent(QDragMoveEvent* event) override {
        event->setAccepted(event->mimeData()->formats().value(0).startsWith(u"application/x-pbstudio-slot"));
    }

    void dropEvent(QDropEvent* event) override {
        guarded(this, [&] { onDrop(*event->mimeData(), indexAt(event->position().toPoint()).row()); });
    }

private:
    QString m_mimeType;
};

QString plugMimeType() {
    return u"application/x-pbstudio-slot-module"_s;
}

QString moveMimeType() {
    return u"application/x-pbstudio-slot-position"_s;
}

} // namespace

SlotEditor::SlotEditor(Workbench& workbench)
    : m_document(workbench.document),
      m_modules(new DragTable(Tr::tr("Available modules"), Tr::tr("No module matches."), plugMimeType())),
      m_search(lineEdit(Tr::tr("Search modules"))), m_usage(note()) {
    auto* slots =
        new DragTable(Tr::tr("Slots"), Tr::tr("Double-click a module on the right, or drag it here."), moveMimeType());
    m_slots = slots;
    slots->setAcceptDrops(true);
    slots->onDrop = [this](const QMimeData& data, int row) {
        const int count = int(m_document.requireSlave().slots.size());
        if (data.hasFormat(plugMimeType()))
            insert(row < 0 ? count : row, data.data(plugMimeType()).toInt());
        else
            move(data.data(moveMimeType()).toInt(), row < 0 ? count - 1 : row);
    };
    const auto append = [this](int module) { insert(int(m_document.requireSlave().slots.size()), module); };
    const auto remove = [this] {
        m_document.editSlave(Tr::tr("Remove module"),
                             [&](project::Slave& slave) { removeModule(slave, selectedSlot()); });
    };
    m_modules->makeSortable();
    m_modules->onActivated(append);
    m_slots->onCurrentChanged([this](int position) {
        m_document.select({Selection::Kind::Slave, m_document.selection().index, position});
    });
    m_slots->addAction(makeAction(m_slots, Tr::tr("Remove"), remove, QKeySequence::Delete));
    m_slots->actions().front()->setShortcutContext(Qt::WidgetShortcut);
    m_search->setClearButtonEnabled(true);
    listen(m_search, &QLineEdit::textChanged, this, &SlotEditor::showModules);
    QWidget* slotButtons = row({button(Tr::tr("Up"), [this] { move(selectedSlot(), selectedSlot() - 1); }),
                                button(Tr::tr("Down"), [this] { move(selectedSlot(), selectedSlot() + 1); }),
                                button(Tr::tr("Remove"), remove), nullptr});
    QWidget* moduleButtons = row({button(Tr::tr("Add"), [=, this] { append(selectedModule()); }),
                                  button(Tr::tr("Insert"), [this] { insert(selectedSlot(), selectedModule()); }),
                                  button(Tr::tr("Replace"),
                                         [this] {
                                             QStringList losses;
                                             m_document.editSlave(Tr::tr("Replace module"), [&](project::Slave& slave) {
                                                 losses = replaceModule(slave, selectedSlot(), selectedModule());
                                             });
                                             if (!losses.isEmpty())
                                                 showMessage(this, losses.mid(0, 12).join(u'\n'));
                                         }),
                                  nullptr});
    m_side->addTab(makeSlotChannels(workbench), Tr::tr("Channels"));
    m_side->addTab(pageOf({m_search, m_modules, moduleButtons}), Tr::tr("Add modules"));
    fill(this,
         {split({{column({m_slots, slotButtons}), 10}, {new ParameterPage(m_document), 9}, {m_side, 12}}), m_usage});
    listen(&m_document, &Document::replaced, this, [this] { m_shownSlave = -1; });
    refreshOn(m_document, &Document::changed, &Document::selectionChanged);
}

int SlotEditor::selectedSlot() const {
    if (m_document.selection().slot < 0)
        throw Error(Tr::tr("Select a slot first."));
    return m_document.selection().slot;
}

int SlotEditor::selectedModule() const {
    if (m_modules->currentKey() < 0)
        throw Error(Tr::tr("Select one of the available modules first."));
    return m_modules->currentKey();
}

void SlotEditor::insert(int position, int module) {
    if (module >= std::ssize(m_document.requireSlave().device().modules))
        return;
    m_document.editSlave(Tr::tr("Add module"), [&](project::Slave& slave) { insertModule(slave, position, module); });
    m_document.select({Selection::Kind::Slave, m_document.selection().index, position});
}

void SlotEditor::move(int from, int to) {
    if (to < 0 || std::max(from, to) >= std::ssize(m_document.requireSlave().slots))
        return;
    m_document.editSlave(Tr::tr("Move module"), [&](project::Slave& slave) { moveModule(slave, from, to); });
    m_document.select({Selection::Kind::Slave, m_document.selection().index, to});
}

void SlotEditor::showModules() {
    const project::Slave* slave = m_document.slave();
    if (!slave)
        return;
    const gsd::Device& device = slave->device();
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    Table table{{}, {Tr::tr("Module"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Description")}};
    for (int i = 0; i < std::ssize(device.modules); ++i) {
        const gsd::Module& module = device.modules[i];
        const QString text = searchForm(module.name) + u' ' + searchForm(module.info);
        if ((module.preset && device.fixPresetModules) ||
            !std::ranges::all_of(words, [&](const QString& word) { return text.contains(searchForm(word)); }))
            continue;
        const int selected = m_document.selection().slot;
        const bool fits = project::moduleFits(device, i, int(slave->slots.size())) ||
                          (selected >= 0 && project::moduleFits(device, i, selected));
        table.add({module.name.simplified(), QString::number(module.inputBytes), QString::number(module.outputBytes),
                   module.defect.isEmpty() ? module.info : module.defect},
                  !module.defect.isEmpty() ? Tone::Bad
                  : fits                   ? Tone::Plain
                                           : Tone::Muted,
                  i);
    }
    m_modules->setTable(table);
}

void SlotEditor::refresh() {
    const project::Slave* slave = m_document.slave();
    if (!slave)
        return;
    const board::Configuration& configuration = *m_document.configuration();
    const int index = m_document.selection().index;
    const gsd::Device& device = slave->device();
    if (index != std::exchange(m_shownSlave, index) || slave->slots.empty())
        m_side->setCurrentIndex(std::ssize(slave->slots) <= project::fixedSlotCount(device) && device.modular ? 1 : 0);
    Table table{{}, {Tr::tr("Slot"), Tr::tr("Module"), Tr::tr("In"), Tr::tr("Out"), Tr::tr("Identifier")}};
    for (int i = 0; i < std::ssize(slave->slots); ++i) {
        const gsd::Module& module = slave->moduleAt(i);
        const gsd::SlotRule* rule = device.ruleAt(i);
        const bool faulty = std::ranges::any_of(configuration.problems, [&](const Problem& p) {
            return p.severity == Severity::Error && p.place.item == index && p.place.slot == i;
        });
        table.add({(QString::number(device.slotNumber(i)) + u' ' + (rule ? rule->name : QString())).trimmed(),
                   module.name.simplified(), QString::number(module.inputBytes), QString::number(module.outputBytes),
                   spacedHex(module.cfg)},
                  faulty                                ? Tone::Bad
                  : i < project::fixedSlotCount(device) ? Tone::Muted
                                                        : Tone::Plain,
                  i);
    }
    m_slots->setTable(table);
    m_slots->selectKey(m_document.selection().slot);
    showModules();
    QStringList parts;
    bool exceeded = false;
    for (const project::Usage& usage :
         std::ranges::find(configuration.slaves, index, &board::PlacedSlave::index)->usage) {
        parts << (usage.used > usage.limit ? u"✗ "_s : QString()) +
                     u"%1 %2/%3"_s.arg(usage.name()).arg(usage.used).arg(usage.limit).replace(u' ', QChar::Nbsp);
        exceeded = exceeded || usage.used > usage.limit;
    }
    setNote(m_usage, parts.join(u" · "), exceeded ? Tone::Bad : Tone::Muted);
}

} // namespace pb::views
