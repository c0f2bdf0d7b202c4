// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/devices/drive_tab.h"

#include "online/devices/device_commands.h"
#include "views/devices/drive_parameter_list.h"
#include "views/online/writing_controls.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/notice.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pb::views {

namespace {

using devices::DriveCommand;

class DriveTab : public OnlinePanel {
public:
    explicit DriveTab(Workbench& workbench)
        : OnlinePanel(workbench), m_document(workbench.document), m_parameters(new DriveParameterList(workbench)) {
        QStringList profiles{Tr::tr("automatic")};
        for (const Choice& profile : devices::driveProfileChoices())
            profiles << profile.label;
        setItems(m_profile, profiles);
        m_profile->setMinimumContentsLength(16);
        m_axis->setAccessibleName(Tr::tr("Axis"));
        m_setPoint->setMaximumWidth(18 * fontMetrics().averageCharWidth());
        m_send = button(Tr::tr("Send"), [this] { sendSetPoint(); });
        m_commands = row({button(Tr::tr("Start…"), [this] { askToStart(); }),
                          button(Tr::tr("Reset the fault"),
                                 [this] { m_workbench.writing.commandDrive(axis(), DriveCommand::Reset); }),
                          m_setPoint, m_send});
        m_profileRow = row({captioned(Tr::tr("Drive profile"), m_profile), m_axis,
                            writeButton(Tr::tr("Read from the drive"), [this] { readProfile(); }), m_source});
        m_source->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        fill(this, {m_profileRow, m_state,
                    row({m_stop, m_commands, nullptr, writeButton(Tr::tr("Fault buffer…"), [this] { showFaults(); })}),
                    m_hint, m_parameters});
        setLook(m_stop, Look::Danger);
        m_state->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        m_parameters->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        listen(m_profile, &QComboBox::activated, this, [this](int index) {
            choose(index == 0 ? std::nullopt : std::optional(devices::DriveProfile(index - 1)));
        });
        listen(m_axis, &QComboBox::activated, this, [this] { refresh(); });
        listen(m_setPoint, &QLineEdit::returnPressed, m_send, &QPushButton::click);
        listen(&workbench.navigator, &Navigator::moved, this, &DriveTab::offerStopOnLeaving);
        refreshOn(workbench.writing, &Writing::changed);
        setFocusProxy(m_parameters);
    }

protected:
    void showSnapshot(const board::Snapshot*) override {
        const project::Slave* slave = m_document.slave();
        if (m_configuration != m_document.configuration() || m_address != m_document.selectedAddress())
            takeSlave(slave);

        const bool hasAxis = !m_axes.empty();
        const bool isKnown = hasAxis && axis().control.drive.isKnown();
        const bool mayWrite = m_workbench.writing.isEnabled() && m_session.isLive();
        m_commands->setVisible(isKnown);
        m_commands->setEnabled(mayWrite);
        // A stop needs neither enabled writing nor live values, and overtakes a long read.
        m_stop->setVisible(isKnown || m_workbench.writing.hasStarted(m_address));
        m_stop->setEnabled(m_session.snapshot() && !m_session.isReadOnly());
        m_send->setVisible(isKnown && axis().setPoint);
        m_setPoint->setVisible(isKnown && axis().setPoint);
        setNote(m_hint,
                !slave     ? QString()
                : !hasAxis ? Tr::tr("No control word of this station is known. If it has one, choose its profile.")
                : !isKnown ? Tr::tr("There are no commands until the profile is known: the stop of one profile starts "
                                    "a drive in another.")
                : !m_workbench.writing.isEnabled() ? Tr::tr("Press \"Enable writing\" in the toolbar first.")
                                                   : Tr::tr("A started drive runs on if the link to this PC is lost."),
                Tone::Muted);
        if (hasAxis)
            showState(axis());
        else
            m_state->say(Tone::Plain, {});
    }

