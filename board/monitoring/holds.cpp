// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/holds.h"

#include "outcome/tr.h"

namespace pb::board {

void Holds::take(const Commanded& command) {
    using enum Commanded::Kind;
    const auto groupBit = [&] { return uint8_t(1 << (command.target - 1)); };
    switch (command.kind) {
    case Sync:
        syncedGroups |= groupBit();
        break;
    case Unsync:
        syncedGroups &= ~groupBit();
        break;
    case Freeze:
        frozenGroups |= groupBit();
        break;
    case Unfreeze:
        frozenGroups &= ~groupBit();
        break;
    case OutputsOn:
        outputsOff.erase(command.target);
        break;
    case OutputsOff:
        outputsOff.insert(command.target);
        break;
    case Download:
        *this = {};
        break;
    case Write:
    case Confirmation:
        break;
    }
}

QString describe(const Commanded& command) {
    using enum Commanded::Kind;
    const auto toGroup = [&](const QString& name) { return Tr::tr("%1 for group %2", name, command.target); };
    switch (command.kind) {
    case Sync:
        return toGroup(Tr::tr("Sync"));
    case Unsync:
        return toGroup(Tr::tr("Unsync"));
    case Freeze:
        return toGroup(Tr::tr("Freeze"));
    case Unfreeze:
        return toGroup(Tr::tr("Unfreeze"));
    case OutputsOn:
        return Tr::tr("Outputs on");
    case OutputsOff:
        return Tr::tr("Outputs off");
    case Download:
        return Tr::tr("Download");
    case Confirmation:
        return Tr::tr("Confirmation that the board runs the project \"%1\"", command.text);
    case Write:
        break;
    }
    return command.text;
}

} // namespace pb::board
