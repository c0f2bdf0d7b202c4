// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/station_page.h"

#include "board/monitoring/verdict.h"
#include "board/reports/state_words.h"
#include "project/channels.h"
#include "project/device_parts.h"
#include "views/channels/channel_panels.h"
#include "views/devices/drive_tab.h"
#include "views/devices/instrument_tab.h"
#include "views/devices/preset_dialog.h"
#include "views/engineering/settings_pages.h"
#include "views/online/comparison_dialog.h"
#include "views/parts/notice.h"
#include "views/parts/panel.h"
#include "views/station/diagnostics_tab.h"
#include "views/station/dpv1_panel.h"
#include "views/station/fault_card.h"
#include "views/station/io_panel.h"
#include "views/station/modules_tab.h"
#include "views/station/rack_view.h"
#include "views/station/replace_dialog.h"
#include "views/take_over/slave_dialogs.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace pb::views {

namespace {

constexpr int stationTabCount = int(StationTab::Instrument) + 1;

bool isDrive(const project::Slave& slave) {
    return slave.device().family == gsd::driveFamily || slave.driveProfile ||
           std::ranges::count(channelsOf(slave), project::Channel::Meaning::ControlWord, &project::Channel::meaning) >
               0;
}

/// Nothing is known of a station that the project lacks, so all that needs no GSD is offered.
std::set<StationTab> tabsFor(const project::Slave* slave) {
    using enum StationTab;
    if (!slave)
        return {Diagnostics, Dpv1, Drive};
    std::set<StationTab> tabs{Modules, Channels, Settings, Diagnostics, Bytes, Dpv1};
    if (isDrive(*slave))
        tabs.insert(Drive);
    if (slave->device().family == gsd::paFamily || !processValuesOf(*slave).empty())
        tabs.insert(Instrument);
    return tabs;
}

class StationPage : public Panel {
public:
    explicit StationPage(Workbench& workbench)
        : m_workbench(workbench), m_document(workbench.document), m_rack(new RackView(workbench)),
          m_fault(makeFaultCard(workbench)) {
        m_title->setAccessibleName(Tr::tr("Page title"));
        m_status->setAccessibleName(Tr::tr("Station status"));
        m_tabs->setAccessibleName(Tr::tr("Station"));
        m_tabs->setExpanding(false);
        setLook(m_differs, Look::Link, Tone::Warning);
        for (int tab = 0; tab < stationTabCount; ++tab) {
            m_tabs->addTab(titleOf(StationTab(tab)));
            m_stack->addWidget(deferred([this, tab] { return makeTab(StationTab(tab)); }));
        }
        m_stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        m_rackRow = row({m_rack, m_fault});
        m_rackRow->setFixedHeight(m_rack->sizeHint().height());
        m_rackRow->setContentsMargins(spacing::normal, 0, spacing::normal, 0);
        const QList<QAction*> strangerActions = makeStationActions(this, workbench);
        m_strangerButtons = row({buttonFor(strangerActions.front()), buttonFor(strangerActions.back())});
        QWidget* header = row({m_title, m_status, m_differs, m_facts, m_preset, m_replace, m_strangerButtons});
        m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // They give way to all else.
        static_cast<QBoxLayout*>(header->layout())->setStretchFactor(m_facts, 1);
        header->setContentsMargins(spacing::normal, 0, 0, 0);
        header->setFixedHeight(m_replace->sizeHint().height());
        fill(this, {header, m_tabs, m_rackRow, m_stack});
        layout()->setSpacing(spacing::tight);

        listen(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
            if (!m_isRefreshing)
                m_workbench.navigator.go(StationTab(tab));
        });
        refreshOn(m_document, &Document::changed, &Document::selectionChanged);
        refreshOn(workbench.navigator, &Navigator::moved);
        listen(&workbench.session, &Session::changed, this, [this] {
            if (isVisible())
                showState();
        });
    }

protected:
    void refresh() override {
        if (m_document.selectedAddress() < 0)
            return;
        showTabs();
        showState();
    }

    void resizeEvent(QResizeEvent*) override { m_fault->setFixedWidth(std::clamp(width() * 2 / 5, 300, 620)); }

private:
    QWidget* makeTab(StationTab tab) {
        switch (tab) {
        case StationTab::Modules:
            return makeModulesTab(m_workbench, m_rack);
        case StationTab::Channels:
            return makeStationChannels(m_workbench);
        case StationTab::Settings:
            return makeSlavePage(m_document);
        case StationTab::Diagnostics:
            return makeDiagnosticsTab(m_workbench);
        case StationTab::Bytes:
            return new IoPanel(m_workbench);
        case StationTab::Dpv1:
            return makeDpv1Panel(m_workbench);
        case StationTab::Drive:
            return makeDriveTab(m_workbench);
        case StationTab::Instrument:
            break;
        }
        return makeInstrumentTab(m_workbench);
    }

