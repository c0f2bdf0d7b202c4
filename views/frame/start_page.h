// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/frame/file_commands.h"
#include "views/parts/panel.h"

class QListWidget;

namespace pb::views {

class StartPage : public Panel {
public:
    StartPage(FileCommands& files, const Handler& connectOnly, const Handler& takeOver);

protected:
    void refresh() override;

private:
    QListWidget* m_recent;
};

} // namespace pb::views
