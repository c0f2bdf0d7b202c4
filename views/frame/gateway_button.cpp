// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/gateway_button.h"

#include "board/operations/names.h"
#include "views/online/connect_dialog.h"
#include "views/online/gateways_dialog.h"
#include "views/online/writing_controls.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QMenu>

namespace pb::views {

namespace {

std::pair<Tone, QString> stateOfLink(const Session& session) {
    switch (session.state()) {
    case Session::State::Disconnected:
        return {Tone::Muted, Tr::tr("not connected")};
    case Session::State::Connecting:
        return {Tone::Muted, Tr::tr("connecting")};
    case Session::State::Lost:
        return {Tone::Bad, session.meetsAnotherBoard() ? Tr::tr("another board answers") : Tr::tr("link lost")};
    case Session::State::Online:
        break;
    }
    const board::Snapshot& snapshot = *session.snapshot();
    if (snapshot.stalled)
        return {Tone::Bad, Tr::tr("Board hangs")};
    if (!session.isLive())
        return {Tone::Warning, Tr::tr("not live")};
    const board::MasterStatus& master = snapshot.master;
    const bool knowsCycle = master.exchangesData() && !master.hidesConfiguration();
    return {master.mode == board::Mode::Operate ? Tone::Good : Tone::Warning,
            modeName(master.mode) +
                (knowsCycle ? u" · "_s + Tr::tr("%1 ms", QString::number(master.cycleMs(), 'f', 1)) : QString())};
}

class GatewayButton : public QPushButton {
public:
    explicit GatewayButton(Workbench& workbench) : m_workbench(workbench), m_session(workbench.session) {
        setAccessibleName(Tr::tr("Gateway"));
        setMenu(new QMenu(this));
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        listen(menu(), &QMenu::aboutToShow, this, &GatewayButton::fillMenu);
        listen(&m_session, &Session::changed, this, &GatewayButton::refresh);
        listen(&m_session, &Session::stateChanged, this, &GatewayButton::refresh);
        listen(&workbench.document, &Document::changed, this, &GatewayButton::refresh);
        refresh();
    }

    /// It does not follow the text, so that the buttons beside it stay where they are.
    QSize sizeHint() const override {
        return {62 * fontMetrics().averageCharWidth(), QPushButton::sizeHint().height()};
    }

    QSize minimumSizeHint() const override { return {sizeHint().width() / 3, sizeHint().height()}; }

protected:
    void resizeEvent(QResizeEvent*) override { refresh(); }

private:
    void refresh() {
        const online::KnownGateway gateway = m_session.gateway();
        const auto [tone, state] = stateOfLink(m_session);
        const QString place = gateway.host.isEmpty() ? Tr::tr("No gateway chosen")
                                                     : gateway.shownName() + u" · "_s + gateway.addressText();
        const QString tail = u" · "_s + state;
        // A long name gives way to the state.
        const int room = width() - fontMetrics().horizontalAdvance(withSymbol(tone, tail)) - 3 * spacing::wide;
        setLook(this, Look::Pill, tone);
        setText(withoutMnemonics(withSymbol(tone, fontMetrics().elidedText(place, Qt::ElideRight, room) + tail)));
        setAccessibleDescription(place + tail);
        setToolTip(plainToolTip(accessibleDescription()));
    }

    void fillMenu() {
        m_session.reloadGateways();
        menu()->clear();
        const auto add = [this](const QString& text, const Handler& handler) {
            QAction* action = menu()->addAction(withoutMnemonics(text));
            listen(action, &QAction::triggered, this, handler);
            return action;
        };
        // By name, since the order of the last contact would change under the user's hand.
        Table table = gatewayTable(m_session.gateways());
        std::ranges::sort(table.rows, {}, &Row::cells);
        for (const Row& entry : table.rows) {
            QStringList facts = entry.cells;
            facts.removeAll(QString());
            QAction* action = add(facts.join(u"  ·  "), [this, gateway = m_session.gateways()[entry.key]] {
                disableWritingAndOfferRestore(this, m_workbench,
                                              [this, gateway] { showConnectDialog(this, m_workbench, {}, gateway); });
            });
            action->setCheckable(true);
            action->setChecked(m_session.gateways()[entry.key] == m_session.gateway());
        }
        menu()->addSeparator();
        add(Tr::tr("Name this gateway…"), [this] {
            askForGatewayName(this, m_session, m_session.gateway());
        })->setEnabled(!m_session.gateway().host.isEmpty() && !m_session.simulator());
        add(Tr::tr("Gateways…"), [this] { showGatewaysDialog(this, m_session); });
    }

    Workbench& m_workbench;
    Session& m_session;
};

} // namespace

QWidget* makeGatewayButton(Workbench& workbench) {
    return new GatewayButton(workbench);
}

} // namespace pb::views
