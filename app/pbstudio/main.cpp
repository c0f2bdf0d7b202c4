// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/application.h"
#include "app/pbstudio/studio.h"
#include "text/os_startup.h"
#include "views/parts/dialogs.h"

#include <QApplication>
#include <QCommandLineParser>

#include <QMessageBox>
#include <QOperatingSystemVersion>
#include <cstdio>

int main(int argc, char** argv) {
    using namespace pb;
    prepareProcess();
    const app::Application application(argc, argv);
    app::applyBrand();
    QCommandLineParser parser;
    parser.addPositionalArgument(u"project"_s, Tr::tr("Project file"), u"[PROJECT]"_s);
    parser.addOptions({{u"demo"_s, Tr::tr("Open the demo plant")}, {u"lang"_s, u"en, zh_CN"_s, u"language"_s}});
    parser.addHelpOption();
    parser.addVersionOption();
    if (!parser.parse(QApplication::arguments())) {
        std::fputs(qPrintable(parser.errorText() + u'\n'), stderr);
        // A window program has no console there.
        if constexpr (QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows) {
            QMessageBox box(QMessageBox::Warning, QApplication::applicationDisplayName(),
                            parser.errorText() + u"\n\n"_s + parser.helpText());
            box.setTextFormat(Qt::PlainText);
            box.exec();
        }
        return 2;
    }
    parser.process(application);
    app::Studio studio(parser.value(u"lang"_s));
    views::guarded(&studio.window(), [&] {
        if (parser.isSet(u"demo"_s))
            studio.window().files().openDemo();
        else if (!parser.positionalArguments().isEmpty())
            studio.window().openPath(parser.positionalArguments().front());
        studio.window().files().offerRecovery();
    });
    return QApplication::exec();
}
