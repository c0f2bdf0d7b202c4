// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/module_commands.h"

#include "project/edits.h"
#include "project/like_modules.h"
#include "project/project_file.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QApplication>
#include <QClipboard>
#include <QDrag>

#include <numeric>

namespace pb::views {

namespace {

QString catalogModuleMimeType() {
    return u"application/x-pbstudio-catalog-module"_s;
}

QString slotMimeType() {
    return u"application/x-pbstudio-slot"_s;
}

QString processMimeType() {
    return u"application/x-pbstudio-process"_s;
}

QString copiedModulesMimeType() {
    return u"application/x-pbstudio-modules"_s;
}

std::vector<int> requireSlots(const Document& document) {
    std::vector<int> positions = document.selectedSlots();
    if (positions.empty())
        throw Error(Tr::tr("Select a slot first."));
    return positions;
}

std::vector<int> countFrom(int first, size_t count) {
    std::vector<int> positions(count);
    std::iota(positions.begin(), positions.end(), first);
    return positions;
}

/// Behind the selection, or else at the end.
void insertCopies(Document& document, const project::Slave& source, const std::vector<int>& positions) {
    const std::vector<int> selected = document.selectedSlots();
    const int first = selected.empty() ? int(document.requireSlave().slots.size()) : selected.back() + 1;
    document.edit(Tr::tr("Paste modules"), [&](project::Project& project) {
        pasteModules(project, {document.selection().index, first}, source, positions);
    });
    selectModules(document, first, countFrom(first, positions.size()));
}

/// As a project of the one slave, which carries the GSD to any other window, and the positions in it.
void copyModules(const Document& document) {
    QByteArrayList positions;
    for (const int position : requireSlots(document))
        positions << QByteArray::number(position);
    auto* data = new QMimeData;
    data->setData(copiedModulesMimeType(), toXml(project::Project{.slaves = {document.requireSlave()}}));
    data->setData(slotMimeType(), positions.join(' '));
    QApplication::clipboard()->setMimeData(data);
}

void pasteCopiedModules(Document& document) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(copiedModulesMimeType()))
        throw Error(Tr::tr("Copy a module first."));
    for (const project::Slave& source : project::parseProject(data->data(copiedModulesMimeType()), {}).slaves) {
        std::vector<int> positions;
        for (const QByteArray& position : data->data(slotMimeType()).split(' '))
            positions.push_back(
                int(parseRanged(Tr::tr("Slot"), QString::fromLatin1(position), 0, std::ssize(source.slots) - 1)));
        insertCopies(document, source, positions);
    }
}

void removeModules(Document& document) {
    const std::vector<int> positions = requireSlots(document);
    document.editSlave(Tr::tr("Remove module"), [&](project::Slave& slave) {
        for (auto position = positions.rbegin(); position != positions.rend(); ++position)
            removeModule(slave, *position);
    });
    const int next = std::min(positions.front(), int(document.requireSlave().slots.size()) - 1);
    selectModules(document, next, {next});
}

void shiftModules(Document& document, int step) {
    std::vector<int> positions = requireSlots(document);
    if (positions.front() + step < 0 || positions.back() + step >= std::ssize(document.requireSlave().slots))
        return;
    const int current = document.selection().slot;
    document.editSlave(Tr::tr("Move module"), [&](project::Slave& slave) {
        for (size_t i = 0; i < positions.size(); ++i) {
            const int position = positions[step < 0 ? i : positions.size() - 1 - i]; // The foremost first.
            moveModule(slave, position, position + step);
        }
    });
    for (int& position : positions)
        position += step;
    selectModules(document, current + step, positions);
}

} // namespace

void selectModules(Document& document, int current, const std::vector<int>& positions) {
    Selection selection{Selection::Kind::Slave, document.selection().index, current};
    std::ranges::copy_if(positions, std::back_inserter(selection.slots), [](int position) { return position >= 0; });
    if (current < 0 || selection.slots.size() < 2)
        selection.slots.clear();
    document.select(selection);
}

