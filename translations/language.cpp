// SPDX-License-Identifier: GPL-3.0-or-later
#include "translations/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace pb {
namespace {

QList<QTranslator*> installedTranslators() {
    return QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly);
}

void installTranslator(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(name);
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

Choices languageChoices() {
    return {{u"auto"_s, Tr::tr("System language")}, {u"en"_s, u"English"_s}, {u"zh_CN"_s, u"简体中文"_s}};
}

void setLanguage(const QString& key) {
    int choice = 0;
    enumField({}, u"--lang"_s, choice, languageChoices()).set(key);
    qDeleteAll(installedTranslators());
    if (choice == 1 || (choice == 0 && !QLocale::system().uiLanguages().value(0).startsWith(u"zh"))) {
        installTranslator(u"pbstudio_en"_s, u":/translations"_s); // It holds only the singular forms.
        return;
    }
    installTranslator(u"pbstudio_zh_CN"_s, u":/translations"_s);
    // The texts of Qt's own dialogs.
    installTranslator(u"qtbase_zh_CN"_s, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

QString currentLanguage() {
    return QCoreApplication::instance()->findChild<QTranslator*>(u"pbstudio_zh_CN"_s, Qt::FindDirectChildrenOnly)
               ? u"zh"_s
               : u"en"_s;
}

} // namespace pb
