// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "firmware_update/upgrade.h"
#include "views/parts/layout.h"

/// What the user is asked in the same way for one gateway and for several.
namespace pb::views {

inline QComboBox* makeEntryChoice() {
    QComboBox* box = comboBox();
    box->addItem(Tr::tr("By command (SYS_CTRL)"), int(firmware::Entry::Command));
    box->addItem(Tr::tr("Use switch SW3 and a power cycle"), int(firmware::Entry::Switch));
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return box;
}

inline firmware::Entry chosenEntry(const QComboBox& box) {
    return firmware::Entry(box.currentData().toInt());
}

inline QCheckBox* makeConsentBox() {
    return new QCheckBox(Tr::tr("I have read this, and the plant may stop"));
}

inline QString abortUpgradeWarning() {
    return Tr::tr("Aborting now can leave the board without firmware until the upgrade is repeated.");
}

} // namespace pb::views
