// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/loop_check.h"
#include "views/state/document.h"

namespace pb::views {

/// The open project's loop check. Each change is saved at once: beside the project, or among the user's data while the
/// project has no file. It moves along when the project is saved under another name.
class LoopProgress : public QObject {
public:
    explicit LoopProgress(Document& document);

    const project::LoopCheck& check() const { return m_check; }

    /// Why its file could not be read. Usually empty.
    const QString& failure() const { return m_failure; }

    /// Takes in what another program has added.
    void reload();
    /// Throws Error.
    void update(const std::function<void(project::LoopCheck&)>& change);

private:
    void followProject();

    Document& m_document;
    QString m_path, m_failure;
    project::LoopCheck m_check;
};

} // namespace pb::views
