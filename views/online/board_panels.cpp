// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/board_panels.h"

#include "board/operations/counters.h"
#include "board/operations/device_control.h"
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "board/reports/questions.h"
#include "board/reports/state_words.h"
#include "board/reports/status_report.h"
#include "views/online/online_commands.h"
#include "views/online/online_panel.h"
#include "views/parts/flow.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QMenu>
#include <QStackedWidget>
#include <QTabWidget>

namespace pb::views {
namespace {

class MasterPanel : public OnlinePanel {
public:
    explicit MasterPanel(Workbench& workbench) : OnlinePanel(workbench) {
        const auto mode = [this](board::Mode target) {
            const Handler request = [=, this] { requestMode(this, m_session, target); };
            // A stop stays available while the link is down.
            QPushButton* widget = target == board::Mode::Operate ? writeButton(modeName(target), request)
                                                                 : button(modeName(target), request);
            widget->setToolTip(plainToolTip(modeEffect(target)));
            return widget;
        };
        m_state->horizontalHeader()->hide();
        m_parameters->wrapText();
        using enum board::Mode;
        fill(this, {flow({mode(Operate), mode(Clear), mode(Stop), mode(Offline), groupMenu(), redundancyMenu(),
                          commandButton(Tr::tr("Start local configuration"), board::localStartWarning(),
                                        board::startLocalConfiguration),
                          commandButton(Tr::tr("Clear error counters"), board::counterQuestion(true, false),
                                        board::clearMasterCounters)}),
                    split({{m_state, 1}, {m_parameters, 1}})});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        m_state->setTable(snapshot ? masterTable(snapshot->master) : Table());
        m_parameters->setTable(snapshot ? busParameterTable(*snapshot) : Table());
    }

private:
    QPushButton* menuButton(const QString& text) {
        QPushButton* widget = writeButton(text, [] {});
        widget->setMenu(new QMenu(widget));
        return widget;
    }

    /// An action for each choice, whose index goes to `work`.
    void addCommands(QMenu* menu, const Choices& commands, const std::function<QString(int)>& warning,
                     const std::function<QString(board::Board&, int)>& work) {
        for (int i = 0; i < std::ssize(commands); ++i)
            menu->addAction(makeAction(this, commands[i].label, [=, this, label = commands[i].label] {
                commandMaster(this, m_session, label, warning(i), [=](board::Board& board) { return work(board, i); });
            }));
    }

    QPushButton* groupMenu() {
        QPushButton* widget = menuButton(Tr::tr("Sync and freeze"));
        for (int group = 1; group <= project::groupCount; ++group)
            addCommands(
                widget->menu()->addMenu(Tr::tr("Group %1", group)), board::groupCommands(),
                [this, group](int i) {
                    return groupWarning(group, board::GroupCommand(i), m_session.profile(),
                                        m_workbench.document.configuration().get());
                },
                [group](board::Board& board, int i) { return controlGroup(board, group, board::GroupCommand(i)); });
        return widget;
    }

    QPushButton* redundancyMenu() {
        QPushButton* widget = menuButton(Tr::tr("Redundancy"));
        addCommands(
            widget->menu(), board::redundancyCommands(),
            [](int i) { return redundancyWarning(board::RedundancyCommand(i)); },
            [](board::Board& board, int i) {
                controlRedundancy(board, board::RedundancyCommand(i));
                return QString();
            });
        return widget;
    }

    TableView* m_state = liveTable(Tr::tr("Master"));
    TableView* m_parameters = liveTable(Tr::tr("Bus parameters"));
};

class DevicePanel : public OnlinePanel {
public:
    explicit DevicePanel(Workbench& workbench) : OnlinePanel(workbench) {
        m_table->horizontalHeader()->hide();
        fill(this, {row({writeButton(Tr::tr("Set clock from this PC"),
                                     [this] {
                                         changeBoard(this, m_session, Tr::tr("Set the clock"),
                                                     board::clockQuestion(QDateTime::currentDateTime()),
                                                     [](board::Board& board) {
                                                         setClock(board, QDateTime::currentDateTime());
                                                     });
                                     }),

                         commandButton(Tr::tr("DPRAM self-test"), board::selfTestWarning(), board::runSelfTest),
                         commandButton(Tr::tr("Restart the board"), board::restartWarning(),
                                       [](board::Board& board) { restart(board); }),
                         nullptr}),
                    m_table});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        m_table->setTable(snapshot ? deviceTable(snapshot->device) : Table());
    }

    board::PollNeeds needs() const override { return {.deviceReadings = true}; }

private:
    TableView* m_table = liveTable(Tr::tr("Device"));
};

class BoardValuesPanel : public OnlinePanel {
public:
    explicit BoardValuesPanel(Workbench& workbench) : OnlinePanel(workbench) {
        fill(this,
             {note(Tr::tr("No project is open. These are the board's own values, and they cannot be changed here.")),
              m_table});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        m_table->setTable(snapshot ? busParameterTable(*snapshot) : Table());
    }

private:
    TableView* m_table = liveTable(Tr::tr("Bus parameters"));
};

QWidget* makeCommandList(const QList<QAction*>& commands) {
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setSpacing(spacing::wide);
    grid->setColumnStretch(1, 1);
    for (int line = 0; line < commands.size(); ++line) {
        grid->addWidget(buttonFor(commands[line]), line, 0);
        grid->addWidget(note(commands[line]->whatsThis()), line, 1);
    }
    return scrolled(list);
}

} // namespace

QWidget* makeGatewayPage(Workbench& workbench, const QList<QAction*>& commands) {
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Tr::tr("Gateway"));
    tabs->addTab(new MasterPanel(workbench), Tr::tr("Master operation"));
    tabs->addTab(deferred([&] { return new DevicePanel(workbench); }), Tr::tr("Device operation"));
    tabs->addTab(deferred([commands] { return makeCommandList(commands); }), Tr::tr("Network, firmware and profile"));
    QWidget* page = pageOf({tabs});
    page->layout()->setContentsMargins(spacing::normal, 0, spacing::normal, 0);
    return page;
}

QWidget* whileProjectIsOpen(Workbench& workbench, QWidget* forms) {
    auto* stack = new QStackedWidget;
    stack->addWidget(forms);
    stack->addWidget(deferred([&] { return new BoardValuesPanel(workbench); }));
    const auto follow = [stack, &workbench] { stack->setCurrentIndex(workbench.document.isOpen() ? 0 : 1); };
    listen(&workbench.document, &Document::changed, stack, follow);
    follow();
    return stack;
}

} // namespace pb::views
