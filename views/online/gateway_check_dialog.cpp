// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/gateway_check_dialog.h"

#include "board/fitting/gateway_check.h"
#include "board/fitting/image_check.h"
#include "online/user_folders.h"
#include "project/settings.h"
#include "views/online/connect_dialog.h"
#include "views/online/input_picker.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"

#include <QApplication>
#include <QClipboard>
#include <QProgressBar>

namespace pb::views {
namespace {

class GatewayCheckPage : public QWidget {
public:
    explicit GatewayCheckPage(Workbench& workbench)
        : m_document(workbench.document), m_session(workbench.session), m_usesSession(m_session.isConnected()),
          m_connection(startingConnection(m_document)) {
        m_report->wrapText();
        m_report->setMinimumHeight(200);
        m_bar->setAccessibleName(Tr::tr("Progress"));
        m_startButton = button(Tr::tr("Start the check"), [this] { startCheck(); });
        m_saveButton = button(Tr::tr("Save the profile…"), [this] { chooseProfilePath(); });
        m_resultRow = row({button(Tr::tr("Copy the report"),
                                  [this] { QApplication::clipboard()->setText(toPlainText(m_report->table())); }),
                           exportButton(m_report), nullptr, m_saveButton});
        m_progressRow = row({m_bar, button(Tr::tr("Abort"), [this] { abort(); })});
        fill(this, {note(board::gatewayCheckNotice()), makeTarget(), row({m_startButton, nullptr}), m_report,
                    m_undecided, makeImageStep(), m_message, m_progressRow, m_resultRow});
        m_worker.onProgress = [this](const Progress& progress) { showProgress(progress); };
        listen(&m_session, &Session::stateChanged, this, &GatewayCheckPage::followSession);
    }

    QSize sizeHint() const override { return {900, 660}; }

    /// Ends the step that is running, if there is one.
    void abort() {
        if (!m_isWorking)
            return;
        if (m_usesSession) {
            m_session.cancelCommands();
            return;
        }
        m_worker.abandon();
        endWork(Tr::tr("Cancelled."));
    }

protected:
    /// A button becomes the default only once it is inside the dialog.
    void showEvent(QShowEvent*) override { updateControls(); }

private:
    QWidget* makeTarget() {
        if (m_usesSession)
            return note(Tr::tr("The check uses the present connection to %1.", m_session.peer()));
        m_form = new FieldForm(fieldsOf(m_connection));
        m_form->findChild<QLineEdit*>(u"host"_s)->setPlaceholderText(
            Tr::tr("%1 on a new gateway", board::factoryHost()));
        m_form->findChild<QLineEdit*>(u"profile"_s)->setPlaceholderText(Tr::tr("built-in"));
        return m_form;
    }

    QWidget* makeImageStep() {
        using enum InputPicker::Preselect;
        m_first = new InputPicker(m_document.project(), Tr::tr("First station"), Tr::tr("First input"), FirstStation);
        m_second = new InputPicker(m_document.project(), Tr::tr("Second station"), Tr::tr("Second input"), LastStation);
        m_pickers = column({m_first, m_second});
        m_imageButton = button({}, [this] { advanceImageCheck(); });
        m_restartButton = button(Tr::tr("Start again"), [this] {
            m_image.reset();
            endWork({});
        });
        m_imageStep = titled(Tr::tr("Process image"),
                             column({m_instruction, m_pickers, row({m_imageButton, m_restartButton, nullptr})}));
        return m_imageStep;
    }

    void updateControls() {
        const bool fits = m_fit && m_fit->fits();
        const bool hasTwoSlaves = m_document.project().slaves.size() >= 2;
        if (m_form) {
            m_form->setEnabled(!m_isWorking);
            m_form->setVisible(!fits); // The report needs the room.
        }
        m_undecided->setVisible(fits && !m_image && !m_isWorking);
        m_undecided->refresh();
        m_startButton->setEnabled(!m_isWorking);
        QPushButton* onEnter = m_image ? m_imageButton : m_startButton;
        onEnter->setDefault(true);
        m_progressRow->setVisible(m_isWorking);
        m_resultRow->setEnabled(m_fit && !m_isWorking);
        m_saveButton->setEnabled(fits);
        m_imageStep->setEnabled(fits && hasTwoSlaves && !m_isWorking);
        m_pickers->setVisible(hasTwoSlaves && !m_image);
        m_restartButton->setVisible(m_image.has_value());
        m_imageButton->setText(m_image ? Tr::tr("Continue") : Tr::tr("Confirm the process image"));
        if (m_image)
            setNote(m_instruction, m_image->instruction() + u' ' + Tr::tr("Then click Continue."), Tone::Warning);
        else if (hasTwoSlaves)
            setNote(m_instruction, Tr::tr("Choose two inputs that you can operate. The board must run this project."));
        else
            setNote(m_instruction, Tr::tr("For this step, open a project with two slaves, and download it."));
        m_report->setTable(m_fit ? reportOf(*m_fit) : Table());
    }

    Fields undecidedFields() { return m_fit ? m_fit->undecidedFields() : Fields(); }

