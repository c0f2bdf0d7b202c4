// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QAbstractSpinBox>
#include <QWidget>

namespace pb::views {

/// For a window's destructor. A spin box reports its value when it is hidden, which is after the window's members
/// are gone.
inline void muteForms(QWidget* window) {
    for (QAbstractSpinBox* box : window->findChildren<QAbstractSpinBox*>())
        box->blockSignals(true);
}

} // namespace pb::views
