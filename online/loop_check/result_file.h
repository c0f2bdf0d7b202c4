// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"
#include "project/loop_check_file.h"

namespace pb::online {

/// The results of a loop check, kept in step with their file. A change counts at once. It is saved at once too, unless
/// another program holds the file's lock; then it waits in memory. Only save() ever waits. Failures are thrown as
/// Error.
class ResultFile {
public:
    using Change = std::function<void(project::LoopCheck&)>;

    const project::LoopCheck& check() const { return m_check; }

    const QString& path() const { return m_path; }

    /// Forgets all, and reads the results of the project that is `saved`.
    void open(const QString& path, const board::ConfigurationPtr& saved);
    /// Takes the present results along to another file, whose content they replace.
    void moveTo(const QString& path, const board::ConfigurationPtr& saved);
    /// Takes in what another program has added.
    void reload();
    /// The project's file now holds this, so the results are filed by its stations and slots.
    void noteSaved(const board::ConfigurationPtr& saved);

    /// The project as it is being edited. It may have modules that its file lacks.
    void noteEdited(const board::ConfigurationPtr& edited) { m_edited = edited; }

    /// `change` runs again on what the file holds when it is saved, so it must own all that it uses.
    void change(const Change& change);

    bool isWaiting() const { return !m_changes.empty(); }

    /// Saves what is waiting if the lock is free. If saving fails, the changes are dropped.
    void trySave();
    /// Waits for the lock.
    void save(const Job& job);
    /// Gives up what is waiting.
    void dropChanges();

private:
    project::LoopCheck read() const;
    std::optional<Error> applyChanges(project::LoopCheck& check) const;
    void write(const DocumentFile& locked);

    QString m_path;
    board::ConfigurationPtr m_filed; ///< Whose stations and slots the file names.
    board::ConfigurationPtr m_saved, m_edited;
    project::LoopCheck m_stored; ///< As last read or written.
    project::LoopCheck m_check;  ///< The same with the changes.
    std::vector<Change> m_changes;
};

} // namespace pb::online
