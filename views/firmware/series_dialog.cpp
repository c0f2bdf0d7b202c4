// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/firmware/series_dialog.h"

#include "firmware_update/gateway_list.h"
#include "firmware_update/upgrade_series.h"
#include "online/known_gateways.h"
#include "online/user_folders.h"
#include "transport/tcp_link.h"
#include "views/firmware/upgrade_choices.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

#include <QFileInfo>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>

namespace pb::views {
namespace {

/// A connection of the worker's thread.
struct SeriesGateway {
    SeriesGateway(const transport::TcpSettings& settings, const board::Profile& profile, const Job& job)
        : link(settings), board(link, profile) {
        link.setJob(job);
    }

    transport::TcpLink link;
    board::Board board;
};

/// What the user has been shown, and so the only thing that consent can be for.
struct CheckedSeries {
    QString packagePath;
    firmware::Package package;
    board::Profile profile;
    std::vector<transport::TcpSettings> gateways;
    online::KnownGateways known;              ///< Those of them that were ticked by name.
    std::vector<firmware::Findings> findings; ///< Of the gateways that can be upgraded.
    Table table{{}, {Tr::tr("Gateway"), Tr::tr("Installed"), Tr::tr("To install"), Tr::tr("Remark")}};

    bool allowsUpgrade() const { return findings.size() == gateways.size(); }
};

void checkGateway(CheckedSeries& series, const transport::TcpSettings& settings, const Job& job) {
    SeriesGateway gateway(settings, series.profile, job);
    gateway.link.setReadOnly(true);
    const online::KnownGateway* named = gatewayAt(series.known, settings);
    const QString peer = named ? u"%1 (%2)"_s.arg(named->shownName(), gateway.link.peer()) : gateway.link.peer();
    try {
        const firmware::Findings findings = examine(gateway.board, series.package);
        throwFirstError(findings.problems);
        if (named && !named->board.isEmpty() && named->board != findings.device.idText())
            throw Error(Tr::tr("\"%1\" has the board %2, but the board %3 answers at %4.", named->shownName(),
                               named->board, findings.device.idText(), gateway.link.peer()));
        QStringList remarks;
        if (findings.device.firmware == board::Firmware::Boot)
            remarks << firmware::bootFirmwareNotice(findings.device);
        for (const Problem& problem : findings.problems)
            remarks << problem.message;
        const QString wanted =
            series.package.version ? series.package.version->text() : QFileInfo(series.packagePath).fileName();
        series.table.add({peer, findings.device.workingVersion.text(), wanted, remarks.join(u'\n')},
                         remarks.isEmpty() ? Tone::Plain : Tone::Warning);
        series.findings.push_back(findings);
    } catch (const Error& error) {
        job.check();
        series.table.add({peer, {}, {}, error.message()}, Tone::Bad);
    }
}

/// So that the next series does not tick these again.
void noteUpgrades(const CheckedSeries& series, const firmware::SeriesEntries& entries) {
    for (size_t i = 0; i < entries.size() && series.package.version; ++i)
        if (entries[i].result && !entries[i].failure)
            online::GatewayStore(online::gatewayFile())
                .noteMeeting(series.gateways[i], series.findings[i].device.idText(),
                             [&](online::KnownGateway& gateway) { gateway.firmware = series.package.version->text(); });
}

class SeriesDialog : public QDialog {
public:
    SeriesDialog(QWidget* parent, const Document& document, online::KnownGateways known)
        : QDialog(parent), m_known(std::move(known)), m_common(document.project().connection),
          m_profile(document.loadProfile()) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Upgrade several gateways"));
        resize(900, 620);
        m_gateways->setAccessibleName(Tr::tr("Gateways"));
        m_gateways->setPlaceholderText(Tr::tr("One HOST or HOST:PORT on each line"));
        m_gateways->setTabChangesFocus(true);
        m_gateways->setFixedHeight((m_known.empty() ? 6 : 3) * fontMetrics().lineSpacing());
        m_table->wrapText();
        listKnownGateways();
        m_bar->setAccessibleName(Tr::tr("Firmware upgrade"));
        m_inputs = column({row({m_packagePath, button(Tr::tr("Browse…"), [this] { choosePackage(); })}), m_knownList,
                           m_gateways,
                           row({button(Tr::tr("Load a list…"), [this] { chooseList(); }), nullptr,
                                button(Tr::tr("Check the gateways"), [this] { check(); })})});
        m_upgrade = button(Tr::tr("Upgrade"), [this] { runUpgrades(); });
        m_choices = column({captioned(Tr::tr("Enter the boot firmware"), m_entry), m_keepGoing, m_consent});
        fill(this, {m_inputs, m_table, m_choices, m_step, m_bar,
                    row({nullptr, m_upgrade, button(Tr::tr("Close"), [this] { reject(); })})});
        for (QPushButton* each : findChildren<QPushButton*>())
            each->setAutoDefault(false);

