// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/layout_check.h"

#include "board/operations/names.h"

namespace pb::board {

QStringList layoutMismatch(const MasterStatus& master, const Configuration& configuration) {
    if (hasErrors(configuration.problems))
        return {Tr::tr("The project has errors.")};
    if (master.mark == LayoutMark::incomplete())
        return {Tr::tr("The last download to the board did not finish.")};
    if (!master.isConfigured())
        return {Tr::tr("The board holds no accepted configuration.")};
    QStringList differences = describeMismatch(master.registers, configuration.registers);
    if (differences.isEmpty() && master.mark.isPresent() && master.mark != configuration.mark)
        differences << Tr::tr("The slaves' modules or parameters differ from those last downloaded.");
    return differences;
}

} // namespace pb::board
