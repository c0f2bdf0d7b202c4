// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/refusals.h"

#include "transport/register_link.h"

#include <QCoreApplication>

namespace pb::board {

bool gatewayTakes(const std::function<void()>& request) {
    try {
        request();
        return true;
    } catch (const transport::LinkFailure& failure) {
        if (failure.cause() != transport::LinkFailure::Cause::Exception)
            throw;
        return false;
    }
}

int greatestTaken(int most, const std::function<bool(int count)>& isTaken) {
    if (isTaken(most))
        return most;
    if (most == 1 || !isTaken(1))
        return 0;
    int taken = 1;
    int refused = most;
    while (refused - taken > 1) {
        const int middle = (taken + refused) / 2;
        if (isTaken(middle))
            taken = middle;
        else
            refused = middle;
    }
    return taken;
}

QString checkAdvice() {
    const QCoreApplication* program = QCoreApplication::instance();
    if (program && program->inherits("QGuiApplication"))
        return Tr::tr("Choose \"Check this gateway\" in the Online menu to get a profile that fits.");
    return Tr::tr("Run the gateway check to get a profile that fits.");
}

QString checksumAdvice(const Profile& profile) {
    if (profile.isConfirmed(element::pipe))
        return {};
    return u' ' + Tr::tr("The board may expect another checksum than the gateway profile names.") + u' ' +
           checkAdvice();
}

} // namespace pb::board
