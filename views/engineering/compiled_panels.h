// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

/// Panels that show what the project compiles to. They follow every edit.
namespace pb::views {

/// A double click goes to the cause.
QWidget* makeProblemPanel(Document& document);
QWidget* makeFramePanel(Document& document);

} // namespace pb::views
