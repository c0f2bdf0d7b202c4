// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/firmware/upgrade_wizard.h"

#include "simulator/demo.h"
#include "views/firmware/upgrade_choices.h"
#include "views/online/online_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

#include <QApplication>
#include <QDesktopServices>
#include <QDir>
#include <QHeaderView>
#include <QProgressBar>
#include <QUrl>

namespace pb::views {

class UpgradeWizard::Page : public QWizardPage {
public:
    bool isComplete() const override { return m_complete; }

    void setComplete(bool complete) {
        m_complete = complete;
        Q_EMIT completeChanged();
    }

private:
    bool m_complete = false;
};

namespace {

UpgradeWizard* openWizardOf(const QWidget* window) {
    for (QWizard* wizard : window->findChildren<QWizard*>())
        if (auto* upgrade = dynamic_cast<UpgradeWizard*>(wizard); upgrade && upgrade->isVisible())
            return upgrade;
    return nullptr;
}

} // namespace

UpgradeWizard* UpgradeWizard::start(QWidget* parent, Session& session) {
    session.requireLive();
    session.requireWritable();
    if (UpgradeWizard* open = openWizardOf(parent)) {
        open->raise();
        return open;
    }
    auto* wizard = new UpgradeWizard(parent, session);
    wizard->show(); // Not modal: it may ask for a switch, which the simulator has in the window.
    return wizard;
}

UpgradeWizard::UpgradeWizard(QWidget* parent, Session& session)
    : QWizard(parent), m_session(session), m_status(*session.snapshot()), m_packages(comboBox()), m_refusal(note()),
      m_comparison(
          new TableView(Tr::tr("Version"), Tr::tr("Put packages into the firmware folder, or browse for one."))),
      m_checks(new TableView(Tr::tr("Problems"))), m_entry(makeEntryChoice()), m_consent(makeConsentBox()),
      m_step(note()), m_bar(new QProgressBar), m_rate(note()),
      m_repeat(views::button(Tr::tr("Repeat the upgrade…"), [this] { repeat(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Firmware upgrade of %1", session.gatewayLabel()));
    setWizardStyle(ClassicStyle);
    setButtonText(CommitButton, Tr::tr("Upgrade"));
    resize(700, 460);
    m_comparison->wrapText();
    m_checks->wrapText();
    m_checks->horizontalHeader()->hide();
    m_packages->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_packages->setAccessibleName(Tr::tr("Firmware package"));
    m_bar->setAccessibleName(Tr::tr("Firmware upgrade"));
    QPushButton* browse = views::button(Tr::tr("Browse…"), [this] {
        chooseFile(this, Tr::tr("Firmware package"), fileFilter(Tr::tr("Firmware package"), u"*.pbfw"_s),
                   [this](const QString& path) { offer(path); });
    });
    QPushButton* folder = views::button(Tr::tr("Open the firmware folder"), [this] {
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(firmware::userFirmwareFolder())))
            showMessage(this, firmware::userFirmwareFolder());
    });
    m_choosePage = addStep(Tr::tr("Choose the firmware"), {row({m_packages, browse, folder}), m_refusal, m_comparison});
    m_checkPage = addStep(Tr::tr("Checks before the first write"),
                          {m_checks, captioned(Tr::tr("Enter the boot firmware"), m_entry), m_consent});
    m_runPage = addStep(Tr::tr("Firmware upgrade"), {m_step, m_bar, m_rate, row({m_repeat, nullptr}), nullptr});
    m_repeat->hide();
    listen(&session, &Session::changed, this, [this] { m_repeat->setEnabled(m_session.isLive()); });
    m_checkPage->setCommitPage(true);
    listen(m_consent, &QCheckBox::toggled, this, [this](bool on) { m_checkPage->setComplete(on); });
    listen(&session, &Session::stateChanged, this, &UpgradeWizard::showProgress);
    // Its checks were of this board, and the next connection may be to another.
    listen(&session, &Session::stateChanged, this, [this] {
        if (!m_session.isConnected() && currentPage() != m_runPage)
            close();
    });
    listen(m_packages, &QComboBox::currentIndexChanged, this, [this] { choose(m_packages->currentData().toString()); });
    QStringList folders{firmware::userFirmwareFolder()};
    if (session.isSimulated())
        folders << simulator::demoFirmwareFolder();
    for (const QString& path : folders)
        for (const QFileInfo& file : QDir(path).entryInfoList({u"*.pbfw"_s}, QDir::Files, QDir::Name | QDir::Reversed))
            m_packages->addItem(file.fileName(), file.filePath());
    if (const auto unfinished = firmware::interruptedUpgrade(m_status.device)) {
        offer(unfinished->packagePath);
        m_entry->setCurrentIndex(m_entry->findData(int(unfinished->entry)));
    }
}

UpgradeWizard::Page* UpgradeWizard::addStep(const QString& title, Widgets widgets) {
    auto* step = new Page;
    step->setTitle(title);
    fill(step, widgets);
    addPage(step);
    return step;
}

void UpgradeWizard::offer(const QString& path) {
    if (m_packages->findData(path) < 0)
        m_packages->addItem(QFileInfo(path).fileName(), path);
    m_packages->setCurrentIndex(m_packages->findData(path));
}

void UpgradeWizard::choose(const QString& path) {
    m_path = path;
    m_package.reset();
    Table table{{}, {Tr::tr("Property"), Tr::tr("Installed"), Tr::tr("To install")}};
    try {
        m_package = firmware::loadPackage(path, true);
        const QStringList installed{m_status.device.workingVersion.text(),
                                    QString::number(m_status.device.hardwareVersion)};
        for (const Row& entry : packageTable(*m_package).rows)
            table.add({entry.cells[0], installed.value(qsizetype(table.rows.size())), entry.cells[1]});
        setNote(m_refusal, {});
    } catch (const Error& error) {
        setNote(m_refusal, error.message(), Tone::Bad);
    }
    m_comparison->setTable(table);
    m_choosePage->setComplete(m_package.has_value());
}

void UpgradeWizard::initializePage(int id) {
    if (page(id) == m_checkPage)
        showChecks();
    if (page(id) == m_runPage)
        m_startInCheckedRun();
}

void UpgradeWizard::showChecks() {
    if (m_session.isLive())
        m_status = *m_session.snapshot();
    const Problems problems = checkUpgrade(m_package.value_or(firmware::Package()), m_status, m_session.profile());
    m_checks->setTable(problemTable(problems));
    m_startInCheckedRun = m_session.inThisRun([this] { runUpgrade(); });
    m_consent->setChecked(false);
    m_consent->setEnabled(!hasErrors(problems));
}

void UpgradeWizard::runUpgrade() {
    const firmware::UpgradeOptions options{chosenEntry(*m_entry), m_path};
    const auto failed = [this](const Error& error) { end(error.message(), Tone::Bad); };
    try {
        m_session.runProtected(
            this, Tr::tr("Firmware upgrade"), abortUpgradeWarning(),
            [this, options, package = m_package.value_or(firmware::Package())](board::Board& board) {
                return [this, result = upgrade(board, package, options)] {
                    end(Tr::tr("The board runs firmware %1.", result.after.text()) + u'\n' + result.remark(),
                        result.confirmed ? Tone::Good : Tone::Warning);
                };
            },
            failed);
        m_running = true;
        showProgress();
    } catch (const Error& error) {
        failed(error);
    }
}

void UpgradeWizard::repeat() {
    m_session.requireLive();
    m_repeat->hide();
    m_sendingSince.reset();
    m_runPage->setComplete(false);
    restart();
    next(); // The checks are made afresh, for the same package and method.
}

void UpgradeWizard::showProgress() {
    if (!m_running)
        return;
    const Progress& progress = m_session.progress();
    setNote(m_step, progress.step);
    m_bar->setRange(0, int(progress.total));
    m_bar->setValue(int(progress.done));
    if (progress.total > 0 && !m_sendingSince)
        m_sendingSince = Clock::now();
    const double seconds = std::chrono::duration<double>(Clock::now() - m_sendingSince.value_or(Clock::now())).count();
    const double rate = progress.total > 0 && seconds > 0 ? double(progress.done) / seconds : 0;
    setNote(m_rate, rate > 0 ? Tr::tr("%1 kB/s, about %2 s left", QString::number(rate / 1000, 'f', 1),
                                      qRound(double(progress.total - progress.done) / rate))
                             : QString());
}

void UpgradeWizard::end(const QString& message, Tone tone) {
    m_running = false;
    setNote(m_step, message, tone);
    setNote(m_rate, {});
    m_bar->setRange(0, 1);
    m_bar->setValue(tone == Tone::Good ? 1 : 0);
    m_repeat->setVisible(tone == Tone::Bad);
    m_runPage->setComplete(true);
}

void UpgradeWizard::reject() {
    if (!m_running)
        QWizard::reject();
    else
        abortCommand(this, m_session);
}

void offerUpgradeInBootFirmware(QWidget* window, Session& session) {
    // An upgrade that ends just now may be seen by a poll or two after it has let go of the board.
    constexpr int pollsBeforeOffer = 3;
    const auto pollsInBoot = std::make_shared<int>(0);
    listen(&session, &Session::stateChanged, window, [=, &session] {
        if (session.state() != Session::State::Online)
            *pollsInBoot = 0;
    });
    listen(&session, &Session::polled, window, [=, &session] {
        const board::DeviceStatus& device = session.snapshot()->device;
        if (device.firmware != board::Firmware::Boot || firmware::isBeingUpgraded(device)) {
            *pollsInBoot = 0;
            return;
        }
        *pollsInBoot = std::min(*pollsInBoot, pollsBeforeOffer) + 1;
        // An open wizard has its own offer, and an open question must be answered first.
        if (*pollsInBoot != pollsBeforeOffer || openWizardOf(window))
            return;
        if (QApplication::activeModalWidget())
            --*pollsInBoot;
        else
            confirm(window, firmware::bootFirmwareNotice(device), Tr::tr("Upgrade"),
                    [window, &session] { UpgradeWizard::start(window, session); });
    });
}

} // namespace pb::views
