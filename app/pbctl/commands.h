// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/command_line/command.h"
#include "board/monitoring/monitor.h"
#include "board/protocol/configuration.h"
#include "gsd/catalog.h"
#include "text/document_file.h"

namespace pb::cli {

Commands gsdCommands();
Commands projectCommands();
Commands slaveCommands();
Commands takeOverCommands();
Commands monitorCommands();
Commands controlCommands();
Commands downloadCommands();
Commands deviceCommands();
Commands driveCommands();
Commands ioCommands();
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
/// The path of --out. Refuses the call's input, any project, plan, product or recording, and any known kind of file
/// other than that of `suffix`.
QString outputPath(const Call& call, const QString& suffix = {});
/// Saves to outputPath().
void saveOutput(const Call& call, QByteArrayView content);
Milliseconds cycleInterval(const Call& call);
/// Calls `step` --cycles times, --interval-ms apart, or until Ctrl-C or until it returns false.
void repeatCycles(const Call& call, const Job& job, int defaultCycles, const std::function<bool()>& step);

/// The board that a call names through LINK or its project. Nothing is dialled before the first request.
class Target {
public:
    /// `host` ("HOST" or "HOST:PORT") overrules the options.
    explicit Target(const Call& call, const QString& host = {});

    board::Board& board() { return m_board; }

    /// Null if the call has no project.
    const board::ConfigurationPtr& configuration() const { return m_configuration; }

    /// Refuses a read-only link, then asks the user.
    void confirm(const QString& question) const;
    /// The same, with more to the question that has to be read from the board. With --yes it is not read.
    void confirm(const QString& question, const std::function<QString()>& details) const;
    /// One look at the board that writes nothing.
    board::SnapshotPtr look();

private:
    const Call& m_call;
    board::ConfigurationPtr m_configuration;
    board::Profile m_profile;
    transport::TcpLink m_link;
    board::Board m_board;
};

} // namespace pb::cli