    void showTabs() {
        const project::Slave* slave = m_document.slave();
        std::vector<int> modules;
        for (int position = 0; slave && position < std::ssize(slave->slots); ++position)
            modules.push_back(slave->slots[position].module);
        if (Kind kind{slave ? slave->gsd.file->id : QString(), modules}; m_offered.empty() || kind != m_kind) {
            m_offered = tabsFor(slave);
            m_preset->setVisible(slave && slave->device().family == gsd::encoderFamily && presetEncoderOf(*slave));
            m_kind = std::move(kind);
        }
        // The View menu can ask for any tab of a slave, since not every GSD says that its device is a drive.
        const StationTab wanted = m_workbench.navigator.stationTab();
        const StationTab shown = slave || m_offered.contains(wanted) ? wanted : StationTab::Diagnostics;
        m_isRefreshing = true;
        for (int tab = 0; tab < stationTabCount; ++tab)
            if (const bool isVisible = m_offered.contains(StationTab(tab)) || tab == int(shown);
                isVisible != m_tabs->isTabVisible(tab))
                m_tabs->setTabVisible(tab, isVisible);
        m_tabs->setCurrentIndex(int(shown));
        m_isRefreshing = false;
        m_stack->setCurrentIndex(int(shown));
        setFocusProxy(m_stack->currentWidget());
        m_rackRow->setVisible(slave && (shown == StationTab::Modules || shown == StationTab::Channels ||
                                        shown == StationTab::Diagnostics));
    }

    QString facts() const {
        const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
        const int address = m_document.selectedAddress();
        QStringList parts;
        if (m_workbench.session.isLive() && snapshot->stations[address].configured)
            parts << Tr::tr("Retries %1", counterText(snapshot->stations[address].retries))
                  << Tr::tr("drop-outs %1", counterText(snapshot->stations[address].dropouts));
        if (const project::Slave* slave = m_document.slave())
            parts << slave->device().model << Tr::tr("ident %1", hexNumber(slave->device().ident))
                  << (slave->device().revision.isEmpty() ? QString() : Tr::tr("GSD: %1", slave->device().revision));
        parts.removeAll(QString());
        return parts.join(u"  ·  ");
    }

    void showState() {
        const StationState* state = m_workbench.plant.selected();
        const int address = m_document.selectedAddress();
        if (address < 0)
            return;
        const Session& session = m_workbench.session;
        m_title->setText(state ? state->label() : Tr::tr("Station %1", address));
        setNote(m_facts, facts() + u' ', Tone::Muted);
        m_status->setVisible(state && !state->word.isEmpty() && session.snapshot());
        if (state) {
            setLook(m_status, Look::Pill, state->tone);
            m_status->setText(withoutMnemonics(withSymbol(state->tone, state->word)));
            m_status->setToolTip(plainToolTip(state->detail));
        }
        m_differs->setVisible(state && state->differs);
        m_replace->setVisible(m_document.slave() && session.isLive() &&
                              judgeStation(*session.snapshot(), address) == board::Verdict::Absent);
        m_strangerButtons->setVisible(!m_document.slave());
        if (m_tabs->currentIndex() == int(StationTab::Diagnostics))
            m_fault->hide(); // That tab tells it at length.
        else
            showFault(*m_fault, m_workbench);
    }

    /// The GSD and the modules, which decide the tabs.
    using Kind = std::pair<QString, std::vector<int>>;

    Workbench& m_workbench;
    Document& m_document;
    QLabel* m_title = heading({}, 1.45);
    QLabel* m_facts = shortNote();
    QPushButton* m_status = button({}, [this] { m_workbench.navigator.go(StationTab::Diagnostics); });
    QPushButton* m_differs =
        linkButton(Tr::tr("≠ Differs from the board"), [this] { showComparison(this, m_workbench); });
    QPushButton* m_replace = button(Tr::tr("Replace device…"), [this] { showReplaceDialog(this, m_workbench); });
    QPushButton* m_preset = button(Tr::tr("Preset…"), [this] { showPresetDialog(this, m_workbench); });
    QWidget* m_strangerButtons = nullptr;
    QTabBar* m_tabs = new QTabBar;
    RackView* m_rack;
    Notice* m_fault;
    QWidget* m_rackRow = nullptr;
    QStackedWidget* m_stack = new QStackedWidget;
    Kind m_kind;
    std::set<StationTab> m_offered;
    bool m_isRefreshing = false;
};

} // namespace

QWidget* makeStationPage(Workbench& workbench) {
    return new StationPage(workbench);
}

} // namespace pb::views
