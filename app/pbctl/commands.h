// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/command_line/command.h"
#include "board/protocol/configuration.h"
#include "gsd/catalog.h"
#include "online/connection.h"
#include "text/document_file.h"

namespace pb::cli {

Commands gsdCommands();
Commands projectCommands();
Commands slaveCommands();
Commands takeOverCommands();
Commands monitorCommands();
Commands probeCommands();
Commands pollCommands();
Commands controlCommands();
Commands downloadCommands();
Commands gatewayCommands();
Commands deviceCommands();
Commands driveCommands();
Commands instrumentCommands();
Commands ioCommands();
Commands outputCommands();
Commands loopCommands();
Commands firmwareCommands();
Commands profinetCommands();
Commands rbcmCommands();

// Options that many commands share.
Options jsonOption();
Options yesOption();
Options encodingOption();
Options projectArgument();
Options projectOption();
Options slaveOption();
Options catalogOption();
Options cycleOptions();
/// LINK of the manual, with --read-only and --trace.
Options linkOptions();

/// The built-in examples, the user's GSD folder and those of --catalog.
gsd::Catalog loadCatalog(const Call& call, bool inItsEncoding = true);
/// The slave that --set-prm and --chk-cfg describe, on --gsd or a GSD of the catalog.
project::Slave slaveOfByteOptions(const Call& call, const project::Project& project);
/// Where LINK leads.
transport::TcpSettings gatewayOf(const Call& call);
/// The file that --gsd names. Warns if its encoding is a guess.
gsd::DeviceFilePtr loadGsdOption(const Call& call);
/// The call's project, compiled for --profile or else for the profile that the project names.
board::ConfigurationPtr loadConfiguration(const Call& call);
/// Loads the call's project, edits it, saves it, and shows its problems.
ExitStatus editProject(const Call& call, const std::function<void(project::Project&)>& edit);
/// The slave that --slave names.
project::Slave& chosenSlave(const Call& call, project::Project& project);
/// Saves, and says so if a backup was kept.
void saveDocument(DocumentFile& file, const QByteArray& content,
                  DocumentFile::Replace replace = DocumentFile::Replace::IfUnchanged);
/// Refuses to replace an existing file without --force.
void saveNewDocument(const Call& call, DocumentFile& file, const QByteArray& content);
/// The same refusal for the files that these options name, before the work, so that nothing is left half done.
void requireNewFiles(const Call& call, const std::map<QString, QString>& suffixOfOption);
/// The path of --out. Refuses the call's input, any project, plan, product or recording, and any known kind of file
/// other than that of `suffix`.
QString outputPath(const Call& call, const QString& suffix = {});
/// Saves to outputPath().
void saveOutput(const Call& call, QByteArrayView content);
Milliseconds cycleInterval(const Call& call);
/// Calls `step` --cycles times, --interval-ms apart, or until Ctrl-C or until it returns false.
void repeatCycles(const Call& call, const Job& job, int defaultCycles, const std::function<bool()>& step);

/// The board that a call names through LINK or its project. Nothing is dialled before the first request, or
/// the check of --gateway-name.
class Target {
public:
    enum class Diagnoses { Leave, AcknowledgeByProfile };

    /// `host` ("HOST" or "HOST:PORT") overrules the options.
    explicit Target(const Call& call, const QString& host = {}, Diagnoses diagnoses = Diagnoses::Leave);

    board::Board& board() { return m_connection.board(); }

    online::Connection& connection() { return m_connection; }

    /// Null if the call has no project.
    const board::ConfigurationPtr& configuration() const { return m_configuration; }

    /// Refuses a read-only link, then asks the user.
    void confirm(const QString& question);
    /// The same, with more to the question that has to be read from the board. With --yes it is not read. Returns the
    /// board's run in which the user was asked, if anybody was.
    std::optional<board::BoardRun> confirm(const QString& question,
                                           const std::function<QString(const board::Status&)>& details);
    /// Asks, and enables writing for the rest of this call.
    void enableWriting(online::StationAddress station);
    void enableWriting(const QString& question);
    /// One look at the board that writes nothing.
    board::SnapshotPtr look();
    /// Polls for the subscribers --cycles times, or until Ctrl-C. Returns whether the last poll succeeded.
    bool follow(const std::vector<std::shared_ptr<online::Subscriber>>& subscribers);

private:
    QString gatewayLabel();
    /// Throws Error unless the board that answers is the one of --gateway-name.
    void requireNamedBoard();

    const Call& m_call;
    board::ConfigurationPtr m_configuration;
    online::Connection m_connection;
};

} // namespace pb::cli
