// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/document_file.h"
#include "views/parts/history.h"
#include "views/parts/layout.h"

namespace pb::views {

/// An editor's content together with its file, as the file commands and the recovery see it.
class EditedFile {
public:
    explicit EditedFile(const DocumentKind& kind) : file(kind) {}

    virtual ~EditedFile() = default;

    virtual QUndoStack& undoStack() = 0;
    /// For questions, and for the name of a new file.
    virtual QString title() const = 0;
    /// Something that gives the present content later, on any thread.
    virtual std::function<QByteArray()> frozenContent() const = 0;
    /// Runs on any thread, and throws Error. The result runs on the GUI thread and puts the content in place.
    virtual Handler parse(const QByteArray& content, const QString& fileName, const DocumentFile& origin) = 0;

    /// A save of the present content begins.
    virtual void noteSaving() {}

    /// `file` has changed, and the content is as in it.
    virtual void noteSaved() = 0;

    DocumentFile file;
    /// Lives while a save is under way.
    std::weak_ptr<void> saving;
    /// What else would be lost with it, in a sentence. Usually empty.
    QString leavingWarning;
};

} // namespace pb::views
