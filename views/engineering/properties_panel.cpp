// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/properties_panel.h"

#include "views/engineering/settings_pages.h"
#include "views/engineering/slot_editor.h"
#include "views/engineering/slot_page.h"
#include "views/online/dpv1_panel.h"
#include "views/online/station_panels.h"
#include "views/parts/layout.h"

namespace pb::views {

PropertiesPanel::PropertiesPanel(Workbench& workbench) : m_workbench(workbench) {
    Document& document = workbench.document;
    setAccessibleName(Tr::tr("Properties"));
    addTab(deferred([&] { return makeMasterPage(document); }), Tr::tr("Master"));
    addTab(deferred([&] { return makeBusPage(document); }), Tr::tr("Bus parameters"));
    addTab(deferred([&] { return makeGroupPage(document); }), Tr::tr("Groups"));
    addTab(deferred([&] { return makeSlavePage(document); }), Tr::tr("General"));
    addTab(deferred([&] { return new SlotEditor(document); }), Tr::tr("Modules"));
    addTab(deferred([&] { return new ParameterPage(document); }), Tr::tr("Parameters"));
    addTab(deferred([&] { return new SignalPage(document); }), Tr::tr("Signals"));
    addTab(deferred([&] { return makeDiagnosisPanel(workbench); }), Tr::tr("Diagnosis"));
    addTab(deferred([&] { return makeDpv1Panel(workbench); }), u"DP-V1"_s);
    connect(&document, &Document::selectionChanged, this, &PropertiesPanel::showPagesOfSelection);
    showPagesOfSelection();
}

void PropertiesPanel::showPagesOfSelection() {
    using enum Selection::Kind;
    const Selection::Kind kind = m_workbench.document.selection().kind;
    const int before = currentIndex();
    if (isTabVisible(General) && before >= General)
        m_lastSlavePage = before;
    const int first = kind == Slave ? General : kind == Station ? Diagnosis : Page::Master;
    const int last = kind == Slave || kind == Station ? Dpv1 : Groups;
    const int wanted = kind == Slave                       ? m_lastSlavePage
                       : kind == Selection::Kind::Bus      ? Page::Bus
                       : kind == Station && before == Dpv1 ? Dpv1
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
    setCurrentIndex(aboutModules                                                             ? Modules
                    : snapshot && snapshot->stations[slave->address].configured && !troubled ? Diagnosis
                                                                                             : General);
}

} // namespace pb::views
