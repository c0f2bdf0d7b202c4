// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/download_dialog.h"

#include "board/reports/change_report.h"
#include "board/reports/questions.h"
#include "text/time_text.h"
#include "views/online/comparison_dialog.h"
#include "views/online/gateway_check_dialog.h"
#include "views/parts/dialogs.h"
#include "views/parts/notice.h"

#include <QDialog>
#include <QGridLayout>

namespace pb::views {

namespace {

QLabel* makeGatewayFacts(const Session& session, const board::Status& status) {
    const online::KnownGateway gateway = session.gateway();
    QStringList facts{session.peer(), Tr::tr("board %1", status.device.idText())};
    if (gateway.downloaded.isValid())
        facts << Tr::tr("last download from this PC: %1", localTimeText(gateway.downloaded).chopped(3));
    QLabel* label = note();
    setNote(label, facts.join(u"  ·  "), Tone::Muted);
    return label;
}

QWidget* makeEffect(const board::Configuration& configuration, const board::Status& status,
                    const board::DownloadPreview& preview) {
    const bool isRunning = status.master.exchangesData();
    const QString afterwards = configuration.project.master.autoRun
                                   ? Tr::tr("AUTO RUN is on, so the master then goes to Operate by itself.")
                                   : Tr::tr("The master then waits for you to choose Operate.");
    const QString unguarded =
        isRunning
            ? unguardedStationsWarning(board::Mode::Offline, preview.before ? preview.before.get() : &configuration)
            : QString();
    auto* effect = new Notice(Tr::tr("Effect on the plant"));
    effect->say(Tone::Warning,
                isRunning ? Tr::tr("The plant stops. All outputs go to zero.")
                          : Tr::tr("The plant is not running. All outputs are set to zero."),
                (afterwards + u'\n' + unguarded).trimmed());
    return effect;
}

QWidget* makeChanges(const board::ConfigurationPtr& configuration, const board::DownloadPreview& preview) {
    if (preview.before)
        return makeChangeList(*compare(preview.before, configuration));
    if (const Table stations = stationChangeTable(preview, *configuration); !stations.rows.empty())
        return makeChangeTable(stations);
    return note(Tr::tr("The board gets %n slaves.", nullptr, configuration->slaves.size()));
}

QWidget* makeChecks(QWidget* window, Workbench& workbench, const std::vector<board::DownloadCheck>& checks) {
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    for (int line = 0; line < std::ssize(checks); ++line) {
        QLabel* symbol = shortNote();
        setNote(symbol, toneSymbol(checks[line].tone), checks[line].tone);
        grid->addWidget(symbol, line, 0, Qt::AlignTop);
        grid->addWidget(note(checks[line].text), line, 1);
        const auto check = [=, &workbench] {
            list->window()->close();
            guarded(window, [&] { showGatewayCheck(window, workbench); });
        };
        if (checks[line].isAboutProfile)
            grid->addWidget(linkButton(Tr::tr("Check…"), check), line, 2);
    }
    return list;
}

} // namespace

void showDownloadDialog(QWidget* parent, Workbench& workbench, const board::ConfigurationPtr& configuration,
                        const board::Status& status, const board::DownloadPreview& preview, const Handler& download) {
    const Session& session = workbench.session;
    std::vector<board::DownloadCheck> checks = downloadChecks(status, preview, *configuration);
    if (!session.isAtGatewayOf(configuration->project))
        checks.insert(checks.begin(),
                      {Tone::Bad, Tr::tr("This project belongs to the gateway %1, but you are connected to %2.",
                                         configuration->project.connection.host, session.peer())});
    if (const auto warnings = configuration->problems.size(); warnings > 0)
        checks.insert(std::ranges::find(checks, Tone::Good, &board::DownloadCheck::tone),
                      {Tone::Warning, Tr::tr("The project has %n warnings. See Problems.", nullptr, warnings)});
    QWidget* content = column({heading(Tr::tr("Download to %1", session.gateway().shownName()), 1.45),
                               makeGatewayFacts(session, status), makeEffect(*configuration, status, preview),
                               heading(Tr::tr("Changes")), makeChanges(configuration, preview),
                               heading(Tr::tr("Checks")), makeChecks(parent, workbench, checks)});
    content->setMinimumWidth(750);
    showRiskyDialog(parent, Tr::tr("Download"), content,
                    status.master.exchangesData() ? Tr::tr("Stop plant and download") : Tr::tr("Download"), download);
}

} // namespace pb::views
