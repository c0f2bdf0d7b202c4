// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/brand.h"

#include "outcome/tr.h"

namespace pb {

QString supportPlace() {
    const QString address = QString::fromUtf16(brand::support);
    return address.isEmpty() ? Tr::tr("the repository that you got it from") : address;
}

} // namespace pb
