// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

class QWidget;

namespace pb::views {

/// A page of the manual as a brand shows it: under its `name`, and with its `support` address if that is not empty.
QString brandedPage(QString markdown, const QString& name, const QString& support);

/// Opens the manual, which is built into the program, in a window of its own.
void showManual(QWidget* parent);

} // namespace pb::views
