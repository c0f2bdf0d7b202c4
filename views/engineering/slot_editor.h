// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/document.h"

namespace pb::views {

class TableView;

/// The selected slave's slots beside the modules that its GSD offers, with the use of each limit.
class SlotEditor : public Panel {
public:
    explicit SlotEditor(Document& document);

protected:
    void refresh() override;

private:
    void insert(int position, int module);
    void move(int from, int to);
    int selectedSlot() const;
    int selectedModule() const;
    void showModules();

    Document& m_document;
    TableView* m_slots;
    TableView* m_modules;
    QLineEdit* m_search;
    QLabel* m_usage;
};

} // namespace pb::views
