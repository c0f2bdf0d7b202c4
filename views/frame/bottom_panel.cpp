// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/bottom_panel.h"

#include "board/reports/history_report.h"
#include "views/engineering/compiled_panels.h"
#include "views/online/inspection_panels.h"
#include "views/online/log_panels.h"
#include "views/online/simulator_panel.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include <QLayout>

namespace pb::views {

QString titleOf(BottomTab tab) {
    return QStringList{Tr::tr("Problems"), Tr::tr("Events"), Tr::tr("Simulator"), Tr::tr("Traffic"),
                       Tr::tr("Registers")}[int(tab)];
}

BottomPanel::BottomPanel(Workbench& workbench, QWidget* above)
    : QSplitter(Qt::Vertical), m_workbench(workbench),
      m_toggle(linkButton({}, [this] { setOpen(m_stack->isHidden()); })), m_openHeight(11 * fontMetrics().height()) {
    using enum BottomTab;
    Session& session = workbench.session;
    m_tabs->setAccessibleName(Tr::tr("Problems and events"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // Its hint lags behind its tabs.
    for (const BottomTab tab : {Problems, Events, Simulator, Traffic, Registers})
        m_tabs->setTabVisible(m_tabs->addTab(titleOf(tab)), tab <= Events);
    m_stack->addWidget(deferred([&] { return makeProblemPanel(workbench.document); }));
    m_stack->addWidget(deferred(
        [&] { return makeEventPanel(session, [&](int address) { workbench.navigator.goToFaultOf(address); }); }));
    m_stack->addWidget(deferred([&] { return makeSimulatorPanel(workbench); }));
    m_stack->addWidget(deferred([&] { return makeTrafficPanel(session); }));
    m_stack->addWidget(deferred([&] { return makeRegisterPanel(session); }));
    m_stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_stack->setMinimumHeight(4 * fontMetrics().height());
    QWidget* tabRow = row({m_tabs, m_toggle});
    tabRow->setContentsMargins(spacing::normal, 0, spacing::normal, 0);
    QWidget* lower = column({tabRow, m_stack});
    lower->layout()->setSpacing(0);
    addWidget(above);
    addWidget(lower);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    setOpen(false);

    listen(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        m_stack->setCurrentIndex(tab);
        if (m_tabs->hasFocus())
            setOpen(true);
    });
    listen(m_tabs, &QTabBar::tabBarClicked, this, [this] { setOpen(true); });
    listen(&workbench.document, &Document::changed, this, &BottomPanel::followProblems);
    listen(&session, &Session::eventsChanged, this, &BottomPanel::followEvents);
    const auto followSimulator = [this, &session] {
        const bool isInUse = m_stack->isVisible() && m_tabs->currentIndex() == int(Simulator);
        if (const bool isOffered = session.simulator() || isInUse; isOffered != m_tabs->isTabVisible(int(Simulator)))
            m_tabs->setTabVisible(int(Simulator), isOffered);
    };
    listen(&session, &Session::stateChanged, this, followSimulator);
    followSimulator();
    followProblems();
    followEvents();
}

void BottomPanel::open(BottomTab tab) {
    m_tabs->setTabVisible(int(tab), true);
    m_tabs->setCurrentIndex(int(tab));
    setOpen(true);
}

void BottomPanel::setOpen(bool isOpen) {
    const bool wasOpen = !m_stack->isHidden() && !m_toggle->text().isEmpty();
    if (wasOpen && !isOpen && isVisible())
        m_openHeight = widget(1)->height();
    m_stack->setVisible(isOpen);
    m_toggle->setText(isOpen ? Tr::tr("Hide") : Tr::tr("Show"));
    widget(1)->setMaximumHeight(isOpen ? QWIDGETSIZE_MAX : m_tabs->sizeHint().height());
    if (isOpen && !wasOpen)
        setSizes({std::max(height() - m_openHeight, m_openHeight), m_openHeight});
    if (!isOpen)
        setSizes({height(), m_tabs->sizeHint().height()});
}

void BottomPanel::followContent(BottomTab tab, bool hasContent) {
    const bool isNews = hasContent ? m_filled.insert(tab).second : m_filled.erase(tab) > 0;
    const bool showsTool = !m_stack->isHidden() && m_tabs->currentIndex() > int(BottomTab::Events);
    if (!isNews || showsTool)
        return;
    if (hasContent)
        open(tab);
    else if (m_filled.empty())
        setOpen(false);
    else
        m_tabs->setCurrentIndex(int(*m_filled.begin()));
}

void BottomPanel::followProblems() {
    const Problems& problems = m_workbench.document.configuration()->problems;
    const auto errors = std::ranges::count(problems, Severity::Error, &Problem::severity);
    QStringList counts;
    if (errors > 0)
        counts << Tr::tr("%n errors", nullptr, errors);
    if (std::ssize(problems) > errors)
        counts << Tr::tr("%n warnings", nullptr, std::ssize(problems) - errors);
    m_tabs->setTabText(int(BottomTab::Problems),
                       counts.isEmpty() ? Tr::tr("Problems") : Tr::tr("Problems (%1)", counts.join(u", ")));
    followContent(BottomTab::Problems, m_workbench.document.isOpen() && !problems.empty());
}

void BottomPanel::followEvents() {
    const std::deque<board::Event>& events = m_workbench.session.events();
    const size_t pending = board::pendingFaults({events.begin(), events.end()}).size();
    m_tabs->setTabText(int(BottomTab::Events),
                       pending == 0 ? Tr::tr("Events") : Tr::tr("Events (%1 pending)", pending));
    followContent(BottomTab::Events, std::ranges::any_of(events, &board::Event::isFault));
}

} // namespace pb::views
