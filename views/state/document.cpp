// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/document.h"

#include "online/history/trend_sources.h"
#include "project/edits.h"
#include "project/project_file.h"

#include <QFileInfo>

namespace pb::views {

namespace {

void takeProfileFile(project::Project& project, const QString& projectPath) {
    try {
        if (!project.connection.profilePath.isEmpty() && project.connection.profileText.isEmpty())
            board::takeInProfile(project.connection, projectPath);
    } catch (const Error&) {
        return; // Compiling lists it among the problems.
    }
}

} // namespace

Document::Document() : EditedFile(project::projectKind()), m_configuration(board::configure({})) {}

QString Document::title() const {
    if (!path().isEmpty())
        return QFileInfo(path()).completeBaseName();
    return project().name.isEmpty() ? Tr::tr("New project") : project().name;
}

board::Profile Document::loadProfile() const {
    return board::profileOf(project().connection, path());
}

void Document::recompile() {
    try {
        m_configuration = board::configure(project(), loadProfile());
    } catch (const Error& error) {
        auto broken = std::make_shared<board::Configuration>(*board::configure(project()));
        broken->problems.insert(broken->problems.begin(), error.problem());
        m_configuration = broken;
    }
    if (!m_saved && !path().isEmpty())
        m_saved = m_configuration;
    Selection valid = m_selection;
    if (valid.kind == Selection::Kind::Slave) {
        valid.index = std::min(valid.index, int(project().slaves.size()) - 1);
        if (valid.index < 0)
            valid = {};
        else
            valid.slot = std::min(valid.slot, int(project().slaves[valid.index].slots.size()) - 1);
    }
    if (!valid.slaves.empty() && valid.slaves.back() >= std::ssize(project().slaves))
        valid.slaves.clear();
    if (!valid.slots.empty() && valid.slots.back() >= std::ssize(project().slaves[valid.index].slots))
        valid.slots.clear();
    const bool moved = valid != std::exchange(m_selection, valid);
    Q_EMIT changed();
    if (moved)
        Q_EMIT selectionChanged();
}

std::function<QByteArray()> Document::frozenContent() const {
    return [copy = project()] { return toXml(copy); };
}

Handler Document::parse(const QByteArray& content, const QString& fileName, const DocumentFile& origin) {
    return [this, origin, parsed = project::parseProject(content, fileName)] { replace(parsed, origin); };
}

void Document::open(project::Project project) {
    replace(std::move(project), DocumentFile(file.kind()));
}

void Document::replace(project::Project project, const DocumentFile& origin) {
    m_open = true;
    file = origin;
    m_saved = m_beingSaved = nullptr;
    select({});
    Q_EMIT replaced();
    takeProfileFile(project, path());
    m_history.reset(std::move(project));
}

void Document::close() {
    open({});
    m_open = false;
    Q_EMIT changed();
}

void Document::noteSaved() {
    m_saved = m_beingSaved;
    recompile(); // A relative profile path now starts elsewhere.
}

void Document::edit(const QString& text, const std::function<void(project::Project&)>& change,
                    const QString& mergeKey) {
    m_history.edit(
        text,
        [&](project::Project& project) {
            change(project);
            takeProfileFile(project, path());
            m_open = true;
        },
        mergeKey);
}

void Document::editSlave(const QString& text, const std::function<void(project::Slave&)>& change,
                         const QString& mergeKey) {
    requireSlave();
    edit(
        text, [&](project::Project& project) { change(project.slaves[m_selection.index]); },
        mergeKey.isEmpty() ? mergeKey : u"%1/%2/"_s.arg(m_selection.index).arg(m_selection.slot) + mergeKey);
}

void Document::addSlave(const gsd::DeviceFilePtr& file) {
    edit(Tr::tr("Add slave"), [&](project::Project& project) {
        project::addSlave(project, project::makeSlave(file, nextFreeAddress(project)));
    });
    select({Selection::Kind::Slave, int(project().slaves.size()) - 1});
    if (file->device.modular)
        Q_EMIT revealRequested();
}

void Document::select(const Selection& selection) {
    if (selection == m_selection)
        return;
    m_selection = selection;
    Q_EMIT selectionChanged();
}

void Document::selectAddress(int address) {
    select(project().slaveAt(address) ? Selection{Selection::Kind::Slave, project().indexOfAddress(address)}
                                      : Selection{Selection::Kind::Station, address});
}

const project::Slave* Document::slave() const {
    return m_selection.kind == Selection::Kind::Slave ? &project().slaves[m_selection.index] : nullptr;
}

const project::Slave& Document::requireSlave() const {
    if (!slave())
        throw Error(Tr::tr("Select a slave first."));
    return *slave();
}

int Document::selectedAddress() const {
    return slave() ? slave()->address : m_selection.kind == Selection::Kind::Station ? m_selection.index : -1;
}

std::vector<int> Document::selectedSlaves() const {
    return m_selection.slaves.empty() && slave() ? std::vector{m_selection.index} : m_selection.slaves;
}

std::vector<int> Document::selectedSlots() const {
    return m_selection.slots.empty() && m_selection.slot >= 0 ? std::vector{m_selection.slot} : m_selection.slots;
}

void Document::requestTrend(const QStringList& keys) {
    edit(Tr::tr("Change the trends"), [&](project::Project& project) {
        for (const QString& key : keys)
            online::setTrended(project, key, true);
    });
    Q_EMIT trendRequested();
}

} // namespace pb::views