        m_knownList->setHidden(m_known.empty());
        listen(m_packagePath, &QLineEdit::textChanged, this, &SeriesDialog::takePackage);
        listen(m_knownList, &QListWidget::itemChanged, this, &SeriesDialog::forgetCheck);
        listen(m_gateways, &QPlainTextEdit::textChanged, this, &SeriesDialog::forgetCheck);
        listen(m_consent, &QCheckBox::toggled, this, &SeriesDialog::showState);
        m_worker.onProgress = [this](const Progress& progress) {
            setNote(m_step, progress.step);
            m_bar->setRange(0, int(progress.total));
            m_bar->setValue(int(progress.done));
        };
        forgetCheck();
    }

    void reject() override {
        if (m_worker.isRunning())
            ask(this, abortUpgradeWarning(), {{Tr::tr("Abort"), [this] { m_breakOff.request_stop(); }}},
                Tr::tr("Continue the upgrade"));
        else
            QDialog::reject();
    }

private:
    void choosePackage() {
        chooseFile(this, Tr::tr("Firmware package"), fileFilter(Tr::tr("Firmware package"), u"*.pbfw"_s),
                   [this](const QString& path) { m_packagePath->setText(path); });
    }

    void listKnownGateways() {
        m_knownList->setAccessibleName(Tr::tr("Gateways that this PC knows"));
        m_knownList->setFixedHeight(7 * fontMetrics().lineSpacing());
        for (const online::KnownGateway& gateway : m_known) {
            const QStringList facts{gateway.shownName(), gateway.addressText(),
                                    gateway.firmware.isEmpty()
                                        ? Tr::tr("firmware not known")
                                        : Tr::tr("firmware %1 when last seen", gateway.firmware)};
            (new QListWidgetItem(facts.join(u"  ·  "), m_knownList))->setCheckState(Qt::Unchecked);
        }
    }

    /// Ticks the gateways that lack the package's version. Of several that had one address, only the last can answer
    /// there.
    void takePackage() {
        forgetCheck();
        if (m_known.empty() || !QFileInfo(m_packagePath->text()).isFile())
            return;
        m_packageReader.start([this, path = m_packagePath->text()](const Job&, const Worker::Post& post) {
            post([this, version = firmware::loadPackage(path, true).version] {
                for (int i = 0; i < std::ssize(m_known); ++i) {
                    const online::KnownGateway& gateway = m_known[i];
                    const bool isLastThere = gatewayAt(m_known, {gateway.host, gateway.port, gateway.unit}) == &gateway;
                    const bool hasVersion = version && version->text() == gateway.firmware;
                    m_knownList->item(i)->setCheckState(isLastThere && !hasVersion ? Qt::Checked : Qt::Unchecked);
                }
            });
        });
    }

    online::KnownGateways tickedGateways() const {
        online::KnownGateways ticked;
        for (int i = 0; i < std::ssize(m_known); ++i)
            if (m_knownList->item(i)->checkState() == Qt::Checked)
                ticked.push_back(m_known[i]);
        return ticked;
    }

    void chooseList() {
        chooseFile(this, Tr::tr("Gateways"), fileFilter(Tr::tr("Gateways"), u"*.txt"_s), [this](const QString& path) {
            m_gateways->setPlainText(firmware::loadGatewayList(path).join(u'\n'));
            // The list says which gateways are meant, so the ticks that were only proposed go.
            m_packageReader.abandon();
            for (int i = 0; i < m_knownList->count(); ++i)
                m_knownList->item(i)->setCheckState(Qt::Unchecked);
        });
    }

    void forgetCheck() {
        m_checked.reset();
        m_consent->setChecked(false);
        m_table->setTable({});
        setNote(m_step, {});
        showState();
    }

    void showState() {
        const bool isRunning = m_worker.isRunning();
        m_inputs->setEnabled(!isRunning);
        m_choices->setEnabled(m_checked.has_value());
        m_upgrade->setEnabled(m_checked && m_consent->isChecked());
        m_bar->setVisible(isRunning);
    }

