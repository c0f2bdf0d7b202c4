// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/start_page.h"

#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QCommandLinkButton>
#include <QListWidget>

namespace pb::views {

StartPage::StartPage(FileCommands& files, const Handler& connectOnly, const Handler& takeOver)
    : m_recent(new QListWidget) {
    const auto link = [this](const QString& iconName, const QString& title, const QString& description,
                             const Handler& handler) {
        auto* widget = new QCommandLinkButton(title, description);
        widget->setIcon(icon(iconName));
        widget->setFixedWidth(420);
        listen(widget, &QCommandLinkButton::clicked, makeAction(this, title, handler), &QAction::trigger);
        return widget;
    };
    auto* logo = new QLabel;
    logo->setPixmap(icon(u"pbstudio"_s).pixmap(48));
    QLabel* name = note(QApplication::applicationDisplayName());
    QFont large = name->font();
    large.setPointSizeF(large.pointSizeF() * 2.2);
    name->setFont(large);
    name->setWordWrap(false);
    m_recent->setAccessibleName(Tr::tr("Recent projects"));
    m_recent->setFixedWidth(380);
    m_recent->setTextElideMode(Qt::ElideLeft);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    listen(m_recent, &QListWidget::itemActivated, this,
           [&files](const QListWidgetItem* item) { files.openProject(item->text()); });
    QWidget* demo = link(u"run"_s, Tr::tr("Open the demo plant"),
                         Tr::tr("Five slaves on a simulated board, live at once."), [&files] { files.openDemo(); });
    QWidget* choices = column(
        {demo,
         link(u"new"_s, Tr::tr("New project"), Tr::tr("Configure a master and its slaves from GSD files."),
              [&files] { files.newProject(); }),
         link(u"open"_s, Tr::tr("Open project"), Tr::tr("Go on with a saved project."),
              [&files] { files.chooseProject(); }),
         link(u"download"_s, Tr::tr("Import an existing plant…"), Tr::tr("From PB-ConfI, STEP 7 or a live bus."),
              takeOver),
         link(u"connect"_s, Tr::tr("Look at a bus"), Tr::tr("Connect to a gateway without a project."), connectOnly)});
    QWidget* body = row({choices, titled(Tr::tr("Recent projects"), m_recent)});
    body->setMaximumHeight(400);
    fill(this,
         {nullptr,
          row({nullptr,
               column({row({logo, name, nullptr}),
                       note(Tr::tr("Configure, commission, monitor and upgrade DingShi PROFIBUS DP master boards.")),
                       body}),
               nullptr}),
          nullptr});
    setFocusProxy(demo);
}

void StartPage::refresh() {
    m_recent->clear();
    m_recent->addItems(FileCommands::recentFiles());
    if (m_recent->count() == 0) {
        auto* hint = new QListWidgetItem(Tr::tr("Projects that you save appear here."), m_recent);
        hint->setFlags({});
        hint->setForeground(toneColor(Tone::Muted));
    }
}

} // namespace pb::views
