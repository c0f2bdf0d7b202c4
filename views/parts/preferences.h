// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QSettings>

#include "text/files.h"

namespace pb::views {

/// The user's settings, in the platform's standard place. Setting an organisation name instead would move the data
/// folder.
struct Preferences : QSettings {
    Preferences() : QSettings(path(), IniFormat) {}

    static QString path() {
        if (!chosenHome().isEmpty())
            return chosenHome() + u"/pbstudio.ini"_s;
        return QSettings(IniFormat, UserScope, u"pbstudio"_s, u"pbstudio"_s).fileName();
    }
};

} // namespace pb::views
