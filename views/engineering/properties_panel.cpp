// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/properties_panel.h"

#include "views/engineering/settings_pages.h"
#include "views/engineering/slot_editor.h"
#include "views/online/dpv1_panel.h"
#include "views/online/station_panels.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

namespace pb::views {

PropertiesPanel::PropertiesPanel(Workbench& workbench) : m_workbench(workbench) {
    Document& document = workbench.document;
    setAccessibleName(Tr::tr("Properties"));
    addTab(deferred([&] { return makeMasterPage(document); }), Tr::tr("Master"));
    addTab(deferred([&] { return makeBusPage(document); }), Tr::tr("Bus parameters"));
    addTab(deferred([&] { return makeGroupPage(document); }), Tr::tr("Groups"));
    addTab(deferred([&] { return new SlotEditor(workbench); }), Tr::tr("Modules"));
    addTab(deferred([&] { return makeSlavePage(document); }), Tr::tr("General"));
    addTab(deferred([&] { return makeDiagnosisPanel(workbench); }), Tr::tr("Diagnosis"));
    addTab(deferred([&] { return makeBoardValuesPanel(workbench); }), Tr::tr("Board"));
    listen(&document, &Document::changed, this, [this] {
        if (isTabVisible(BoardValues) == m_workbench.document.isOpen())
            showPagesOfSelection();
    });
    listen(&document, &Document::selectionChanged, this, &PropertiesPanel::showPagesOfSelection);
    showPagesOfSelection();
}

void PropertiesPanel::showPagesOfSelection() {
    using enum Selection::Kind;
    const Selection::Kind kind = m_workbench.document.selection().kind;
    const int before = currentIndex();
    if (isTabVisible(General) && before >= Modules && before <= Diagnosis)
        m_lastSlavePage = before;
    // Without a project, the forms would show defaults as if they were the board's.
    const auto [first, last] = kind == Slave                   ? std::pair(Modules, Diagnosis)
                               : kind == Station               ? std::pair(Diagnosis, Diagnosis)
                               : m_workbench.document.isOpen() ? std::pair(Page::Master, Groups)
                                                               : std::pair(BoardValues, BoardValues);
    const int wanted = kind == Slave                                           ? m_lastSlavePage
                       : kind == Selection::Kind::Bus && first == Page::Master ? Page::Bus
                                                                               : first;
    // Shown before the others are hidden, so that the current page never passes through one that does not belong.
    for (int page = first; page <= last; ++page)
        setTabVisible(page, true);
    setCurrentIndex(wanted);
    for (int page = 0; page < count(); ++page)
        if (page < first || page > last)
            setTabVisible(page, false);
    setCurrentIndex(wanted);
}

void PropertiesPanel::reveal() {
    const project::Slave* slave = m_workbench.document.slave();
    const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
    if (!slave)
        return;
    const Problems& problems = m_workbench.document.configuration()->problems;
    const bool troubled = std::ranges::any_of(
        problems, [&](const Problem& problem) { return problem.place.item == m_workbench.document.selection().index; });
    const bool aboutModules = m_workbench.document.selection().slot >= 0 || slave->slots.empty();
    const bool isOnline = snapshot && snapshot->stations[slave->address].configured;
    setCurrentIndex(aboutModules ? Modules : troubled ? General : isOnline ? Diagnosis : Modules);
}

} // namespace pb::views