    board::PollNeeds needs() const override {
        return m_axes.empty() ? board::PollNeeds() : board::PollNeeds{.inputs = {m_address}, .outputs = {m_address}};
    }

private:
    const project::DriveAxis& axis() const { return m_axes.at(std::max(0, m_axis->currentIndex())); }

    bool isOnScreen() const {
        return m_workbench.navigator.page() == Page::Station && m_workbench.navigator.stationTab() == StationTab::Drive;
    }

    void takeSlave(const project::Slave* slave) {
        if (m_address != m_document.selectedAddress())
            m_setPoint->clear();
        m_configuration = m_document.configuration();
        m_address = m_document.selectedAddress();
        m_axes = slave ? driveAxesOf(*slave) : std::vector<project::DriveAxis>();
        QStringList names;
        for (size_t number = 1; number <= m_axes.size(); ++number)
            names << Tr::tr("Axis %1", number);
        setItems(m_axis, names);
        m_axis->setVisible(m_axes.size() > 1);
        m_profileRow->setVisible(slave != nullptr);
        m_profile->setCurrentIndex(slave && slave->driveProfile ? int(*slave->driveProfile) + 1 : 0);
        const devices::DriveMeaning meaning = m_axes.empty()
                                                  ? devices::DriveMeaning{.source = devices::DriveMeaning::Source::User}
                                                  : axis().control.drive;
        const QString fromGsd =
            Tr::tr("%1, from its GSD", devices::driveProfileChoices()[size_t(meaning.profile)].label);
        if (meaning.source == devices::DriveMeaning::Source::Assumed)
            setNote(m_source, withSymbol(Tone::Warning, assumptionOf(axis().control)), Tone::Warning);
        else
            setNote(m_source, meaning.source == devices::DriveMeaning::Source::Gsd ? fromGsd : u" "_s, Tone::Muted);
    }

    void showState(const project::DriveAxis& shown) {
        const PlantState& plant = m_workbench.plant;
        const std::optional<double> status = plant.liveNumber(shown.status);
        if (!status) {
            m_state->say(Tone::Muted, Tr::tr("Not known"),
                         m_session.isLive()        ? plant.readingOf(shown.status).remark
                         : m_session.isConnected() ? m_session.staleText()
                                                   : Tr::tr("Connect to a gateway to see this."));
            return;
        }
        const devices::DriveState state = driveStateOf(shown.status.drive.profile, uint16_t(*status));
        QStringList headline{shown.status.isAssumed ? Tr::tr("%1 (assumed)", state.words) : state.words};
        if (state.hasWarning)
            headline << Tr::tr("warning present");
        if (!state.obeysBus)
            headline << Tr::tr("not controlled by the bus");
        QStringList lines;
        for (const std::optional<project::Channel>& value : {shown.setPoint, shown.actual})
            if (const std::optional<double> percent = value ? plant.liveNumber(*value) : std::nullopt)
                headline << u"%1 %2 %"_s.arg(value->signal.name, QString::number(*percent, 'f', 1));
        for (const project::Channel& word : {shown.status, shown.control}) {
            const project::Reading reading = plant.readingOf(word);
            lines << word.signal.name + u' ' + reading.text + u"  "_s + reading.remark;
        }
        const Tone tone = state.hasFault                               ? Tone::Bad
                          : state.hasWarning || shown.status.isAssumed ? Tone::Warning
                          : state.isRunning                            ? Tone::Good
                                                                       : Tone::Muted;
        m_state->say(tone, headline.join(u"   ·   "), lines.join(u'\n'));
    }

    void choose(std::optional<devices::DriveProfile> profile) {
        if (m_workbench.writing.hasStarted(m_address)) {
            m_configuration = nullptr; // Shows the present choice again.
            refresh();
            throw Error(Tr::tr("Stop the drive before you change its profile."));
        }
        m_document.editSlave(Tr::tr("Change setting"), [&](project::Slave& slave) { slave.driveProfile = profile; });
    }

