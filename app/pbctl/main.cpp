// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

int main(int argc, char** argv) {
    using namespace pb::cli;
    return runProgram(argc, argv, "pbctl", [] {
        Commands all{{{}, pb::Tr::tr("Configure, commission, monitor and upgrade DingShi PROFIBUS DP master boards.")}};
        for (const auto group : {gsdCommands, projectCommands, slaveCommands, takeOverCommands, monitorCommands,
                                 probeCommands, pollCommands, downloadCommands, gatewayCommands, controlCommands,
                                 ioCommands, loopCommands, outputCommands, driveCommands, instrumentCommands,
                                 deviceCommands, firmwareCommands, profinetCommands, rbcmCommands})
            pb::append(all, group());
        return all;
    });
}
