// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/studio.h"

#include "outcome/brand.h"
#include "translations/language.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/preferences.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QProcess>

namespace pb::app {

void applyBrand() {
    // The data folder keeps its name under every brand, so that pbctl finds the same catalog.
    QApplication::setApplicationName(u"pbstudio"_s);
    QApplication::setApplicationDisplayName(QString::fromUtf16(brand::name));
    QApplication::setApplicationVersion(QString::fromLatin1(brand::version));
    QApplication::setDesktopFileName(u"pbstudio"_s);
    QApplication::setWindowIcon(views::icon(u"pbstudio"_s));
}

Studio::Studio(const QString& language) {
    build(language);
}

void Studio::startAnotherWindow() const {
    if (!QProcess::startDetached(program.value(0), program.mid(1)))
        throw Error(Tr::tr("%1 could not be started.", program.value(0)));
}

void Studio::build(const QString& language) {
    views::guarded(nullptr, [&] {
        setLanguage(language.isEmpty() ? views::Preferences().value("language", u"auto"_s).toString() : language);
    });
    views::applyTheme(views::Preferences().value("theme").toString());
    m_workbench.document.recompile(); // Its problems are texts too.
    const auto rebuild = [this] {
        m_window->saveLayout();
        QTimer::singleShot(0, this, [this] { build({}); });
    };
    auto window =
        std::make_unique<MainWindow>(m_workbench, MainWindow::Requests{rebuild, [this] { startAnotherWindow(); }});
    window->show();
    if (m_window)
        window->arrangeLike(*m_window);
    m_window = std::move(window);
    // After the first paint, since reading a large catalog takes all cores.
    QTimer::singleShot(0, &m_workbench.catalog, &views::CatalogStore::reload);
}

} // namespace pb::app
