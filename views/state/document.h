// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"
#include "views/state/edited_file.h"

namespace pb::views {

struct Selection {
    enum class Kind { Master, Bus, Slave, Station };

    Kind kind = Kind::Master;
    int index = -1; ///< Into the project's slaves; for a Station, which is online only, its address.
    int slot = -1;  ///< The position of a slave's module, or -1 for the slave itself.
    /// While several are selected: all of them, in ascending order.
    std::vector<int> slaves, slots;
    bool operator==(const Selection&) const = default;
};

/// The open project, its undo stack, its compiled form and the selection. Views react to its signals and never
/// update one another.
class Document : public QObject, public EditedFile {
    Q_OBJECT

public:
    Document();

    /// False on the start page, and while only looking at a bus.
    bool isOpen() const { return m_open; }

    const project::Project& project() const { return m_history.value(); }

    /// Never null, and always that of project().
    const board::ConfigurationPtr& configuration() const { return m_configuration; }

    /// Never null: that of the project as its file holds it, or configuration() while there is no file.
    const board::ConfigurationPtr& savedConfiguration() const { return m_saved ? m_saved : m_configuration; }

    const QString& path() const { return file.path(); }

    QString title() const override;

    QUndoStack& undoStack() override { return m_history.stack(); }

    bool isModified() const { return m_history.isModified(); }

    std::function<QByteArray()> frozenContent() const override;
    Handler parse(const QByteArray& content, const QString& fileName, const DocumentFile& origin) override;

    void noteSaving() override { m_beingSaved = m_configuration; }

    void noteSaved() override;

    /// Opens a project that has no file.
    void open(project::Project project);
    void close();
    /// Happens by itself after each edit.
    void recompile();
    /// Throws Error if the project names a profile that cannot be read.
    board::Profile loadProfile() const;

    /// An Error thrown by `change` passes through and changes nothing.
    void edit(const QString& text, const std::function<void(project::Project&)>& change, const QString& mergeKey = {});
    /// Edits the selected slave. Throws Error if there is none.
    void editSlave(const QString& text, const std::function<void(project::Slave&)>& change,
                   const QString& mergeKey = {});
    /// Adds a slave at the next free address and selects it. One that needs modules is also revealed.
    void addSlave(const gsd::DeviceFilePtr& file);

    const Selection& selection() const { return m_selection; }

    void select(const Selection& selection);
    /// The project's slave at this address, or else the bare station.
    void selectAddress(int address);
    /// Null unless a slave is selected.
    const project::Slave* slave() const;
    /// Throws Error unless a slave is selected.
    const project::Slave& requireSlave() const;
    /// Indexes into the project's slaves, and positions in the current one. Either may be empty.
    std::vector<int> selectedSlaves() const;
    std::vector<int> selectedSlots() const;
    /// Of the selected slave or station, or -1.
    int selectedAddress() const;

    /// Puts these channels or readings into the project's trends, and has them shown.
    void requestTrend(const QStringList& keys);

Q_SIGNALS:
    /// Another project, or none, took the place of the old one. changed() follows.
    void replaced();
    void changed();
    void selectionChanged();
    /// The user wants to see the selection's properties.
    void revealRequested();
    /// The user wants to see the trends.
    void trendRequested();

private:
    void replace(project::Project project, const DocumentFile& origin);

    History<project::Project> m_history{[this] { recompile(); }};
    board::ConfigurationPtr m_configuration, m_saved, m_beingSaved;
    Selection m_selection;
    bool m_open = false;
};

} // namespace pb::views
