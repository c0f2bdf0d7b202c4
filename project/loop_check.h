// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channels.h"
#include "project/project_file.h"

#include <QDateTime>

namespace pb::project {

enum class CheckResult { Open, Passed, Failed };

struct CheckEntry {
    CheckResult result = CheckResult::Open;
    QDateTime time; ///< Of the result.
    QString note;

    bool isSimulated = false; ///< The result is from a rehearsal, and says nothing about the wiring.

    /// Sets the result, with the present time.
    void decide(CheckResult newResult, bool inSimulation);

    bool isOpen(bool inSimulation) const { return result == CheckResult::Open || (isSimulated && !inSimulation); }
};

/// The result and the note.
Fields fieldsOf(CheckEntry& entry);

/// What the check of a plant's wiring has found so far. A result counts only while the same kind of module of the same
/// kind of device is in its place.
class LoopCheck {
public:
    /// Empty if there is no such file yet. Throws Error.
    static LoopCheck load(const QString& path);
    /// Changes the file as it is now, which another program may have added to, and returns the result. Throws Error.
    static LoopCheck update(const QString& path, const std::function<void(LoopCheck&)>& change);

    bool isEmpty() const { return m_entries.empty(); }

    CheckEntry entryOf(const Project& project, const Channel& channel) const;
    void set(const Project& project, const Channel& channel, const CheckEntry& entry);

    /// The .pbloop format. Throws Error.
    static LoopCheck parse(QByteArrayView content, const QString& fileName);
    QByteArray toXml() const;

private:
    /// The channel's key, and what is plugged there.
    using Subject = std::pair<QString, QString>;

    static Subject subjectOf(const Project& project, const Channel& channel);

    std::map<Subject, CheckEntry> m_entries;
};

/// Beside the project's file.
QString loopCheckPath(const QString& projectPath);
/// What is wired: a byte counts as its bits, and spare bits count only where a module is packed into them. `address`
/// -1 stands for all slaves.
Channels channelsToCheck(const Project& project, int address = -1);

} // namespace pb::project