    void showProgress(const Progress& progress) {
        setNote(m_message, progress.step);
        m_bar->setRange(0, int(progress.total));
        m_bar->setValue(int(progress.done));
    }

    void followSession() {
        if (!m_usesSession || !m_isWorking)
            return;
        if (m_session.isBusy())
            showProgress(m_session.progress());
        else
            endWork({}); // The result follows, unless the connection has ended.
    }

    void endWork(const QString& failure) {
        m_isWorking = false;
        setNote(m_message, failure, Tone::Bad);
        updateControls();
    }

    /// The gateway may take only one connection, so the session's is used where there is one.
    void runOnBoard(const BoardWork& work) {
        const BoardWork reporting = [this, work](board::Board& board) -> Handler {
            try {
                return [this, next = work(board)] {
                    endWork({});
                    next();
                    updateControls();
                };
            } catch (const Error& error) {
                return [this, error] { endWork(error.message()); };
            }
        };
        if (m_usesSession) {
            m_session.runAnyway(this, Tr::tr("Check of the gateway"), reporting);
        } else {
            m_worker.start(
                [reporting, settings = m_settings](const Job& job, const Worker::Post& post) {
                    transport::TcpLink link(settings.link);
                    link.setJob(job);
                    board::Board board(link, settings.profile, online::downloadFolder());
                    post(reporting(board));
                },
                [this](const Error* error) {
                    if (error)
                        endWork(error->message());
                });
        }
        m_isWorking = true;
        showProgress({Tr::tr("Check of the gateway")});
        updateControls();
    }

    void startCheck() {
        if (m_form)
            m_form->requireValid();
        m_settings = m_usesSession ? m_session.settings() : linkSettingsFor(m_document, m_connection, false);
        m_checkedConnection = m_connection;
        m_fit.reset();
        m_image.reset();
        runOnBoard([this, where = m_settings.link](board::Board& board) -> Handler {
            return [this, fit = checkGateway(board, where)] {
                m_fit = fit;
                if (!fit.fits())
                    setNote(m_message,
                            Tr::tr("No profile fits this gateway. The manual says where to send the report."),
                            Tone::Bad);
            };
        });
    }

    void advanceImageCheck() {
        if (!m_image) {
            m_image.emplace(*m_fit, m_document.project(), std::array{m_first->chosen(), m_second->chosen()});
            endWork({});
            return;
        }
        runOnBoard([this, before = *m_image](board::Board& board) -> Handler {
            board::ImageCheck after = before;
            after.advance(board);
            return [this, after] {
                m_image = after;
                if (!after.isDone())
                    return;
                m_fit = after.fit();
                m_image.reset();
                if (after.fit().inputsAgainstPacking.isEmpty())
                    setNote(m_message, Tr::tr("Both inputs were found. Save the profile to keep the result."),
                            Tone::Good);
                else
                    setNote(m_message, board::secondOpinionAdvice(), Tone::Warning);
            };
        });
    }

    void chooseProfilePath() {
        chooseSavePath(this, Tr::tr("Gateway profile file"), u"gateway.xml"_s, [this](const QString& path) {
            saveFile(path, toXml(m_fit->profile));
            if (m_usesSession && m_session.simulator()) {
                setNote(m_message, Tr::tr("The profile is saved."), Tone::Good);
                return;
            }
            setField(fieldsOf(m_checkedConnection), u"profile"_s, path);
            storeConnection(m_document, m_checkedConnection);
            m_connection = m_checkedConnection;
            if (m_form)
                m_form->refresh();
            setNote(m_message, Tr::tr("The profile is saved, and the next connection uses it."), Tone::Good);
        });
    }

    Document& m_document;
    Session& m_session;
    const bool m_usesSession;
    project::Connection m_connection, m_checkedConnection;
    online::ConnectionSettings m_settings; ///< Of the last check.
    std::optional<board::GatewayFit> m_fit;
    std::optional<board::ImageCheck> m_image; ///< While the user is guided.
    bool m_isWorking = false;

    FieldForm* m_form = nullptr;
    FieldForm* m_undecided =
        new FieldForm([this] { return undecidedFields(); },
                      [this](const QString& key, const QString& value) { setField(undecidedFields(), key, value); });
    TableView* m_report = new TableView(Tr::tr("Check of the gateway"), Tr::tr("The results appear here."));
    QLabel *m_instruction = note(), *m_message = note();
    QProgressBar* m_bar = new QProgressBar;
    InputPicker *m_first = nullptr, *m_second = nullptr;
    QPushButton *m_startButton = nullptr, *m_imageButton = nullptr, *m_restartButton = nullptr, *m_saveButton = nullptr;
    QWidget *m_imageStep = nullptr, *m_pickers = nullptr, *m_progressRow = nullptr, *m_resultRow = nullptr;
    Worker m_worker; ///< Last, so that its thread ends first.
};

} // namespace

void showGatewayCheck(QWidget* parent, Workbench& workbench) {
    auto* page = new GatewayCheckPage(workbench);
    QDialog* dialog = showDialog(parent, Tr::tr("Check this gateway"), page);
    listen(dialog, &QDialog::finished, page, &GatewayCheckPage::abort);
}

} // namespace pb::views