    void check() {
        forgetCheck();
        m_packageReader.abandon(); // Ticks that came now would void the check.
        if (m_packagePath->text().isEmpty())
            throw Error(Tr::tr("Choose a firmware package first."));
        const QString path = QFileInfo(m_packagePath->text()).absoluteFilePath();
        CheckedSeries wanted{path, firmware::loadPackage(path, true), m_profile};
        wanted.known = tickedGateways();
        for (const online::KnownGateway& gateway : wanted.known)
            wanted.gateways.push_back(
                board::tcpSettings({gateway.host, gateway.port, gateway.unit, m_common.timeoutMs}, m_profile));
        const bool hasOnlyTicks = !wanted.known.empty() && m_gateways->toPlainText().trimmed().isEmpty();
        for (const QString& gateway :
             hasOnlyTicks ? QStringList() : firmware::parseGatewayList(m_gateways->toPlainText(), Tr::tr("The list"))) {
            const transport::TcpSettings settings =
                board::tcpSettings(firmware::connectionTo(gateway, m_common), m_profile);
            if (!gatewayAt(wanted.known, settings))
                wanted.gateways.push_back(settings);
        }

        runWithProgress(this, Tr::tr("Check the gateways"), [this, wanted, asked = inputs()](const Job& job) {
            CheckedSeries series = wanted;
            for (const transport::TcpSettings& settings : wanted.gateways) {
                job.report(settings.host, std::ssize(series.table.rows), std::ssize(wanted.gateways));
                checkGateway(series, settings, job);
            }
            return [this, series, asked] {
                if (inputs() == asked)
                    showCheck(series);
            };
        });
    }

    QStringList inputs() const {
        return {m_packagePath->text(), m_gateways->toPlainText(), toPlainText(gatewayTable(tickedGateways()))};
    }

    void showCheck(const CheckedSeries& series) {
        if (m_worker.isRunning())
            return;
        forgetCheck();
        m_table->setTable(series.table);
        if (series.allowsUpgrade())
            m_checked = series;
        else
            setNote(m_step,
                    Tr::tr("Some gateways cannot be upgraded. Fix that, or take them off the list, and check again."),
                    Tone::Bad);
        showState();
    }

    void runUpgrades() {
        if (!m_checked)
            return;
        const CheckedSeries series = *m_checked;
        firmware::SeriesOptions options{{chosenEntry(*m_entry), series.packagePath}, m_keepGoing->isChecked()};
        options.approve = [shown = series.findings](size_t index, const firmware::Findings& findings) {
            if (!findings.areCoveredBy(shown[index]))
                throw Error(
                    Tr::tr("This gateway has changed since it was checked, and was left alone. Check it again."));
        };
        forgetCheck();
        m_entries.clear();
        m_breakOff = {};
        m_worker.start(
            [this, series, options, breakOff = m_breakOff](const Job& job, const Worker::Post& post) mutable {
                // Stopping the worker would drop the report, which says what state a board is left in.
                const std::stop_callback whenAbandoned(job.stop, [&] { breakOff.request_stop(); });
                std::deque<SeriesGateway> gateways;
                std::vector<board::Board*> boards;
                for (const transport::TcpSettings& settings : series.gateways) {
                    const auto report = [&, index = boards.size()](const Progress& progress) {
                        job.report(gateways[index].link.peer() + u": "_s + progress.step, progress.done,
                                   progress.total);
                    };
                    boards.push_back(
                        &gateways.emplace_back(settings, series.profile, Job{breakOff.get_token(), report}).board);
                }
                options.onEntry = [&](const firmware::SeriesEntry& entry) { post([this, entry] { addEntry(entry); }); };
                noteUpgrades(series, upgradeSeries(boards, series.package, options));
            },
            [this](const Error* error) {
                setNote(m_step, error ? error->message() : QString(), Tone::Bad);
                showState();
            });
        showState();
    }

    void addEntry(const firmware::SeriesEntry& entry) {
        m_entries.push_back(entry);
        m_table->setTable(seriesTable(m_entries));
    }

    online::KnownGateways m_known;
    project::Connection m_common;
    board::Profile m_profile;
    QLineEdit* m_packagePath = lineEdit(Tr::tr("Firmware package"));
    QListWidget* m_knownList = new QListWidget;
    QPlainTextEdit* m_gateways = new QPlainTextEdit;
    TableView* m_table = new TableView(
        Tr::tr("Result"), Tr::tr("Choose a package, list the gateways, and check them. Checking writes nothing."));
    QComboBox* m_entry = makeEntryChoice();
    QCheckBox* m_keepGoing = new QCheckBox(Tr::tr("Go on after a failure"));
    QCheckBox* m_consent = makeConsentBox();
    QLabel* m_step = note();
    QProgressBar* m_bar = new QProgressBar;
    QPushButton* m_upgrade = nullptr;
    QWidget *m_inputs = nullptr, *m_choices = nullptr;
    std::optional<CheckedSeries> m_checked; ///< Only while it allows the upgrade, and the inputs are as they were.
    firmware::SeriesEntries m_entries;
    std::stop_source m_breakOff;
    Worker m_packageReader;
    Worker m_worker; ///< Last, so that its thread ends first.
};

} // namespace

void showSeriesDialog(QWidget* parent, const Workbench& workbench) {
    if (workbench.session.isConnected() && !workbench.session.isSimulated())
        throw Error(Tr::tr("Disconnect first: a gateway may take only one connection."));
    (new SeriesDialog(parent->window(), workbench.document,
                      online::GatewayStore(online::gatewayFile()).listIfReadable()))
        ->open();
}

} // namespace pb::views
