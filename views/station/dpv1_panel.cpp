// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/dpv1_panel.h"

#include "board/operations/dpv1.h"
#include "board/operations/inventory.h"
#include "board/reports/questions.h"
#include "board/reports/result_tables.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/station/request_history.h"

namespace pb::views {
namespace {

class Dpv1Panel : public OnlinePanel {
public:
    explicit Dpv1Panel(Workbench& workbench) : OnlinePanel(workbench) {
        Fields fields = fieldsOf(m_request);
        fields.erase(fields.begin()); // The address is the selection's.
        m_form = new FieldForm(fields);
        using enum board::Dpv1Operation;
        const auto action = [this](const QString& text, board::Dpv1Operation operation) {
            return writeButton(text, [=, this] { request(text, operation); });
        };
        fill(this, {split({{scrolled(m_form), 1}, {column({m_data, m_history}), 2}}),
                    row({action(Tr::tr("Read"), Read), action(Tr::tr("Write"), Write),
                         action(Tr::tr("Write, then read"), WriteThenRead),
                         writeButton(Tr::tr("Read I&&M0"), [this] { identify(); }), nullptr})});
    }

protected:
    void showSnapshot(const board::Snapshot*) override {
        const int usualClass = board::usualDpv1Class(m_workbench.document.slave());
        if (m_request.address == m_workbench.document.selectedAddress() && usualClass == m_usualClass)
            return;
        m_request.address = m_workbench.document.selectedAddress();
        m_request.dpv1Class = m_usualClass = usualClass;
        m_form->refresh();
    }

private:
    void request(const QString& verb, board::Dpv1Operation operation) {
        m_form->requireValid();
        if (m_request.address < 0)
            throw Error(Tr::tr("Select a slave first."));
        board::Dpv1Request wanted = m_request;
        wanted.operation = operation;
        if (operation == board::Dpv1Operation::Read) {
            start(verb, wanted);
            return;
        }
        wanted.data = parseHex(m_data->text());
        confirm(this, dpv1Warning(wanted, m_session.profile()), verb,
                m_session.inThisRun([=, this] { start(verb, wanted); }));
    }

    void start(const QString& verb, const board::Dpv1Request& wanted) {
        const QString text = (Tr::tr("%1: station %2, slot %3, index %4, class %5", verb, wanted.address, wanted.slot,
                                     wanted.index, wanted.dpv1Class) +
                              u'\n' + spacedHex(wanted.data))
                                 .trimmed();
        const auto log = [=, this](const QString& result, Tone tone) { m_history->add(text, result, tone); };
        m_session.run(
            this, u"DP-V1"_s,
            [=](board::Board& board) {
                return [=, result = transferDpv1(board, wanted)] {
                    log(result.data.empty() ? result.text() : spacedHex(result.data),
                        result.ok() ? Tone::Plain : Tone::Bad);
                };
            },
            [=](const Error& error) { log(error.message(), Tone::Bad); });
    }

    void identify() {
        if (m_request.address < 0)
            throw Error(Tr::tr("Select a slave first."));
        m_session.run(this, u"I&M0"_s, [this, wanted = m_request](board::Board& board) {
            return [this, table = board::inventoryTable({readIdentification(board, wanted.address)})] {
                showTable(this, table);
            };
        });
    }

    board::Dpv1Request m_request;
    int m_usualClass = 1;
    FieldForm* m_form;
    QLineEdit* m_data = lineEdit(Tr::tr("Hex bytes to write"));
    RequestHistory* m_history =
        new RequestHistory(Tr::tr("Choose slot and index, then read or write. Each request is listed here."));
};

} // namespace

QWidget* makeDpv1Panel(Workbench& workbench) {
    return new Dpv1Panel(workbench);
}

} // namespace pb::views
