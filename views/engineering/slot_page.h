// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/document.h"

namespace pb::views {

class FieldForm;
class FieldTable;

/// A page about one slot of the selected slave, with a chooser that follows and sets the document's selection.
class SlotPage : public Panel {
protected:
    explicit SlotPage(Document& document);

    /// Fills the chooser. False if no slave is selected.
    bool showSlots();

    int position() const { return m_document.selection().slot; }

    Document& m_document;
    QComboBox* m_chooser;
};

/// A form generated from the GSD's definitions, with the resulting bytes; or plain hex where there are none.
class ParameterPage : public SlotPage {
public:
    explicit ParameterPage(Document& document);

protected:
    void refresh() override;

private:
    Fields fields() const;
    void write(const QString& key, const QString& value);

    FieldForm* m_form;
    QLabel* m_bytes;
    QLabel* m_remark;
    Selection m_shown;
};

/// The named signals of one module.
class SignalPage : public SlotPage {
public:
    explicit SignalPage(Document& document);

protected:
    void refresh() override;

private:
    void addSignal();

    FieldTable* m_table;
};

} // namespace pb::views