void insertModules(Document& document, int position, int module, int count) {
    document.editSlave(Tr::tr("Add module"), [&](project::Slave& slave) {
        for (int i = 0; i < count; ++i)
            insertModule(slave, position + i, module);
    });
    selectModules(document, position + count - 1, {});
}

void replaceModules(QWidget* parent, Document& document, int module) {
    Table losses{Tr::tr("Replace module"), {Tr::tr("What did not carry over (Undo brings it back)")}};
    document.editSlave(Tr::tr("Replace module"), [&](project::Slave& slave) {
        for (const int position : requireSlots(document))
            for (const QString& loss : replaceModule(slave, position, module))
                losses.add({loss}, Tone::Warning);
    });
    if (!losses.rows.empty())
        showTable(parent, losses);
}

QMimeData* mimeDataOfModule(int module) {
    auto* data = new QMimeData;
    data->setData(catalogModuleMimeType(), QByteArray::number(module));
    data->setData(processMimeType(), QByteArray::number(QCoreApplication::applicationPid()));
    return data;
}

void dragSlot(QWidget* source, int position) {
    auto* drag = new QDrag(source);
    drag->setMimeData(mimeDataOfModule(-1));
    drag->mimeData()->setData(slotMimeType(), QByteArray::number(position));
    drag->exec(Qt::CopyAction);
}

bool holdsModule(const QMimeData& data) {
    // The numbers would mean other modules in another window.
    return data.data(processMimeType()) == QByteArray::number(QCoreApplication::applicationPid());
}

void dropModule(Document& document, const QMimeData& data, int position) {
    if (!data.hasFormat(slotMimeType())) {
        insertModules(document, position, data.data(catalogModuleMimeType()).toInt());
        return;
    }
    const int from = data.data(slotMimeType()).toInt();
    const int to = position > from ? position - 1 : position;
    document.editSlave(Tr::tr("Move module"), [&](project::Slave& slave) { moveModule(slave, from, to); });
    selectModules(document, to, {});
}

ModuleActions addModuleActions(Document& document, const QList<QWidget*>& views) {
    QWidget* owner = views.front();
    const auto cut = [&document] {
        copyModules(document);
        removeModules(document);
    };
    const auto duplicate = [&document] {
        insertCopies(document, project::Slave(document.requireSlave()), requireSlots(document));
    };
    QAction* paste = makeAction(
        owner, Tr::tr("Paste modules"), [&document] { pasteCopiedModules(document); }, QKeySequence::Paste);
    const ModuleActions named{
        makeAction(owner, Tr::tr("Duplicate"), duplicate, Qt::CTRL | Qt::Key_D),
        makeAction(
            owner, Tr::tr("Up"), [&document] { shiftModules(document, -1); }, Qt::CTRL | Qt::Key_Up),
        makeAction(
            owner, Tr::tr("Down"), [&document] { shiftModules(document, 1); }, Qt::CTRL | Qt::Key_Down),
        makeAction(
            owner, Tr::tr("Remove"), [&document] { removeModules(document); }, QKeySequence::Delete)};
    const QList<QAction*> actions{
        makeAction(owner, Tr::tr("Cut modules"), cut, QKeySequence::Cut),
        makeAction(
            owner, Tr::tr("Copy modules"), [&document] { copyModules(document); }, QKeySequence::Copy),
        paste,
        named.duplicate,
        named.up,
        named.down,
        named.remove};
    for (QAction* action : actions)
        action->setShortcutContext(Qt::WidgetShortcut);
    for (QWidget* view : views) {
        view->addActions(actions);
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
    const auto enable = [=, &document] {
        for (QAction* action : actions)
            action->setEnabled(action == paste || document.selection().slot >= 0);
    };
    listen(&document, &Document::selectionChanged, owner, enable);
    enable();
    return named;
}

} // namespace pb::views
