// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/parameter_commands.h"

#include "text/files.h"

namespace pb::cli {

Options backupFileArgument() {
    return argument(u"file"_s, Tr::tr("Parameter backup"));
}

Options backupOutOption() {
    return required(value(u"out"_s, Tr::tr("Parameter backup")));
}

void requireBackupPath(const Call& call) {
    outputPath(call, u"pbpar"_s);
}

ExitStatus saveBackup(const Call& call, const devices::ParameterSet& backup) {
    saveOutput(call, toXml(backup));
    call.done(Tr::tr("%n parameters are saved.", nullptr, backup.parameters.size()),
              {{u"count"_s, int(backup.parameters.size())}});
    return Done;
}

ExitStatus compareWithBackup(const Call& call, online::ParameterDevice& device, const devices::ParameterSet& backup) {
    const online::ParameterComparison comparison = compareParameters(device, backup);
    call.print(toJson(comparison),
               comparison.differences.empty() ? std::vector<Table>() : std::vector{differenceTable(comparison)});
    printMessage((comparison.typeWarning + u' ' + comparison.summary()).trimmed());
    return comparison.differences.empty() ? Done : Failed;
}

ExitStatus restoreBackup(const Call& call, Target& target, online::ParameterDevice& device,
                         const devices::ParameterSet& backup) {
    using enum online::ParameterDifference::Outcome;
    online::ParameterComparison comparison = compareParameters(device, backup);
    if (comparison.count(ToWrite) > 0) {
        if (!call.has(u"yes"_s))
            printMessage(toPlainText(differenceTable(comparison)));
        else if (!comparison.typeWarning.isEmpty())
            printMessage(comparison.typeWarning);
        target.confirm(restoreQuestion(comparison, backup.kind));
        comparison = restoreParameters(device, comparison);
    }
    call.print(toJson(comparison),
               comparison.differences.empty() ? std::vector<Table>() : std::vector{differenceTable(comparison)});
    printMessage((comparison.typeWarning + u' ' + comparison.summary()).trimmed());
    if (comparison.count(Restored) > 0 && backup.kind == devices::ParameterSet::Kind::Drive)
        printMessage(Tr::tr("The drive may lose these values at its next power cycle, unless you save them in it."));
    if (comparison.interruption)
        return exitStatusOf(*comparison.interruption);
    return comparison.count(Failed) + comparison.count(Missing) + comparison.count(Unfit) == 0 ? Done : cli::Failed;
}

} // namespace pb::cli