    void readProfile() {
        m_parameters->run(Tr::tr("Read from the drive"), [this](online::DriveParameters& drive) {
            return [this, profile = drive.readProfile()] {
                const QString name = devices::driveProfileChoices()[size_t(profile)].label;
                confirm(this,
                        Tr::tr("The drive's parameters say %1. Check that against its panel or its manual. The project "
                               "keeps the choice, so change it whenever you change the drive's.",
                               name),
                        Tr::tr("Use this profile"), [=, this] { choose(profile); });
            };
        });
    }

    void stop() {
        Writing& writing = m_workbench.writing;
        const bool isKnown = !m_axes.empty() && axis().control.drive.isKnown();
        // As it was started, since the project may have been edited meanwhile.
        std::vector<project::DriveAxis> axes = writing.startedDrives(m_address);
        if (isKnown)
            std::erase_if(axes, [this](const project::DriveAxis& started) { return started.suffix != axis().suffix; });
        if (axes.empty())
            axes = {axis()};
        const auto send = [&writing, axes] { writing.stopDrives(axes, {}); };
        if (writing.isEnabled() || writing.hasStarted(m_address))
            send();
        else
            confirm(this, m_session.gatewayLabel() + u": "_s + online::driveCommandQuestion(axis(), DriveCommand::Stop),
                    Tr::tr("Stop the drive"), send);
    }

    void askToStart() {
        const project::DriveAxis chosen = axis();
        const QString setPoint =
            chosen.setPoint ? u' ' + Tr::tr("The set point is %1.", m_workbench.plant.readingOf(*chosen.setPoint).text)
                            : QString();
        confirm(this,
                m_session.gatewayLabel() + u": "_s + online::driveCommandQuestion(chosen, DriveCommand::Start) +
                    setPoint,
                Tr::tr("Start the drive"),
                m_session.inThisRun([=, this] { m_workbench.writing.commandDrive(chosen, DriveCommand::Start); }));
    }

    void sendSetPoint() {
        m_workbench.writing.command(
            [chosen = axis(), percent = m_setPoint->text()](board::Board& board, online::OutputWriter& outputs) {
                return online::sendSetPoint(board, outputs, chosen, percent);
            });
    }

    void showFaults() {
        m_parameters->run(Tr::tr("Fault buffer"), [this](online::DriveParameters& drive) {
            return [this, table = drive.faultBuffer()] {
                table.rows.empty() ? showMessage(this, Tr::tr("The drive's buffer holds no current fault."))
                                   : showTable(this, table);
            };
        });
    }

    void offerStopOnLeaving() {
        const int now = isOnScreen() ? m_document.selectedAddress() : -1;
        const int left = std::exchange(m_watchedAddress, now);
        if (left >= 0 && left != now)
            offerDriveStop(window(), m_workbench, left);
    }

    Document& m_document;
    board::ConfigurationPtr m_configuration;
    int m_address = -1;
    int m_watchedAddress = m_document.selectedAddress(); ///< Of the drive that the user is looking at, or -1.
    std::vector<project::DriveAxis> m_axes;
    DriveParameterList* m_parameters;
    QComboBox* m_profile = comboBox();
    QComboBox* m_axis = comboBox();
    QLabel* m_source = shortNote();
    QLabel* m_hint = shortNote();
    Notice* m_state = new Notice(Tr::tr("Drive state"));
    QLineEdit* m_setPoint = lineEdit(Tr::tr("Set point (%)"));
    QPushButton* m_send = nullptr;
    QPushButton* m_stop = button(Tr::tr("Stop the drive"), [this] { stop(); });
    QWidget *m_commands = nullptr, *m_profileRow = nullptr;
};

} // namespace

QWidget* makeDriveTab(Workbench& workbench) {
    return new DriveTab(workbench);
}

} // namespace pb::views
