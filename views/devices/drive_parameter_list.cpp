// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/devices/drive_parameter_list.h"

#include "board/reports/questions.h"
#include "views/devices/backup_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pb::views {

DriveParameterList::DriveParameterList(Workbench& workbench) : OnlinePanel(workbench) {
    QPushButton* readButton = writeButton(Tr::tr("Read"), [this] { read(); });
    QPushButton* changeButton = writeButton(Tr::tr("Change…"), [this] { askToChange(); });
    listen(m_numbers, &QLineEdit::returnPressed, readButton, &QPushButton::click);
    listen(m_value, &QLineEdit::returnPressed, changeButton, &QPushButton::click);
    m_table->onActivated([this](int) { m_value->setFocus(); });
    const auto backUp = [this] {
        const online::DriveTarget drive = target();
        backUpParameters(
            this, m_session, drive.slave ? drive.slave->name : Tr::tr("Drive"),
            [open = opener(), numbers = takeNumbers()](board::Board& board) { return open(board)->backUp(numbers); });
    };
    const auto forgetList = [this] { showList({}, {}); };
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fill(this,
         {row({m_numbers, readButton, m_routeButton, filterBox(m_table)}), m_table, m_caption,
          row({m_value, changeButton, nullptr, writeButton(Tr::tr("Back up…"), backUp),
               writeButton(Tr::tr("Compare…"), [this] { compareWithBackup(this, m_session, opener()); }),
               writeButton(Tr::tr("Restore…"), [=, this] { restoreBackup(this, m_session, opener(), forgetList); }),
               writeButton(Tr::tr("Save in the drive…"), [this] { askToSave(); })})});
    layout()->setContentsMargins({});
    setFocusProxy(m_numbers);
}

void DriveParameterList::showSnapshot(const board::Snapshot* snapshot) {
    const project::Slave* slave = m_workbench.document.slave();
    const QString station = (snapshot ? snapshot->device.idText() : QString()) + u'/' +
                            QString::number(m_workbench.document.selectedAddress());
    const QString numbers = slave ? slave->driveParameters : QString();
    if (station != m_station) {
        m_way.reset();
        m_route = {};
        m_value->clear();
        showList({}, {});
    }
    if (station != m_station || numbers != m_savedNumbers)
        m_numbers->setText(numbers);
    m_station = station;
    m_savedNumbers = numbers;
    const bool isPkw = m_way.value_or(online::usualWay(slave)) == online::DriveWay::Pkw;
    m_routeButton->setText(Tr::tr("Through %1…", isPkw ? u"PKW"_s : recordWay(slave, m_route)));
}

online::DriveTarget DriveParameterList::target() const {
    const project::Slave* slave = m_workbench.document.slave();
    if (m_workbench.document.selectedAddress() < 0)
        throw Error(Tr::tr("Select a slave first."));
    return {m_workbench.document.selectedAddress(), slave ? std::optional(*slave) : std::nullopt,
            m_way.value_or(online::usualWay(slave)), m_route};
}

DriveParameterList::Opener DriveParameterList::opener() const {
    m_session.requireLive();
    const online::DriveTarget drive = target();
    if (drive.way == online::DriveWay::Pkw && !m_workbench.writing.isEnabled())
        throw Error(Tr::tr("PKW requests are written into the drive's outputs."))
            .followedBy(Tr::tr("Press \"Enable writing\" in the toolbar first."));
    return [drive, outputs = m_session.outputs()](board::Board& board) {
        return std::make_unique<online::DriveParameters>(board, *outputs, drive);
    };
}

void DriveParameterList::run(const QString& title, const Work& work) {
    m_session.run(
        this, title,
        [this, work, open = opener(), station = m_station](board::Board& board) -> Handler {
            return [this, station, show = work(*open(board))] {
                if (station == m_station && show)
                    show();
            };
        },
        [this, title](const Error& error) {
            // A bare "Cancelled" behind a stop would read as if the stop had been.
            m_session.fail(error.kind() == Error::Kind::Cancelled ? title + u": "_s + error.message()
                                                                  : error.message());
        });
}

/// The list is saved with the project.
std::vector<int> DriveParameterList::takeNumbers() {
    const QString text = m_numbers->text().trimmed();
    std::vector<int> numbers = devices::parseParameterList(text);
    if (m_workbench.document.slave())
        m_workbench.document.editSlave(Tr::tr("Change the parameter list"),
                                       [&](project::Slave& slave) { slave.driveParameters = text; });
    return numbers;
}

void DriveParameterList::read() {
    run(Tr::tr("Reading the drive's parameters"), [this, numbers = takeNumbers()](online::DriveParameters& drive) {
        return [this, parameters = drive.readList(numbers)] {
            showList(parameters, m_session.readAtText());
            m_table->selectKey(0);
        };
    });
}

void DriveParameterList::askToChange() {
    const QString value = m_value->text().trimmed();
    if (m_table->currentKey() < 0)
        throw Error(Tr::tr("Read the parameter first, and select it."));
    if (value.isEmpty())
        throw Error(Tr::tr("Enter the new value first."));
    opener(); // What would be refused is refused before the question.
    const devices::SavedParameter& parameter = m_parameters[m_table->currentKey()];
    const online::DriveTarget drive = target();
    const QString named = (parameter.key + u' ' + parameter.name).trimmed();
    confirm(this,
            m_session.gatewayLabel() + u": "_s +
                driveWarning(drive.address, named, drive.wayText(), value, m_session.profile()),
            Tr::tr("Change the parameter"),
            m_session.inThisRun([this, key = parameter.key, value] { change(key, value); }));
}

void DriveParameterList::change(const QString& key, const QString& value) {
    run(Tr::tr("Change the parameter"), [=, this](online::DriveParameters& drive) {
        const devices::SavedParameter now = drive.change(key, value);
        if (!now.refusal.isEmpty())
            throw Error(now.refusal);
        return [this, now] {
            devices::SavedParameters parameters = m_parameters;
            for (devices::SavedParameter& parameter : parameters)
                if (parameter.key == now.key)
                    parameter.shown = now.shown;
            showList(parameters, m_caption->text());
            m_value->clear();
            m_session.announce(Tr::tr("Parameter %1 now reads %2.", now.key, now.shown));
        };
    });
}

void DriveParameterList::askToSave() {
    const QString title = Tr::tr("Save in the drive");
    opener();
    confirm(this, m_session.gatewayLabel() + u": "_s + online::saveWarning(target().address), title,
            m_session.inThisRun([=, this] {
                run(title, [this](online::DriveParameters& drive) {
                    drive.save();
                    return [this] { m_session.announce(Tr::tr("The drive has taken the command to save.")); };
                });
            }));
}

void DriveParameterList::showRouteDialog() {
    const auto chosen = std::make_shared<online::DriveTarget>(target());
    Fields fields{enumField(u"via"_s, Tr::tr("Way"), chosen->way,
                            {{u"record"_s, Tr::tr("DP-V1 record 47")}, {u"pkw"_s, u"PKW"_s}})};
    append(fields, fieldsOf(chosen->route));
    auto* form = new FieldForm(fields);
    showDialog(this, Tr::tr("Drive parameters"), form, Tr::tr("Apply"), [=, this] {
        form->requireValid();
        m_way = chosen->way;
        m_route = chosen->route;
        showList({}, {}); // They may be those of another drive object.
        refresh();
    });
}

void DriveParameterList::showList(devices::SavedParameters parameters, const QString& caption) {
    m_parameters = std::move(parameters);
    m_table->setTable(online::parameterTable(m_parameters));
    setNote(m_caption, caption, Tone::Muted);
}

} // namespace pb::views
