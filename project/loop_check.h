// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channels.h"

#include <QDateTime>

namespace pb::project {

enum class CheckResult { Open, Passed, Failed };

struct CheckEntry {
    CheckResult result = CheckResult::Open;
    QDateTime time; ///< Of the result.
    QString note;

    bool isSimulated = false; ///< The result is from a rehearsal, and says nothing about the wiring.

    /// Throws Error where a rehearsal would replace what was found on the real plant.
    void requireOpenTo(bool inSimulation) const;
    /// Throws as requireOpenTo() does.
    void decide(CheckResult newResult, bool inSimulation, const QDateTime& now);

    bool isOpen(bool inSimulation) const { return result == CheckResult::Open || (isSimulated && !inSimulation); }
};

/// The result and the note.
Fields fieldsOf(CheckEntry& entry);

/// What the check of a plant's wiring has found so far. A result belongs to a channel of one module, and follows that
/// module through every edit. It counts only while the module is of the same kind and the channel has the same tag.
///
/// The file names modules by station and slot, so it is read and written for the project as that is saved.
class LoopCheck {
public:
    bool isEmpty() const { return m_results.empty() && m_strays.empty(); }

    CheckEntry entryOf(const Project& project, const Channel& channel) const;
    void set(const Project& project, const Channel& channel, const CheckEntry& entry);
    /// Takes from `other` what a file cannot give back: the results of the modules that are not in `saved`.
    void keepUnsavedModules(const LoopCheck& other, const Project& saved);

    /// The .pbloop format. Throws Error.
    static LoopCheck parse(QByteArrayView content, const QString& fileName, const Project& saved);
    /// A module that only `edited` has is written too if `saved` leaves its place free, for recovery after a crash.
    QByteArray toXml(const Project& saved, const Project& edited) const;

private:
    struct Subject {
        ModuleId module{};
        QString channel; ///< The end of its key: "in/0.1".
        QString kind;    ///< The device's ident number and the module's name.

        bool operator<(const Subject& other) const {
            return std::tie(module, channel, kind) < std::tie(other.module, other.channel, other.kind);
        }
    };

    struct Result {
        CheckEntry entry;
        std::optional<QString> tag; ///< An empty text for a channel without one. Version 1 does not tell.
    };

    /// By the channel's key and the kind of module, as in the file.
    using FiledResults = std::map<std::pair<QString, QString>, Result>;

    static Subject subjectOf(const Project& project, const Channel& channel);
    static Subject subjectOf(const Slave& slave, Channel channel);
    static QString kindOf(const Slave& slave, int position);
    /// The file has a packed module's channel under the key and kind of the module that holds its bit.
    static std::map<FiledResults::key_type, Subject> packedSubjects(const Project& project);
    FiledResults filed(const Project& saved, const Project& edited) const;

    std::map<Subject, Result> m_results;
    FiledResults m_strays; ///< For slots that the project does not have.
};

/// Whether a module has come, gone or moved, or a tag has changed, so that the file must be written again.
bool movesChannels(const Project& before, const Project& after);
/// What is wired: a byte counts as its bits, and spare bits count only where a module is packed into them. `address`
/// -1 stands for all slaves.
Channels channelsToCheck(const Project& project, int address = -1);

} // namespace pb::project
