// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QSettings>

namespace pb::views {

/// The user's settings, in the platform's standard place. Setting an organisation name instead would move the data
/// folder.
struct Preferences : QSettings {
    Preferences() : QSettings(IniFormat, UserScope, QStringLiteral("pbstudio"), QStringLiteral("pbstudio")) {}
};

} // namespace pb::views
