// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/file_actions.h"

#include "views/parts/dialogs.h"
#include "views/parts/listen.h"

#include <QDateTime>
#include <QFileInfo>

namespace pb::views {
namespace {

using Replace = DocumentFile::Replace;

void writeDocument(QWidget* parent, EditedFile& edited, const DocumentFile& target, Replace replace,
                   const Handler& reload, const Handler& then);

void askAboutChange(QWidget* parent, EditedFile& edited, const QString& message, const Handler& reload,
                    const Handler& then) {
    ask(parent, message + u' ' + Tr::tr("Reloading drops the changes made here."),
        {{Tr::tr("Reload"), reload},
         {Tr::tr("Save as…"), [=, &edited] { saveDocumentAs(parent, edited, then); }},
         {Tr::tr("Overwrite"),
          [=, &edited] { writeDocument(parent, edited, edited.file, Replace::Always, reload, then); }}});
}

void writeDocument(QWidget* parent, EditedFile& edited, const DocumentFile& target, Replace replace,
                   const Handler& reload, const Handler& then) {
    // The user may go on editing meanwhile, or even open something else.
    const auto overtaken = std::make_shared<bool>(false);
    const auto watch =
        listen(&edited.undoStack(), &QUndoStack::indexChanged, parent, [overtaken] { *overtaken = true; });
    const auto finish = [=, &edited, before = edited.file.path()](const DocumentFile& saved, const QString& remark) {
        QObject::disconnect(watch);
        if (edited.file.path() != before)
            return;
        edited.file = saved;
        if (*overtaken)
            edited.undoStack().resetClean();
        else
            edited.undoStack().setClean();
        edited.noteSaved();
        const Handler next = [=, &edited] {
            if (then)
                whenSaved(parent, edited, reload, then);
        };
        if (remark.isEmpty())
            next();
        else
            confirm(parent, remark, Tr::tr("OK"), next);
    };
    const auto underWay = std::make_shared<bool>();
    edited.saving = underWay;
    edited.noteSaving();
    runWithProgress(parent, Tr::tr("Save"), [=, &edited, content = edited.frozenContent()](const Job& job) -> Handler {
        DocumentFile file = target;
        try {
            const QString remark = file.save(content(), replace, job);
            return [=, &edited, stillUnderWay = underWay] {
                edited.saving.reset();
                finish(file, remark);
            };
        } catch (const ChangedOnDisk& change) {
            return [=, &edited, message = change.message()] {
                QObject::disconnect(watch);
                askAboutChange(parent, edited, message, reload, then);
            };
        }
    });
}

} // namespace

void openDocument(QWidget* parent, EditedFile& edited, const QString& path, const Handler& then) {
    runWithProgress(parent, Tr::tr("Open"), [=, &edited, kind = edited.file.kind()](const Job&) {
        DocumentFile file(kind, path);
        const QByteArray content = file.read();
        return [then, install = edited.parse(content, path, file)] {
            if (then)
                then();
            install();
        };
    });
}

void saveDocument(QWidget* parent, EditedFile& edited, const Handler& reload, const Handler& then) {
    if (!edited.saving.expired())
        QTimer::singleShot(50ms, parent, [=, &edited] { saveDocument(parent, edited, reload, then); });
    else if (edited.file.path().isEmpty())
        saveDocumentAs(parent, edited, then);
    else
        writeDocument(parent, edited, edited.file, Replace::IfUnchanged, reload, then);
}

void saveDocumentAs(QWidget* parent, EditedFile& edited, const Handler& then) {
    const DocumentKind kind = edited.file.kind();
    chooseSavePath(parent, Tr::tr("Save as"), edited.title() + u'.' + QLatin1StringView(kind.suffix),
                   [=, &edited](const QString& path) {
                       writeDocument(
                           parent, edited, DocumentFile(kind, path), Replace::Always, [] {},
                           then); // The dialog has asked.
                   });
}

void whenSaved(QWidget* parent, EditedFile& edited, const Handler& reload, const Handler& then) {
    const Handler leave = [=, &edited] {
        if (edited.leavingWarning.isEmpty())
            then();
        else
            confirm(parent, edited.leavingWarning, Tr::tr("Discard"), then);
    };
    if (edited.undoStack().isClean())
        leave();
    else
        ask(parent, Tr::tr("\"%1\" has changes that are not saved.", edited.title()),
            {{Tr::tr("Save"), [=, &edited] { saveDocument(parent, edited, reload, then); }},
             {Tr::tr("Discard"), leave}});
}

void offerRecovery(QWidget* parent, Recovery& recovery, const std::function<void(const Handler&)>& whenFree) {
    const auto leftovers = recovery.leftovers();
    if (leftovers.empty())
        return;
    const Recovery::Leftover& leftover = leftovers.front();
    QStringList question{
        Tr::tr("The program ended before the changes to \"%1\" were saved. A copy of them was kept.",
               leftover.originalPath.isEmpty() ? leftover.title() : leftover.originalPath),
        Tr::tr("It dates from %1.", QFileInfo(leftover.copyPath).lastModified().toString(u"yyyy-MM-dd HH:mm"))};
    if (leftover.isOlderThanOriginal())
        question << Tr::tr("The file itself is newer than this copy.");
    ask(parent, question.join(u' '),
        {{Tr::tr("Restore"), [=, &recovery] { whenFree([leftover, &recovery] { recovery.restore(leftover); }); }},
         {Tr::tr("Discard"), [=, &recovery] {
              Recovery::discard(leftover);
              offerRecovery(parent, recovery, whenFree);
          }}});
}

} // namespace pb::views
