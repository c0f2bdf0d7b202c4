// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

/// The pages and tabs that are plain forms on the project.
namespace pb::views {

QWidget* makeMasterPage(Document& document);
QWidget* makeTimingPage(Document& document);
/// Of the selected slave.
QWidget* makeSlavePage(Document& document);

} // namespace pb::views
