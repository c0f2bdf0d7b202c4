// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/drive_panel.h"

#include "board/operations/drive.h"
#include "board/reports/questions.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/station/request_history.h"

#include <QSpinBox>

namespace pb::views {

namespace {

class DrivePanel : public OnlinePanel {
public:
    explicit DrivePanel(Workbench& workbench) : OnlinePanel(workbench) {
        Fields fields = fieldsOf(m_request);
        fields.erase(fields.begin()); // The address is the selection's.
        m_form = new FieldForm(fields);
        QPushButton* read = writeButton(Tr::tr("Read"), [this] { send(wanted(), {}); });
        QPushButton* change = writeButton(Tr::tr("Change…"), [this] { askToChange(); });
        listen(m_value, &QLineEdit::returnPressed, change, &QPushButton::click);
        listen(m_form->findChild<QSpinBox*>(u"parameter"_s)->findChild<QLineEdit*>(), &QLineEdit::returnPressed, read,
               &QPushButton::click);
        fill(this, {split({{scrolled(m_form), 2}, {m_history, 3}}), row({read, m_value, change})});
    }

protected:
    void showSnapshot(const board::Snapshot*) override { m_request.address = m_workbench.document.selectedAddress(); }

private:
    board::DriveRequest wanted() const {
        m_form->requireValid();
        if (m_request.address < 0)
            throw Error(Tr::tr("Select a slave first."));
        return m_request;
    }

    void askToChange() {
        const board::DriveRequest request = wanted();
        const QString value = m_value->text().trimmed();
        if (value.isEmpty())
            throw Error(Tr::tr("Enter the new value first."));
        confirm(this, driveWarning(request, value, m_session.profile()), Tr::tr("Change the parameter"),
                m_session.inThisRun([=, this] { send(request, value); }));
    }

    /// Without a value it reads.
    void send(const board::DriveRequest& request, const QString& value) {
        const QString text =
            Tr::tr("Station %1, parameter %2[%3]", request.address, request.parameter, request.subindex) +
            (value.isEmpty() ? QString() : u" := "_s + value);
        const auto work = [=, this](board::Board& board) {
            const board::DriveAnswer answer =
                value.isEmpty() ? readDriveParameter(board, request) : changeDriveParameter(board, request, value);
            return [=, this] { m_history->add(text, answer.text(), answer.refusal ? Tone::Bad : Tone::Plain); };
        };
        m_session.run(this, Tr::tr("Drive"), work,
                      [=, this](const Error& error) { m_history->add(text, error.message(), Tone::Bad); });
    }

    board::DriveRequest m_request;
    FieldForm* m_form;
    QLineEdit* m_value = lineEdit(Tr::tr("New value"));
    RequestHistory* m_history =
        new RequestHistory(Tr::tr("Type a parameter's number from the drive's manual, and press Enter."));
};

} // namespace

QWidget* makeDrivePanel(Workbench& workbench) {
    return new DrivePanel(workbench);
}

} // namespace pb::views
