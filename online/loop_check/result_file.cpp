// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/result_file.h"

#include <QFileInfo>

namespace pb::online {

void ResultFile::open(const QString& path, const board::ConfigurationPtr& saved) {
    m_path = path;
    m_filed = m_saved = saved;
    if (!m_edited)
        m_edited = saved;
    m_stored = {};
    dropChanges();
    reload();
}

void ResultFile::moveTo(const QString& path, const board::ConfigurationPtr& saved) {
    m_path = path;
    m_filed = m_saved = saved;
    change([present = m_check](project::LoopCheck& check) { check = present; });
}

void ResultFile::reload() {
    m_stored = read();
    m_check = m_stored;
    applyChanges(m_check); // A refusal is told when they are saved.
}

void ResultFile::noteSaved(const board::ConfigurationPtr& saved) {
    if (saved == m_saved)
        return;
    m_saved = saved;
    const bool hasResults = !m_check.isEmpty() || QFileInfo::exists(m_path);
    if (hasResults && movesChannels(m_filed->project, saved->project))
        change([](project::LoopCheck&) {}); // Writing alone files them under their new places.
    else
        m_filed = saved;
}

void ResultFile::change(const Change& change) {
    project::LoopCheck changed = m_check;
    change(changed);
    m_check = std::move(changed);
    m_changes.push_back(change);
    trySave();
}

void ResultFile::trySave() {
    if (!isWaiting())
        return;
    DocumentFile file(project::loopCheckKind(), m_path);
    if (const DocumentFile::Lock lock = file.tryLock())
        write(file);
}

void ResultFile::save(const Job& job) {
    if (!isWaiting())
        return;
    DocumentFile file(project::loopCheckKind(), m_path);
    DocumentFile::Lock lock;
    try {
        lock = file.lock(job);
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The latest results of the loop check are not saved."));
    }
    write(file);
}

void ResultFile::dropChanges() {
    m_changes.clear();
    m_check = m_stored;
}

project::LoopCheck ResultFile::read() const {
    project::LoopCheck check = project::loadLoopCheck(m_path, m_filed->project);
    check.keepUnsavedModules(m_stored, m_filed->project);
    return check;
}

/// Another program's result may forbid one change, which is no reason to lose the others.
std::optional<Error> ResultFile::applyChanges(project::LoopCheck& check) const {
    std::optional<Error> refusal;
    for (const Change& change : m_changes) {
        try {
            change(check);
        } catch (const Error& error) {
            refusal = error;
        }
    }
    return refusal;
}

void ResultFile::write(const DocumentFile& locked) {
    std::optional<Error> failure;
    try {
        project::LoopCheck check = read();
        failure = applyChanges(check);
        saveFile(locked.path(), check.toXml(m_saved->project, m_edited->project));
        m_stored = std::move(check);
        m_filed = m_saved;
    } catch (const Error& error) {
        failure = error;
    }
    dropChanges();
    if (failure)
        throw Error(*failure);
}

} // namespace pb::online
