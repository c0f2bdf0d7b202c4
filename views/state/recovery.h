// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/worker.h"
#include "views/state/edited_file.h"

#include <QLockFile>

namespace pb::views {

/// Keeps a copy of unsaved work in the user's data folder, and finds the copies that a crash left behind.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString copyPath;
        QString originalPath; ///< Empty if the document was never saved.

        bool isOlderThanOriginal() const;
        /// The name inside the copy, for one that has no file.
        QString title() const;
    };

    explicit Recovery(EditedFile& edited, Milliseconds delay = 3s);
    ~Recovery() override;

    /// Copies of this kind of document whose program no longer runs, newest first.
    std::vector<Leftover> leftovers() const;
    static void discard(const Leftover& leftover);
    /// Opens the copy as unsaved work on its original. Throws Error.
    void restore(const Leftover& leftover);

Q_SIGNALS:
    /// The copy could not be written. Emitted once, until a write succeeds again.
    void failed(const QString& message);

private:
    void update();

    EditedFile& m_edited;
    QString m_copyPath;
    QLockFile m_lock;
    QTimer m_timer;
    bool m_failing = false;
    std::optional<Worker> m_worker{std::in_place};
};

} // namespace pb::views
